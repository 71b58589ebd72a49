package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.internal.properties.PropertyOwner;
import org.jspecify.annotations.Nullable;

/**
 * Makes readers of a missing entry wait while the first of them loads it. A miss locks the key
 * until it is put or removed. A reader whose wait could never end gets a miss instead.
 */
public class BlockingCache extends CacheLayer {
  private final KeyLocks locks = new KeyLocks();
  private volatile long timeout;

  public BlockingCache(Cache delegate) {
    super(delegate);
  }

  @Override
  public @Nullable Object getObject(Object key) {
    boolean locked = locks.lock(key, timeout, getId());
    boolean missed = false;
    try {
      Object value = super.getObject(key);
      missed = value == null;
      return value;
    } finally {
      if (locked && !missed) {
        locks.unlock(key);
      }
    }
  }

  @Override
  public void putObject(Object key, @Nullable Object value) {
    try {
      super.putObject(key, value);
    } finally {
      locks.unlock(key);
    }
  }

  /** Only unlocks the key, and returns null. */
  @Override
  public @Nullable Object removeObject(Object key) {
    locks.unlock(key);
    return null;
  }

  public long getTimeout() {
    return timeout;
  }

  /** How long a reader waits before it fails; 0 for no limit. */
  public void setTimeout(long milliseconds) {
    timeout = PropertyOwner.CACHE.atLeast(0, "timeout", milliseconds);
  }
}
