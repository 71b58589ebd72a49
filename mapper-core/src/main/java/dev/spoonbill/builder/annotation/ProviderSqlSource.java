package dev.spoonbill.builder.annotation;

import dev.spoonbill.annotations.Lang;
import dev.spoonbill.binding.BindingException;
import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.bean.Instances;
import dev.spoonbill.internal.compile.BoundedMap;
import dev.spoonbill.internal.definition.ProviderDef;
import dev.spoonbill.internal.link.MapperInterface;
import dev.spoonbill.internal.link.ParsedSql;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.reflection.ParamNameResolver;
import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.scripting.LanguageDriver;
import dev.spoonbill.scripting.xmltags.XMLLanguageDriver;
import dev.spoonbill.session.Configuration;
import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls a provider method for each call's SQL, and reads that in the statement's language. */
public class ProviderSqlSource implements SqlSource {
  private static final int REMEMBERED_TEXTS = 64;

  private final Configuration configuration;
  private final ProviderContext providerContext;
  private final Method providerMethod;
  private final Class<?> providerType;
  // PageHelper reads this field by name.
  private final String[] providerMethodArgumentNames;
  private final Class<?>[] argumentTypes;
  private final List<Class<?>> valueTypes;
  private final LanguageDriver languageDriver;
  private final Type declaredType;
  private final BoundedMap<Script, SqlSource> compiled = new BoundedMap<>(REMEMBERED_TEXTS);

  private record Script(String text, Class<?> parameterType) {}

  /** The source for a mapper method that carries one of the four provider annotations. */
  public ProviderSqlSource(
      Configuration configuration, Annotation provider, Class<?> mapperType, Method mapperMethod) {
    this.configuration = configuration;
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
    declaredType = MapperInterface.parameterType(configuration, mapperType, mapperMethod);
    Lang lang = mapperMethod.getAnnotation(Lang.class);
    languageDriver = configuration.getLanguageDriver(lang == null ? null : lang.value());
  }

  @Override
  public BoundSql getBoundSql(@Nullable Object parameterObject) {
    Script script =
        new Script(
            provide(parameterObject),
            parameterObject == null ? Object.class : parameterObject.getClass());
    // Another language may do anything with the text, so it sees every call.
    SqlSource source =
        languageDriver.getClass() == XMLLanguageDriver.class
            ? compiled.get(script, this::compile)
            : compile(script);
    return source.getBoundSql(parameterObject);
  }

  private SqlSource compile(Script script) {
    SqlSource source =
        languageDriver.createSqlSource(configuration, script.text(), script.parameterType());
    if (source instanceof ParsedSql parsed) {
      parsed.declareParameter(declaredType);
    }
    return source;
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
