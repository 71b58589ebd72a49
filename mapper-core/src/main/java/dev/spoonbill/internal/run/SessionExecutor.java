package dev.spoonbill.internal.run;

import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.executor.BatchExecutor;
import dev.spoonbill.executor.BatchResult;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.executor.ReuseExecutor;
import dev.spoonbill.executor.SimpleExecutor;
import dev.spoonbill.internal.compile.row.ResultLists;
import dev.spoonbill.internal.dialect.SqlEffects;
import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.logging.Log;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.StatementType;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.LocalCacheScope;
import dev.spoonbill.session.ResultContext;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.transaction.Transaction;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a session's statements on its transaction, with the local cache in front. */
@SuppressWarnings("rawtypes")
public class SessionExecutor implements Executor {
  private final Engine engine;
  private final Configuration configuration;
  private final CallReports reports;
  private final Transaction transaction;
  private final LocalCache localCache = new LocalCache();
  private StatementSender sender;
  private CommitGuard guard;
  private SqlEffectTracker effects;

  /** In a JTA transaction the local cache lasts for one call, since JPA and JDBC write unseen. */
  private final boolean enlisted;

  private final boolean builtIn =
      getClass() == SimpleExecutor.class
          || getClass() == ReuseExecutor.class
          || getClass() == BatchExecutor.class;

  private Executor wrapper = this;
  private volatile boolean closed;

  protected SessionExecutor(Engine engine, Transaction transaction, ExecutorType type) {
    this.engine = engine;
    this.configuration = engine.configuration();
    this.reports = engine.reports();
    this.transaction = transaction;
    ContainerTransaction container = transaction instanceof ContainerTransaction it ? it : null;
    guard = container != null ? container.commitGuard() : new CommitGuard(transaction, engine);
    enlisted = container != null && container.isEnlisted();
    sender = new StatementSender(engine, transaction, guard, type);
    effects = new SqlEffectTracker(engine.classifiedSql(), guard, localCache);
  }

  /** The executor behind the plugins and the second-level caches, if it is ours. */
  static @Nullable SessionExecutor inside(Executor executor) {
    Object inner = Plugins.unwrap(executor);
    inner =
        inner instanceof SharedCacheExecutor caching ? Plugins.unwrap(caching.delegate()) : inner;
    return inner instanceof SessionExecutor session ? session : null;
  }

  /** Whether it has no code of an application's, and so can be given a {@link StatementCall}. */
  static boolean isBuiltIn(Executor executor) {
    return executor instanceof SessionExecutor session
        ? session.builtIn
        : executor instanceof SharedCacheExecutor caching && caching.builtIn;
  }

  /** Makes a new, simple executor use the guard of the session whose transaction it shares. */
  void shareGuardOf(SessionExecutor session) {
    guard = session.guard;
    sender = new StatementSender(engine, transaction, guard, ExecutorType.SIMPLE);
    effects = new SqlEffectTracker(engine.classifiedSql(), guard, localCache);
  }

  LocalCache localCache() {
    return localCache;
  }

  StatementSender sender() {
    return sender;
  }

  CommitGuard guard() {
    return guard;
  }

  SqlEffectTracker effects() {
    return effects;
  }

  @Override
  public int update(MappedStatement ms, @Nullable Object parameter) throws SQLException {
    requireUsable();
    localCache.clear();
    long start = reports.start();
    StatementCall call = new StatementCall(engine, ms, parameter);
    try {
      call.startWrite(wrapper);
      effects.beforeWrite(call, sender.isBatching());
      if (sender.isBatching()) {
        sender.queue(call, wrapper);
        return BatchExecutor.BATCH_UPDATE_RETURN_VALUE;
      }
      int count = sender.execute(call, (write, statement) -> write.handler().update(statement));
      guard.statementSucceeded(count > 0);
      reports.ran(start, call, count);
      return count;
    } catch (SQLException | RuntimeException e) {
      failed(start, call, e);
      throw e;
    }
  }

