package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.compile.BuiltIns;
import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeException;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Binds the values of one parameter mapping. */
final class ValueBinder {
  private final Configuration configuration;
  private final ParameterMapping mapping;
  private @Nullable ChosenHandler last;

  private record ChosenHandler(Class<?> valueType, TypeHandler<Object> handler) {}

  ValueBinder(Configuration configuration, ParameterMapping mapping) {
    this.configuration = configuration;
    this.mapping = mapping;
  }

  ParameterMapping mapping() {
    return mapping;
  }

  void bind(PreparedStatement statement, int position, @Nullable Object value) {
    JdbcType jdbcType = mapping.getJdbcType();
    try {
      if (value == null) {
        declared()
            .setParameter(
                statement,
                position,
                null,
                jdbcType == null ? configuration.getJdbcTypeForNull() : jdbcType);
        return;
      }
      ChosenHandler chosen = last;
      if (chosen == null || chosen.valueType != value.getClass()) {
        chosen = new ChosenHandler(value.getClass(), handlerFor(value.getClass()));
        last = chosen;
      }
      chosen.handler.setParameter(statement, position, value, jdbcType);
    } catch (TypeException | SQLException e) {
      throw new TypeException(
          "Parameter "
              + position
              + ", #{"
              + mapping.getProperty()
              + "}, could not be bound: "
              + e.getMessage(),
          e);
    }
  }

  /**
   * The declared handler, unless the declared type is a parameterType's and this value is of
   * another.
   */
  @SuppressWarnings("unchecked")
  private TypeHandler<Object> handlerFor(Class<?> valueType) {
    TypeHandler<Object> declared = declared();
    TypeHandlerRegistry registry = configuration.getTypeHandlerRegistry();
    boolean otherType =
        !Generics.boxed(mapping.getJavaType()).isAssignableFrom(valueType)
            && BuiltIns.isHandler(declared)
            && declared.equals(
                registry.getTypeHandler(mapping.getJavaType(), mapping.getJdbcType()));
    if (!otherType && !BuiltIns.isUnknownHandler(declared)) {
      return declared;
    }
    TypeHandler<?> byValue = registry.table().findForBinding(valueType, mapping.getJdbcType());
    return byValue == null ? registry.getUnknownTypeHandler() : (TypeHandler<Object>) byValue;
  }

  @SuppressWarnings("unchecked")
  private TypeHandler<Object> declared() {
    TypeHandler<?> handler = mapping.getTypeHandler();
    return handler == null
        ? configuration.getTypeHandlerRegistry().getUnknownTypeHandler()
        : (TypeHandler<Object>) handler;
  }
}
