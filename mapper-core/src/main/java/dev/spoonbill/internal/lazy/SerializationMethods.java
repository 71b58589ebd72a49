package dev.spoonbill.internal.lazy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Calls the user's serialization methods that Java overlooks on an instance of a proxy class. */
final class SerializationMethods {
  private SerializationMethods() {}

  /** The result of the object's own or inherited {@code writeReplace}, or else the object. */
  static @Nullable Object writeReplace(Object plain) throws IOException {
    for (Class<?> owner = plain.getClass(); owner != null; owner = owner.getSuperclass()) {
      Method method = declared(owner, "writeReplace");
      if (method != null) {
        boolean hidden = owner != plain.getClass() && Modifier.isPrivate(method.getModifiers());
        return hidden ? plain : call(method, plain);
      }
    }
    return plain;
  }

  /** Java itself calls a {@code readResolve} that the proxy class inherits. */
  static @Nullable Object privateReadResolve(Object proxy) throws IOException {
    Method method = declared(proxy.getClass().getSuperclass(), "readResolve");
    return method != null && Modifier.isPrivate(method.getModifiers())
        ? call(method, proxy)
        : proxy;
  }

  private static @Nullable Method declared(Class<?> owner, String name) {
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name)
          && method.getParameterCount() == 0
          && method.getReturnType() == Object.class
          && !Modifier.isStatic(method.getModifiers())) {
        return method;
      }
    }
    return null;
  }

  private static @Nullable Object call(Method method, Object target) throws IOException {
    try {
      method.setAccessible(true);
      return method.invoke(target);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof IOException io ? io : new IOException(method + " failed.", e);
    }
  }
}
