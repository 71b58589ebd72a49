package dev.spoonbill.internal.lazy;

import dev.spoonbill.executor.ExecutorException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A user's class with its proxy class, and the ways to copy an object into either. */
final class ProxyType {
  private final Class<?> proxyClass;
  private final Field stateField;
  private final FieldCopier copier;
  private final Map<List<Class<?>>, Constructor<?>> constructors = new HashMap<>();

  ProxyType(Class<?> userClass) {
    proxyClass = ProxyClasses.of(userClass);
    stateField = stateField(proxyClass);
    copier = new FieldCopier(userClass);
    for (Constructor<?> constructor : proxyClass.getDeclaredConstructors()) {
      constructor.setAccessible(true);
      constructors.put(List.of(constructor.getParameterTypes()), constructor);
    }
  }

  Class<?> proxyClass() {
    return proxyClass;
  }

  Class<?> userClass() {
    return proxyClass.getSuperclass();
  }

  /** A proxy with no state yet. A constructor that a subclass cannot call is not run again. */
  Object construct(Object prototype, Class<?>[] types, @Nullable Object[] arguments) {
    Constructor<?> constructor = constructors.get(Arrays.asList(types));
    if (constructor == null) {
      return copyAsProxy(prototype);
    }
    try {
      Object proxy = constructor.newInstance(arguments);
      copier.copy(prototype, proxy);
      return proxy;
    } catch (ReflectiveOperationException e) {
      throw new ExecutorException(
          "The constructor of " + userClass().getName() + " failed for its lazy-loading proxy.",
          e instanceof InvocationTargetException ? e.getCause() : e);
    }
  }

  /** A proxy with no state yet, which behaves as the user's class does. */
  Object copyAsProxy(Object source) {
    return copier.copyAs(source, proxyClass);
  }

  /** An instance of the user's class. */
  Object plainCopy(Object proxy) {
    return copier.copyAs(proxy, userClass());
  }

  static LazyState stateOf(Object proxy) {
    return read(stateField(proxy.getClass()), proxy);
  }

  LazyState state(Object proxy) {
    return read(stateField, proxy);
  }

  void setState(Object proxy, LazyState state) {
    try {
      stateField.set(proxy, state);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static LazyState read(Field field, Object proxy) {
    try {
      return (LazyState) field.get(proxy);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Field stateField(Class<?> proxyClass) {
    try {
      Field field = proxyClass.getDeclaredField(ProxyWriter.STATE_FIELD);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(e);
    }
  }
}
