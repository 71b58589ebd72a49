package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Lets one thread at a time into the cache beneath it. */
public class SynchronizedCache extends CacheLayer {
  private final ReentrantLock lock = new ReentrantLock();

  public SynchronizedCache(Cache delegate) {
    super(delegate);
  }

  @Override
  public void putObject(Object key, @Nullable Object value) {
    lock.lock();
    try {
      super.putObject(key, value);
    } finally {
      lock.unlock();
    }
  }

  @Override
  public @Nullable Object getObject(Object key) {
    lock.lock();
    try {
      return super.getObject(key);
    } finally {
      lock.unlock();
    }
  }

  @Override
  public @Nullable Object removeObject(Object key) {
    lock.lock();
    try {
      return super.removeObject(key);
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void clear() {
    lock.lock();
    try {
      super.clear();
    } finally {
      lock.unlock();
    }
  }

  @Override
  public int getSize() {
    lock.lock();
    try {
      return super.getSize();
    } finally {
      lock.unlock();
    }
  }
}
