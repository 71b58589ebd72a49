package dev.spoonbill.internal.run;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.executor.BatchExecutor;
import dev.spoonbill.executor.BatchResult;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.internal.compile.row.ResultLists;
import dev.spoonbill.internal.compile.sql.CompiledSql;
import dev.spoonbill.internal.compile.sql.RenderedSql;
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
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.transaction.Transaction;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a session's statements on its transaction, with the local cache in front. */
@SuppressWarnings("rawtypes")
public class SessionExecutor implements Executor {
  private final Configuration configuration;
  private final Transaction transaction;
  private final LocalCache localCache = new LocalCache();
  private Dispatcher dispatcher;
  private CommitGuard guard;
  private SqlEffectTracker effects;

  /** In a JTA transaction the local cache lasts for one call, since JPA and JDBC write unseen. */
  private final boolean enlisted;

  private Executor wrapper = this;
  private volatile boolean closed;

  protected SessionExecutor(
      Configuration configuration, Transaction transaction, ExecutorType type) {
    this.configuration = configuration;
    this.transaction = transaction;
    ContainerTransaction container = transaction instanceof ContainerTransaction it ? it : null;
    guard =
        container != null
            ? container.commitGuard()
            : new CommitGuard(transaction, configuration.engine());
    enlisted = container != null && container.isEnlisted();
    dispatcher = new Dispatcher(transaction, guard, type);
    effects = new SqlEffectTracker(configuration.engine().classifiedSql(), guard, localCache);
  }

  /** The executor behind the plugins and the second-level caches, if it is ours. */
  static @Nullable SessionExecutor inside(Executor executor) {
    Object inner = Plugins.unwrap(executor);
    inner = inner instanceof SharedCacheExecutor caching ? caching.delegate() : inner;
    return inner instanceof SessionExecutor bare ? bare : null;
  }

  /** Makes a new, simple executor answer to the guard of the session whose transaction it uses. */
  void shareGuardOf(SessionExecutor session) {
    guard = session.guard;
    dispatcher = new Dispatcher(transaction, guard, ExecutorType.SIMPLE);
    effects = new SqlEffectTracker(configuration.engine().classifiedSql(), guard, localCache);
  }

  Dispatcher dispatcher() {
    return dispatcher;
  }

  CommitGuard guard() {
    return guard;
  }

  SqlEffectTracker effects() {
    return effects;
  }

  /**
   * Comes before a select of the application, which a {@code ResultHandler} may make in another.
   */
  void startCall() {
    if (enlisted) {
      localCache.forgetResults();
    }
  }

