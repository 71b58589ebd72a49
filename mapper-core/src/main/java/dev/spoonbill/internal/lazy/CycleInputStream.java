package dev.spoonbill.internal.lazy;

import dev.spoonbill.session.Configuration;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.io.StreamCorruptedException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what {@link CycleOutputStream} wrote, under the filter of the caller's stream. */
final class CycleInputStream extends ObjectInputStream implements ConfigurationAwareStream {
  private final @Nullable Configuration configuration;
  private final Class<?>[] classes;
  private final Map<Class<?>, ProxyType> types = new HashMap<>();
  private Class<?> described = Object.class;

  private CycleInputStream(Cycle cycle, ObjectInputStream outer) throws IOException {
    super(new ByteArrayInputStream(cycle.bytes));
    classes = cycle.classes;
    enableResolveObject(true);
    configuration = ConfigurationAwareStream.of(outer);
    ObjectInputFilter filter = outer.getObjectInputFilter();
    if (filter != null) {
      // No filter can list a generated class. The class that it extends is checked next.
      setObjectInputFilter(
          info ->
              info.serialClass() != null && ProxyClasses.isProxy(info.serialClass())
                  ? ObjectInputFilter.Status.ALLOWED
                  : filter.checkInput(info));
    }
  }

  static @Nullable Object read(Cycle cycle, ObjectInputStream outer)
      throws IOException, ClassNotFoundException {
    try (CycleInputStream in = new CycleInputStream(cycle, outer)) {
      Object root = in.readObject();
      for (Object copy = root; copy != null; copy = in.readObject()) {
        Detached pending = (Detached) in.readObject();
        if (LazyProxies.isProxy(copy)) {
          pending.attachTo(copy, in.type(copy.getClass().getSuperclass()));
        }
      }
      return root;
    }
  }

  @Override
  public @Nullable Configuration configuration() {
    return configuration;
  }

  @Override
  protected ObjectStreamClass readClassDescriptor() throws IOException, ClassNotFoundException {
    boolean proxy = readBoolean();
    Class<?> listed = listedClass();
    described = proxy ? type(listed).proxyClass() : listed;
    return proxy ? ObjectStreamClass.lookupAny(described) : super.readClassDescriptor();
  }

  @Override
  protected Class<?> resolveClass(ObjectStreamClass descriptor) {
    return described;
  }

  @Override
  protected Class<?> resolveProxyClass(String[] interfaces) throws IOException {
    return listedClass();
  }

  @Override
  protected @Nullable Object resolveObject(Object object) throws IOException {
    return LazyProxies.isProxy(object) ? SerializationMethods.privateReadResolve(object) : object;
  }

  private Class<?> listedClass() throws IOException {
    int index = readInt();
    if (index < 0 || index >= classes.length) {
      throw new StreamCorruptedException("A lazy proxy's data names a class that it lacks.");
    }
    return classes[index];
  }

  private ProxyType type(Class<?> userClass) {
    return types.computeIfAbsent(userClass, ProxyType::new);
  }
}
