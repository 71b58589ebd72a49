package dev.spoonbill.internal.dialect;

import dev.spoonbill.session.TransactionIsolationLevel;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * MySQL and MariaDB, through either's driver. After a failure that has rolled the transaction back,
 * the next statement begins a new one.
 */
final class MySqlDialect extends Dialect {
  private static final int LOCK_WAIT_TIMEOUT = 1205;
  private static final int SYNTAX_ERROR = 1064;
  private static final int SIGNAL = 1644;

  /** Errors about data that name only columns and constraints. */
  private static final Set<Integer> WITHOUT_VALUES =
      Set.of(1048, 1216, 1217, 1264, 1364, 1365, 1406, 1451, 1452, 3819, 4025);

  /** Errors that quote a value, though their state may be a general one. */
  private static final Set<Integer> WITH_VALUES =
      Set.of(1292, 1300, 1366, 1367, 1411, 1525, 1526, 3854);

  private static final Pattern VALUE = Pattern.compile(":? '|(?<= for value) ");

  /** Errors besides a deadlock with which the manuals say that a transaction may be rolled back. */
  private static final Set<Integer> MAY_ROLL_BACK = Set.of(1047, 1180, 1181, 1206, 1637, 3101);

  private static final String SAVEPOINT = "spoonbill_before_call";

  /** The driver writes the values into the SQL, of which a syntax error quotes a piece. */
  private static final Pattern BEFORE_FIRST_VALUE =
      Pattern.compile("(?s)(.*? near '[^']*?)(?:'(?! at line \\d+$)|\\b\\d).*");

  /** The value comes first, and may itself hold these words. */
  private static final Pattern KEY = Pattern.compile("for key '([^']+)'$");

  MySqlDialect(String productName) {
    super(productName, productName.toLowerCase(Locale.ROOT));
    addErrors(FailureKind.DUPLICATE_KEY, "23000/1022", "23000/1062", "23000/1586");
    addErrors(FailureKind.CONSTRAINT, "HY000/3819");
    addErrors(FailureKind.CONFLICT, "HY000/1020", "XA102/1614");
    addErrors(FailureKind.TIMEOUT, "HY000/1205", "70100/1969", "HY000/3024", "HY000/3572");
    // After 25S03 the driver has connected again, to a new transaction.
    addErrors(FailureKind.CONNECTION, "70100/1927", "HY000/4031", "25S03");
    setPhrases(
        SqlEffect.LOCK,
        "lock in share mode",
        "get_lock (",
        "release_lock (",
        "release_all_locks (");
    setPhrases(SqlEffect.SEQUENCE, "last_insert_id (", "uuid_short (");
  }

  @Override
  public @Nullable String statusCode(SQLException error) {
    return vendorCode(error);
  }

  /** The drivers go on with a batch after an error, and report only one. */
  @Override
  public boolean setSavepoint(Connection connection) throws SQLException {
    execute(connection, "savepoint " + SAVEPOINT);
    return true;
  }

  @Override
  public TransactionState stateAfter(FailedStatement failed, Connection connection)
      throws SQLException {
    if (!failed.afterSavepoint() || failed.errors().stream().anyMatch(this::endsTransaction)) {
      return super.stateAfter(failed, connection);
    }
    // This fails if the savepoint has gone with its transaction.
    execute(connection, "release savepoint " + SAVEPOINT);
    return TransactionState.ACTIVE;
  }

  /** MariaDB's driver sends no rollback unless a transaction is running. */
  @Override
  public void beginUnlessRunning(Connection connection) throws SQLException {
    if (!isTransactionRunning(connection)) {
      execute(connection, "start transaction");
    }
  }

  /** MySQL's driver gives a lock timeout the state of a deadlock. */
  @Override
  boolean endsTransaction(SQLException error) {
    return error.getErrorCode() != LOCK_WAIT_TIMEOUT
        && (super.endsTransaction(error)
            || kindOf(error) == FailureKind.CONFLICT
            || SqlErrors.stateClass(error).equals("XA"));
  }

  /** What a lock timeout rolls back depends on {@code innodb_rollback_on_timeout}. */
  @Override
  boolean undoesOnlyStatement(SQLException error) {
    return super.undoesOnlyStatement(error)
        || SqlErrors.stateClass(error).equals("S1")
        || WITH_VALUES.contains(error.getErrorCode())
        || WITHOUT_VALUES.contains(error.getErrorCode())
        || (kindOf(error) == FailureKind.TIMEOUT && error.getErrorCode() != LOCK_WAIT_TIMEOUT);
  }

  @Override
  boolean isTransactionIntact(FailedStatement failed, Connection connection) throws SQLException {
    int code = failed.error().getErrorCode();
    // An XA transaction counts as running even after a timeout has rolled its work back.
    if (code == LOCK_WAIT_TIMEOUT) {
      return "0".equals(query(connection, "select @@innodb_rollback_on_timeout + 0"))
          && (isTransactionRunning(connection) || !failed.expectsWrites());
    }
    // No transaction is running either if no statement has touched a table yet.
    return isTransactionRunning(connection)
        || !(failed.expectsWrites() || MAY_ROLL_BACK.contains(code));
  }

  /** The drivers leave auto-commit on during an XA transaction. */
  @Override
  public Enlistment enlistment(Connection connection) throws SQLException {
    return connection.getAutoCommit() ? Enlistment.UNKNOWN : Enlistment.YES;
  }

  /** The drivers set the session's level, which a running transaction ignores. */
  @Override
  boolean isTooLateForIsolation(Connection connection) throws SQLException {
    return isTransactionRunning(connection);
  }

  /**
   * MySQL has no variable for this. But both refuse to set the next transaction's level while one
   * is running, so this tries that, with the session's own level so that nothing changes.
   */
  private static boolean isTransactionRunning(Connection connection) throws SQLException {
    int current = connection.getTransactionIsolation();
    for (TransactionIsolationLevel level : TransactionIsolationLevel.values()) {
      if (level.getLevel() == current) {
        try {
          execute(connection, setTransaction(level));
          return false;
        } catch (SQLException | RuntimeException e) {
          if (SqlErrors.hasState(e, "25001")) {
            return true;
          }
          throw e;
        }
      }
    }
    throw new SQLException("The connection has the unknown isolation level " + current + ".");
  }

  @Override
  public String textWithoutData(SQLException error) {
    String text = SqlErrors.text(error);
    if (error.getErrorCode() == SYNTAX_ERROR) {
      Matcher start = BEFORE_FIRST_VALUE.matcher(text);
      return start.matches() ? start.group(1) : text;
    }
    if (WITH_VALUES.contains(error.getErrorCode())) {
      return textBefore(VALUE, error);
    }
    return WITHOUT_VALUES.contains(error.getErrorCode()) ? text : super.textWithoutData(error);
  }

  @Override
  public boolean isRaisedByApplication(SQLException error) {
    return error.getErrorCode() == SIGNAL || super.isRaisedByApplication(error);
  }

  @Override
  Pattern constraintPattern(SQLException error) {
    return kindOf(error) == FailureKind.DUPLICATE_KEY ? KEY : super.constraintPattern(error);
  }
}
