package dev.spoonbill.internal.dialect;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.regex.Pattern;

/**
 * SQLite. A constraint or trigger may be declared to roll the transaction back, and a full disk may
 * do so too. Later statements then commit one by one, so the database is asked each time.
 */
final class SqliteDialect extends Dialect {
  private static final Pattern UNREADABLE_VALUE =
      Pattern.compile("(?<=^Bad value for type \\w{1,20}) : ");

  SqliteDialect() {
    super("SQLite", "sqlite");
    addErrors(FailureKind.CONSTRAINT, "/19");
    addErrors(FailureKind.TIMEOUT, "/5", "/6", "/9");
    setPhrases(SqlEffect.SEQUENCE, "last_insert_rowid (");
  }

  /** The driver gives no SQL state, and the extended code only by its name in the text. */
  @Override
  public FailureKind kindOf(SQLException error) {
    return switch (extendedCode(error)) {
      case "SQLITE_CONSTRAINT_UNIQUE", "SQLITE_CONSTRAINT_PRIMARYKEY", "SQLITE_CONSTRAINT_ROWID" ->
          FailureKind.DUPLICATE_KEY;
      case "SQLITE_BUSY_SNAPSHOT" -> FailureKind.CONFLICT;
      default ->
          SqlErrors.text(error).equals("database connection closed")
              ? FailureKind.CONNECTION
              : super.kindOf(error);
    };
  }

  private static String extendedCode(SQLException error) {
    String text = SqlErrors.text(error);
    int end = text.indexOf(']');
    return text.startsWith("[") && end > 0 ? text.substring(1, end) : "";
  }

  @Override
  boolean undoesOnlyStatement(SQLException error) {
    return false;
  }

  @Override
  boolean isTransactionIntact(FailedStatement failed, Connection connection) throws SQLException {
    return isTransactionRunning(connection);
  }

  /** A busy database and a deferred constraint leave it open. */
  @Override
  public boolean survivedFailedCommit(Connection connection) throws SQLException {
    return isTransactionRunning(connection);
  }

  /** If none is running, this begins the one that the driver expects, and can roll back. */
  private static boolean isTransactionRunning(Connection connection) throws SQLException {
    try {
      execute(connection, "begin");
      return false;
    } catch (SQLException e) {
      if (SqlErrors.text(e).contains("within a transaction")) {
        return true;
      }
      throw e;
    }
  }

  /**
   * The database names columns and constraints only. The driver quotes a value that it can't read.
   */
  @Override
  public String textWithoutData(SQLException error) {
    return textBefore(UNREADABLE_VALUE, error);
  }

  @Override
  public boolean isRaisedByApplication(SQLException error) {
    return extendedCode(error).equals("SQLITE_CONSTRAINT_TRIGGER");
  }
}
