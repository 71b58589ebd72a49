package dev.spoonbill.internal.run;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.internal.compile.row.ForeignKeyColumns;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.RowBounds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects the children that one call's later result sets hold for the objects of earlier ones. No
 * property is set before the last result set has been read, since a child may itself wait for rows.
 */
final class LaterResultSets {
  /** By identity, since mappings of different result maps are equal when their properties are. */
  private final IdentityHashMap<ResultMapping, Map<ForeignKeyColumns.Value, List<List<Object>>>>
      childrenByKey = new IdentityHashMap<>();

  /** Mappings into one property of one object share a list. */
  private final Map<@Nullable String, IdentityHashMap<Object, List<Object>>> childrenByProperty =
      new HashMap<>();

  /** The latest result set comes first, since it holds the children of earlier ones. */
  private final Deque<List<Runnable>> writesByResultSet =
      new ArrayDeque<>(List.of(new ArrayList<>()));

  void await(
      ResultMapping mapping,
      ForeignKeyColumns.Value key,
      Object target,
      Consumer<List<Object>> receiver) {
    List<Object> children =
        childrenByProperty
            .computeIfAbsent(mapping.getProperty(), each -> new IdentityHashMap<>())
            .computeIfAbsent(target, each -> listFor(receiver));
    childrenByKey
        .computeIfAbsent(mapping, each -> new HashMap<>())
        .computeIfAbsent(key, each -> new ArrayList<>())
        .add(children);
  }

  private List<Object> listFor(Consumer<List<Object>> receiver) {
    List<Object> children = new ArrayList<>();
    postpone(
        () -> {
          if (!children.isEmpty()) {
            receiver.accept(children);
          }
        });
    return children;
  }

  boolean isWaiting() {
    return !childrenByKey.isEmpty();
  }

  void postpone(Runnable write) {
    writesByResultSet.getFirst().add(write);
  }

  /** Reads a named result set for the objects that wait for it, and closes it. */
  void read(String name, ResultSet rows, NestedLoads context) throws SQLException {
    List<ResultMapping> mappings =
        childrenByKey.keySet().stream().filter(each -> name.equals(each.getResultSet())).toList();
    Set<String> mapIds =
        mappings.stream().map(ResultMapping::getNestedResultMapId).collect(Collectors.toSet());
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
    writesByResultSet.addFirst(new ArrayList<>());
    ResultMap map = context.statement().getConfiguration().getResultMap(mapIds.iterator().next());
    List<ForeignKeyColumns> keys =
        mappings.stream().map(each -> new ForeignKeyColumns("", each.getForeignColumn())).toList();
    Queue<List<List<Object>>> listsOfEachResult = new ArrayDeque<>();
    try (RowStream stream = new RowStream(rows, map, RowBounds.DEFAULT, context)) {
      stream.onFirstRow(
          row -> {
            List<List<Object>> lists = new ArrayList<>();
            for (int i = 0; i < keys.size(); i++) {
              lists.addAll(
                  requireNonNull(childrenByKey.get(mappings.get(i)))
                      .getOrDefault(keys.get(i).read(row), List.of()));
            }
            listsOfEachResult.add(lists);
          });
      while (stream.advance()) {
        List<List<Object>> lists = listsOfEachResult.remove();
        Object child = stream.current();
        if (child != null) {
          lists.forEach(children -> children.add(child));
        }
      }
    }
  }

  /** The postponed writes, those of children first. */
  List<Runnable> writes() {
    return writesByResultSet.stream().flatMap(List::stream).toList();
  }
}
