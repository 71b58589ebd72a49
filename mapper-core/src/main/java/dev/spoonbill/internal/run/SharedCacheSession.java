package dev.spoonbill.internal.run;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.internal.cache.CacheChanges;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ParameterMode;
import dev.spoonbill.mapping.StatementType;
import dev.spoonbill.transaction.Transaction;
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

  /** Null between transactions. */
  private @Nullable CacheTransaction current;

  /** The start of a database transaction that the session's commits have left open, if any. */
  private long leftOpenAt = NEVER;

  /** How many selects are running, one inside the other. */
  private int depth;

  /** Where the running selects have staged results, which may not be complete yet. */
  private @Nullable CacheChanges unsealed;

  SharedCacheSession(Executor delegate) {
    this.delegate = delegate;
    session = Plugins.unwrap(delegate) instanceof SessionExecutor own ? own : null;
    if (session != null) {
      session.effects().reportTo(this);
    }
  }

  /** Comes before each use of the connection, since the first may fix a database snapshot. */
  CacheTransaction enter(Engine engine) {
    if (current == null || (current.isOuter() && depth == 0 && current.changes().isEnded())) {
      reads.transactionBegins();
      current = new CacheTransaction(engine, delegate.getTransaction());
    } else {
      current.nextStatement();
    }
    return current;
  }

  void begin(Engine engine, MappedStatement ms) {
    CacheTransaction transaction = enter(engine);
    Cache cache = ms.getCache();
    if (cache != null && ms.isFlushCacheRequired()) {
      transaction.clear(cache);
    }
  }

  interface SelectAction<E> {
    List<E> run() throws SQLException;
  }

  /** Results are complete, and so may be copied, only when the outermost select ends. */
  <E> List<E> runSelect(SelectAction<E> select) throws SQLException {
    depth++;
    List<E> results;
    boolean succeeded = false;
    try {
      results = select.run();
      succeeded = true;
    } finally {
      if (--depth == 0) {
        seal(succeeded);
      }
    }
    invalidateIfCommitted();
    return results;
  }

  void resumeSelect() {
    depth++;
  }

  /** As {@link LocalCache#pause}, until {@link #resumeSelect}. */
  boolean pauseSelect() {
    if (depth != 1) {
      return false;
    }
    seal(true);
    depth = 0;
    return true;
  }

  /** Has the staged results copied before the application can change them, or else drops them. */
  private void seal(boolean complete) {
    CacheChanges staged = unsealed;
    unsealed = null;
    if (staged != null && complete) {
      staged.seal();
    } else if (staged != null) {
      staged.dropUnsealed();
    }
  }

  /** The cache that may answer this select and keep its result, if any. */
  @Nullable Cache cacheFor(StatementCall call) {
    MappedStatement ms = call.statement();
    Cache cache = ms.isUseCache() && !call.hasResultHandler() ? ms.getCache() : null;
    return cache != null && call.effectsAsSelect().allowCaching() ? cache : null;
  }

  @SuppressWarnings("unchecked")
  <E> List<E> readThrough(Cache cache, StatementCall call) throws SQLException {
    MappedStatement ms = call.statement();
    if (ms.getStatementType() == StatementType.CALLABLE
        && call.getBoundSql().getParameterMappings().stream()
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
    CacheTransaction transaction = requireNonNull(current);
    CacheChanges view = transaction.changes();
    CacheKey key = call.cacheKey(delegate);
    CallReports reports = call.reports();
    long start = reports.start();
    List<E> results = (List<E>) view.get(cache, key);
    if (results != null) {
      reports.answeredByCache(start, call, results.size());
      return results;
    }
    SelectCounts before = counts();
    boolean staged = false;
    try {
      if (leftOpenAt != NEVER && !transaction.isOuter() && keepsSnapshot()) {
        view.backdate(leftOpenAt);
      } else if (transaction.isAtFirstStatement()) {
        view.restart();
      }
      results = call.selectOn(delegate);
      SelectCounts after = counts();
      if (after.allowSharingSince(before)
          && view.isStaging()
          && reads.areCertain(delegate.getTransaction(), transaction.isOuter())) {
        view.put(cache, key, results);
        unsealed = view;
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
    return !connection.getAutoCommit()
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
    if (current == null || delegate.isClosed()) {
      return;
    }
    Cache cache = ms.getCache();
    if (cache != null && clear) {
      current.clear(cache);
    } else if (cache != null && current.hasChanges()) {
      current.changes().withdraw(cache);
    }
    if (current.isOuter()) {
      current.changes().stopStaging();
    } else {
      reads.wrote(delegate.getTransaction());
    }
  }

  /** After a savepoint or a change of isolation, what the transaction reads may yet be undone. */
  void stopCachingReads() {
    if (current != null) {
      current.changes().stopStaging();
      current.changes().withdrawAll();
    }
  }

  /** The application has the connection too, and may roll back whatever the session reads. */
  void shareConnection() {
    reads.shareConnection();
    if (current != null && current.isOuter()) {
      current.changes().stopStaging();
    }
    if (current != null && current.hasChanges()) {
      current.changes().withdrawAll();
    }
  }

  /**
   * In auto-commit a write is final at once, so other sessions must not wait for this one's end.
   */
  void invalidateIfCommitted() throws SQLException {
    if (current == null || current.isOuter() || !current.hasChanges() || depth > 0) {
      return;
    }
    // An injected session with no transaction ends with its call.
    if (session != null
        && !session.isClosed()
        && !(session.getTransaction() instanceof ContainerTransaction)
        && !session.sender().hasPendingWrites()
        && current.takeClearRequest()
        && session.getTransaction().getConnection().getAutoCommit()) {
      current.changes().invalidateCleared();
    }
  }

  void commit(boolean required) throws SQLException {
    Transaction transaction = delegate.getTransaction();
    boolean reachesDatabase = required || (session != null && session.guard().needsCommit());
    try {
      delegate.commit(required);
    } catch (SQLException | RuntimeException e) {
      if (current != null) {
        current.commitFailed();
      }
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
      if (current != null && current.hasChanges() && !delegate.isClosed()) {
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
    } else if (current != null && !current.isOuter()) {
      leftOpenAt = Math.min(leftOpenAt, current.startedAt());
    }
  }

  private void end(Transaction transaction, boolean committed) {
    CacheTransaction ended = current;
    current = null;
    if (ended != null) {
      ended.end(transaction, committed);
    }
  }
}
