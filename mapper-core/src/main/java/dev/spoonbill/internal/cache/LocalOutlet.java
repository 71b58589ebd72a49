package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cache.decorators.BlockingCache;
import dev.spoonbill.cache.decorators.SerializedCache;
import dev.spoonbill.cache.impl.PerpetualCache;
import dev.spoonbill.logging.Log;
import dev.spoonbill.logging.LogFactory;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reaches a cache whose invalidations all happen in this JVM, under its ledger's lock. */
final class LocalOutlet implements Outlet {
  private static final Log LOG = LogFactory.getLog(CacheChanges.class);

  private final Cache cache;
  private final CacheClock clock;
  private final CacheClock.Ledger ledger;

  LocalOutlet(Cache cache, CacheClock clock) {
    this.cache = cache;
    this.clock = clock;
    this.ledger = clock.ledgerOf(cache);
  }

  @Override
  public boolean copies() {
    return Layers.has(cache, SerializedCache.class);
  }

  /** An application's own cache counts as locking, since we can't tell. */
  @Override
  public boolean locks() {
    return Layers.has(cache, BlockingCache.class)
        || Layers.storeOf(cache).getClass() != PerpetualCache.class;
  }

  @Override
  public boolean isReadable() {
    return !ledger.stale;
  }

  @Override
  public @Nullable Object get(CacheKey key) {
    return cache.getObject(key);
  }

  @Override
  public Object address(CacheKey key) {
    return key;
  }

  @Override
  public void commit(
      boolean invalidate, long startedAt, Map<Object, Object> values, Consumer<Object> unlocked) {
    ledger.lock.lock();
    try {
      boolean current = ledger.invalidatedAt <= startedAt;
      if (invalidate) {
        invalidate();
      } else if (ledger.stale) {
        retryInvalidation();
      }
      if (current && !ledger.stale) {
        values.forEach(
            (key, value) -> {
              cache.putObject(key, value);
              unlocked.accept(key);
            });
      }
    } finally {
      ledger.lock.unlock();
    }
  }

  @Override
  public void invalidate() {
    ledger.lock.lock();
    try {
      ledger.invalidatedAt = clock.tick();
      boolean done = false;
      try {
        cache.clear();
        done = true;
      } finally {
        ledger.stale = !done;
      }
    } finally {
      ledger.lock.unlock();
    }
  }

  /** The writer has been told of the failure. A reader's commit doesn't fail for it again. */
  private void retryInvalidation() {
    try {
      cache.clear();
      ledger.stale = false;
    } catch (RuntimeException e) {
      LOG.error(
          "The cache " + cache.getId() + " still can't be cleared, so reads go to the database.",
          e);
    }
  }
}
