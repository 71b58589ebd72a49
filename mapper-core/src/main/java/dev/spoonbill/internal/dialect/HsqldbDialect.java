package dev.spoonbill.internal.dialect;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import java.util.regex.Pattern;

/** HSQLDB. A failure undoes its statement, and a conflict the transaction. */
final class HsqldbDialect extends Dialect {
  private static final String TIMED_OUT = "40502";

  /** Errors about data that name columns and constraints first, and any value last. */
  private static final Set<String> VALUE_LAST =
      Set.of("22001", "22012", "23502", "23503", "23504", "23505", "23513");

  private static final Pattern VALUE = Pattern.compile(" value: ");

  HsqldbDialect() {
    super("HSQL Database Engine", "hsqldb");
    addErrors(FailureKind.TIMEOUT, TIMED_OUT);
  }

  @Override
  boolean endsTransaction(SQLException error) {
    return !TIMED_OUT.equals(error.getSQLState()) && super.endsTransaction(error);
  }

  @Override
  boolean isTransactionIntact(FailedStatement failed, Connection connection) throws SQLException {
    return !"0".equals(query(connection, "call transaction_size()")) || !failed.expectsWrites();
  }

  @Override
  public String textWithoutData(SQLException error) {
    return VALUE_LAST.contains(SqlErrors.state(error)) || !isAboutData(error)
        ? textBefore(VALUE, error)
        : super.textWithoutData(error);
  }
}
