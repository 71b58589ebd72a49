package dev.spoonbill.internal.compile.row;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.reflection.ReflectionException;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * One writable property of a class of results.
 *
 * @param takesNull whether a null from the database is written, rather than left out
 * @param erasedSetter the setter with Object for both its parameters
 */
public record ResultProperty(
    Class<?> owner,
    String name,
    Type genericType,
    boolean takesNull,
    MethodHandle setter,
    MethodHandle erasedSetter) {

  public Class<?> type() {
    return Generics.raw(genericType);
  }

  /** Writes what the database gave, and tells whether that was a value. */
  public boolean offer(Object target, @Nullable Object value) {
    if (value != null || takesNull) {
      set(target, value);
    }
    return value != null;
  }

  public void set(Object target, @Nullable Object value) {
    try {
      erasedSetter.invokeExact(target, value);
    } catch (Error e) {
      throw e;
    } catch (Throwable e) {
      throw failure("", e);
    }
  }

  /** The error for a failed write. {@code source} continues "could not be set". */
  ReflectionException failure(String source, Throwable cause) {
    return new ReflectionException(
        this
            + " could not be set"
            + source
            + ": "
            + (cause instanceof ReflectionException ? cause.getMessage() : cause),
        cause);
  }

  @Override
  public String toString() {
    return owner.getName() + "." + name + " (" + type().getSimpleName() + ")";
  }
}
