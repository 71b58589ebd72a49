package dev.spoonbill.internal.run;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.internal.compile.row.ResultLists;
import dev.spoonbill.internal.lazy.LazyValue;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.RowBounds;
import java.io.Serializable;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The select that fills one property of one object, at once or when the property is first read. */
final class NestedSelect implements LazyValue {
  private final Executor executor;
  private final StatementCall call;
  private final Class<?> type;
  private final long thread = Thread.currentThread().getId();

  NestedSelect(Executor executor, StatementCall call, Class<?> type) {
    this.executor = executor;
    this.call = call;
    this.type = type;
  }

  /** Lets the session fill the property if it has the result, or is in the middle of finding it. */
  boolean takeFromLocalCache(Object target, String property) {
    MappedStatement statement = call.statement();
    CacheKey key = call.cacheKey(executor);
    if (!executor.isCached(statement, key)) {
      return false;
    }
    executor.deferLoad(
        statement, statement.getConfiguration().newMetaObject(target), property, key, type);
    return true;
  }

  /** Runs the select in its session, and returns the results as the property's type. */
  @Nullable Object run() {
    return valueOf(results());
  }

  @Nullable Object valueOf(List<?> results) {
    return ResultLists.as(call.statement().getConfiguration(), results, type);
  }

  List<?> results() {
    try {
      return call.selectOn(executor);
    } catch (SQLException e) {
      throw Failures.of("A nested select", e);
    }
  }

  @Override
  public @Nullable Object load() {
    Supplier<@Nullable Object> alone = () -> runAlone(call.statement(), call.parameter(), type);
    if (executor.isClosed() || thread != Thread.currentThread().getId()) {
      return alone.get();
    }
    return executor.getTransaction() instanceof LazyLoadGuard guard
        ? guard.load(this::run, alone)
        : run();
  }

  /** Runs a select in a session of its own. */
  static @Nullable Object runAlone(
      MappedStatement statement, @Nullable Object parameter, Class<?> type) {
    Configuration configuration = statement.getConfiguration();
    Executor own =
        configuration.newExecutor(
            Engine.newTransaction(configuration, null, false), ExecutorType.SIMPLE);
    try {
      BoundSql sql = statement.getBoundSql(parameter);
      CacheKey key = own.createCacheKey(statement, parameter, RowBounds.DEFAULT, sql);
      List<Object> found = own.query(statement, parameter, RowBounds.DEFAULT, null, key, sql);
      Object value = ResultLists.as(configuration, found, type);
      // This reaches the database only if the select has written.
      own.commit(false);
      return value;
    } catch (SQLException e) {
      throw Failures.of("A nested select", e);
    } finally {
      own.close(false);
    }
  }

  @Override
  public Serializable detach() {
    Class<?> factory = call.statement().getConfiguration().getConfigurationFactory();
    return new DetachedSelect(
        factory, call.statement().getId(), requireNonNull(call.parameter()), type);
  }
}
