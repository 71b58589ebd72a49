package dev.spoonbill.internal.run;

import dev.spoonbill.transaction.Transaction;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Keeps a session from doing work, inside a JTA transaction, that would not end with it. */
public final class EnlistmentGuard {
  private final Transaction transaction;
  private final CommitGuard commitGuard;
  private final @Nullable OuterTransactions outer;

  /** Null unless the session was opened by hand, on a data source that JTA may enlist. */
  private @Nullable HandOpenedConnection byHand;

  EnlistmentGuard(
      Transaction transaction, CommitGuard commitGuard, @Nullable OuterTransactions outer) {
    this.transaction = transaction;
    this.commitGuard = commitGuard;
    this.outer = outer;
    if (outer != null && !(transaction instanceof ContainerTransaction)) {
      byHand = outer.connectionOf(transaction);
    }
  }

  /**
   * The application has given the session its connection, and is responsible for its enlistment.
   */
  void connectionSupplied() {
    byHand = null;
  }

  /** The session's first use of its connection. */
  Connection open() throws SQLException {
    return byHand == null ? transaction.getConnection() : byHand.open();
  }

  /** Comes before a write, a lock, or handing the connection to the application. */
  public void requireEnlisted() throws SQLException {
    if (transaction instanceof ContainerTransaction container && container.isEnlisted()) {
      container.requireEnlisted(commitGuard.connect());
    } else if (byHand != null && outer != null && outer.isRunning()) {
      byHand.requireEnlisted(commitGuard.connect());
    }
  }

  /** Comes before a select that calls a procedure, which may write. */
  void warnUnlessEnlisted() throws SQLException {
    boolean checked =
        transaction instanceof ContainerTransaction container
            ? container.isEnlisted()
            : byHand != null;
    if (checked && outer != null && outer.isRunning()) {
      outer.warnUnlessEnlisted(commitGuard.connect());
    }
  }

  void writeQueued(boolean first) {
    if (byHand != null) {
      byHand.writeQueued(first);
    }
  }

  void beforeSendingBatches() {
    if (byHand != null) {
      byHand.requireBatchNotRolledBack();
    }
  }

  void close() throws SQLException {
    if (byHand == null) {
      transaction.close();
    } else {
      byHand.close();
    }
  }
}