  @Override
  public <E> List<E> query(
      MappedStatement ms,
      @Nullable Object parameter,
      RowBounds rowBounds,
      @Nullable ResultHandler resultHandler)
      throws SQLException {
    requireOpen();
    StatementCall call = new StatementCall(engine, ms, parameter, rowBounds, resultHandler);
    try {
      call.cacheKey(this);
    } catch (RuntimeException e) {
      failed(reports.start(), call, e);
      throw e;
    }
    return call.selectOn(this);
  }

  @Override
  public <E> List<E> query(
      MappedStatement ms,
      @Nullable Object parameter,
      RowBounds rowBounds,
      @Nullable ResultHandler resultHandler,
      CacheKey cacheKey,
      BoundSql boundSql)
      throws SQLException {
    return select(
        new StatementCall(engine, ms, parameter, rowBounds, resultHandler)
            .with(boundSql, cacheKey));
  }

  /** Answers from the local cache, or else from the database. */
  @SuppressWarnings("unchecked")
  final <E> List<E> select(StatementCall call) throws SQLException {
    requireUsable();
    long start = reports.start();
    MappedStatement ms = call.statement();
    CacheKey key = call.cacheKey(this);
    String sql = call.sql();
    SqlEffects expected = call.effectsAsSelect();
    localCache.enter(ms.isFlushCacheRequired() || !keepsResults());
    if (!expected.allowCaching()) {
      localCache.forget(key);
    }
    boolean succeeded = false;
    try {
      LocalCache.LocalResult entry = call.hasResultHandler() ? null : localCache.find(key);
      List<E> results;
      if (entry != null) {
        results = (List<E>) entry.results();
        if (ms.getStatementType() == StatementType.CALLABLE) {
          OutParameters.copy(
              configuration, call.getBoundSql(), entry.parameter(), call.parameter());
        }
        reports.answeredByCache(start, call, results.size());
      } else {
        entry = call.hasResultHandler() ? null : localCache.start(key, call.parameter());
        int uncacheableBefore = effects.uncacheableSelects();
        startSelect(call, expected);
        results = sender.execute(call, StatementCall::readResults);
        effects.afterSelect(call, sql, expected);
        if (entry != null) {
          localCache.complete(entry, results);
          if (effects.uncacheableSelects() != uncacheableBefore) {
            localCache.forget(key);
          }
        }
        reports.ran(start, call, entry == null || results == null ? -1 : results.size());
      }
      succeeded = true;
      return results;
    } catch (SQLException | RuntimeException e) {
      failed(start, call, e);
      throw e;
    } finally {
      localCache.leave(succeeded, keepsResults());
    }
  }

  private void startSelect(StatementCall call, SqlEffects expected) throws SQLException {
    if (sender.flushBefore(call, wrapper)) {
      effects.cacheKeyOutdated();
    }
    effects.beforeSelect(call.statement(), expected);
    call.startSelect(wrapper);
  }

  /** Whether the local cache outlasts a call. */
  private boolean keepsResults() {
    return !enlisted && configuration.getLocalCacheScope() == LocalCacheScope.SESSION;
  }

  /**
   * Hands a result to the application's handler. Both caches treat that like a return from the
   * select: the result is complete, and the handler's own calls are not nested in it.
   */
  final void handOver(ResultHandler<Object> handler, ResultContext<Object> result) {
    if (!localCache.pause()) {
      handler.handleResult(result);
      return;
    }
    SharedCacheSession shared = effects.sharedCaches();
    boolean sharedPaused = false;
    try {
      sharedPaused = shared != null && shared.pauseSelect();
      handler.handleResult(result);
    } finally {
      localCache.resume();
      if (shared != null && sharedPaused) {
        shared.resumeSelect();
      }
    }
  }

