package dev.spoonbill.internal.lazy;

import dev.spoonbill.executor.ExecutorException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Makes the lazy-loading proxies of one configuration. Safe to share between threads. */
public final class LazyProxies {
  private final Map<Class<?>, ProxyType> types = new ConcurrentHashMap<>();

  /**
   * A proxy that holds a copy of the prototype's fields and has nothing pending.
   *
   * @param constructorTypes the parameters of the constructor that made the prototype
   * @throws ExecutorException if the prototype's class cannot be extended
   */
  public Object create(
      Object prototype,
      Class<?>[] constructorTypes,
      @Nullable Object[] constructorArguments,
      LazyOptions options) {
    Class<?> userClass = userClass(prototype.getClass());
    ProxyType type = types.get(userClass);
    if (type == null) {
      // Not computeIfAbsent, which would hold a monitor while classes load.
      type = new ProxyType(userClass);
      types.putIfAbsent(userClass, type);
    }
    Object proxy = type.construct(prototype, constructorTypes, constructorArguments);
    LazyState.attach(proxy, type, options);
    return proxy;
  }

  /**
   * Leaves a property to be loaded on first use.
   *
   * @param property a name, or a path that the getter of its first segment loads
   * @param setter takes the proxy and the loaded value, which may be null
   */
  public static void defer(
      Object proxy, String property, LazyValue value, BiConsumer<Object, @Nullable Object> setter) {
    if (!isProxy(proxy)) {
      throw new IllegalArgumentException(proxy.getClass().getName() + " is not a lazy proxy");
    }
    ProxyType.stateOf(proxy).defer(proxy, new PendingProperty(property, value, setter));
  }

  /** Whether the object is a lazy-loading proxy, with or without pending properties. */
  static boolean isProxy(@Nullable Object object) {
    return object != null && ProxyClasses.isProxy(object.getClass());
  }

  /** The class that a proxy class extends; any other class itself. */
  static Class<?> userClass(Class<?> type) {
    return ProxyClasses.isProxy(type) ? type.getSuperclass() : type;
  }
}
