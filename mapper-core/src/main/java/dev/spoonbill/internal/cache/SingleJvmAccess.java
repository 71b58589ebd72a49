package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cache.decorators.BlockingCache;
import dev.spoonbill.cache.decorators.SerializedCache;
import dev.spoonbill.cache.impl.PerpetualCache;
import dev.spoonbill.logging.LogFactory;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Access to a cache whose invalidations all happen in this JVM, so that a lock can order them. */
final class SingleJvmAccess implements CacheAccess {
  private final Cache cache;
  private final CacheClock clock;
  private final CacheClock.LastInvalidation lastInvalidation;

  SingleJvmAccess(Cache cache, CacheClock clock) {
    this.cache = cache;
    this.clock = clock;
    this.lastInvalidation = clock.lastInvalidationOf(cache);
  }

  @Override
  public boolean storesCopies() {
    return CacheStack.has(cache, SerializedCache.class);
  }

  /** An application's own cache counts as locking, since we can't tell. */
  @Override
  public boolean locksMissedKeys() {
    return CacheStack.has(cache, BlockingCache.class)
        || CacheStack.storeOf(cache).getClass() != PerpetualCache.class;
  }

  @Override
  public boolean isReadable() {
    return !lastInvalidation.failed;
  }

  @Override
  public @Nullable Object get(CacheKey key) {
    return cache.getObject(key);
  }

  @Override
  public Object storedKey(CacheKey key) {
    return key;
  }

  @Override
  public void commit(
      boolean invalidate, long startedAt, Map<Object, Object> values, Consumer<Object> unlocked) {
    lastInvalidation.lock.lock();
    try {
      boolean current = lastInvalidation.time <= startedAt;
      if (invalidate) {
        invalidate();
      } else if (lastInvalidation.failed) {
        retryInvalidation();
      }
      if (current && !lastInvalidation.failed) {
        values.forEach(
            (key, value) -> {
              cache.putObject(key, value);
              unlocked.accept(key);
            });
      }
    } finally {
      lastInvalidation.lock.unlock();
    }
  }

  private void invalidate() {
    lastInvalidation.time = clock.tick();
    boolean done = false;
    try {
      cache.clear();
      done = true;
    } finally {
      lastInvalidation.failed = !done;
    }
  }

  /** The writer has been told of the failure. A reader's commit doesn't fail for it again. */
  private void retryInvalidation() {
    try {
      cache.clear();
      lastInvalidation.failed = false;
    } catch (RuntimeException e) {
      LogFactory.getLog(CacheChanges.class)
          .error(
              "The cache "
                  + cache.getId()
                  + " still can't be cleared, so reads go to the database.",
              e);
    }
  }
}
