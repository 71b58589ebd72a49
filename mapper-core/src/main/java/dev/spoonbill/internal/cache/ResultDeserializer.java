package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.CacheException;
import dev.spoonbill.internal.io.ClassPath;
import dev.spoonbill.internal.lazy.ConfigurationAwareStream;
import dev.spoonbill.session.Configuration;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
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

    try (ObjectInputStream in = new ResultInputStream(bytes)) {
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

  /** Reads serialized objects with the application's class loaders, whatever the thread. */
  private final class ResultInputStream extends ObjectInputStream
      implements ConfigurationAwareStream {

    private final List<ClassLoader> loaders;

    ResultInputStream(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));

      loaders =
          Stream.of(
                  ClassPath.preferredLoader(),
                  Thread.currentThread().getContextClassLoader(),
                  applicationLoader,
                  ResultInputStream.class.getClassLoader())
              .filter(Objects::nonNull)
              .distinct()
              .toList();
    }

    /** Null when several share the cache, since each may have another database. */
    @Override
    public @Nullable Configuration configuration() {
      return configurations.size() == 1 ? configurations.iterator().next() : null;
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass descriptor)
        throws IOException, ClassNotFoundException {
      Class<?> type = find(descriptor.getName());
      return type == null ? super.resolveClass(descriptor) : type;
    }

    @Override
    @SuppressWarnings("deprecation") // The stream needs the class, and has the handler itself.
    protected Class<?> resolveProxyClass(String[] names)
        throws IOException, ClassNotFoundException {
      Class<?>[] interfaces = new Class<?>[names.length];
      ClassLoader loader = null;
      for (int i = 0; i < names.length; i++) {
        Class<?> type = find(names[i]);
        if (type == null) {
          throw new ClassNotFoundException(names[i]);
        }
        interfaces[i] = type;
        loader = loader == null ? type.getClassLoader() : loader;
      }
      try {
        return Proxy.getProxyClass(loader, interfaces);
      } catch (IllegalArgumentException notAllVisible) {
        return super.resolveProxyClass(names);
      }
    }

    /** Doesn't initialize the class: the filter has yet to see it. */
    private @Nullable Class<?> find(String name) {
      return ClassPath.load(name, false, loaders);
    }
  }
}
