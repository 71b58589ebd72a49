package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.internal.properties.PropertyOwner;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps a number of entries, and evicts the one at the head of its queue. Not thread-safe. */
abstract class BoundedLayer extends CacheLayer {
  private final Map<Object, Boolean> queue;
  private int limit = 1024;

  /** With {@code useRenews}, reading or replacing an entry sends it to the back of the queue. */
  BoundedLayer(Cache delegate, boolean useRenews) {
    super(delegate);
    queue = new LinkedHashMap<>(16, 0.75f, useRenews);
  }

  /** Sets the most entries to keep, 1024 by default. */
  public void setSize(int size) {
    limit = (int) PropertyOwner.CACHE.atLeast(0, "size", size);
    evict();
  }

  @Override
  public void putObject(Object key, @Nullable Object value) {
    super.putObject(key, value);
    queue.put(key, true);
    evict();
  }

  @Override
  public @Nullable Object getObject(Object key) {
    queue.replace(key, true);
    return super.getObject(key);
  }

  @Override
  public @Nullable Object removeObject(Object key) {
    queue.remove(key);
    return super.removeObject(key);
  }

  @Override
  public void clear() {
    super.clear();
    queue.clear();
  }

  private void evict() {
    while (queue.size() > limit) {
      Object head = queue.keySet().iterator().next();
      queue.remove(head);
      super.removeObject(head);
    }
  }
}
