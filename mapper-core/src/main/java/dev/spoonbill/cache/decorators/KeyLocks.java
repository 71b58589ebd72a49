package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.CacheException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Locks on single keys. Any thread may release one, and no thread waits for itself. */
final class KeyLocks {
  /** What each thread is waiting for, across caches. A thread is in it only while it waits. */
  private static final Map<Thread, KeyLock> WAITING = new ConcurrentHashMap<>();

  private record KeyLock(Thread thread, CountDownLatch released) {}

  private final Map<Object, KeyLock> locks = new ConcurrentHashMap<>();

  /**
   * Locks the key, waiting for its holder if need be.
   *
   * @param timeoutMillis 0 for no limit
   * @return false, without the lock, if its holder is this thread or waits for this thread
   */
  boolean lock(Object key, long timeoutMillis, String cacheId) {
    KeyLock mine = new KeyLock(Thread.currentThread(), new CountDownLatch(1));
    long start = System.nanoTime();
    long limit = timeoutMillis == 0 ? Long.MAX_VALUE : TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
    for (KeyLock other = locks.putIfAbsent(key, mine);
        other != null;
        other = locks.putIfAbsent(key, mine)) {
      // Announced before the check, so that the last thread to join a cycle sees all of it.
      WAITING.put(mine.thread(), other);
      try {
        if (waitsFor(mine.thread(), other)) {
          return false;
        }
        if (!other.released().await(limit - (System.nanoTime() - start), TimeUnit.NANOSECONDS)) {
          throw new CacheException(
              "The blocking cache "
                  + cacheId
                  + " waited "
                  + timeoutMillis
                  + " ms for another session to load an entry. End that session sooner, or"
                  + " raise the cache's timeout.");
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CacheException(
            "Interrupted while waiting for an entry of the cache " + cacheId + ".", e);
      } finally {
        WAITING.remove(mine.thread());
      }
    }
    return true;
  }

  /** Releases the key, if it is locked. */
  void unlock(Object key) {
    KeyLock held = locks.remove(key);
    if (held != null) {
      held.released().countDown();
    }
  }

  private static boolean waitsFor(Thread waiter, KeyLock first) {
    Set<Thread> seen = new HashSet<>();
    KeyLock held = first;
    while (held != null && held.released().getCount() > 0 && seen.add(held.thread())) {
      if (held.thread().equals(waiter)) {
        return true;
      }
      held = WAITING.get(held.thread());
    }
    return false;
  }
}
