package dev.spoonbill.internal.expression;

import dev.spoonbill.internal.bean.ClassMembers;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores values: in properties, map entries and elements. */
final class Setters {
  /** Assigns one property on objects of one class. */
  @FunctionalInterface
  interface Setter {
    void set(Object owner, @Nullable Object value);
  }

  private Setters() {}

  static @Nullable Setter find(Class<?> type, String name) {
    if (Map.class.isAssignableFrom(type)) {
      return (owner, value) -> put((Map<?, ?>) owner, name, value);
    }
    String setter = "set" + ClassMembers.capitalize(name);
    if (ClassMembers.methods(type, setter).stream().anyMatch(m -> m.getParameterCount() == 1)) {
      MethodCaller invoker = MethodCaller.ofMethod(setter);
      return (owner, value) -> invoker.invoke(type, owner, new @Nullable Object[] {value});
    }
    Field field = ClassMembers.field(type, name);
    if (field == null || Modifier.isStatic(field.getModifiers()) || !field.trySetAccessible()) {
      return null;
    }
    return (owner, value) -> {
      try {
        field.set(owner, Conversions.convert(value, field.getType()));
      } catch (IllegalAccessException e) {
        throw new EvaluationFailure(ClassMembers.describe(field) + " cannot be assigned.", e);
      }
    };
  }

  @SuppressWarnings("unchecked") // The language has no generics.
  static void put(Map<?, ?> map, @Nullable Object key, @Nullable Object value) {
    ((Map<@Nullable Object, @Nullable Object>) map).put(key, value);
  }

  @SuppressWarnings("unchecked") // The language has no generics.
  static void setElement(Object listOrArray, int position, @Nullable Object value) {
    if (listOrArray instanceof List<?> list) {
      ((List<@Nullable Object>) list).set(position, value);
    } else {
      Class<?> component = listOrArray.getClass().getComponentType();
      Array.set(listOrArray, position, Conversions.convert(value, component));
    }
  }
}
