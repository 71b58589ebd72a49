package dev.spoonbill.internal.compile.row;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;

/** Finds the method handles that row readers are put together from. */
final class OwnMethodHandles {
  private OwnMethodHandles() {}

  /** The handle of the one method of this name in the class that made the look-up. */
  static MethodHandle find(MethodHandles.Lookup lookup, String name) {
    try {
      return lookup.unreflect(
          Arrays.stream(lookup.lookupClass().getDeclaredMethods())
              .filter(method -> method.getName().equals(name))
              .findFirst()
              .orElseThrow());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
