package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheException;
import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cache.JCache;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How transactions read and write one cache, so that none stores a result that another has
 * invalidated.
 */
public interface CacheAccess {
  static CacheAccess of(Cache cache, CacheClock clock) {
    if (cache instanceof JCache jcache) {
      return CacheStack.clusterOf(jcache).accessFor(clock);
    }
    if (CacheStack.storeOf(cache) instanceof JCache) {
      throw new CacheException(
          "The cache " + cache.getId() + " is a JCache inside a decorator. Remove the decorator.");
    }
    return new SingleJvmAccess(cache, clock);
  }

  /** Whether values are published as {@link SerializedResult}s. */
  boolean storesCopies();

  /** Whether a missed key may stay locked until it is put or removed. */
  boolean locksMissedKeys();

  /** False while the cache must not even be asked. */
  boolean isReadable();

  @Nullable Object get(CacheKey key);

  /** The key in the form that the cache stores it, or null if it can't be stored. */
  @Nullable Object storedKey(CacheKey key);

  /**
   * Invalidates the cache if asked, then publishes the values unless another transaction has
   * invalidated it since {@code startedAt}.
   *
   * @param unlocked is told each stored key that was unlocked by putting its value
   */
  void commit(
      boolean invalidate, long startedAt, Map<Object, Object> values, Consumer<Object> unlocked);
}
