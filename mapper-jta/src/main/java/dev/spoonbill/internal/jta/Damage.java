package dev.spoonbill.internal.jta;

import dev.spoonbill.exceptions.ConnectionFailureException;
import dev.spoonbill.exceptions.TransactionConflictException;
import dev.spoonbill.internal.run.SqlStates;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.TransactionException;
import org.jspecify.annotations.Nullable;

/**
 * What keeps a session's transaction from committing whole, where the container would not notice.
 * It fails later calls and the commit. Marking the transaction would not do: a container then rolls
 * back and tells nobody.
 */
final class Damage {
  private final @Nullable Handle handle;
  private @Nullable Exception lostBy;
  private volatile boolean reported;

  Damage(Transaction transaction) {
    handle = transaction instanceof Handle managed ? managed : null;
  }

  /** Takes note of a call's failure. */
  void consider(RuntimeException failure) {
    if (endsTransaction(failure)) {
      lose(failure);
    }
  }

  void lose(Exception cause) {
    if (lostBy == null) {
      lostBy = cause;
    }
  }

  /** A connection that could never be had has lost nothing. */
  private boolean endsTransaction(RuntimeException failure) {
    if (failure instanceof TransactionConflictException) {
      return SqlStates.losesWork(failure);
    }
    return handle != null
        && handle.wasUsed()
        && (failure instanceof ConnectionFailureException || handle.wasLost());
  }

  void requireWhole() {
    if (lostBy != null) {
      throw new TransactionException(
          "The transaction's work so far was lost, with its connection or in a deadlock, so it can only roll back.",
          lostBy);
    }
  }

  void requireInTime(String when) {
    if (isOverdue()) {
      reported = true;
      throw new TransactionException(
          "The JTA transaction timed out " + when + ", so it can only roll back.");
    }
  }

  boolean hasUnreportedTimeout() {
    return !reported && isOverdue();
  }

  private boolean isOverdue() {
    return handle != null && handle.isOverdue();
  }
}
