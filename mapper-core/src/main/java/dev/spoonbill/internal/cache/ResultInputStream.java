package dev.spoonbill.internal.cache;

import dev.spoonbill.internal.lazy.ConfigurationAwareStream;
import dev.spoonbill.io.Resources;
import dev.spoonbill.session.Configuration;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads serialized objects with the application's class loaders, whatever the thread. */
final class ResultInputStream extends ObjectInputStream implements ConfigurationAwareStream {
  private final @Nullable Configuration configuration;
  private final List<ClassLoader> loaders;

  ResultInputStream(
      byte[] bytes, @Nullable ClassLoader applicationLoader, @Nullable Configuration configuration)
      throws IOException {
    super(new ByteArrayInputStream(bytes));
    this.configuration = configuration;
    loaders =
        Stream.of(
                Resources.getDefaultClassLoader(),
                Thread.currentThread().getContextClassLoader(),
                applicationLoader,
                ResultInputStream.class.getClassLoader())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
  }

  @Override
  public @Nullable Configuration configuration() {
    return configuration;
  }

  @Override
  protected Class<?> resolveClass(ObjectStreamClass descriptor)
      throws IOException, ClassNotFoundException {
    Class<?> type = find(descriptor.getName());
    return type == null ? super.resolveClass(descriptor) : type;
  }

  @Override
  @SuppressWarnings("deprecation") // The stream needs the class, and has the handler itself.
  protected Class<?> resolveProxyClass(String[] names) throws IOException, ClassNotFoundException {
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
    for (ClassLoader loader : loaders) {
      try {
        return Class.forName(name, false, loader);
      } catch (ClassNotFoundException notInThisOne) {
        // The next loader may have it.
      }
    }
    return null;
  }
}
