package dev.spoonbill.internal.jta.server;

import dev.spoonbill.transaction.TransactionException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** A public method with no parameters, of a server's class that Spoonbill can't compile against. */
final class VendorGetter {
  private final String name;

  // The server's classes outlive an application, so a ClassValue, which is stored in the class,
  // would keep the application's class loader alive.
  private volatile @Nullable CachedMethod last;

  private record CachedMethod(Class<?> type, @Nullable Method method) {}

  VendorGetter(String name) {
    this.name = name;
  }

  /** The method's result, or null if the target has no such method. */
  @Nullable Object get(Object target) {
    CachedMethod found = last;
    if (found == null || found.type() != target.getClass()) {
      found = new CachedMethod(target.getClass(), search(target.getClass()));
      last = found;
    }
    try {
      return found.method() == null ? null : found.method().invoke(target);
    } catch (ReflectiveOperationException e) {
      throw new TransactionException("Cannot call the server's " + name + ": " + e, e);
    }
  }

  private @Nullable Method search(Class<?> type) {
    try {
      Method method = type.getMethod(name);
      return method.trySetAccessible() ? method : null;
    } catch (NoSuchMethodException e) {
      return null;
    }
  }
}
