package dev.spoonbill.internal.lazy;

import dev.spoonbill.executor.ExecutorException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Copies the state of a user's class from one instance to another, shallowly. */
final class FieldCopier {
  /** Superclasses whose fields are inaccessible, but whose elements are all of their state. */
  private static final Set<Class<?>> CONTAINERS =
      Set.of(
          ArrayList.class,
          LinkedList.class,
          HashSet.class,
          LinkedHashSet.class,
          HashMap.class,
          LinkedHashMap.class);

  private static final Set<Class<?>> STATELESS = Set.of(AbstractList.class, AbstractMap.class);

  private final Class<?> userClass;
  private final List<Field> fields = new ArrayList<>();

  /** The nearest class whose fields we cannot reach: {@code Object}, for most. */
  private final Class<?> inaccessibleBase;

  FieldCopier(Class<?> userClass) {
    this.userClass = userClass;
    Class<?> owner = userClass;
    for (; owner != Object.class && ProxyClasses.isOpen(owner); owner = owner.getSuperclass()) {
      for (Field field : instanceFields(owner)) {
        field.setAccessible(true);
        fields.add(field);
      }
    }
    inaccessibleBase = owner;
  }

  /** Copies into an object whose constructor has set up any inaccessible superclass. */
  void copy(Object source, Object target) throws IllegalAccessException {
    copyFields(source, target);
    if (CONTAINERS.contains(inaccessibleBase)) {
      copyElements(source, target);
      // Reading a proxy's elements may have loaded properties.
      copyFields(source, target);
    }
  }

  private void copyFields(Object source, Object target) throws IllegalAccessException {
    for (Field field : fields) {
      field.set(target, field.get(source));
    }
  }

  /** A copy of the given class, made without running any constructor of the user's. */
  Object copyAs(Object source, Class<?> type) {
    for (Class<?> owner = inaccessibleBase; owner != null; owner = owner.getSuperclass()) {
      if (!CONTAINERS.contains(inaccessibleBase)
          && !STATELESS.contains(owner)
          && !instanceFields(owner).isEmpty()) {
        throw new ExecutorException(
            "Cannot copy a lazy-loading %s, as the fields of %s are not accessible. Open its"
                    .formatted(userClass.getName(), owner.getName())
                + " package, or use fetchType=\"eager\".");
      }
    }
    try {
      Object target = allocate(type);
      copy(source, target);
      return target;
    } catch (ReflectiveOperationException e) {
      throw new ExecutorException(
          "Cannot copy a lazy-loading "
              + userClass.getName()
              + ". That needs the module jdk.unsupported; or use fetchType=\"eager\".",
          e);
    }
  }

  /** The JDK keeps this entry for serialization libraries; javac warns of any direct use. */
  private Object allocate(Class<?> type) throws ReflectiveOperationException {
    Class<?> factory =
        Class.forName("sun.reflect.ReflectionFactory", true, ClassLoader.getPlatformClassLoader());
    Constructor<?> constructor =
        (Constructor<?>)
            factory
                .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(
                    factory.getMethod("getReflectionFactory").invoke(null),
                    type,
                    inaccessibleBase.getDeclaredConstructor());
    return constructor.newInstance();
  }

  /** Equal sizes mean that the constructor, or a copied field, has brought the elements already. */
  @SuppressWarnings("unchecked") // Both objects are of the user's class.
  private static void copyElements(Object source, Object target) {
    if (source instanceof Map<?, ?> from) {
      Map<Object, Object> to = (Map<Object, Object>) target;
      if (to.size() != from.size()) {
        to.clear();
        to.putAll(from);
      }
    } else {
      Collection<?> from = (Collection<?>) source;
      Collection<Object> to = (Collection<Object>) target;
      if (to.size() != from.size()) {
        to.clear();
        to.addAll(from);
      }
    }
  }

  private static List<Field> instanceFields(Class<?> owner) {
    return Arrays.stream(owner.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .toList();
  }
}
