package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;

/** Orders one configuration's cache invalidations against the starts of its transactions. */
public final class CacheClock {
  /** One cache's last invalidation. The lock is held to invalidate it, and to publish to it. */
  static final class LastInvalidation {
    final ReentrantLock lock = new ReentrantLock();
    long time;

    /** If so, the cache may hold stale entries. */
    volatile boolean failed;
  }

  private final AtomicLong time = new AtomicLong();
  private final Map<String, LastInvalidation> lastInvalidations = new ConcurrentHashMap<>();

  /** The time, which moves on with every invalidation. */
  public long now() {
    return time.get();
  }

  /** Moves the time on, and returns it. */
  public long tick() {
    return time.incrementAndGet();
  }

  LastInvalidation lastInvalidationOf(Cache cache) {
    String id = String.valueOf(cache.getId());
    LastInvalidation known = lastInvalidations.get(id);
    return known != null
        ? known
        : lastInvalidations.computeIfAbsent(id, unused -> new LastInvalidation());
  }
}
