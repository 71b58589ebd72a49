package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cache that passes every call on to another. Caches with the same id are equal.
 *
 * <p>No public method of this class or its abstract subclasses may be final. The compiler repeats
 * the others in each public subclass, which is what lets reflection call them.
 */
abstract class CacheLayer implements Cache {

  // CacheStack reads this field by name.
  private final Cache delegate;

  CacheLayer(Cache delegate) {
    this.delegate = delegate;
  }

  @Override
  public String getId() {
    return delegate.getId();
  }

  @Override
  public void putObject(Object key, @Nullable Object value) {
    delegate.putObject(key, value);
  }

  @Override
  public @Nullable Object getObject(Object key) {
    return delegate.getObject(key);
  }

  @Override
  public @Nullable Object removeObject(Object key) {
    return delegate.removeObject(key);
  }

  @Override
  public void clear() {
    delegate.clear();
  }

  @Override
  public int getSize() {
    return delegate.getSize();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Cache other && Objects.equals(getId(), other.getId());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(getId());
  }
}
