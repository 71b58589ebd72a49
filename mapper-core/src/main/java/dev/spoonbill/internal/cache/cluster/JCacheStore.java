package dev.spoonbill.internal.cache.cluster;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import javax.cache.Cache;
import javax.cache.CacheManager;
import org.jspecify.annotations.Nullable;

/**
 * The provider's cache. It is given only text and bytes, so it needs no application class. They
 * come in a {@link HashSet} or {@link HashMap}, since a provider may ask whether these contain
 * null, to which {@code Set.of} and {@code Map.of} answer with an exception.
 */
final class JCacheStore {
  private final Cache<Object, Object> cache;

  /** Null when the provider is the server's, so that other applications share the manager. */
  private final @Nullable CacheManager ownManager;

  JCacheStore(Cache<Object, Object> cache, @Nullable CacheManager ownManager) {
    this.ownManager = ownManager;
    this.cache = cache;
  }

  Map<Object, Object> getAll(String... keys) {
    return cache.getAll(new HashSet<>(List.of(keys)));
  }

  void putAll(Map<String, byte[]> entries) {
    cache.putAll(new HashMap<>(entries));
  }

  @Nullable Object getAndPut(String key, byte[] value) {
    return cache.getAndPut(key, value);
  }

  void remove(String key) {
    cache.remove(key);
  }

  int count(BiPredicate<String, Object> test) {
    int count = 0;
    for (Cache.Entry<Object, Object> entry : cache) {
      // An iterator may give null for an entry that has just gone.
      if (entry != null
          && asText(entry.getKey()) instanceof String key
          && test.test(key, entry.getValue())) {
        count++;
      }
    }
    return count;
  }

  /** A cache that stores raw bytes, as Infinispan can, lists its keys in that form. */
  private static Object asText(Object key) {
    return key instanceof byte[] bytes ? new String(bytes, StandardCharsets.UTF_8) : key;
  }

  /** A provider that came with the application runs its threads until the manager is closed. */
  void close() {
    if (ownManager != null && !ownManager.isClosed()) {
      ownManager.close();
    }
  }
}
