package dev.spoonbill.internal.dialect;

import dev.spoonbill.internal.io.ClassPath;
import dev.spoonbill.session.TransactionIsolationLevel;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * PostgreSQL. Any failure on the server aborts the transaction, and the driver then reports the
 * commit, which is a rollback, as a success.
 */
final class PostgresDialect extends Dialect {
  private static final String DRIVER_CONNECTION_CLASS = "org.postgresql.core.BaseConnection";

  /** These have their values in the lines after the first. */
  private static final Set<String> PLAIN_FIRST_LINE =
      Set.of("22001", "22012", "23001", "23502", "23503", "23505", "23514", "23P01", "44000");

  private static final Pattern SECOND_LINE = Pattern.compile("\n");

  private static final Pattern WRONG_TYPE =
      Pattern.compile("(?:ERROR: invalid input \\w+|Bad value) for (?:type|enum) [\\w .]*\\w");
  private static final Pattern RAISE = Pattern.compile("(?m)PL/pgSQL function .* at RAISE$");
  private static final String ABORTED = "25P02";

  PostgresDialect() {
    super("PostgreSQL", "postgresql");
    addErrors(FailureKind.CONFLICT, "40P01");
    addErrors(FailureKind.TIMEOUT, "57014", "55P03");
    addErrors(FailureKind.CONNECTION, "57P01", "57P02", "57P03", "57P05", "25P03", "25P04");
    setPhrases(
        SqlEffect.LOCK,
        "for no key update",
        "for key share",
        "pg_advisory_lock",
        "pg_advisory_lock_shared",
        "pg_advisory_xact_lock",
        "pg_advisory_xact_lock_shared",
        "pg_try_advisory_lock",
        "pg_try_advisory_lock_shared",
        "pg_try_advisory_xact_lock",
        "pg_try_advisory_xact_lock_shared",
        "pg_advisory_unlock",
        "pg_advisory_unlock_shared",
        "pg_advisory_unlock_all");
    setPhrases(
        SqlEffect.WRITE,
        "pg_notify (",
        "lo_creat (",
        "lo_create (",
        "lo_from_bytea (",
        "lo_import (",
        "lo_put (",
        "lo_unlink (");
  }

  /**
   * In an aborted transaction, a refused statement has the earlier failure as its cause. Report the
   * refusal, unless that failure was a conflict.
   */
  @Override
  public SQLException mostInformative(List<SQLException> errors) {
    SQLException found = super.mostInformative(errors);
    return ABORTED.equals(errors.get(0).getSQLState()) && kindOf(found) != FailureKind.CONFLICT
        ? errors.get(0)
        : found;
  }

  /**
   * The error code doesn't show the state: the driver's own failures and its {@code autosave} keep
   * the transaction, and a foreign table reports its lost connection on a session that is alive.
   */
  @Override
  public TransactionState stateAfter(FailedStatement failed, Connection connection)
      throws SQLException {
    if (isAborted(connection)) {
      return TransactionState.ABORTED;
    }
    // A pool may have put a new connection in a broken one's place.
    return kindOf(failed.error()) == FailureKind.CONNECTION
        ? TransactionState.LOST
        : TransactionState.ACTIVE;
  }

  @Override
  public boolean isAborted(Connection connection) throws SQLException {
    return refusesStatements(connection);
  }

  @Override
  public boolean showsAborted(Connection connection) throws SQLException {
    return "FAILED".equals(driverTransactionState(connection));
  }

  static boolean refusesStatements(Connection connection) throws SQLException {
    try {
      execute(connection, "select 1");
      return false;
    } catch (SQLException | RuntimeException e) {
      if (SqlErrors.hasState(e, ABORTED)) {
        return true;
      }
      throw e;
    }
  }

  /** The XA driver leaves auto-commit on. Some pools mask that, and others don't. */
  @Override
  public Enlistment enlistment(Connection connection) throws SQLException {
    return !connection.getAutoCommit() || !"IDLE".equals(driverTransactionState(connection))
        ? Enlistment.YES
        : Enlistment.NO;
  }

  /** IDLE, OPEN or FAILED. A driver that can't be reached counts as idle. */
  private static String driverTransactionState(Connection connection) throws SQLException {
    Class<?> driver = ClassPath.load(DRIVER_CONNECTION_CLASS, false);
    if (driver == null || !connection.isWrapperFor(driver)) {
      return "IDLE";
    }
    try {
      Object state = driver.getMethod("getTransactionState").invoke(connection.unwrap(driver));
      return String.valueOf(state);
    } catch (ReflectiveOperationException e) {
      throw new SQLException(
          "This PostgreSQL driver does not tell whether it is in a transaction.", e);
    }
  }

  /** The driver itself refuses a level that can't take effect. */
  @Override
  public void setIsolation(Connection connection, TransactionIsolationLevel level)
      throws SQLException {
    connection.setTransactionIsolation(level.getLevel());
  }

  /** The XA driver has begun the transaction, whose level SQL can set until its first query. */
  @Override
  public boolean setIsolationBySql(
      Connection connection, TransactionIsolationLevel level, Exception refusal)
      throws SQLException {
    if (!SqlErrors.hasState(refusal, "25001")) {
      return false;
    }
    execute(connection, setTransaction(level));
    return true;
  }

  /** It runs {@code READ UNCOMMITTED} as {@code READ COMMITTED}. */
  @Override
  public boolean readsUncommitted(Connection connection) {
    return false;
  }

  @Override
  public String textWithoutData(SQLException error) {
    if (PLAIN_FIRST_LINE.contains(SqlErrors.state(error))) {
      return textBefore(SECOND_LINE, error);
    }
    Matcher wording = WRONG_TYPE.matcher(SqlErrors.text(error));
    return wording.lookingAt() ? wording.group() : super.textWithoutData(error);
  }

  @Override
  public boolean isRaisedByApplication(SQLException error) {
    return SqlErrors.stateClass(error).equals("P0") || RAISE.matcher(SqlErrors.text(error)).find();
  }
}
