package dev.spoonbill.internal.compile.row;

import dev.spoonbill.internal.lazy.LazyProxies;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.TypeHandler;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A result map and those nested in it, compiled for one column signature as rows first need them.
 */
final class RowPlan {
  private final Configuration configuration;
  private final LazyProxies proxies;
  private final Columns columns;
  private final Map<ReaderKey, ResultMapReader> mapReaders = new ConcurrentHashMap<>();
  private final ResultMapReader root;

  /** Of the maps that have been compiled so far. One with no mappings has nothing to change. */
  private volatile ResultMapSnapshot[] compiledFrom = {};

  private record ReaderKey(GenericResultMap map, String prefix, boolean inJoin) {}

  RowPlan(Configuration configuration, LazyProxies proxies, GenericResultMap map, Columns columns) {
    this.configuration = configuration;
    this.proxies = proxies;
    this.columns = columns;
    this.root = mapReader(map, "", map.map().hasNestedResultMaps());
  }

  Configuration configuration() {
    return configuration;
  }

  LazyProxies proxies() {
    return proxies;
  }

  Columns columns() {
    return columns;
  }

  /** The registered handler for a Java type and the JDBC type of the column with this label. */
  @Nullable TypeHandler<?> handler(String label, Type type) {
    return columns.handler(configuration.getTypeHandlerRegistry(), type, columns.indexOf(label));
  }

  ResultMapReader root() {
    return root;
  }

  /** The reader for a map whose columns have the prefix. A join maps fewer automatically. */
  ResultMapReader mapReader(GenericResultMap map, String prefix, boolean inJoin) {
    return mapReaders.computeIfAbsent(
        new ReaderKey(map, prefix, inJoin),
        key -> {
          watch(map.map());
          return new ResultMapReader(this, map, prefix, inJoin);
        });
  }

  private synchronized void watch(ResultMap map) {
    if (!map.getResultMappings().isEmpty()) {
      ResultMapSnapshot[] more = Arrays.copyOf(compiledFrom, compiledFrom.length + 1);
      more[more.length - 1] = ResultMapSnapshot.of(map);
      compiledFrom = more;
    }
  }

  /** False once a plugin has changed one of the result maps. */
  boolean isCurrent() {
    for (ResultMapSnapshot snapshot : compiledFrom) {
      if (!snapshot.isCurrent()) {
        return false;
      }
    }
    return true;
  }
}
