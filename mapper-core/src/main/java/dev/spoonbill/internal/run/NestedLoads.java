package dev.spoonbill.internal.run;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.internal.compile.row.RelationKey;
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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Fetches what one call's rows refer to: nested selects, cursors in columns and later result sets.
 */
final class NestedLoads implements RowContext {
  private final Engine engine;
  private final Executor executor;
  private final MappedStatement statement;
  private @Nullable List<Awaited> awaited;

  /** The objects that wait for one mapping's rows, by their keys. */
  private record Awaited(
      ResultMapping mapping, Map<RelationKey.Value, List<Consumer<Object>>> receivers) {}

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
    return nestedSelect(mapping, parameter).run();
  }

  @Override
  public boolean selectInto(
      ResultMapping mapping, Object parameter, Object target, ResultProperty property) {
    NestedSelect select = nestedSelect(mapping, parameter);
    if (select.takeFromLocalCache(target, property.name())) {
      return true;
    }
    if (mapping.isLazy()) {
      LazyProxies.defer(target, property.name(), select, property::set);
      return true;
    }
    return property.offer(target, select.run());
  }

  private NestedSelect nestedSelect(ResultMapping mapping, Object parameter) {
    return new NestedSelect(
        engine,
        executor,
        statement.getConfiguration().getMappedStatement(requireNonNull(mapping.getNestedQueryId())),
        parameter,
        Objects.requireNonNullElse(mapping.getJavaType(), Object.class));
  }

  @Override
  public List<@Nullable Object> readCursor(ResultSet rows, ResultMap resultMap)
      throws SQLException {
    try (RowStream stream = new RowStream(rows, resultMap, RowBounds.DEFAULT, this)) {
      return stream.toList();
    }
  }

  @Override
  @SuppressWarnings(
      "ReferenceEquality") // Mappings of different maps are equal when their properties are.
  public void awaitRows(ResultMapping mapping, RelationKey.Value key, Consumer<Object> receiver) {
    List<Awaited> all = awaited != null ? awaited : new ArrayList<>();
    awaited = all;
    Awaited entry = all.stream().filter(each -> each.mapping == mapping).findFirst().orElse(null);
    if (entry == null) {
      entry = new Awaited(mapping, new HashMap<>());
      all.add(entry);
    }
    entry.receivers.computeIfAbsent(key, each -> new ArrayList<>()).add(receiver);
  }

  /** Hands the rows of a named result set to the objects that wait for them, and closes it. */
  void deliver(String name, ResultSet rows) throws SQLException {
    List<Awaited> waiting =
        awaited == null
            ? List.of()
            : awaited.stream().filter(each -> name.equals(each.mapping.getResultSet())).toList();
    Set<String> mapIds =
        waiting.stream()
            .map(each -> each.mapping.getNestedResultMapId())
            .collect(Collectors.toSet());
    if (mapIds.size() != 1) {
      JdbcStatements.close(rows);
      if (mapIds.isEmpty()) {
        return;
      }
      throw new ExecutorException(
          "The result set "
              + name
              + " is read by more than one result map: "
              + new TreeSet<>(mapIds)
              + ". Share one.");
    }
    List<RelationKey> keys =
        waiting.stream().map(each -> new RelationKey("", each.mapping.getForeignColumn())).toList();
    Queue<List<Consumer<Object>>> receiversInOrder = new ArrayDeque<>();
    try (RowStream stream =
        new RowStream(
            rows,
            statement.getConfiguration().getResultMap(mapIds.iterator().next()),
            RowBounds.DEFAULT,
            this)) {
      stream.onFirstRow(
          row -> {
            List<Consumer<Object>> receivers = new ArrayList<>();
            for (int i = 0; i < keys.size(); i++) {
              receivers.addAll(
                  waiting.get(i).receivers.getOrDefault(keys.get(i).read(row), List.of()));
            }
            receiversInOrder.add(receivers);
          });
      while (stream.advance()) {
        List<Consumer<Object>> receivers = receiversInOrder.remove();
        Object child = stream.current();
        if (child != null) {
          receivers.forEach(receiver -> receiver.accept(child));
        }
      }
    }
  }
}
