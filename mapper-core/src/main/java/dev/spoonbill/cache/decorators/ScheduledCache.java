package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.internal.properties.PropertyOwner;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Empties the cache on the first use after an interval has passed. It runs no thread. */
public class ScheduledCache extends CacheLayer {
  protected long clearInterval = TimeUnit.HOURS.toMillis(1);
  protected long lastClear = System.currentTimeMillis();

  public ScheduledCache(Cache delegate) {
    super(delegate);
  }

  public void setClearInterval(long milliseconds) {
    clearInterval = PropertyOwner.CACHE.atLeast(0, "flushInterval", milliseconds);
  }

  @Override
  public void putObject(Object key, @Nullable Object value) {
    expire();
    super.putObject(key, value);
  }

  @Override
  public @Nullable Object getObject(Object key) {
    expire();
    return super.getObject(key);
  }

  @Override
  public @Nullable Object removeObject(Object key) {
    expire();
    return super.removeObject(key);
  }

  @Override
  public int getSize() {
    expire();
    return super.getSize();
  }

  @Override
  public void clear() {
    super.clear();
    lastClear = System.currentTimeMillis();
  }

  private void expire() {
    if (System.currentTimeMillis() - lastClear > clearInterval) {
      clear();
    }
  }
}
