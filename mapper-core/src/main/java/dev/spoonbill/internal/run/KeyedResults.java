package dev.spoonbill.internal.run;

import dev.spoonbill.internal.compile.PropertyPath;
import dev.spoonbill.session.Configuration;
import java.util.List;
import java.util.Map;

/** Puts results into a map, each under the value of one of its properties. */
public final class KeyedResults {
  private KeyedResults() {}

  @SuppressWarnings("unchecked")
  public static <K, V> Map<K, V> of(
      Configuration configuration, List<V> results, PropertyPath key, Class<?> mapType) {
    Map<K, V> keyed = (Map<K, V>) configuration.getObjectFactory().create(mapType);

    for (V result : results) {
      keyed.put(result == null ? null : (K) key.read(result), result);
    }
    return keyed;
  }
}
