package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.cache.CacheChanges;
import dev.spoonbill.internal.dialect.Enlistment;
import dev.spoonbill.internal.run.CommitGuard;
import dev.spoonbill.internal.run.HandOpenedConnection;
import dev.spoonbill.internal.run.OuterTransactions;
import dev.spoonbill.transaction.Transaction;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Gives the sessions that an application opens from a {@code MANAGED} factory the same checks as
 * the shared one, and hands their cache changes and failures over to JTA.
 */
record HandOpenedSessions(Jta jta, FactoryEnvironment environment) implements OuterTransactions {
  @Override
  public @Nullable CacheChanges sharedView(Transaction transaction) {
    return mayBeEnlisted(transaction) && jta.isActive()
        ? TransactionResources.of(jta).cacheView(environment.configuration())
        : null;
  }

  @Override
  public boolean adopt(Transaction transaction, CacheChanges changes) {
    if (!mayBeEnlisted(transaction) || !jta.inTransaction()) {
      return false;
    }
    if (jta.isActive()) {
      TransactionResources.of(jta).adopt(changes);
    } else {
      // It is too late to register a synchronization, and the pool may have given the session a
      // connection in auto-commit mode.
      changes.unknownOutcome();
    }
    return true;
  }

  @Override
  public boolean isRunning() {
    return jta.inTransaction();
  }

  @Override
  public @Nullable CommitGuard commitGuard(boolean create) {
    if (!jta.isActive()) {
      return null;
    }
    TransactionSession session =
        create
            ? TransactionResources.of(jta).sessionFor(jta, environment)
            : TransactionResources.existingSession(jta, environment);
    return session == null ? null : session.managedConnection().commitGuard();
  }

  @Override
  public @Nullable HandOpenedConnection connectionOf(Transaction transaction) {
    return environment.isUpToDate()
        ? new JtaHandOpenedConnection(jta, environment, transaction)
        : null;
  }

  @Override
  public Enlistment enlistment(Connection connection) throws SQLException {
    return environment.enlistmentCheck().enlistmentOf(jta, connection);
  }

  @Override
  public void warnUnlessEnlisted(Connection connection) throws SQLException {
    if (jta.isActive()) {
      environment.enlistmentCheck().warnUnlessEnlisted(jta, connection);
    }
  }

  private static boolean mayBeEnlisted(Transaction transaction) {
    return !(transaction instanceof ManagedConnection managed) || managed.isEnlisted();
  }
}
