package dev.spoonbill.internal.compile.row;

import dev.spoonbill.executor.result.ResultMapException;
import dev.spoonbill.internal.compile.BuiltIns;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.ObjectTypeHandler;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column through one handler.
 *
 * @param index 0 to read by label: for a user's handler, since many implement only that, and for a
 *     name that is no column's label, which the driver may still understand
 */
record ColumnReader(TypeHandler<?> handler, int index, String label) implements RowValue {
  /** The reader for a mapping's own handler. */
  static ColumnReader of(RowPlan plan, String label, @Nullable TypeHandler<?> handler) {
    int column = plan.columns().indexOf(label);
    TypeHandler<?> chosen =
        handler == null || BuiltIns.isUnknownHandler(handler) ? byColumn(plan, column) : handler;
    return new ColumnReader(chosen, BuiltIns.isHandler(chosen) ? column : 0, label);
  }

  private static TypeHandler<?> byColumn(RowPlan plan, int column) {
    TypeHandlerRegistry registry = plan.configuration().getTypeHandlerRegistry();
    TypeHandler<?> handler = null;
    if (column != 0) {
      Class<?> javaType = plan.columns().javaType(column);
      JdbcType jdbcType = plan.columns().jdbcType(column);
      if (javaType != null) {
        handler = registry.getTypeHandler(javaType, jdbcType);
      } else if (jdbcType != null) {
        handler = registry.getTypeHandler(jdbcType);
      }
    }
    return handler == null || BuiltIns.isUnknownHandler(handler)
        ? new ObjectTypeHandler()
        : handler;
  }

  @Override
  public @Nullable Object read(ResultSet row, RowContext context) {
    return read(row);
  }

  @Nullable Object read(ResultSet row) {
    try {
      return index == 0 ? handler.getResult(row, label) : handler.getResult(row, index);
    } catch (SQLException | RuntimeException e) {
      throw failure("", e);
    }
  }

  /** The error for a failed read. {@code purpose} continues "could not be read". */
  ResultMapException failure(String purpose, Throwable thrown) {
    Throwable cause =
        thrown instanceof ResultMapException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    return new ResultMapException(
        "The column "
            + label
            + " could not be read"
            + purpose
            + " by "
            + handler.getClass().getSimpleName()
            + ": "
            + cause,
        cause);
  }
}