  @Override
  public <E> Cursor<E> queryCursor(
      MappedStatement ms, @Nullable Object parameter, RowBounds rowBounds) throws SQLException {
    requireUsable();
    if (ms.isFlushCacheRequired()) {
      localCache.clear();
    }
    long start = reports.start();
    StatementCall call = new StatementCall(engine, ms, parameter, rowBounds, null);
    try {
      String sql = call.sql();
      SqlEffects expected = call.effectsAsSelect();
      startSelect(call, expected);
      Cursor<E> cursor = sender.openCursor(call);
      if (cursor instanceof RowCursor<E> rows) {
        rows.onFailure(failure -> reports.noteFailure(failure, ms, guard, sql, List::of));
      }
      effects.afterSelect(call, sql, expected);
      reports.ran(start, call, -1);
      return cursor;
    } catch (SQLException | RuntimeException e) {
      failed(start, call, e);
      throw e;
    }
  }

  private void failed(long start, StatementCall call, Exception failure) {
    engine.rowPlans().forgetColumns(call.statement());
    reports.failed(start, call, failure, guard);
  }

  @Override
  public CacheKey createCacheKey(
      MappedStatement ms,
      @Nullable Object parameterObject,
      RowBounds rowBounds,
      BoundSql boundSql) {
    requireOpen();
    return new StatementCall(engine, ms, parameterObject, rowBounds, null)
        .with(boundSql, null)
        .newCacheKey();
  }

  @Override
  public boolean isCached(MappedStatement ms, CacheKey key) {
    return localCache.has(key);
  }

  @Override
  public void deferLoad(
      MappedStatement ms,
      MetaObject resultObject,
      String property,
      CacheKey key,
      Class<?> targetType) {
    requireOpen();
    localCache.whenComplete(
        key,
        targetType.isArray() || configuration.getObjectFactory().isCollection(targetType),
        results ->
            resultObject.setValue(property, ResultLists.as(configuration, results, targetType)));
  }

  @Override
  public void clearLocalCache() {
    localCache.clear();
  }

  @Override
  public List<BatchResult> flushStatements() throws SQLException {
    requireOpen();
    if (sender.hasPendingWrites()) {
      guard.requireUsable();
    }
    return sender.flush(wrapper, true);
  }

  @Override
  public void commit(boolean required) throws SQLException {
    localCache.clear();
    requireUsable();
    sender.flush(wrapper, false);
    // An enlisted session is committed by JTA, which asks the guard beforehand.
    if (!enlisted && (required || guard.needsCommit())) {
      guard.requireCommittable();
      try {
        transaction.commit();
      } catch (SQLException | RuntimeException e) {
        Failures.noteCommit(e, configuration, guard.commitFailed(e));
        throw e;
      }
      guard.transactionEnded();
    }
  }

  @Override
  public void rollback(boolean required) throws SQLException {
    if (closed) {
      return;
    }
    localCache.clear();
    sender.discard();
    boolean hasWrites = required || guard.needsCommit();
    if (!hasWrites && !guard.needsRollback()) {
      return;
    }
    try {
      transaction.rollback();
      guard.transactionEnded();
    } catch (SQLException e) {
      // A session that has only read must not hide the failure that its caller is handling.
      if (hasWrites) {
        throw e;
      }
      log().debug("A session that had only read could not roll back: " + e);
    }
  }

  @Override
  public void close(boolean forceRollback) {
    if (closed) {
      return;
    }
    guard.lookForRecovery();
    if (!forceRollback && sender.hasPendingWrites()) {
      log()
          .warn(
              "A session was closed with batched writes that were never sent. Call flushStatements or commit first.");
    }
    try {
      try {
        rollback(forceRollback);
      } finally {
        closed = true;
        sender.close();
        guard.enlistment().close();
      }
    } catch (SQLException e) {
      // Closing must not hide the exception that the caller may be handling.
      log().warn("A session could not roll back or release its connection: " + e);
    }
  }

  private Log log() {
    return Logs.create(configuration.getLogImpl(), Executor.class.getName());
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public Transaction getTransaction() {
    requireOpen();
    return transaction;
  }

  @Override
  public void setExecutorWrapper(Executor executor) {
    wrapper = executor;
  }

  private void requireUsable() {
    requireOpen();
    guard.requireUsable();
  }

  private void requireOpen() {
    if (closed) {
      throw new ExecutorException("The session is closed.");
    }
  }
}
