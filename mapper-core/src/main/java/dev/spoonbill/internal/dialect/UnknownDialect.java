package dev.spoonbill.internal.dialect;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;

/**
 * A database that has no dialect of its own. Many are derived from one that has, so it recognises
 * those databases' errors, and looks whether a failure has aborted the transaction.
 */
final class UnknownDialect extends Dialect {
  private final List<Dialect> known;

  UnknownDialect(List<Dialect> known) {
    super("", "other_sql");

    this.known = known;
  }

  @Override
  public FailureKind kindOf(SQLException error) {
    return known.stream()
        .map(dialect -> dialect.kindByStateAndCode(error))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(() -> super.kindOf(error));
  }

  @Override
  public TransactionState stateAfter(FailedStatement failed, Connection connection)
      throws SQLException {
    return isAborted(connection) ? TransactionState.ABORTED : super.stateAfter(failed, connection);
  }

  @Override
  boolean mayComeFromDriver(SQLException error) {
    return true;
  }

  @Override
  public boolean isAborted(Connection connection) throws SQLException {
    try {
      return PostgresDialect.refusesStatements(connection);
    } catch (SQLException e) {
      // The test query may not be valid SQL on this database.
      if (kindOf(e) == FailureKind.CONNECTION || connection.isClosed()) {
        throw e;
      }
      return SqlErrors.stateClass(e).equals("25");
    }
  }
}
