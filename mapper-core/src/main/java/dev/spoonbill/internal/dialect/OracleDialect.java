package dev.spoonbill.internal.dialect;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Oracle, as its manuals describe it. A failure undoes only its statement, and so does a deadlock.
 */
final class OracleDialect extends Dialect {
  /** A distributed transaction's failures, a failover, and a rollback for a higher priority. */
  private static final Set<Integer> ROLLED_BACK =
      Set.of(
          2050, 2054, 2055, 2067, 2091, 2092, 24761, 25401, 25402, 25405, 25408, 25409, 25425,
          63300, 63302);

  /** The driver's states for errors in PL/SQL and in the execution of a statement. */
  private static final Set<String> STATEMENT_STATES = Set.of("65000", "72000");

  /** Errors about data that name only columns and constraints in their first line. */
  private static final Set<Integer> PLAIN_FIRST_LINE =
      Set.of(1, 1400, 1407, 1476, 2290, 2291, 2292, 12899);

  private static final int INVALID_NUMBER = 1722;

  /** Newer releases add the values as ORA-03301 and ORA-03302. */
  private static final Pattern DETAILS = Pattern.compile("\\s*ORA-0330[12]");

  private static final Pattern SECOND_LINE = Pattern.compile("\n|" + DETAILS);

  OracleDialect() {
    super("Oracle", "oracle.db");
    addErrors(FailureKind.DUPLICATE_KEY, "23000/1");
    addErrors(FailureKind.CONSTRAINT, "/1400", "/1407", "/2290", "/2291", "/2292");
    addErrors(FailureKind.CONFLICT, "61000/60", "72000/8177");
    addErrors(FailureKind.TIMEOUT, "/51", "61000/54", "/1013", "/2049", "/4021", "/30006");
    addErrors(FailureKind.CONNECTION, "/28", "/1012", "/1089", "/1092", "/2396", "/2399");
    addErrors(FailureKind.CONNECTION, "/3113", "/3114", "/3135", "/17002", "/17008", "/17410");
    setPhrases(SqlEffect.LOCK, "dbms_lock .");
  }

  @Override
  public @Nullable String statusCode(SQLException error) {
    return error.getErrorCode() == 0
        ? null
        : String.format(Locale.ROOT, "ORA-%05d", error.getErrorCode());
  }

  @Override
  boolean endsTransaction(SQLException error) {
    return ROLLED_BACK.contains(error.getErrorCode()) || super.endsTransaction(error);
  }

  @Override
  boolean undoesOnlyStatement(SQLException error) {
    FailureKind kind = kindOf(error);
    return kind == FailureKind.CONFLICT
        || kind == FailureKind.TIMEOUT
        || STATEMENT_STATES.contains(SqlErrors.state(error))
        || isRaisedByApplication(error)
        || super.undoesOnlyStatement(error);
  }

  @Override
  boolean isTransactionIntact(FailedStatement failed, Connection connection) throws SQLException {
    return hasWrittenOrLocked(connection) || !failed.expectsWrites();
  }

  /** The driver sets the session's level, which applies only from the next transaction. */
  @Override
  boolean isTooLateForIsolation(Connection connection) {
    try {
      return hasWrittenOrLocked(connection);
    } catch (SQLException unanswered) {
      // The right to call dbms_transaction may have been revoked, and working code is not refused
      // on a guess.
      return false;
    }
  }

  private static boolean hasWrittenOrLocked(Connection connection) throws SQLException {
    return query(connection, "select dbms_transaction.local_transaction_id from dual") != null;
  }

  @Override
  public String textWithoutData(SQLException error) {
    if (PLAIN_FIRST_LINE.contains(error.getErrorCode())) {
      return textBefore(SECOND_LINE, error);
    }
    return isAboutData(error) || error.getErrorCode() == INVALID_NUMBER
        ? ""
        : textBefore(DETAILS, error);
  }

  @Override
  public boolean isRaisedByApplication(SQLException error) {
    return error.getErrorCode() / 1000 == 20;
  }
}
