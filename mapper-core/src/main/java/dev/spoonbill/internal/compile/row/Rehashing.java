package dev.spoonbill.internal.compile.row;

import dev.spoonbill.executor.ExecutorException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills a set again if it no longer finds its elements. That happens when their hash codes use a
 * property that could only be set after they were added, such as a parent whose constructor needed
 * the set.
 */
final class Rehashing {
  private Rehashing() {}

  /** Any value that is no set is left alone. */
  static void repair(@Nullable Object value) {
    if (value instanceof Set<?> set && hasLostElements(set)) {
      refill(set);
    }
  }

  private static boolean hasLostElements(Set<?> set) {
    try {
      return !set.containsAll(new ArrayList<>(set));
    } catch (StackOverflowError circularHashCode) {
      // Generated hashCode methods of a parent and its child often call each other. Such a set
      // can't be searched in any case, but an application may still iterate over it.
      return false;
    }
  }

  /** Repairs the sets that a constructor was given, and the copies that it has made of them. */
  static void repairConstructed(Object instance, @Nullable Object[] arguments) {
    Arrays.stream(arguments).forEach(Rehashing::repair);
    for (Class<?> type = instance.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          try {
            repair(field.get(instance));
          } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
          }
        }
      }
    }
  }

  private static <E> void refill(Set<E> set) {
    List<E> elements = new ArrayList<>(set);
    try {
      set.clear();
    } catch (UnsupportedOperationException e) {
      throw new ExecutorException(
          "A constructor or setter made an unmodifiable set of objects whose hash codes depend on a"
              + " property that can only be set later, such as their parent. Keep the set that is"
              + " passed in, or leave that property out of hashCode.",
          e);
    }
    set.addAll(elements);
  }
}
