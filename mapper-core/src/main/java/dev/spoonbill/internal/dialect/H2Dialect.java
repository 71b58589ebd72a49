package dev.spoonbill.internal.dialect;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLSyntaxErrorException;
import java.util.regex.Pattern;

/** H2. A failure undoes its statement, and a deadlock or update conflict the transaction. */
final class H2Dialect extends Dialect {
  /** Every argument of a message stands in double quotes. */
  private static final Pattern ARGUMENT = Pattern.compile(":? \"|; SQL statement:");

  private static final Pattern CONSTRAINT = Pattern.compile("^[^\"]*: \"([^\":]+?)(?::| ON )");

  /** "For column", and its name. In all other messages the first argument may be a value. */
  private static final Pattern COLUMN = Pattern.compile("(?<=for column \"[^\"]{1,256}\")");

  H2Dialect() {
    super("H2", "h2database");
    addErrors(FailureKind.CONFLICT, "90131");
    addErrors(FailureKind.TIMEOUT, "HYT00", "57014");
    addErrors(FailureKind.CONNECTION, "90067", "90098", "90121");
    setPhrases(SqlEffect.SEQUENCE, "current value for", "identity ( )");
  }

  @Override
  boolean undoesOnlyStatement(SQLException error) {
    return super.undoesOnlyStatement(error)
        || isAboutData(error)
        || error instanceof SQLSyntaxErrorException
        || kindOf(error) == FailureKind.TIMEOUT;
  }

  @Override
  boolean isTransactionIntact(FailedStatement failed, Connection connection) throws SQLException {
    return hasUncommittedWrites(connection) || !failed.expectsWrites();
  }

  /**
   * Changing the level commits the transaction. The database is queried, since a pool may report
   * auto-commit inside a JTA transaction.
   */
  @Override
  boolean isTooLateForIsolation(Connection connection) throws SQLException {
    return hasUncommittedWrites(connection);
  }

  private static boolean hasUncommittedWrites(Connection connection) throws SQLException {
    return query(connection, "select transaction_id()") != null;
  }

  @Override
  public String textWithoutData(SQLException error) {
    if (!isAboutData(error)) {
      return SqlErrors.text(error);
    }
    String wording = textBefore(ARGUMENT, error);
    return wording.endsWith("for column") ? textBefore(COLUMN, error) : wording;
  }

  /** {@code signal()} takes any state, and gives it no code. */
  @Override
  public boolean isRaisedByApplication(SQLException error) {
    return error.getErrorCode() == 0 && SqlErrors.text(error).contains("; SQL statement:");
  }

  @Override
  Pattern constraintPattern(SQLException error) {
    return CONSTRAINT;
  }
}
