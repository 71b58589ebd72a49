package dev.spoonbill.internal.run;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.executor.Executor;
import dev.spoonbill.internal.compile.row.ForeignKeyColumns;
import dev.spoonbill.internal.compile.row.ResultProperty;
import dev.spoonbill.internal.compile.row.RowContext;
import dev.spoonbill.internal.compile.row.RowPlans;
import dev.spoonbill.internal.lazy.LazyProxies;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.RowBounds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fetches what one call's rows refer to: nested selects, cursors in columns and later result sets.
 */
final class NestedLoads implements RowContext {
  private final Engine engine;
  private final Executor executor;
  private final MappedStatement statement;
  private @Nullable LaterResultSets later;

  /** Found at the first nested select. Null if the executor is an application's own. */
  private @Nullable SessionExecutor session;

  /** Set once an object of this call lacks a property because of a circular select. */
  private @Nullable CircularSelects awaited;

  NestedLoads(Engine engine, Executor executor, MappedStatement statement) {
    this.engine = engine;
    this.executor = executor;
    this.statement = statement;
  }

  RowPlans rowPlans() {
    return engine.rowPlans();
  }

  @Override
  public MappedStatement statement() {
    return statement;
  }

  @Override
  public @Nullable Object select(ResultMapping mapping, Object parameter) {
    int before = incompleteUses();
    Object value = nestedSelect(mapping, parameter).run();
    noteIncompleteSince(before);
    return value;
  }

  @Override
  public boolean selectInto(
      ResultMapping mapping, Object parameter, Object target, ResultProperty property) {
    NestedSelect select = nestedSelect(mapping, parameter);
    int before = incompleteUses();
    if (select.takeFromLocalCache(target, property.name())) {
      noteIncompleteSince(before);
      return true;
    }
    if (mapping.isLazy()) {
      LazyProxies.defer(target, property.name(), select, property::set);
      return true;
    }
    List<?> results = select.results();
    if (noteIncompleteSince(before)) {
      requireNonNull(awaited).postpone(() -> property.offer(target, select.valueOf(results)));
      return true;
    }
    return property.offer(target, select.valueOf(results));
  }

  private int incompleteUses() {
    if (session == null) {
      session = SessionExecutor.inside(executor);
    }
    return session == null ? 0 : session.localCache().incompleteUses();
  }

  /** Whether a nested select since then has given incomplete objects, or not given its own yet. */
  private boolean noteIncompleteSince(int usesBefore) {
    if (session == null || incompleteUses() == usesBefore) {
      return false;
    }
    awaited = session.localCache().circularSelects();
    return waitsForCircularSelect();
  }

  private NestedSelect nestedSelect(ResultMapping mapping, Object parameter) {
    MappedStatement select =
        statement.getConfiguration().getMappedStatement(requireNonNull(mapping.getNestedQueryId()));
    return new NestedSelect(
        executor,
        new StatementCall(engine, select, parameter),
        Objects.requireNonNullElse(mapping.getJavaType(), Object.class));
  }

  @Override
  public List<@Nullable Object> readCursor(ResultSet rows, ResultMap resultMap)
      throws SQLException {
    try (RowStream stream = new RowStream(rows, resultMap, RowBounds.DEFAULT, this)) {
      return stream.toList();
    }
  }

  /** Says that the call has result sets for {@link #readLaterResultSet}. A cursor never does. */
  void expectLaterResultSets() {
    later = new LaterResultSets();
  }

  @Override
  public void awaitRows(
      ResultMapping mapping,
      ForeignKeyColumns.Value key,
      Object target,
      Consumer<List<Object>> receiver) {
    if (later != null) {
      later.await(mapping, key, target, receiver);
    }
  }

  void readLaterResultSet(String name, ResultSet rows) throws SQLException {
    requireNonNull(later).read(name, rows, this);
  }

  /** Does the writes that waited for later result sets, once all of them have been read. */
  void endLaterResultSets() {
    List<Runnable> writes = later == null ? List.of() : later.writes();
    later = null;
    writes.forEach(waitsForCircularSelect() ? this::postpone : Runnable::run);
  }

  boolean waitsForLaterResultSet() {
    return later != null && later.isWaiting();
  }

  private boolean waitsForCircularSelect() {
    return awaited != null && awaited.isWaiting();
  }

  @Override
  public boolean hasIncompleteResults() {
    return waitsForLaterResultSet() || waitsForCircularSelect();
  }

  @Override
  public void postpone(Runnable write) {
    if (waitsForLaterResultSet()) {
      requireNonNull(later).postpone(write);
    } else {
      requireNonNull(awaited).postpone(write);
    }
  }

  @Override
  public void postponeToEnd(Runnable task) {
    if (waitsForLaterResultSet()) {
      postpone(task);
    } else {
      requireNonNull(awaited).postponeToEnd(task);
    }
  }

  @Override
  public void writePostponedNow() {
    if (awaited != null) {
      awaited.writePostponedNow();
    }
  }
}
