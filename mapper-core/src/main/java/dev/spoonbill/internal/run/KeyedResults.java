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
      Configuration configuration, List<V> results, String keyProperty, Class<?> mapType) {
    Map<K, V> keyed = (Map<K, V>) configuration.getObjectFactory().create(mapType);
    PropertyPath key = new PropertyPath(configuration, keyProperty);
    for (V result : results) {
      keyed.put(result == null ? null : (K) key.read(result), result);
    }
    return keyed;
  }
}
