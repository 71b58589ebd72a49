package dev.spoonbill.builder.annotation;

import dev.spoonbill.annotations.Lang;
import dev.spoonbill.binding.BindingException;
import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.bean.Instances;
import dev.spoonbill.internal.compile.sql.ProviderScripts;
import dev.spoonbill.internal.definition.ProviderDef;
import dev.spoonbill.internal.link.MapperInterface;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.reflection.ParamNameResolver;
import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.session.Configuration;
import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls a provider method for each call's SQL, and reads that in the statement's language. */
public class ProviderSqlSource implements SqlSource {

  private final ProviderContext providerContext;
  private final Method providerMethod;
  private final Class<?> providerType;
  // PageHelper reads this field by name.
  private final String[] providerMethodArgumentNames;
  private final Class<?>[] argumentTypes;
  private final List<Class<?>> valueTypes;
  private final ProviderScripts scripts;

  /** The source for a mapper method that carries one of the four provider annotations. */
  public ProviderSqlSource(
      Configuration configuration, Annotation provider, Class<?> mapperType, Method mapperMethod) {

    providerContext = new ProviderContext(mapperType, mapperMethod, configuration.getDatabaseId());
    ProviderDef definition = ProviderDef.of(provider);
    Class<?> named = ProviderMethods.typeOf(configuration, provider, definition);
    providerMethod = ProviderMethods.find(named, definition, providerContext);
    providerMethod.trySetAccessible();
    // A resolver may choose a method of another class.
    providerType =
        providerMethod.getDeclaringClass().isAssignableFrom(named)
            ? named
            : providerMethod.getDeclaringClass();
    providerMethodArgumentNames = new ParamNameResolver(configuration, providerMethod).getNames();
    argumentTypes = providerMethod.getParameterTypes();
    valueTypes =
        Arrays.stream(argumentTypes).filter(type -> type != ProviderContext.class).toList();
    if (argumentTypes.length - valueTypes.size() > 1) {
      throw new BuilderException(describe() + " takes more than one ProviderContext. Keep one.");
    }

    Lang lang = mapperMethod.getAnnotation(Lang.class);
    scripts =
        new ProviderScripts(
            configuration,
            configuration.getLanguageDriver(lang == null ? null : lang.value()),
            MapperInterface.parameterType(configuration, mapperType, mapperMethod));
  }

  @Override
  public BoundSql getBoundSql(@Nullable Object parameterObject) {
    return scripts.boundSql(provide(parameterObject), parameterObject);
  }

  private String provide(@Nullable Object parameter) {
    Object sql;
    try {
      Object provider =
          Modifier.isStatic(providerMethod.getModifiers()) ? null : Instances.create(providerType);
      sql = providerMethod.invoke(provider, arguments(parameter));
    } catch (InvocationTargetException e) {
      throw new BuilderException(describe() + " failed: " + e.getCause(), e.getCause());
    } catch (IllegalAccessException
        | IllegalArgumentException
        | BindingException
        | ReflectionException e) {
      throw new BuilderException(
          describe() + " could not be called for " + providerContext.getMapperMethod() + ": " + e,
          e);
    }
    if (sql == null) {
      throw new BuilderException(describe() + " returned null in place of SQL.");
    }
    return sql.toString();
  }

  private @Nullable Object[] arguments(@Nullable Object parameter) {
    Map<?, ?> byName =
        parameter instanceof Map<?, ?> map
                && !(valueTypes.size() == 1 && valueTypes.get(0).isInstance(map))
            ? map
            : null;
    if (byName == null && valueTypes.size() > 1) {
      throw new BuilderException(
          describe()
              + " takes several values, but "
              + providerContext.getMapperMethod()
              + " passes one.");
    }
    @Nullable Object[] arguments = new Object[argumentTypes.length];
    for (int i = 0; i < arguments.length; i++) {
      if (argumentTypes[i] == ProviderContext.class) {
        arguments[i] = providerContext;
      } else {
        arguments[i] = byName == null ? parameter : byName.get(providerMethodArgumentNames[i]);
      }
    }
    return arguments;
  }

  private String describe() {
    return "The provider method " + providerType.getName() + "." + providerMethod.getName();
  }
}
