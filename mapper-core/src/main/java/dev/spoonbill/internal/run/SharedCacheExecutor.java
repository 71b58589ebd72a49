package dev.spoonbill.internal.run;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.executor.BatchResult;
import dev.spoonbill.executor.CachingExecutor;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.transaction.Transaction;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers selects from the second-level caches, and holds back changes to them until commit. */
@SuppressWarnings("rawtypes")
public class SharedCacheExecutor implements Executor {
  private final Executor delegate;
  private final SharedCacheSession caches;
  final boolean builtIn;

  /** The public constructor names no configuration, so each statement tells its own. */
  private final Function<Configuration, Engine> engines;

  protected SharedCacheExecutor(Executor delegate, Function<Configuration, Engine> engines) {
    this.engines = engines;
    this.delegate = delegate;
    builtIn = getClass() == CachingExecutor.class && SessionExecutor.isBuiltIn(delegate);
    delegate.setExecutorWrapper(this);
    caches = new SharedCacheSession(delegate);
  }

  final SharedCacheSession caches() {
    return caches;
  }

  /** The executor that runs the statements. */
  final Executor delegate() {
    return delegate;
  }

  @Override
  public int update(MappedStatement ms, @Nullable Object parameter) throws SQLException {
    begin(ms);
    caches.wrote(ms, false);
    int count = delegate.update(ms, parameter);
    caches.invalidateIfCommitted();
    return count;
  }

  @Override
  public <E> Cursor<E> queryCursor(
      MappedStatement ms, @Nullable Object parameter, RowBounds rowBounds) throws SQLException {
    begin(ms);
    Cursor<E> cursor = delegate.queryCursor(ms, parameter, rowBounds);
    caches.invalidateIfCommitted();
    return cursor;
  }

  @Override
  public <E> List<E> query(
      MappedStatement ms,
      @Nullable Object parameter,
      RowBounds rowBounds,
      @Nullable ResultHandler resultHandler)
      throws SQLException {
    if (ms.getCache() != null && ms.isUseCache() && resultHandler == null) {
      StatementCall call = new StatementCall(engineOf(ms), ms, parameter, rowBounds, null);
      try {
        call.cacheKey(this);
      } catch (RuntimeException e) {
        call.reports().noteFailure(e, ms);
        throw e;
      }
      return call.selectOn(this);
    }
    begin(ms);
    return caches.runSelect(() -> delegate.query(ms, parameter, rowBounds, resultHandler));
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
        new StatementCall(engineOf(ms), ms, parameter, rowBounds, resultHandler)
            .with(boundSql, cacheKey));
  }

  final <E> List<E> select(StatementCall call) throws SQLException {
    begin(call.statement());
    Cache cache = caches.cacheFor(call);
    return caches.runSelect(
        () -> cache == null ? call.selectOn(delegate) : caches.readThrough(cache, call));
  }

  private void begin(MappedStatement ms) {
    caches.begin(engineOf(ms), ms);
  }

  private Engine engineOf(MappedStatement ms) {
    return engines.apply(ms.getConfiguration());
  }

  @Override
  public void commit(boolean required) throws SQLException {
    caches.commit(required);
  }

  @Override
  public void rollback(boolean required) throws SQLException {
    caches.rollback(required);
  }

  @Override
  public void close(boolean forceRollback) {
    caches.close(forceRollback);
  }

  @Override
  public List<BatchResult> flushStatements() throws SQLException {
    List<BatchResult> results = delegate.flushStatements();
    if (!results.isEmpty()) {
      caches.invalidateIfCommitted();
    }
    return results;
  }

  @Override
  public CacheKey createCacheKey(
      MappedStatement ms,
      @Nullable Object parameterObject,
      RowBounds rowBounds,
      BoundSql boundSql) {
    return delegate.createCacheKey(ms, parameterObject, rowBounds, boundSql);
  }

  @Override
  public boolean isCached(MappedStatement ms, CacheKey key) {
    return delegate.isCached(ms, key);
  }

  @Override
  public void clearLocalCache() {
    delegate.clearLocalCache();
  }

  @Override
  public void deferLoad(
      MappedStatement ms,
      MetaObject resultObject,
      String property,
      CacheKey key,
      Class<?> targetType) {
    delegate.deferLoad(ms, resultObject, property, key, targetType);
  }

  @Override
  public Transaction getTransaction() {
    return delegate.getTransaction();
  }

  @Override
  public boolean isClosed() {
    return delegate.isClosed();
  }

  @Override
  public void setExecutorWrapper(Executor executor) {
    delegate.setExecutorWrapper(executor);
  }
}
