package dev.spoonbill.internal.run;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.internal.cache.CacheChanges;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ParameterMode;
import dev.spoonbill.mapping.StatementType;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.jdbc.JdbcTransaction;
import dev.spoonbill.transaction.managed.ManagedTransaction;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One session's dealings with the second-level caches: it reads through them, and decides when what
 * it has read and written takes effect there.
 */
final class SharedCacheSession {
  private static final long NEVER = Long.MAX_VALUE;

  private final Executor delegate;

  /** The delegate, unless that is an application's own executor. */
  private final @Nullable SessionExecutor session;

  private final CommittedReads reads = new CommittedReads();
  private @Nullable Engine engine;
  private long startedAt;
  private @Nullable CacheChanges changes;

  /** Whether an outer transaction owns the changes. */
  private boolean shared;

  /** Whether the running statement is the session's first use of its transaction. */
  private boolean opening;

  /** The start of a database transaction that the session's commits have left open, if any. */
  private long leftOpenAt = NEVER;

  private int depth;
  private boolean unsealed;
  private boolean commitFailed;

  /** Whether a statement has asked to clear a cache since the last look at auto-commit. */
  private boolean clearedSince;

  SharedCacheSession(Executor delegate) {
    this.delegate = delegate;
    session = Plugins.unwrap(delegate) instanceof SessionExecutor own ? own : null;
    if (session != null) {
      session.effects().reportTo(this);
    }
  }

  /** Comes before each use of the connection, since the first may fix a database snapshot. */
  void enter(Engine current) {
    opening = engine == null || (shared && depth == 0 && changes().isEnded());
    if (opening) {
      engine = current;
      reads.transactionBegins();
      startedAt = current.clock().now();
      OuterTransactions outer = current.outerTransactions();
      changes = outer == null ? null : outer.sharedView(delegate.getTransaction());
      shared = changes != null;
      if (changes != null) {
        changes.join();
      }
    }
  }

  void begin(MappedStatement ms) {
    enter(ms.getConfiguration().engine());
    Cache cache = ms.getCache();
    if (cache != null && ms.isFlushCacheRequired()) {
      clear(cache);
    }
  }

  void enterSelect() {
    depth++;
  }

  void leaveSelect(boolean succeeded) throws SQLException {
    if (--depth == 0 && unsealed && changes != null) {
      unsealed = false;
      if (succeeded) {
        changes.seal();
      } else {
        changes.dropUnsealed();
      }
    }
    if (succeeded) {
      invalidateIfCommitted();
    }
  }

  private void clear(Cache cache) {
    changes().clear(cache);
    clearedSince = true;
  }

  private CacheChanges changes() {
    if (changes == null) {
      changes = new CacheChanges(requireNonNull(engine).clock(), startedAt);
    }
    return changes;
  }

  /** The cache that may answer this select and keep its result, if any. */
  @Nullable Cache cacheFor(MappedStatement ms, BoundSql boundSql) {
    Cache cache = ms.isUseCache() ? ms.getCache() : null;
    return cache != null
            && requireNonNull(engine).classifiedSql().ofSelect(ms, boundSql.getSql()).allowCaching()
        ? cache
        : null;
  }

  @SuppressWarnings("unchecked")
  <E> List<E> readThrough(
      Cache cache,
      MappedStatement ms,
      @Nullable Object parameter,
      RowBounds rowBounds,
      CacheKey key,
      BoundSql boundSql)
      throws SQLException {
    if (ms.getStatementType() == StatementType.CALLABLE
        && boundSql.getParameterMappings().stream()
            .anyMatch(mapping -> mapping.getMode() != ParameterMode.IN)) {
      throw new ExecutorException(
          "A cache cannot hold a procedure's OUT parameters. Set useCache=\"false\" on "
              + ms.getId()
              + ".");
    }
    if (delegate.isClosed()) {
      throw new ExecutorException("The session is closed.");
    }
    if (session != null) {
      session.guard().requireUsable();
    }
    CacheChanges view = changes();
    long start = CallReports.start(ms);
    List<E> results = (List<E>) view.get(cache, key);
    if (results != null) {
      CallReports.answeredByCache(start, ms, boundSql.getSql(), results.size());
      return results;
    }
    SelectCounts before = counts();
    boolean staged = false;
    try {
      if (leftOpenAt != NEVER && !shared && keepsSnapshot()) {
        view.backdate(leftOpenAt);
      } else if (opening) {
        view.restart();
      }
      results = delegate.query(ms, parameter, rowBounds, null, key, boundSql);
      SelectCounts after = counts();
      if (after.allowSharingSince(before)
          && view.isStaging()
          && reads.areCertain(delegate.getTransaction(), shared)) {
        view.put(cache, key, results);
        unsealed = true;
        staged = true;
      } else if (session == null || after.sent() != before.sent()) {
        view.withdraw(cache, key);
      }
      return results;
    } finally {
      if (!staged) {
        view.abandon(cache, key);
      }
    }
  }

