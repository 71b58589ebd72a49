package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.internal.cache.Hatch;
import dev.spoonbill.internal.cache.Owner;
import dev.spoonbill.internal.cache.Snapshot;
import org.jspecify.annotations.Nullable;

/** Stores values serialized, so that every reader gets a copy of its own. */
public class SerializedCache extends CacheLayer {
  static {
    Hatch.OWNER.open(SerializedCache.class, cache -> cache.owner);
  }

  private final @Nullable ClassLoader home = Thread.currentThread().getContextClassLoader();
  private final Owner owner = new Owner();

  public SerializedCache(Cache delegate) {
    super(delegate);
  }

  @Override
  public void putObject(Object key, @Nullable Object value) {
    super.putObject(key, value == null ? null : Snapshot.of(value, getId()).bytes());
  }

  @Override
  public @Nullable Object getObject(Object key) {
    return super.getObject(key) instanceof byte[] bytes
        ? Snapshot.restore(bytes, home, owner, getId())
        : null;
  }
}
