package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.run.HandOpenedConnection;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.TransactionException;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Remembers which JTA transaction a hand-opened session works in, and keeps it out of others. */
final class JtaHandOpenedConnection implements HandOpenedConnection {
  private final Jta jta;
  private final FactoryEnvironment environment;
  private final Transaction transaction;
  private @Nullable TransactionResources owner;
  private @Nullable TransactionResources ownerOfBatch;

  JtaHandOpenedConnection(Jta jta, FactoryEnvironment environment, Transaction transaction) {
    this.jta = jta;
    this.environment = environment;
    this.transaction = transaction;
  }

  @Override
  public Connection open() throws SQLException {
    Connection connection =
        jta.server().resetsIsolationBetweenHandles()
                && jta.isActive()
                && environment.closesConnections()
            ? connectAndKeepIsolation()
            : environment.connect(transaction, false);
    if (jta.isActive()) {
      owner = TransactionResources.of(jta);
    }
    return connection;
  }

  /** The level must not change back when the session closes, since some drivers then commit. */
  private Connection connectAndKeepIsolation() throws SQLException {
    int usual;
    try (Connection unchanged = environment.connect(environment.newTransaction(null), true)) {
      usual = unchanged.getTransactionIsolation();
    }
    Connection connection = environment.connect(transaction, false);
    if (connection.getTransactionIsolation() != usual) {
      ManagedConnection managed =
          TransactionResources.of(jta).sessionFor(jta, environment).managedConnection();
      managed.getConnection();
      managed.keepUntilTransactionEnds();
    }
    return connection;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void requireEnlisted(Connection connection) throws SQLException {
    // After the commit there is no transaction left that the work could be part of.
    if (jta.hasCommitted()) {
      return;
    }
    jta.requireActive();
    TransactionResources current = TransactionResources.of(jta);
    if (owner != null && owner != current && owner.outcome() == null) {
      throw new TransactionException(
          "This session belongs to a JTA transaction that is suspended, so its writes and locks"
              + " would not end with the current one. Open another session inside this one.");
    }
    environment.enlistmentCheck().requireEnlisted(jta, connection);
    owner = current;
    // Opening the shared session also has the deadline checked before the commit.
    current.sessionFor(jta, environment).requireInTime("before the call");
  }

  @Override
  public void writeQueued(boolean first) {
    if (first || !batchHasRolledBack()) {
      ownerOfBatch = owner != null && owner.outcome() == null ? owner : null;
    }
  }

  private boolean batchHasRolledBack() {
    return ownerOfBatch != null && ownerOfBatch.outcome() == TransactionOutcome.ROLLED_BACK;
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
    environment.disconnect(transaction);
  }
}
