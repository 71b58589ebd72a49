package dev.spoonbill.internal.datasource;

import java.sql.SQLException;
import java.sql.Wrapper;

/** JDBC's {@code unwrap}, for an object that wraps nothing. */
public final class Unwrapping {
  private Unwrapping() {}

  /** The object itself, if it is of that type. */
  public static <T> T itself(Wrapper object, Class<T> type) throws SQLException {
    if (!type.isInstance(object)) {
      throw new SQLException(object.getClass().getName() + " is no " + type.getName() + ".");
    }
    return type.cast(object);
  }
}
