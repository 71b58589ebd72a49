package dev.spoonbill.internal.jta;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.dialect.Dialect;
import dev.spoonbill.internal.dialect.Dialects;
import dev.spoonbill.internal.run.CommitGuard;
import dev.spoonbill.internal.run.ContainerTransaction;
import dev.spoonbill.internal.run.LazyLoadGuard;
import dev.spoonbill.session.TransactionIsolationLevel;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.TransactionException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The connection of a session under {@code MANAGED}. It is taken when a statement needs it, and
 * given back between calls, since a handle that stays open may end up in another transaction.
 */
final class ManagedConnection extends ContainerTransaction implements LazyLoadGuard {
  private final FactoryEnvironment environment;
  private final @Nullable Jta jta;
  private final @Nullable Object transactionKey;
  private final @Nullable Deadline deadline;
  private final boolean serverHidesTimeout;
  private final CommitGuard guard;
  private @Nullable Transaction delegate;
  private @Nullable Connection connection;
  private boolean keptUntilTransactionEnds;
  private boolean hasConnected;

  /** Whether the transaction has writes or locks, which each later connection must share. */
  private boolean needsEnlistment;

  private @Nullable TransactionIsolationLevel isolation;
  private @Nullable TransactionIsolationLevel isolationSetBySql;
  private @Nullable TransactionSession session;

  /** A connection in the thread's transaction, or with a null {@code jta}, outside any. */
  ManagedConnection(FactoryEnvironment environment, @Nullable Jta jta) {
    this.environment = environment;
    this.jta = jta;
    this.guard = new CommitGuard(this, environment.configuration().engine());
    this.transactionKey = jta == null ? null : jta.key();
    this.deadline = jta == null ? null : jta.deadline();
    this.serverHidesTimeout = jta != null && deadline != null && jta.server().hidesTimeouts();
  }

  @Override
  public Connection getConnection() throws SQLException {
    if (keptUntilTransactionEnds && connection != null && connection.isClosed()) {
      close();
    }
    return connection != null ? connection : acquire();
  }

  private Connection acquire() throws SQLException {
    requireOwnTransaction();
    Transaction transaction = environment.newTransaction(null);
    try {
      Connection fresh = environment.connect(transaction, true);
      if (jta != null) {
        // A reaper may have ended the transaction, and the pool then gives a connection in
        // auto-commit mode.
        jta.requireActive();
        if (needsEnlistment) {
          environment.enlistmentCheck().requireEnlisted(jta, fresh);
        }
      }
      if (!hasConnected
          && isolation != null
          && fresh.getTransactionIsolation() != isolation.getLevel()) {
        setIsolation(fresh, isolation);
        keptUntilTransactionEnds = jta != null && jta.server().resetsIsolationBetweenHandles();
      }
      hasConnected = true;
      delegate = transaction;
      connection = fresh;
      return fresh;
    } catch (SQLException | RuntimeException e) {
      // The transaction had a connection and the pool can't return it, so earlier work may be lost.
      if (hasConnected && jta != null && !(e instanceof TransactionException)) {
        guard.lose(e);
      }
      try {
        environment.disconnect(transaction);
      } catch (SQLException suppressed) {
        e.addSuppressed(suppressed);
      }

      throw e;
    }
  }

  /** WildFly's connections cache their level, and so miss a level that SQL has set. */
  int isolationLevelOf(Connection held) throws SQLException {
    return isolationSetBySql != null
        ? isolationSetBySql.getLevel()
        : held.getTransactionIsolation();
  }

  private void setIsolation(Connection connection, TransactionIsolationLevel level)
      throws SQLException {
    Dialect dialect = Dialects.of(connection);
    try {
      dialect.setIsolation(connection, level);
    } catch (SQLException | RuntimeException refusal) {
      boolean set;
      try {
        set = dialect.setIsolationBySql(connection, level, refusal);
      } catch (SQLException | RuntimeException e) {
        guard.lose(e);
        throw e;
      }
      if (!set) {
        throw refusal;
      }
      isolationSetBySql = level;
    }
  }

  private void requireOwnTransaction() {
    if (jta != null && !Objects.equals(transactionKey, jta.key())) {
      jta.requireActive();
      throw new TransactionException(
          "This session belongs to a JTA transaction that is suspended, so it can't take a"
              + " connection now.");
    }
  }

  /** Keeps the connection until the transaction ends. */
  void keepUntilTransactionEnds() {
    keptUntilTransactionEnds = true;
  }

  /**
   * Chooses the level of the first connection. It has no effect once a connection has been taken.
   */
  void requestIsolation(@Nullable TransactionIsolationLevel level) {
    isolation = level;
  }

  @Override
  public boolean isEnlisted() {
    return jta != null;
  }

  @Override
  public CommitGuard commitGuard() {
    return guard;
  }

  @Override
  public void requireEnlisted(Connection held) throws SQLException {
    if (jta != null && !needsEnlistment) {
      environment.enlistmentCheck().requireEnlisted(jta, held);
      needsEnlistment = true;
    }
  }

  /** Has lazy loads go through the session, like any other call. */
  void routeLazyLoadsThrough(TransactionSession session) {
    this.session = session;
  }

  @Override
  public @Nullable Object load(
      Supplier<@Nullable Object> inSession, Supplier<@Nullable Object> alone) {
    TransactionSession current = session;
    if (jta == null || current == null) {
      return jta == null && environment.inJtaTransaction() ? alone.get() : inSession.get();
    }
    if (!Objects.equals(transactionKey, jta.key())) {
      return alone.get();
    }
    jta.requireActive();
    return current.<@Nullable Object>call(CallKind.READ, unused -> inSession.get());
  }

  /** Whether the transaction's time is up, on a server that would not report the timeout. */
  boolean isOverdue() {
    return serverHidesTimeout && requireNonNull(deadline).hasPassed();
  }

  boolean isHeld() {
    return connection != null;
  }

  /** Gives the connection back for now, where a new one can be had for the next call. */
  void release() throws SQLException {
    if (jta != null && !keptUntilTransactionEnds && environment.closesConnections()) {
      close();
    }
  }

  @Override
  public void commit() throws SQLException {
    // With no transaction, nothing else would commit for a pool that turns auto-commit off.
    if (jta == null && connection != null && !connection.getAutoCommit()) {
      connection.commit();
    }
  }

  @Override
  public void rollback() throws SQLException {
    if (jta == null && connection != null && !connection.getAutoCommit()) {
      connection.rollback();
    }
  }

  @Override
  public void close() throws SQLException {
    Transaction transaction = delegate;
    delegate = null;
    connection = null;
    keptUntilTransactionEnds = false;
    if (transaction != null) {
      environment.disconnect(transaction);
    }
  }

  @Override
  public @Nullable Integer getTimeout() throws SQLException {
    Integer own = delegate == null ? null : delegate.getTimeout();
    if (deadline == null) {
      return own;
    }
    return own == null ? deadline.secondsLeft() : Math.min(own, deadline.secondsLeft());
  }
}
