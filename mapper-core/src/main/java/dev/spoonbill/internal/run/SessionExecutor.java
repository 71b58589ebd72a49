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
import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.logging.Log;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.Environment;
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
  private final Dispatcher dispatcher;
  private @Nullable Setback setback;
  private Executor wrapper = this;
  private volatile boolean closed;

  protected SessionExecutor(
      Configuration configuration, Transaction transaction, ExecutorType type) {
    this.configuration = configuration;
    this.transaction = transaction;
    dispatcher = new Dispatcher(transaction, type);
  }

  Dispatcher dispatcher() {
    return dispatcher;
  }

  /** Null until something has failed. */
  @Nullable Setback setback() {
    return setback;
  }

  /** Has the commit ask whether this failure has cost the transaction. */
  Setback suffer(Exception failure) {
    if (setback == null) {
      setback = new Setback(transaction, configuration.engine().outerTransactions());
    }
    setback.note(failure);
    return setback;
  }

  private void noteFailure(Exception failure) {
    Setback suffered = suffer(failure);
    if (dispatcher.hasConnected()) {
      suffered.passOn(failure);
    }
  }

  /** Grows each time a select uses a result that an earlier one has handed to the caller. */
  int reusedResults() {
    return localCache.reuses();
  }

  @Override
  public int update(MappedStatement ms, @Nullable Object parameter) throws SQLException {
    requireOpen();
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
      if (dispatcher.isBatching()) {
        dispatcher.queue(handler, ms, parameter, wrapper);
        return BatchExecutor.BATCH_UPDATE_RETURN_VALUE;
      }
      int count = dispatcher.execute(handler, ms, StatementHandler::update);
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
        key = key(ms, rowBounds, rendered.sql(), values);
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
    localCache.enter(ms.isFlushCacheRequired());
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
        CallReports.answeredByCache(
            start,
            ms,
            boundSql != null ? boundSql.getSql() : StatementCall.sqlOf(requireNonNull(direct)),
            results.size());
      } else {
        entry = resultHandler == null ? localCache.start(key, parameter) : null;
        dispatcher.beforeRead(wrapper);
        if (handler == null) {
          handler =
              configuration.newStatementHandler(
                  wrapper, ms, parameter, rowBounds, resultHandler, boundSql);
        }
        results =
            dispatcher.execute(
                handler, ms, (prepared, statement) -> prepared.query(statement, resultHandler));
        if (entry != null) {
          entry.complete(results);
        }
        CallReports.ran(start, ms, handler, entry == null || results == null ? -1 : results.size());
      }
      succeeded = true;
      return results;
    } catch (SQLException | RuntimeException e) {
      failed(start, ms, handler, e);
      throw e;
    } finally {
      localCache.leave(succeeded, configuration.getLocalCacheScope() == LocalCacheScope.SESSION);
    }
  }

  @Override
  public <E> Cursor<E> queryCursor(
      MappedStatement ms, @Nullable Object parameter, RowBounds rowBounds) throws SQLException {
    requireOpen();
    if (ms.isFlushCacheRequired()) {
      localCache.clear();
    }
    long start = CallReports.start(ms);
    StatementHandler handler = null;
    try {
      BoundSql boundSql = ms.getBoundSql(parameter);
      dispatcher.beforeRead(wrapper);
      handler =
          configuration.newStatementHandler(wrapper, ms, parameter, rowBounds, null, boundSql);
      Cursor<E> cursor = dispatcher.openCursor(handler);
      if (cursor instanceof RowCursor<E> rows) {
        rows.onFailure(this::noteFailure);
      }
      CallReports.ran(start, ms, handler, -1);
      return cursor;
    } catch (SQLException | RuntimeException e) {
      failed(start, ms, handler, e);
      throw e;
    }
  }

  private void failed(
      long start, MappedStatement ms, @Nullable StatementHandler handler, Exception failure) {
    noteFailure(failure);
    configuration.engine().rowPlans().doubt(ms);
    CallReports.failed(start, ms, handler, failure);
  }

  @Override
  public CacheKey createCacheKey(
      MappedStatement ms,
      @Nullable Object parameterObject,
      RowBounds rowBounds,
      BoundSql boundSql) {
    requireOpen();
    return key(
        ms,
        rowBounds,
        boundSql.getSql(),
        configuration.engine().parameters().values(boundSql, parameterObject));
  }

  private CacheKey key(
      MappedStatement ms, RowBounds rowBounds, String sql, @Nullable Object[] values) {
    CacheKey key = new CacheKey();
    key.update(ms.getId());
    key.update(sql);
    key.updateAll(values);
    Environment environment = configuration.getEnvironment();
    key.update(environment == null ? null : environment.getId());
    if (rowBounds.getOffset() != 0 || rowBounds.getLimit() != RowBounds.NO_ROW_LIMIT) {
      key.update(rowBounds.getOffset());
      key.update(rowBounds.getLimit());
    }
    return key;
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
    try {
      return dispatcher.flush(wrapper);
    } catch (SQLException | RuntimeException e) {
      noteFailure(e);
      throw e;
    }
  }

  @Override
  public void commit(boolean required) throws SQLException {
    localCache.clear();
    flushStatements();
    if (required) {
      if (setback != null) {
        setback.requireOvercome();
      }
      transaction.commit();
    }
  }

  @Override
  public void rollback(boolean required) throws SQLException {
    if (closed) {
      return;
    }
    localCache.clear();
    dispatcher.discard();
    if (required) {
      if (setback != null) {
        setback.forget();
      }

      transaction.rollback();
    }
  }

  @Override
  public void close(boolean forceRollback) {
    if (closed) {
      return;
    }
    if (!forceRollback && dispatcher.hasPendingWrites()) {
      log()
          .warn(
              "A session was closed with batched writes that were never sent. Call flushStatements or commit first.");
    }
    try {
      try {
        if (setback != null) {
          setback.leave();
        }
        rollback(forceRollback);
      } finally {
        closed = true;
        transaction.close();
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

  private void requireOpen() {
    if (closed) {
      throw new ExecutorException("The session is closed.");
    }
  }
}
