package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheException;
import dev.spoonbill.cache.CacheKey;
import java.util.IdentityHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One transaction's view of the second-level caches. Nobody else sees its values or invalidations
 * before {@link #commit}. Any thread may end it, also while its own thread is reading; from then on
 * every read is a miss and no value is staged.
 */
public final class CacheChanges {
  private final CacheClock clock;

  /** Never held while reading a cache, which may block. */
  private final ReentrantLock lock = new ReentrantLock();

  private final IdentityHashMap<Cache, PendingChanges> touched = new IdentityHashMap<>(2);
  private long startedAt;
  private int sessions;
  private volatile boolean ended;
  private volatile boolean staging = true;

  /**
   * Starts a view.
   *
   * @param startedAt the clock's time before the transaction's first statement
   */
  public CacheChanges(CacheClock clock, long startedAt) {
    this.clock = clock;
    this.startedAt = startedAt;
  }

  /** Notes that a session, which is about to use the database, shares this view. */
  public void join() {
    locked(() -> sessions++);
  }

  /**
   * Moves the start to now, for a session whose first statement has missed and has yet to reach the
   * database. In a cluster, its result can then be published in a generation that this node first
   * saw during that miss.
   */
  public void restart() {
    locked(
        () -> {
          if (sessions <= 1) {
            startedAt = clock.now();
          }
        });
  }

  /** Moves the start back, to that of a database snapshot which is older than this view. */
  public void backdate(long time) {
    locked(() -> startedAt = Math.min(startedAt, time));
  }

  /** The shared value. It is a miss once this transaction has cleared the cache. */
  public @Nullable Object get(Cache cache, CacheKey key) {
    PendingChanges pending;
    lock.lock();
    try {
      if (ended) {
        return null;
      }
      pending = pendingFor(cache);
      if (!pending.mayRead(key)) {
        return null;
      }
    } finally {
      lock.unlock();
    }
    Object value = pending.read(key);
    if (value == null) {
      locked(
          () -> {
            pending.missed(key);
            if (ended) {
              pending.discard();
            }
          });
    }
    return value;
  }

  /** Stages a value, which is published only if it is sealed. The last for a key wins. */
  public void put(Cache cache, CacheKey key, Object value) {
    locked(
        () -> {
          if (!ended) {
            pendingFor(cache).stage(key, value);
          }
        });
  }

  /** False once what the transaction reads may yet be undone, as by a savepoint. */
  public boolean isStaging() {
    return staging;
  }

  public void stopStaging() {
    if (staging) {
      staging = false;
    }
  }

  /** Drops the value that was staged for a key, since a later read may have found another. */
  public void withdraw(Cache cache, CacheKey key) {
    ifTouched(cache, pending -> pending.withdraw(key));
  }

  /** Drops the values that were staged for a cache, and leaves those that it has. */
  public void withdraw(Cache cache) {
    ifTouched(cache, PendingChanges::discard);
  }

  public void withdrawAll() {
    locked(() -> touched.values().forEach(PendingChanges::discard));
  }

  private void ifTouched(Cache cache, Consumer<PendingChanges> step) {
    locked(
        () -> {
          PendingChanges pending = touched.get(cache);
          if (pending != null) {
            step.accept(pending);
          }
        });
  }

  /**
   * Declares the staged values complete, and copies those for read-write caches as they are now.
   *
   * @throws CacheException if a value can't be serialized
   */
  public void seal() {
    locked(() -> forEachCache(PendingChanges::seal, (pending, failure) -> failure));
  }

  /** The select failed: unlocks its key, and drops the unsealed values, which may be half-built. */
  public void abandon(Cache cache, CacheKey key) {
    dropUnsealed();
    ifTouched(cache, pending -> pending.abandon(key));
  }

  /** The outermost select failed: drops the unsealed values, which may be half-built. */
  public void dropUnsealed() {
    locked(() -> touched.values().forEach(PendingChanges::dropUnsealed));
  }

  /** Drops what was staged for the cache, and has it cleared at commit. */
  public void clear(Cache cache) {
    locked(() -> pendingFor(cache).clear());
  }

  /** Clears those caches now, as well as at commit, for writes that may be committed already. */
  public void invalidateCleared() {
    locked(
        () ->
            forEachCache(
                pending -> {
                  if (pending.isCleared()) {
                    pending.invalidate();
                  }
                },
                (pending, failure) -> failure));
  }

  public boolean isEnded() {
    return ended;
  }

  public boolean hasInvalidations() {
    lock.lock();
    try {
      return !touched.isEmpty() && touched.values().stream().anyMatch(PendingChanges::isCleared);
    } finally {
      lock.unlock();
    }
  }

  /**
   * The database has committed: clears and publishes.
   *
   * @throws CacheException if a cache failed, after all the others were served
   */
  public void commit() {
    end(pending -> pending.commit(startedAt));
  }

  /** The database has rolled back: leaves the caches as they are. */
  public void rollback() {
    end(PendingChanges::discard);
  }

  /**
   * The database may or may not have committed: clears every cache that was touched.
   *
   * @throws CacheException if a cache failed, after all the others were cleared
   */
  public void unknownOutcome() {
    end(PendingChanges::invalidate);
  }

  private void end(Consumer<PendingChanges> outcome) {
    lock.lock();
    try {
      ended = true;
      forEachCache(
          outcome,
          (pending, failure) ->
              new CacheException(
                  "The transaction has ended in the database, but the cache "
                      + pending.cacheId()
                      + " could not be brought up to date: "
                      + failure,
                  failure));
    } finally {
      try {
        touched.values().forEach(PendingChanges::discard);
        touched.clear();
      } finally {
        lock.unlock();
      }
    }
  }

  /** Visits every cache whatever fails, then throws the first failure with the others attached. */
  private void forEachCache(
      Consumer<PendingChanges> step, BiFunction<PendingChanges, Throwable, Throwable> explain) {
    Throwable first = null;
    for (PendingChanges pending : touched.values()) {
      try {
        step.accept(pending);
      } catch (RuntimeException | Error e) {
        Throwable failure = explain.apply(pending, e);
        if (first == null) {
          first = failure;
        } else {
          first.addSuppressed(failure);
        }
      }
    }
    if (first instanceof Error error) {
      throw error;
    }
    if (first != null) {
      throw (RuntimeException) first;
    }
  }

  private PendingChanges pendingFor(Cache cache) {
    return touched.computeIfAbsent(cache, unused -> new PendingChanges(cache, clock));
  }

  private void locked(Runnable step) {
    lock.lock();
    try {
      step.run();
    } finally {
      lock.unlock();
    }
  }
}