  private boolean keepsSnapshot() throws SQLException {
    Connection connection = delegate.getTransaction().getConnection();
    // Some servers and drivers report auto-commit inside a JTA transaction.
    return (shared || !connection.getAutoCommit())
        && connection.getTransactionIsolation() > Connection.TRANSACTION_READ_COMMITTED;
  }

  private SelectCounts counts() {
    return session == null ? new SelectCounts(0, 0, 0) : session.effects().counts();
  }

  /**
   * What was read from the namespace may be out of date, and what is read next may be undone.
   *
   * @param clear whether to clear the namespace's cache although the statement does not ask for it
   */
  void wrote(MappedStatement ms, boolean clear) {
    if (engine == null || delegate.isClosed()) {
      return;
    }
    Cache cache = ms.getCache();
    if (cache != null && clear) {
      clear(cache);
    } else if (cache != null && changes != null) {
      changes.withdraw(cache);
    }
    if (shared) {
      changes().stopStaging();
    } else {
      reads.wrote(delegate.getTransaction());
    }
  }

  /** A savepoint or an isolation level has put the rest of the transaction's reads in doubt. */
  void distrustReads() {
    if (engine != null) {
      changes().stopStaging();
      changes().withdrawAll();
    }
  }

  /** The application has the connection too, and may roll back whatever the session reads. */
  void shareConnection() {
    reads.shareConnection();
    if (shared) {
      changes().stopStaging();
    }
    if (changes != null) {
      changes.withdrawAll();
    }
  }

  /**
   * In auto-commit a write is final at once, so other sessions must not wait for this one's end.
   */
  void invalidateIfCommitted() throws SQLException {
    if (!clearedSince || shared || depth > 0 || changes == null || session == null) {
      return;
    }
    Transaction transaction = delegate.getTransaction();
    // An injected session with no transaction ends with its call.
    if (!(transaction instanceof ContainerTransaction)
        && !session.dispatcher().hasPendingWrites()) {
      clearedSince = false;
      if (transaction.getConnection().getAutoCommit()) {
        changes.invalidateCleared();
      }
    }
  }

  void commit(boolean required) throws SQLException {
    Transaction transaction = delegate.getTransaction();
    boolean reachesDatabase = required || (session != null && session.guard().needsCommit());
    try {
      delegate.commit(required);
    } catch (SQLException | RuntimeException e) {
      // The writes may have reached the database, and a later commit may still bring them there.
      commitFailed = true;
      throw e;
    }
    noteEnd(transaction, reachesDatabase);
    end(transaction, true);
  }

  void rollback(boolean required) throws SQLException {
    if (delegate.isClosed()) {
      return;
    }
    Transaction transaction = delegate.getTransaction();
    boolean reachesDatabase = rollsBack(required);
    try {
      delegate.rollback(required);
      noteEnd(transaction, reachesDatabase);
    } finally {
      if (reachesDatabase) {
        end(transaction, false);
      }
    }
  }

  void close(boolean forceRollback) {
    try {
      if (changes != null && !delegate.isClosed()) {
        end(delegate.getTransaction(), !rollsBack(forceRollback));
      }
    } finally {
      delegate.close(forceRollback);
    }
  }

  private boolean rollsBack(boolean required) {
    return required || (session != null && session.guard().needsRollback());
  }

  /** A session with no writes doesn't pass its commit on, and a managed transaction ignores it. */
  private void noteEnd(Transaction transaction, boolean required) {
    if (required && !(transaction instanceof ManagedTransaction)) {
      leftOpenAt = NEVER;
    } else if (engine != null && !shared) {
      leftOpenAt = Math.min(leftOpenAt, startedAt);
    }
  }

  private void end(Transaction transaction, boolean committed) {
    CacheChanges ended = shared ? null : changes;
    OuterTransactions outer = engine == null ? null : engine.outerTransactions();
    boolean rollbackIsCertain = transaction instanceof JdbcTransaction && !commitFailed;
    changes = null;
    shared = false;
    engine = null;
    commitFailed = false;
    if (ended == null || (outer != null && outer.adopt(transaction, ended))) {
      return;
    }
    if (committed) {
      ended.commit();
    } else if (rollbackIsCertain) {
      ended.rollback();
    } else {
      // Whoever manages the transaction may commit it although this session rolled back.
      ended.unknownOutcome();
    }
  }
}
