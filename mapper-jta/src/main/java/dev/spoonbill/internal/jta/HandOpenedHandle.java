package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.run.HandOpenedConnection;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.TransactionException;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Remembers which JTA transaction a hand-opened session works in, and keeps it out of others. */
final class HandOpenedHandle implements HandOpenedConnection {
  private final Jta jta;
  private final Source source;
  private final Transaction transaction;
  private @Nullable Enlisted owner;
  private @Nullable Enlisted ownerOfBatch;

  HandOpenedHandle(Jta jta, Source source, Transaction transaction) {
    this.jta = jta;
    this.source = source;
    this.transaction = transaction;
  }

  @Override
  public Connection open() throws SQLException {
    Connection connection =
        jta.server().resetsIsolationBetweenHandles() && jta.isActive() && source.closesConnections()
            ? connectAndKeepIsolation()
            : source.connect(transaction, false);
    if (jta.isActive()) {
      owner = Enlisted.in(jta);
    }
    return connection;
  }

  /** The level must not change back when the session closes, since some drivers then commit. */
  private Connection connectAndKeepIsolation() throws SQLException {
    int usual;
    try (Connection unchanged = source.connect(source.newTransaction(null), true)) {
      usual = unchanged.getTransactionIsolation();
    }
    Connection connection = source.connect(transaction, false);
    if (connection.getTransactionIsolation() != usual) {
      Handle handle = memberOf(Enlisted.in(jta)).handle();
      handle.getConnection();
      handle.keep();
    }
    return connection;
  }

  private Enlisted.Member memberOf(Enlisted enlisted) {
    return enlisted.member(jta, source, source.configuration().getDefaultExecutorType());
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void requireEnlisted(Connection connection) throws SQLException {
    // Nothing is left that such work could roll back with.
    if (jta.hasCommitted()) {
      return;
    }
    jta.requireActive();
    Enlisted current = Enlisted.in(jta);
    if (owner != null && owner != current && owner.outcome() == null) {
      throw new TransactionException(
          "This session belongs to a JTA transaction that is suspended, so its writes and locks"
              + " would not end with the current one. Open another session inside this one.");
    }
    source.enlistment().requireEnlisted(jta, connection);
    owner = current;
    // The member also watches the deadline at the commit.
    memberOf(current).unit().requireInTime("before the call");
  }

  @Override
  public void writeQueued(boolean first) {
    if (first || !batchHasRolledBack()) {
      ownerOfBatch = owner != null && owner.outcome() == null ? owner : null;
    }
  }

  private boolean batchHasRolledBack() {
    return ownerOfBatch != null && ownerOfBatch.outcome() == Outcome.ROLLED_BACK;
  }

  @Override
  public void requireBatchNotRolledBack() {
    if (batchHasRolledBack()) {
      throw new TransactionException(
          "This session has batched writes of a JTA transaction that was rolled back. Call rollback"
              + " or close on it, which drops them.");
    }
  }

  @Override
  public void close() throws SQLException {
    source.disconnect(transaction);
  }
}
