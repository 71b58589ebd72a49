package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.CacheException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;

/** A value as it was at one moment, in Java's serialized form. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record SerializedResult(byte[] bytes) {
  /** Serializes the value, unless it is serialized already. */
  public static SerializedResult of(Object value, String cacheId) {
    if (value instanceof SerializedResult serialized) {
      return serialized;
    }
    ByteArrayOutputStream buffer = new ByteArrayOutputStream(512);
    try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
      out.writeObject(value);
    } catch (NotSerializableException e) {
      throw new CacheException(
          "The cache "
              + cacheId
              + " stores copies, but "
              + e.getMessage()
              + " is not Serializable. Make it so, or use the built-in cache with"
              + " readOnly=\"true\" to share the objects.",
          e);
    } catch (IOException e) {
      throw new CacheException("The cache " + cacheId + " could not copy a result: " + e, e);
    }
    return new SerializedResult(buffer.toByteArray());
  }
}
