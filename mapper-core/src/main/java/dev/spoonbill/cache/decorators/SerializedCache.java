package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.internal.cache.ResultDeserializer;
import dev.spoonbill.internal.cache.SerializedResult;
import org.jspecify.annotations.Nullable;

/** Stores values serialized, so that every reader gets a copy of its own. */
public class SerializedCache extends CacheLayer {

  // CacheStack reads this field by name.
  private final ResultDeserializer deserializer = new ResultDeserializer();

  public SerializedCache(Cache delegate) {
    super(delegate);
  }

  @Override
  public void putObject(Object key, @Nullable Object value) {
    super.putObject(key, value == null ? null : SerializedResult.of(value, getId()).bytes());
  }

  @Override
  public @Nullable Object getObject(Object key) {
    return super.getObject(key) instanceof byte[] bytes ? deserializer.read(bytes, getId()) : null;
  }
}
