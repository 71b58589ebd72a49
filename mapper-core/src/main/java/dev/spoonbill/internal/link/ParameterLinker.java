package dev.spoonbill.internal.link;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.definition.ParameterDef;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeHandler;
import java.lang.reflect.Type;
import java.sql.ResultSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a parameter its Java type and its handler. */
public record ParameterLinker(Configuration configuration) {
  /** Links a parameter that is read from an object of the given class. */
  public ParameterMapping link(ParameterDef parameter, Class<?> owner) {
    Type declared =
        configuration.getTypeHandlerRegistry().hasTypeHandler(owner)
            ? owner
            : new TypeResolver(configuration).getterType(owner, parameter.property());
    return mapping(parameter, declared);
  }

  /**
   * Links a parameter whose path starts with a variable that holds an object of the given class.
   */
  public ParameterMapping linkVariable(ParameterDef parameter, String variable, Class<?> owner) {
    String rest = parameter.property().substring(variable.length());
    Type declared = null;
    if (rest.startsWith(".")) {
      declared = new TypeResolver(configuration).getterType(owner, rest.substring(1));
    } else if (rest.isEmpty()
        && (parameter.typeHandler() != null
            || configuration.getTypeHandlerRegistry().hasTypeHandler(owner))) {
      // An enum constant with a body has a class of its own.
      declared =
          owner.isAnonymousClass() && owner.getSuperclass().isEnum()
              ? owner.getSuperclass()
              : owner;
    }
    return mapping(parameter, declared);
  }

  /** With no declared type, each value decides its handler. */
  private ParameterMapping mapping(ParameterDef parameter, @Nullable Type declared) {
    TypeResolver types = new TypeResolver(configuration);
    Location location = parameter.location();
    Type type = types.resolveOrNull(parameter.javaType(), location);
    if (type == null) {
      // With no result map, an untyped parameter object receives a cursor as the driver gives it.
      type =
          parameter.jdbcType() == JdbcType.CURSOR
                  && (parameter.resultMap() != null || !Object.class.equals(declared))
              ? ResultSet.class
              : Objects.requireNonNullElse(declared, Object.class);
    }
    Class<?> javaType = Generics.raw(type);
    TypeHandler<?> handler =
        parameter.typeHandler() != null
            ? types.handler(parameter.typeHandler(), javaType, location)
            : configuration.getTypeHandlerRegistry().getTypeHandler(type, parameter.jdbcType());
    return new ParameterMapping.Builder(configuration, parameter.property(), javaType)
        .typeHandler(handler)
        .jdbcType(parameter.jdbcType())
        .mode(parameter.mode())
        .numericScale(parameter.numericScale())
        .resultMapId(parameter.resultMap())
        .jdbcTypeName(parameter.jdbcTypeName())
        .build();
  }
}
