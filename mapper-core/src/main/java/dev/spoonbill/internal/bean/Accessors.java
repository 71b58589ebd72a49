package dev.spoonbill.internal.bean;

import dev.spoonbill.reflection.ExceptionUtil;
import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.reflection.Reflector;
import dev.spoonbill.reflection.invoker.Invoker;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;

/**
 * Method handles for properties and constructors. Whatever the user's code throws passes through
 * them unwrapped. A missing or inaccessible member is a {@link ReflectionException} at once, and an
 * ambiguous one when its handle is called.
 */
public final class Accessors {
  private static final MethodHandle CALL_INVOKER = findCallInvoker();

  private Accessors() {}

  /** A handle of type {@code (Object)T}, where T is the member's declared, erased type. */
  public static MethodHandle getter(Reflector reflector, String property) {
    Invoker invoker = reflector.getGetInvoker(property);
    return handle(invoker, MethodType.methodType(invoker.getType(), Object.class));
  }

  /** A handle of type {@code (Object,T)void}, where T is the member's declared, erased type. */
  public static MethodHandle setter(Reflector reflector, String property) {
    Invoker invoker = reflector.getSetInvoker(property);
    return handle(invoker, MethodType.methodType(void.class, Object.class, invoker.getType()));
  }

  /** A handle with the constructor's own parameter types, whatever its visibility. */
  public static MethodHandle constructor(Constructor<?> constructor) {
    try {
      return MethodHandles.lookup()
          .unreflectConstructor(Instances.open(constructor))
          .asFixedArity();
    } catch (IllegalAccessException e) {
      throw new ReflectionException("The JVM refuses access to " + constructor + ".", e);
    }
  }

  /**
   * Calls or reads a member. It takes the receiver first, which a static member or constructor
   * ignores.
   */
  public static MethodHandle of(Member member, Class<?> receiver) {
    if (member instanceof Constructor<?> constructor) {
      return MethodHandles.dropArguments(constructor(constructor), 0, Object.class);
    }
    Accessor accessor = new Accessor(receiver, member, false, null);
    MethodHandle direct = accessor.directHandle();
    return direct != null ? direct : handle(accessor, MethodType.genericMethodType(1));
  }

  private static MethodHandle handle(Invoker invoker, MethodType type) {
    MethodHandle handle = invoker instanceof Accessor accessor ? accessor.directHandle() : null;
    if (handle == null) {
      handle = CALL_INVOKER.bindTo(invoker).asCollector(Object[].class, type.parameterCount() - 1);
    }
    return handle.asType(type);
  }

  @SuppressWarnings("UnusedMethod") // Called through CALL_INVOKER.
  private static @Nullable Object callInvoker(Invoker invoker, Object target, Object[] arguments)
      throws Throwable {
    try {
      return invoker.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw ExceptionUtil.unwrapThrowable(e);
    }
  }

  private static MethodHandle findCallInvoker() {
    MethodType type =
        MethodType.methodType(Object.class, Invoker.class, Object.class, Object[].class);
    try {
      return MethodHandles.lookup().findStatic(Accessors.class, "callInvoker", type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Accessors.callInvoker is missing", e);
    }
  }
}
