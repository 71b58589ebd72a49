package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.logging.LogFactory;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one transaction has done to one cache. {@link CacheChanges} guards it. */
final class PendingChanges {
  private final Cache cache;
  private final CacheAccess access;

  // All three hold stored keys. For a cache that locks, that is the CacheKey itself.
  private final Set<Object> locked = new HashSet<>();
  private final Map<Object, Object> unsealed = new LinkedHashMap<>();
  private final Map<Object, Object> sealed = new LinkedHashMap<>();
  private boolean cleared;

  PendingChanges(Cache cache, CacheClock clock) {
    this.cache = cache;
    this.access = CacheAccess.of(cache, clock);
  }

  String cacheId() {
    return cache.getId();
  }

  boolean isCleared() {
    return cleared;
  }

  /** False for a key that this transaction has locked: asking again could wait for itself. */
  boolean mayRead(CacheKey key) {
    return !cleared && access.isReadable() && !locked.contains(key);
  }

  /** Needs no guard, and may block. */
  @Nullable Object read(CacheKey key) {
    return access.get(key);
  }

  void missed(CacheKey key) {
    if (access.locksMissedKeys()) {
      locked.add(key);
    }
  }

  void stage(CacheKey key, Object value) {
    Object storedKey = access.storedKey(key);
    if (storedKey != null) {
      sealed.remove(storedKey);
      unsealed.put(storedKey, value);
    }
  }

  void withdraw(CacheKey key) {
    Object storedKey = sealed.isEmpty() ? null : access.storedKey(key);
    if (storedKey != null) {
      sealed.remove(storedKey);
    }
  }

  void seal() {
    try {
      unsealed.forEach(
          (key, value) ->
              sealed.put(
                  key, access.storesCopies() ? SerializedResult.of(value, cacheId()) : value));
    } finally {
      dropUnsealed();
    }
  }

  void dropUnsealed() {
    if (!unsealed.isEmpty()) {
      unsealed.keySet().forEach(this::abandon);
      unsealed.clear();
    }
  }

  /** Unlocks a key, unless a value for it is waiting to be published. */
  void abandon(Object key) {
    if (!sealed.containsKey(key) && locked.remove(key)) {
      unlock(key);
    }
  }

  void clear() {
    cleared = true;
    discard();
  }

  /** Forgets the staged values, and unlocks every key. */
  void discard() {
    unsealed.clear();
    sealed.clear();
    locked.forEach(this::unlock);
    locked.clear();
  }

  /**
   * Invalidates the cache if asked, then publishes unless another transaction has invalidated it
   * since the start.
   */
  void commit(long startedAt) {
    if (cleared || !sealed.isEmpty()) {
      access.commit(cleared, startedAt, sealed, locked::remove);
    }
  }

  void invalidate() {
    access.commit(true, 0, Map.of(), key -> {});
  }

  private void unlock(Object key) {
    try {
      cache.removeObject(key);
    } catch (RuntimeException e) {
      LogFactory.getLog(CacheChanges.class)
          .warn(
              "The cache " + cacheId() + " failed in removeObject, so a key may stay locked: " + e);
    }
  }
}
