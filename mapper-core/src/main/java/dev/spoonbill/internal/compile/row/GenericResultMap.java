package dev.spoonbill.internal.compile.row;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.link.TypeResolver;
import dev.spoonbill.internal.type.HandlerClasses;
import dev.spoonbill.mapping.ResultFlag;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.TypeHandler;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A result map's class with the type arguments that its place gives it: the mapper method's return
 * type, or the property that it is nested in. The map itself was linked for the class alone.
 */
record GenericResultMap(ResultMap map, Type type) {
  static GenericResultMap of(ResultMap map, Type declared) {
    return new GenericResultMap(map, Generics.narrow(declared, map.getType()));
  }

  /** The map that one of the mappings nests, as one object or as the elements of a collection. */
  GenericResultMap nested(Configuration configuration, ResultMapping mapping) {
    ResultMap nested = configuration.getResultMap(requireNonNull(mapping.getNestedResultMapId()));
    Type target = typeOf(configuration, mapping, type);
    return of(
        nested,
        Generics.raw(target).isAssignableFrom(nested.getType())
            ? target
            : Generics.elementOf(target));
  }

  /** The mapping's handler, chosen again if the type arguments say more about its target. */
  @Nullable TypeHandler<?> handlerOf(Configuration configuration, ResultMapping mapping) {
    TypeHandler<?> linked = mapping.getTypeHandler();
    Class<?> javaType = mapping.getJavaType();
    if (type instanceof Class<?> || linked == null || javaType == null) {
      return linked;
    }
    Type open = typeOf(configuration, mapping, map.getType());
    Type actual = typeOf(configuration, mapping, type);
    if (actual.equals(open)) {
      return linked;
    }
    // A javaType that differs from the target's class was written in the mapping, and stays.
    Type wanted = Generics.raw(open) == javaType ? actual : Generics.narrow(actual, javaType);
    TypeResolver types = new TypeResolver(configuration);
    TypeHandler<?> registered =
        configuration
            .getTypeHandlerRegistry()
            .getTypeHandler(Generics.narrow(open, javaType), mapping.getJdbcType());
    if (linked.equals(registered)) {
      return types.requireHandler(
          types.columnType(wanted, javaType), mapping.getJdbcType(), "The mapping of " + mapping);
    }
    return HandlerClasses.takesJavaType(linked.getClass())
        ? types.handler(linked.getClass(), wanted)
        : linked;
  }

  /** The type of the property or constructor parameter that a mapping fills; Object if unknown. */
  private Type typeOf(Configuration configuration, ResultMapping mapping, Type owner) {
    List<ResultMapping> arguments = map.getConstructorResultMappings();
    if (mapping.getFlags().contains(ResultFlag.CONSTRUCTOR) && arguments.contains(mapping)) {
      Object[] javaTypes = arguments.stream().map(ResultMapping::getJavaType).toArray();
      return Arrays.stream(map.getType().getDeclaredConstructors())
          .filter(constructor -> Arrays.equals(constructor.getParameterTypes(), javaTypes))
          .map(constructor -> constructor.getParameters()[arguments.indexOf(mapping)])
          .map(parameter -> Generics.resolve(parameter.getParameterizedType(), owner))
          .findFirst()
          .orElse(Object.class);
    }
    String path = mapping.getProperty();
    return Objects.requireNonNullElse(
        path == null ? null : PropertyResolver.of(configuration).resultType(owner, path),
        Object.class);
  }
}
