package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.logging.Log;
import dev.spoonbill.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Counts hits, and logs them at debug level under the cache's id. */
public class LoggingCache extends CacheLayer {
  protected int requests;
  protected int hits;

  private final Log log;

  public LoggingCache(Cache delegate) {
    super(delegate);
    log = LogFactory.getLog(delegate.getId());
  }

  /** The counts aren't locked, so under contention they are a little low. */
  @Override
  public @Nullable Object getObject(Object key) {
    Object value = super.getObject(key);
    requests++;
    if (value != null) {
      hits++;
    }
    if (log.isDebugEnabled()) {
      log.debug("Cache " + getId() + " has answered " + hits + " of " + requests + " requests.");
    }
    return value;
  }
}
