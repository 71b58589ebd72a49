package dev.spoonbill.internal.bean;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one property from objects of one class. */
@FunctionalInterface
public interface Getter {
  @Nullable Object get(Object owner);

  /** Calls a handle that takes the owner. {@code failure} says what to throw when it fails. */
  static Getter of(MethodHandle handle, Function<Throwable, RuntimeException> failure) {
    MethodHandle erased = handle.asType(MethodType.genericMethodType(1));
    return owner -> {
      try {
        return (Object) erased.invokeExact(owner);
      } catch (Throwable e) {
        throw failure.apply(e);
      }
    };
  }
}
