package dev.spoonbill.internal.run;

import dev.spoonbill.internal.dialect.Dialect;
import dev.spoonbill.internal.dialect.FailureKind;
import dev.spoonbill.internal.dialect.SqlErrors;
import dev.spoonbill.transaction.TransactionException;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exceptions with which {@link CommitGuard} refuses a call or a commit. */
final class CommitRefusals {
  private CommitRefusals() {}

  static TransactionException aborted(@Nullable Exception cause) {
    return new TransactionException(
        "The database has given up the transaction after a failed statement, so none of its work can commit. Roll back, or set a savepoint before a statement that may fail.",
        cause);
  }

  static TransactionException lost(Exception cause, Dialect dialect, boolean openedByHand) {
    List<SQLException> errors = SqlErrors.in(cause);
    FailureKind kind =
        errors.isEmpty() ? FailureKind.CONNECTION : dialect.kindOf(dialect.mostInformative(errors));
    String how =
        kind == FailureKind.CONNECTION || kind == FailureKind.CONFLICT
            ? "was lost, with its connection or in a deadlock,"
            : "was lost in an earlier failure, or may have been,";
    return new TransactionException(
        "The transaction's work so far "
            + how
            + " so it can only roll back."
            + (openedByHand ? " Call the session's rollback(), and run the work again." : ""),
        cause);
  }
}
