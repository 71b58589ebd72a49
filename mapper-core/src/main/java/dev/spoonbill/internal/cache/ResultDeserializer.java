package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.CacheException;
import dev.spoonbill.session.Configuration;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** Makes copies of one cache's serialized results, under the JVM's serialization filter. */
public final class ResultDeserializer {
  /** That of the thread which built the cache, since a reading thread may have another. */
  private final @Nullable ClassLoader applicationLoader =
      Thread.currentThread().getContextClassLoader();

  private final Set<Configuration> configurations = new CopyOnWriteArraySet<>();

  /** Notes a configuration that uses the cache, where the copies can load their lazy properties. */
  void addConfiguration(Configuration configuration) {
    configurations.add(configuration);
  }

  /** A new copy of the result. */
  public Object read(byte[] bytes, String cacheId) {
    // Configurations that share a cache may have different databases, so none is chosen then.
    Configuration only = configurations.size() == 1 ? configurations.iterator().next() : null;
    try (ObjectInputStream in = new ResultInputStream(bytes, applicationLoader, only)) {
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
