package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheException;
import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cache.JCache;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How transactions reach one cache, such that none puts back what another has invalidated. */
sealed interface Outlet permits LocalOutlet, ClusterOutlet {
  static Outlet of(Cache cache, CacheClock clock) {
    ClusterCache cluster = Hatch.CLUSTER.of(cache);
    if (cluster != null) {
      return new ClusterOutlet(cluster, clock);
    }
    if (Layers.storeOf(cache) instanceof JCache) {
      throw new CacheException(
          "The cache " + cache.getId() + " is a JCache inside a decorator. Remove the decorator.");
    }
    return new LocalOutlet(cache, clock);
  }

  /** Whether values are published as {@link Snapshot}s. */
  boolean copies();

  /** Whether a missed key may stay locked until it is put or removed. */
  boolean locks();

  /** False while the cache must not even be asked. */
  boolean isReadable();

  @Nullable Object get(CacheKey key);

  /** What a value for the key is published under, or null if it can't be. */
  @Nullable Object address(CacheKey key);

  /**
   * Invalidates the cache if asked, then publishes the values unless another did so since the
   * start.
   *
   * @param unlocked takes each address that its publication has unlocked
   */
  void commit(
      boolean invalidate, long startedAt, Map<Object, Object> values, Consumer<Object> unlocked);

  void invalidate();
}
