package dev.spoonbill.internal.lazy;

import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.internal.io.ClassPath;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * Defines proxy classes. Each is defined in the package of the user's class, so that it can
 * override package-private members. It refers to no setting and no class of ours, so every
 * configuration can use it.
 */
final class ProxyClasses {
  private static final String NAME_SUFFIX = "$$SpoonbillLazy";

  private ProxyClasses() {}

  static boolean isProxy(Class<?> type) {
    return type.isSynthetic() && !type.isHidden() && type.getName().contains(NAME_SUFFIX);
  }

  static boolean isOpen(Class<?> type) {
    return type.getModule().isOpen(type.getPackageName(), ProxyClasses.class.getModule());
  }

  static Class<?> of(Class<?> type) {
    if (Modifier.isFinal(type.getModifiers()) || type.isSealed() || type.isHidden()) {
      throw new ExecutorException(
          ("Cannot load properties of %s lazily, because it is %s and lazy loading needs a"
                  + " subclass. Let it be extended, or use fetchType=\"eager\".")
              .formatted(type.getName(), type.isSealed() ? "sealed" : "final"));
    }
    try {
      return isOpen(type) ? defineInSamePackage(type) : new ProxyClassLoader(type).define();
    } catch (IllegalAccessException | LinkageError e) {
      throw new ExecutorException(
          "Cannot extend "
              + type.getName()
              + " for lazy loading. Open its package, or use fetchType=\"eager\".",
          e);
    }
  }

  private static Class<?> defineInSamePackage(Class<?> type) throws IllegalAccessException {
    ProxyClasses.class.getModule().addReads(type.getModule());
    MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    // A parent loader may have a class of the same name, whose proxy then takes the first name.
    for (int number = 0; ; number++) {
      String name = type.getName() + NAME_SUFFIX + number;
      Class<?> proxy = existing(name, type);
      if (proxy == null) {
        try {
          return lookup.defineClass(ProxyWriter.write(type, name));
        } catch (LinkageError e) {
          // Another thread may have been first.
          proxy = existing(name, type);
          if (proxy == null) {
            throw e;
          }
        }
      }
      if (proxy.getSuperclass() == type) {
        return proxy;
      }
    }
  }

  private static @Nullable Class<?> existing(String name, Class<?> neighbour) {
    return ClassPath.load(name, false, Collections.singletonList(neighbour.getClassLoader()));
  }

  /** For a class in a closed package, such as {@code HashMap}. */
  private static final class ProxyClassLoader extends ClassLoader {
    private final Class<?> type;

    ProxyClassLoader(Class<?> type) {
      super(type.getClassLoader());
      this.type = type;
    }

    Class<?> define() {
      // In this very package, which a serial filter admits for lazy objects.
      String name = "dev.spoonbill.internal.lazy." + type.getName().replace('.', '_') + NAME_SUFFIX;
      byte[] bytes = ProxyWriter.write(type, name);
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
