package dev.spoonbill.internal.lazy;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What is serialized for a proxy with pending properties, as its class may not exist where it is
 * read.
 *
 * <p>Mostly that is a plain copy, written to the caller's stream. But Java cannot resolve a
 * reference to a replaced object from within that object. A proxy that can reach itself is
 * therefore written, with all that it reaches, to a stream of our own.
 *
 * <p>The name and serialized form of this class are a stored format.
 */
final class SerialProxy implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Null once deserialized. */
  private final transient @Nullable Object original;

  private final transient ProxyType type;
  private final transient Detached detached;

  /** The plain copy when writing, and the finished object when reading. */
  private transient @Nullable Object content;

  SerialProxy(Object original, ProxyType type, Object plain, Detached detached) {
    this.original = original;
    this.type = type;
    this.content = plain;
    this.detached = detached;
  }

  boolean replacesSameProxyAs(SerialProxy other) {
    return original == other.original;
  }

  Detached detached() {
    return detached;
  }

  /**
   * A copy with no lazy state, which therefore serializes as a proxy. Null if the user's {@code
   * writeReplace} gives an object of another class.
   */
  @Nullable Object copyAsProxy() throws IOException {
    Object replaced = SerializationMethods.writeReplace(requireNonNull(content));
    return replaced != null && replaced.getClass() == type.userClass()
        ? type.copyAsProxy(replaced)
        : null;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    Cycle cycle = out instanceof CycleOutputStream ? null : CycleOutputStream.ifCyclic(this);
    out.writeObject(cycle);
    if (cycle == null) {
      out.writeObject(type.userClass());
      out.writeObject(content);
      out.writeObject(detached);
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (in.readObject() instanceof Cycle cycle) {
      content = CycleInputStream.read(cycle, in);
      return;
    }
    Class<?> userClass = (Class<?>) in.readObject();
    Object plain = in.readObject();
    Detached pending = (Detached) in.readObject();
    content = plain;
    // The user's writeReplace or readResolve may have made it something else altogether.
    if (userClass.isInstance(plain)) {
      ProxyType proxyType = new ProxyType(LazyProxies.userClass(plain.getClass()));
      Object proxy = proxyType.copyAsProxy(plain);
      pending.attachTo(proxy, proxyType);
      content = proxy;
    }
  }

  private @Nullable Object readResolve() {
    return content;
  }
}
