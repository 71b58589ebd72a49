package dev.spoonbill.internal.type;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.Supertypes;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeException;
import dev.spoonbill.type.TypeHandler;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Binds the values of a generic class whose type arguments nothing declares, where several
 * parameterizations have a handler. What the value holds tells them apart.
 *
 * @param candidates the handlers by their types; of those that fit, the last wins
 * @param fallback serves a value that fits no candidate, and reads
 */
record HandlerByContent(Map<Type, TypeHandler<?>> candidates, TypeHandler<?> fallback)
    implements TypeHandler<Object> {
  /** Ends the search in a value that contains itself. */
  private static final int MAX_DEPTH = 4;

  @Override
  @SuppressWarnings("unchecked") // Each candidate handles the value's class.
  public void setParameter(
      PreparedStatement ps, int i, @Nullable Object value, @Nullable JdbcType jdbcType)
      throws SQLException {
    TypeHandler<?> chosen = fallback;
    for (Map.Entry<Type, TypeHandler<?>> candidate : candidates.entrySet()) {
      chosen = fits(value, candidate.getKey(), MAX_DEPTH) ? candidate.getValue() : chosen;
    }
    ((TypeHandler<Object>) chosen).setParameter(ps, i, value, jdbcType);
  }

  private static boolean fits(@Nullable Object value, Type type, int depth) {
    Class<?> raw = Generics.boxed(Generics.raw(type));
    if (value == null || depth == 0 || type instanceof Class<?> || !raw.isInstance(value)) {
      return value == null || raw.isInstance(value);
    } else if (value instanceof Map<?, ?> map) {
      return allFit(map.keySet(), Generics.argumentsOf(type, Map.class)[0], depth)
          && allFit(map.values(), Generics.elementOf(type), depth);
    } else if (value instanceof Collection<?> elements) {
      return allFit(elements, Generics.elementOf(type), depth);
    } else if (value instanceof Optional<?> optional) {
      return fits(optional.orElse(null), Generics.argumentsOf(type, Optional.class)[0], depth - 1);
    }
    return Supertypes.of(raw).stream()
        .flatMap(declarer -> Arrays.stream(declarer.getDeclaredFields()))
        .filter(field -> !(field.getGenericType() instanceof Class<?>) && field.trySetAccessible())
        .allMatch(
            field ->
                fits(
                    read(field, value), Generics.resolve(field.getGenericType(), type), depth - 1));
  }

  private static boolean allFit(Collection<?> values, Type type, int depth) {
    return values.stream().allMatch(value -> fits(value, type, depth - 1));
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new TypeException("The JVM refuses access to " + field + ".", e);
    }
  }

  @Override
  public @Nullable Object getResult(ResultSet rs, String columnName) throws SQLException {
    return fallback.getResult(rs, columnName);
  }

  @Override
  public @Nullable Object getResult(ResultSet rs, int columnIndex) throws SQLException {
    return fallback.getResult(rs, columnIndex);
  }

  @Override
  public @Nullable Object getResult(CallableStatement cs, int columnIndex) throws SQLException {
    return fallback.getResult(cs, columnIndex);
  }
}
