package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.CacheException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/** A value as it was at one moment, in Java's serialized form. */
public final class Snapshot {
  private final byte[] bytes;

  private Snapshot(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Serializes the value, unless it is a snapshot already. */
  public static Snapshot of(Object value, String cacheId) {
    if (value instanceof Snapshot snapshot) {
      return snapshot;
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
    return new Snapshot(buffer.toByteArray());
  }

  /** The serialized form, not copied. */
  public byte[] bytes() {
    return bytes;
  }

  /**
   * A new copy of the value, read under the JVM's serialization filter.
   *
   * @param home the application's class loader, for threads that don't have it as their context
   */
  public static Object restore(
      byte[] bytes, @Nullable ClassLoader home, Owner owner, String cacheId) {
    try (ObjectInputStream in = new ApplicationInput(bytes, home, owner)) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new CacheException(
          "The cache "
              + cacheId
              + " could not read back a result. Its classes must be visible to the"
              + " application and allowed by jdk.serialFilter. Cause: "
              + e,
          e);
    }
  }
}
