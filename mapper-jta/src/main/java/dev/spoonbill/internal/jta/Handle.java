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
final class Handle implements ContainerTransaction, LazyLoadGuard {
  private final Source source;
  private final @Nullable Jta jta;
  private final @Nullable Object transactionKey;
  private final @Nullable Deadline deadline;
  private final boolean lateUnnoticed;
  private final CommitGuard guard;
  private @Nullable Transaction taken;
  private @Nullable Connection connection;
  private boolean kept;
  private boolean used;

  /** Whether the transaction has writes or locks, which each later connection must share. */
  private boolean needsEnlistment;

  private @Nullable TransactionIsolationLevel isolation;
  private @Nullable TransactionIsolationLevel setBySql;
  private @Nullable Unit unit;

  /** A handle in the thread's transaction, or with a null {@code jta}, outside any. */
  Handle(Source source, @Nullable Jta jta) {
    this.source = source;
    this.jta = jta;
    this.guard = new CommitGuard(this, source.configuration().engine());
    this.transactionKey = jta == null ? null : jta.key();
    this.deadline = jta == null ? null : jta.deadline();
    this.lateUnnoticed = jta != null && deadline != null && jta.server().hidesTimeouts();
  }

  @Override
  public Connection getConnection() throws SQLException {
    if (kept && connection != null && connection.isClosed()) {
      close();
    }
    return connection != null ? connection : take();
  }

  private Connection take() throws SQLException {
    requireOwnTransaction();
    Transaction transaction = source.newTransaction(null);
    try {
      Connection fresh = source.connect(transaction, true);
      if (jta != null) {
        // A reaper may have ended the transaction, and the pool then answers with auto-commit.
        jta.requireActive();
        if (needsEnlistment) {
          source.enlistment().requireEnlisted(jta, fresh);
        }
      }
      if (!used && isolation != null && fresh.getTransactionIsolation() != isolation.getLevel()) {
        setIsolation(fresh, isolation);
        kept = jta != null && jta.server().resetsIsolationBetweenHandles();
      }
      used = true;
      taken = transaction;
      connection = fresh;
      return fresh;
    } catch (SQLException | RuntimeException e) {
      // The pool has failed to give the transaction its connection again.
      if (used && jta != null && !(e instanceof TransactionException)) {
        guard.lose(e);
      }
      try {
        source.disconnect(transaction);
      } catch (SQLException suppressed) {
        e.addSuppressed(suppressed);
      }

      throw e;
    }
  }

  /** WildFly answers from memory, and so misses a level that SQL has set. */
  int levelOf(Connection held) throws SQLException {
    return setBySql != null ? setBySql.getLevel() : held.getTransactionIsolation();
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
      setBySql = level;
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
  void keep() {
    kept = true;
  }

  /** Chooses the level of the first connection. Later it is too late, and nothing changes. */
  void isolate(@Nullable TransactionIsolationLevel level) {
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
      source.enlistment().requireEnlisted(jta, held);
      needsEnlistment = true;
    }
  }

  /** Has lazy loads go through the session's unit, like any other call. */
  void guardWith(Unit owner) {
    unit = owner;
  }

  @Override
  public @Nullable Object load(
      Supplier<@Nullable Object> inSession, Supplier<@Nullable Object> alone) {
    Unit owner = unit;
    if (jta == null || owner == null) {
      return jta == null && source.inJta() ? alone.get() : inSession.get();
    }
    if (!Objects.equals(transactionKey, jta.key())) {
      return alone.get();
    }
    jta.requireActive();
    return owner.<@Nullable Object>call(Access.READ, session -> inSession.get());
  }

  /** Whether the transaction's time is up, on a server that would not say so. */
  boolean isOverdue() {
    return lateUnnoticed && requireNonNull(deadline).hasPassed();
  }

  boolean isHeld() {
    return connection != null;
  }

  /** Gives the connection back for now, where a new one can be had for the next call. */
  void release() throws SQLException {
    if (jta != null && !kept && source.closesConnections()) {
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
    Transaction transaction = taken;
    taken = null;
    connection = null;
    kept = false;
    if (transaction != null) {
      source.disconnect(transaction);
    }
  }

  @Override
  public @Nullable Integer getTimeout() throws SQLException {
    Integer own = taken == null ? null : taken.getTimeout();
    if (deadline == null) {
      return own;
    }
    return own == null ? deadline.secondsLeft() : Math.min(own, deadline.secondsLeft());
  }
}
