package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.internal.properties.PropertyOwner;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets the garbage collector take entries, except those most recently read. Not thread-safe. */
abstract class ReferenceLayer extends CacheLayer {
  private final boolean soft;
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
  private final Map<Reference<?>, Object> keys = new HashMap<>();
  private final Map<Object, Object> pinned = new LinkedHashMap<>(16, 0.75f, true);
  private int pinLimit = 256;

  ReferenceLayer(Cache delegate, boolean soft) {
    super(delegate);
    this.soft = soft;
  }

  /** Sets how many of the most recently read values are safe from collection, 256 by default. */
  public void setSize(int size) {
    pinLimit = (int) PropertyOwner.CACHE.atLeast(0, "size", size);
    unpinSurplus();
  }

  @Override
  public void putObject(Object key, @Nullable Object value) {
    dropCollected();
    remove(key);
    if (value != null) {
      Reference<Object> reference =
          soft ? new SoftReference<>(value, collected) : new WeakReference<>(value, collected);
      super.putObject(key, reference);
      keys.put(reference, key);
    }
  }

  @Override
  public @Nullable Object getObject(Object key) {
    Object value = super.getObject(key) instanceof Reference<?> reference ? reference.get() : null;
    if (value != null) {
      pinned.put(key, value);
      unpinSurplus();
    }
    return value;
  }

  @Override
  public @Nullable Object removeObject(Object key) {
    dropCollected();
    return remove(key);
  }

  @Override
  public void clear() {
    super.clear();
    keys.clear();
    pinned.clear();
  }

  @Override
  public int getSize() {
    dropCollected();
    return super.getSize();
  }

  private @Nullable Object remove(Object key) {
    pinned.remove(key);
    if (super.removeObject(key) instanceof Reference<?> reference) {
      keys.remove(reference);
      return reference.get();
    }
    return null;
  }

  private void dropCollected() {
    for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
      Object key = keys.remove(gone);
      if (key != null) {
        super.removeObject(key);
      }
    }
  }

  private void unpinSurplus() {
    while (pinned.size() > pinLimit) {
      pinned.remove(pinned.keySet().iterator().next());
    }
  }
}
