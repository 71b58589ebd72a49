package dev.spoonbill.internal.lazy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a {@link Cycle}. Here proxies stay proxies, since {@link CycleInputStream} can define
 * them.
 */
final class CycleOutputStream extends ObjectOutputStream {
  private record ProxyCopy(Object proxy, Detached detached) {}

  private final SerialProxy root;
  private final Object rootCopy;
  private final List<Class<?>> classes = new ArrayList<>();
  private final List<ProxyCopy> copies = new ArrayList<>();
  private boolean cyclic;

  private CycleOutputStream(OutputStream out, SerialProxy root, Object rootCopy)
      throws IOException {
    super(out);
    this.root = root;
    this.rootCopy = rootCopy;
    copies.add(new ProxyCopy(rootCopy, root.detached()));
    enableReplaceObject(true);
  }

  /** Null if the proxy cannot reach itself. */
  static @Nullable Cycle ifCyclic(SerialProxy root) throws IOException {
    Object copy = root.copyAsProxy();
    if (copy == null) {
      return null;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CycleOutputStream out = new CycleOutputStream(bytes, root, copy)) {
      return out.writeGraph()
          ? new Cycle(out.classes.toArray(Class<?>[]::new), bytes.toByteArray())
          : null;
    }
  }

  private boolean writeGraph() throws IOException {
    try {
      for (int i = 0; i < copies.size(); i++) {
        writeObject(copies.get(i).proxy());
        writeObject(copies.get(i).detached());
      }
      writeObject(null);
      flush();
    } catch (NotSerializableException e) {
      // Without a cycle the caller's stream writes the graph. It may know how to replace that
      // object, as a container's does, and otherwise throws the same exception.
      if (cyclic) {
        throw e;
      }
    }
    return cyclic;
  }

  @Override
  protected Object replaceObject(Object object) throws IOException {
    if (!(object instanceof SerialProxy proxy)) {
      return object;
    }
    if (proxy.replacesSameProxyAs(root)) {
      cyclic = true;
      return rootCopy;
    }
    Object copy = proxy.copyAsProxy();
    if (copy == null) {
      return proxy;
    }
    copies.add(new ProxyCopy(copy, proxy.detached()));
    return copy;
  }

  /** A proxy class has no serial fields, and may get another name where it is read. */
  @Override
  protected void writeClassDescriptor(ObjectStreamClass descriptor) throws IOException {
    boolean proxy = ProxyClasses.isProxy(descriptor.forClass());
    writeBoolean(proxy);
    annotateProxyClass(descriptor.forClass());
    if (!proxy) {
      super.writeClassDescriptor(descriptor);
    }
  }

  @Override
  protected void annotateProxyClass(Class<?> type) throws IOException {
    writeInt(classes.size());
    classes.add(LazyProxies.userClass(type));
  }
}
