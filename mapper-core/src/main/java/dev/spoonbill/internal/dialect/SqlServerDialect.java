package dev.spoonbill.internal.dialect;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * SQL Server, as its manuals describe it. Under {@code XACT_ABORT}, which is on in every trigger,
 * any error rolls the transaction back, so the server is asked each time.
 */
final class SqlServerDialect extends Dialect {
  /** A trigger has ended the transaction, or it can't commit any more. */
  private static final Set<Integer> ROLLED_BACK = Set.of(3609, 3930, 3998);

  /** Errors of syntax and names, after which no transaction has begun if none had before. */
  private static final Set<Integer> NOT_COMPILED = Set.of(102, 156, 207, 208, 2812, 4104);

  /** Errors about data that name only columns and constraints. */
  private static final Set<Integer> WITHOUT_VALUES = Set.of(515, 547, 8134, 8152);

  /** Errors that quote a value, though their state is a general one. */
  private static final Set<Integer> WITH_VALUES = Set.of(220, 232, 244, 245, 248, 1505, 2628);

  private static final int FIRST_USER_ERROR = 50_000;

  SqlServerDialect() {
    super("Microsoft SQL Server", "microsoft.sql_server");
    addErrors(FailureKind.DUPLICATE_KEY, "23000/2601", "23000/2627");
    addErrors(FailureKind.CONSTRAINT, "/515", "/547");
    addErrors(FailureKind.CONFLICT, "/1205", "/3960", "/3961");
    addErrors(FailureKind.CONFLICT, "/41301", "/41302", "/41305", "/41325");
    addErrors(FailureKind.TIMEOUT, "/1222", "HY008");
    setPhrases(
        SqlEffect.LOCK,
        "updlock",
        "xlock",
        "holdlock",
        "tablock",
        "tablockx",
        "paglock",
        "rowlock",
        "repeatableread",
        "readcommittedlock",
        "readpast",
        "( serializable",
        ", serializable )",
        "sp_getapplock",
        "sp_releaseapplock");
    setPhrases(
        SqlEffect.SEQUENCE,
        "scope_identity (",
        "ident_current (",
        "@ identity",
        "sp_sequence_get_range");
    setPhrases(SqlEffect.UNCOMMITTED_READ, "nolock", "readuncommitted");
    setPhrases(
        SqlEffect.TRANSACTION_CONTROL,
        "save tran",
        "save transaction",
        "rollback tran",
        "rollback transaction");
    setPhrases(SqlEffect.PROCEDURE, "; exec", "; execute", "; if");
  }

  @Override
  boolean isFor(String productName) {
    return productName.startsWith("Microsoft SQL Server");
  }

  @Override
  public @Nullable String statusCode(SQLException error) {
    return vendorCode(error);
  }

  @Override
  boolean endsTransaction(SQLException error) {
    return kindOf(error) == FailureKind.CONFLICT
        || ROLLED_BACK.contains(error.getErrorCode())
        || super.endsTransaction(error);
  }

  @Override
  boolean undoesOnlyStatement(SQLException error) {
    return false;
  }

  @Override
  boolean mayComeFromDriver(SQLException error) {
    return true;
  }

  /** The function must stand alone: with a table or most other functions, it always gives 1. */
  @Override
  boolean isTransactionIntact(FailedStatement failed, Connection connection) throws SQLException {
    String state = query(connection, "select XACT_STATE()");
    SQLException error = failed.error();
    boolean neverRan =
        NOT_COMPILED.contains(error.getErrorCode())
            || (error.getErrorCode() == 0 && kindOf(error) == FailureKind.OTHER);
    return "1".equals(state) || ("0".equals(state) && neverRan && !failed.afterWrite());
  }

  @Override
  public String textWithoutData(SQLException error) {
    if (WITH_VALUES.contains(error.getErrorCode())) {
      return "";
    }
    return WITHOUT_VALUES.contains(error.getErrorCode())
        ? SqlErrors.text(error)
        : super.textWithoutData(error);
  }

  @Override
  public boolean isRaisedByApplication(SQLException error) {
    return error.getErrorCode() >= FIRST_USER_ERROR;
  }
}