  @Override
  public int update(MappedStatement ms, @Nullable Object parameter) throws SQLException {
    requireUsable();
    localCache.clear();
    long start = CallReports.start(ms);
    StatementHandler handler = null;
    try {
      CompiledSql direct = configuration.engine().directSql(ms);
      handler =
          direct != null
              ? StatementCall.directWrite(wrapper, ms, parameter, direct)
              : configuration.newStatementHandler(
                  wrapper, ms, parameter, RowBounds.DEFAULT, null, null);
      effects.beforeWrite(ms, handler, dispatcher.isBatching());
      if (dispatcher.isBatching()) {
        dispatcher.queue(handler, ms, parameter, wrapper);
        return BatchExecutor.BATCH_UPDATE_RETURN_VALUE;
      }
      int count = dispatcher.execute(handler, ms, StatementHandler::update);
      guard.statementSucceeded(count > 0);
      CallReports.ran(start, ms, handler, count);
      return count;
    } catch (SQLException | RuntimeException e) {
      failed(start, ms, handler, e);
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
    long start = CallReports.start(ms);
    CompiledSql direct = configuration.engine().directSql(ms);
    BoundSql boundSql = null;
    StatementCall call = null;
    CacheKey key;
    try {
      if (direct == null) {
        boundSql = ms.getBoundSql(parameter);
        key = createCacheKey(ms, parameter, rowBounds, boundSql);
      } else {
        RenderedSql rendered = direct.render(parameter);
        @Nullable Object[] values = rendered.values();
        key = CacheKeys.of(configuration.getEnvironment(), ms, rowBounds, rendered.sql(), values);
        call = StatementCall.directRead(wrapper, ms, parameter, rowBounds, rendered, values);
      }
    } catch (RuntimeException e) {
      failed(start, ms, null, e);
      throw e;
    }
    return boundSql != null
        ? query(ms, parameter, rowBounds, resultHandler, key, boundSql)
        : select(start, ms, parameter, rowBounds, resultHandler, key, null, call);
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
    requireOpen();
    return select(
        CallReports.start(ms), ms, parameter, rowBounds, resultHandler, cacheKey, boundSql, null);
  }

  /**
   * Answers from the local cache, or else runs {@code direct}, or a handler for {@code boundSql}.
   */
  @SuppressWarnings("unchecked")
  private <E> List<E> select(
      long start,
      MappedStatement ms,
      @Nullable Object parameter,
      RowBounds rowBounds,
      @Nullable ResultHandler resultHandler,
      CacheKey key,
      @Nullable BoundSql boundSql,
      @Nullable StatementHandler direct)
      throws SQLException {
    guard.requireUsable();
    String sql = boundSql != null ? boundSql.getSql() : CallReports.sqlOf(requireNonNull(direct));
    SqlEffects expected = effects.of(ms, sql);
    localCache.enter(ms.isFlushCacheRequired());
    if (!expected.allowCaching()) {
      localCache.forget(key);
    }
    StatementHandler handler = direct;
    boolean succeeded = false;
    try {
      LocalCache.Entry entry = resultHandler == null ? localCache.find(key) : null;
      List<E> results;
      if (entry != null) {
        results = (List<E>) entry.results();
        if (boundSql != null && ms.getStatementType() == StatementType.CALLABLE) {
          OutParameters.copy(configuration, boundSql, entry.parameter(), parameter);
        }
        CallReports.answeredByCache(start, ms, sql, results.size());
      } else {
        entry = resultHandler == null ? localCache.start(key, parameter) : null;
        dispatcher.beforeRead(wrapper);
        int uncacheableBefore = effects.uncacheableSelects();
        effects.beforeSelect(ms, expected);
        if (handler == null) {
          handler =
              configuration.newStatementHandler(
                  wrapper, ms, parameter, rowBounds, resultHandler, boundSql);
        }
        results =
            dispatcher.execute(
                handler, ms, (prepared, statement) -> prepared.query(statement, resultHandler));
        effects.afterSelect(ms, handler, sql, expected);
        if (entry != null) {
          entry.complete(results);
          if (effects.uncacheableSelects() != uncacheableBefore) {
            localCache.forget(key);
          }
        }
        CallReports.ran(start, ms, handler, entry == null || results == null ? -1 : results.size());
      }
      succeeded = true;
      return results;
    } catch (SQLException | RuntimeException e) {
      failed(start, ms, handler, e);
      throw e;
    } finally {
      localCache.leave(
          succeeded, !enlisted && configuration.getLocalCacheScope() == LocalCacheScope.SESSION);
    }
  }

  @Override
  public <E> Cursor<E> queryCursor(
      MappedStatement ms, @Nullable Object parameter, RowBounds rowBounds) throws SQLException {
    requireUsable();
    if (ms.isFlushCacheRequired()) {
      localCache.clear();
    }
    long start = CallReports.start(ms);
    StatementHandler handler = null;
    try {
      BoundSql boundSql = ms.getBoundSql(parameter);
      String sql = boundSql.getSql();
      SqlEffects expected = effects.of(ms, sql);
      dispatcher.beforeRead(wrapper);
      effects.beforeSelect(ms, expected);
      handler =
          configuration.newStatementHandler(wrapper, ms, parameter, rowBounds, null, boundSql);
      Cursor<E> cursor = dispatcher.openCursor(handler);
      if (cursor instanceof RowCursor<E> rows) {
        rows.onFailure(failure -> CallReports.noteFailure(failure, ms, guard, sql, List::of));
      }
      effects.afterSelect(ms, handler, sql, expected);
      CallReports.ran(start, ms, handler, -1);
      return cursor;
    } catch (SQLException | RuntimeException e) {
      failed(start, ms, handler, e);
      throw e;
    }
  }

  private void failed(
      long start, MappedStatement ms, @Nullable StatementHandler handler, Exception failure) {
    configuration.engine().rowPlans().doubt(ms);
    CallReports.failed(start, ms, handler, failure, guard);
  }

  @Override
  public CacheKey createCacheKey(
      MappedStatement ms,
      @Nullable Object parameterObject,
      RowBounds rowBounds,
      BoundSql boundSql) {
    requireOpen();
    return CacheKeys.of(
        configuration.getEnvironment(),
        ms,
        rowBounds,
        boundSql.getSql(),
        configuration.engine().parameters().values(boundSql, parameterObject));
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
    if (dispatcher.hasPendingWrites()) {
      guard.requireUsable();
    }
    return dispatcher.flush(wrapper, true);
  }

  @Override
  public void commit(boolean required) throws SQLException {
    localCache.clear();
    requireUsable();
    dispatcher.flush(wrapper, false);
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
    dispatcher.discard();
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
    if (!forceRollback && dispatcher.hasPendingWrites()) {
      log()
          .warn(
              "A session was closed with batched writes that were never sent. Call flushStatements or commit first.");
    }
    try {
      try {
        rollback(forceRollback);
      } finally {
        closed = true;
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
