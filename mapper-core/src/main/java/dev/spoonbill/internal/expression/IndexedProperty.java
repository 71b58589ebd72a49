package dev.spoonbill.internal.expression;

import dev.spoonbill.internal.bean.ClassMembers;
import dev.spoonbill.internal.bean.Getter;
import org.jspecify.annotations.Nullable;

/**
 * A property whose accessors take an index, as {@code getLine(int)} serves {@code line[0]}. It
 * exists only between the property's step and the index's.
 */
record IndexedProperty(Object owner, MethodCaller getter, MethodCaller setter) {
  static @Nullable Getter find(Class<?> type, String name) {
    String suffix = ClassMembers.capitalize(name);
    if (ClassMembers.methods(type, "get" + suffix).stream()
        .noneMatch(m -> m.getParameterCount() == 1)) {
      return null;
    }
    MethodCaller getter = MethodCaller.ofMethod("get" + suffix);
    MethodCaller setter = MethodCaller.ofMethod("set" + suffix);
    return owner -> new IndexedProperty(owner, getter, setter);
  }

  @Nullable Object get(@Nullable Object index) {
    return getter.invoke(owner.getClass(), owner, new @Nullable Object[] {index});
  }

  void set(@Nullable Object index, @Nullable Object value) {
    setter.invoke(owner.getClass(), owner, new @Nullable Object[] {index, value});
  }
}
