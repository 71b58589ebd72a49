package dev.spoonbill.internal.run;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.exceptions.TooManyResultsException;
import dev.spoonbill.executor.BatchResult;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.reflection.ParamNameResolver;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.session.SqlSessionException;
import dev.spoonbill.transaction.Transaction;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A session on one executor. It gives every failure the same outer form, with its statement named.
 */
@SuppressWarnings("rawtypes")
public final class Session extends SessionOverloads {
  private final Engine engine;
  private final Configuration configuration;
  private final Executor executor;
  private final @Nullable SessionExecutor builtIn;
  private final boolean autoCommit;
  private boolean dirty;
  private @Nullable List<Cursor<?>> cursors;

  Session(Engine engine, Executor executor, @Nullable SessionExecutor builtIn, boolean autoCommit) {
    this.engine = engine;
    this.configuration = engine.configuration();
    this.executor = executor;
    this.builtIn = builtIn;
    this.autoCommit = autoCommit;
    if (builtIn != null) {
      builtIn.guard().assumeAutoCommit(autoCommit);
    }
  }

  /** Whether a pending batch, a kept statement or an open cursor needs the connection to stay. */
  public boolean holdsStatements() {
    return (cursors != null && !cursors.isEmpty())
        || builtIn == null
        || builtIn.sender().holdsStatements();
  }

  /** Starts or ends the batching of writes, which are then sent in chunks. Ending it flushes. */
  public void setBatching(boolean batching) {
    if (builtIn == null) {
      throw new SqlSessionException(
          configuration.getClass().getName()
              + " makes an executor of its own, which cannot be switched to batching.");
    }
    builtIn.sender().setBatching(batching);
    if (!batching && !executor.isClosed()) {
      flushStatements();
    }
  }

  /** Notes that the application has the connection too, and may work and roll back unseen. */
  private Session sharingItsConnection() {
    if (builtIn != null) {
      builtIn.guard().shareConnection();
    }
    if (Plugins.unwrap(executor) instanceof SharedCacheExecutor caching) {
      caching.caches().shareConnection();
    }
    return this;
  }

  /** Notes that the session was opened on a connection of the application's. */
  public Session onSuppliedConnection() {
    if (builtIn != null) {
      builtIn.guard().enlistment().connectionSupplied();
    }
    return sharingItsConnection();
  }

  /** The guard of the commit, unless the executor is an application's own. */
  public @Nullable CommitGuard commitGuard() {
    return builtIn == null ? null : builtIn.guard();
  }

  @Override
  public <T> @Nullable T selectOne(String statement, @Nullable Object parameter) {
    List<T> results = selectList(statement, parameter);
    if (results.size() > 1) {
      throw new TooManyResultsException(
          "Statement "
              + statement
              + " was to find at most one result, but found "
              + results.size()
              + ".");
    }
    return results.isEmpty() ? null : results.get(0);
  }

  @Override
  public <E> List<E> selectList(String statement, @Nullable Object parameter, RowBounds rowBounds) {
    return query(statement, parameter, rowBounds, null);
  }

  @Override
  public <K, V> Map<K, V> selectMap(
      String statement, @Nullable Object parameter, String mapKey, RowBounds rowBounds) {
    return KeyedResults.of(
        configuration,
        selectList(statement, parameter, rowBounds),
        engine.sqlSources().path(mapKey),
        Map.class);
  }

  @Override
  public void select(
      String statement, @Nullable Object parameter, RowBounds rowBounds, ResultHandler handler) {
    query(statement, parameter, rowBounds, handler);
  }

  private <E> List<E> query(
      String id,
      @Nullable Object parameter,
      @Nullable RowBounds rowBounds,
      @Nullable ResultHandler handler) {
    try {
      return executor.query(
          select(id), named(parameter), rowBounds == null ? RowBounds.DEFAULT : rowBounds, handler);
    } catch (SQLException | RuntimeException e) {
      throw Failures.of("Statement " + id, e);
    }
  }

  private MappedStatement select(String id) {
    MappedStatement statement = configuration.getMappedStatement(id);
    dirty |= statement.isDirtySelect();
    return statement;
  }

  private static @Nullable Object named(@Nullable Object parameter) {
    return ParamNameResolver.wrapToMapIfCollection(parameter, null);
  }

  @Override
  public <T> Cursor<T> selectCursor(
      String statement, @Nullable Object parameter, RowBounds rowBounds) {
    Cursor<T> cursor;
    try {
      cursor =
          executor.queryCursor(
              select(statement),
              named(parameter),
              rowBounds == null ? RowBounds.DEFAULT : rowBounds);
    } catch (SQLException | RuntimeException e) {
      throw Failures.of("Statement " + statement, e);
    }
    List<Cursor<?>> open = cursors != null ? cursors : new CopyOnWriteArrayList<>();
    cursors = open;
    open.add(cursor);
    if (cursor instanceof RowCursor<T> rows) {
      rows.onClose(() -> open.remove(cursor));
    }
    return cursor;
  }

  @Override
  public int update(String statement, @Nullable Object parameter) {
    try {
      dirty = true;
      return executor.update(configuration.getMappedStatement(statement), named(parameter));
    } catch (SQLException | RuntimeException e) {
      throw Failures.of("Statement " + statement, e);
    }
  }

  @Override
  public void commit() {
    commit(false);
  }

  @Override
  public void commit(boolean force) {
    try {
      executor.commit(force || hasWork());
      dirty = false;
    } catch (SQLException | RuntimeException e) {
      throw Failures.of("Commit", e);
    }
  }

  @Override
  public void rollback() {
    rollback(false);
  }

  @Override
  public void rollback(boolean force) {
    try {
      executor.rollback(force || hasWork());
      dirty = false;
    } catch (SQLException | RuntimeException e) {
      throw Failures.of("Rollback", e);
    }
  }

  private boolean hasWork() {
    return dirty && !autoCommit;
  }

  @Override
  public List<BatchResult> flushStatements() {
    try {
      return executor.flushStatements();
    } catch (SQLException | RuntimeException e) {
      throw Failures.of("Flushing", e);
    }
  }

  @Override
  public void close() {
    try {
      if (cursors != null) {
        for (Cursor<?> cursor : cursors) {
          cursor.close();
        }
      }
    } catch (IOException e) {
      throw Failures.of("Closing a cursor", e);
    } finally {
      cursors = null;
      executor.close(hasWork());
      dirty = false;
    }
  }

  @Override
  public void clearCache() {
    executor.clearLocalCache();
  }

  @Override
  public Configuration getConfiguration() {
    return configuration;
  }

  @Override
  public <T> T getMapper(Class<T> type) {
    return configuration.getMapper(type, this);
  }

  @Override
  public Connection getConnection() {
    if (Plugins.unwrap(executor) instanceof SharedCacheExecutor caching && !caching.isClosed()) {
      caching.caches().enter(engine);
    }
    try {
      Transaction transaction = executor.getTransaction();
      CommitGuard guard = commitGuard();
      if (guard != null) {
        guard.enlistment().requireEnlisted();
      }
      Connection connection = guard == null ? transaction.getConnection() : guard.connect();
      sharingItsConnection();
      return connection;
    } catch (SQLException e) {
      throw Failures.of("Getting the connection", e);
    }
  }
}
