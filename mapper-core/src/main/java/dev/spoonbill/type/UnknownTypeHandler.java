package dev.spoonbill.type;

import dev.spoonbill.io.Resources;
import dev.spoonbill.session.Configuration;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands in where no type is declared. It picks the real handler at each call: by the value's class
 * when binding, and by the column's metadata when reading.
 */
public class UnknownTypeHandler extends BaseTypeHandler<Object> {
  private static final TypeHandler<Object> DRIVERS_CHOICE = new ObjectTypeHandler();

  private final Supplier<TypeHandlerRegistry> registry;
  private final BooleanSupplier byLabel;
  private final Map<String, Optional<Class<?>>> columnClasses = new ConcurrentHashMap<>();

  public UnknownTypeHandler(Configuration configuration) {
    registry = configuration::getTypeHandlerRegistry;
    byLabel = configuration::isUseColumnLabel;
  }

  public UnknownTypeHandler(TypeHandlerRegistry typeHandlerRegistry) {
    registry = () -> typeHandlerRegistry;
    byLabel = () -> true;
  }

  @Override
  @SuppressWarnings("unchecked") // The handler was chosen by the value's class.
  public void setNonNullParameter(
      PreparedStatement ps, int i, Object parameter, @Nullable JdbcType jdbcType)
      throws SQLException {
    TypeHandler<?> handler =
        definite(registry.get().table().findForBinding(parameter.getClass(), jdbcType));
    ((TypeHandler<Object>) handler).setParameter(ps, i, parameter, jdbcType);
  }

  @Override
  public @Nullable Object getNullableResult(ResultSet rs, String columnName) throws SQLException {
    ResultSetMetaData columns = rs.getMetaData();
    boolean labels = byLabel.getAsBoolean();
    int count = columns.getColumnCount();
    // Of columns with the same name, JDBC reads the first.
    for (int column = 1; column <= count; column++) {
      if (columnName.equals(
          labels ? columns.getColumnLabel(column) : columns.getColumnName(column))) {
        return handlerOf(columns, column).getResult(rs, columnName);
      }
    }
    return DRIVERS_CHOICE.getResult(rs, columnName);
  }

  @Override
  public @Nullable Object getNullableResult(ResultSet rs, int columnIndex) throws SQLException {
    return handlerOf(rs.getMetaData(), columnIndex).getResult(rs, columnIndex);
  }

  @Override
  public @Nullable Object getNullableResult(CallableStatement cs, int columnIndex)
      throws SQLException {
    return cs.getObject(columnIndex);
  }

  private TypeHandler<?> handlerOf(ResultSetMetaData columns, int column) {
    JdbcType jdbcType = jdbcTypeOf(columns, column);
    Class<?> javaType = javaTypeOf(columns, column);
    return definite(
        javaType == null
            ? registry.get().getTypeHandler(jdbcType)
            : registry.get().getTypeHandler(javaType, jdbcType));
  }

  // Not every driver implements all of the metadata, and the value can be read without it.
  private static @Nullable JdbcType jdbcTypeOf(ResultSetMetaData columns, int column) {
    try {
      return JdbcType.forCode(columns.getColumnType(column));
    } catch (SQLException | RuntimeException e) {
      return null;
    }
  }

  private @Nullable Class<?> javaTypeOf(ResultSetMetaData columns, int column) {
    try {
      String name = columns.getColumnClassName(column);
      return name == null
          ? null
          : columnClasses.computeIfAbsent(name, UnknownTypeHandler::load).orElse(null);
    } catch (SQLException | RuntimeException e) {
      return null;
    }
  }

  private static Optional<Class<?>> load(String name) {
    try {
      return Optional.of(Resources.classForName(name));
    } catch (ClassNotFoundException e) {
      // A server may hide the driver's own classes from the application.
      return Optional.empty();
    }
  }

  private static TypeHandler<?> definite(@Nullable TypeHandler<?> handler) {
    return handler == null || handler instanceof UnknownTypeHandler ? DRIVERS_CHOICE : handler;
  }
}
