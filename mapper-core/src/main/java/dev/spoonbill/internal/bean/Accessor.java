package dev.spoonbill.internal.bean;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.reflection.invoker.Invoker;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The method or field through which one property of a class is read, or is written. */
public final class Accessor implements Invoker {
  private final Class<?> owner;
  private final Member member;
  private final boolean writes;
  private final @Nullable String ambiguity;
  private volatile @Nullable Member opened;
  private volatile @Nullable Type resolved;

  /** With an {@code ambiguity}, the property is known but using it fails with that message. */
  Accessor(Class<?> owner, Member member, boolean writes, @Nullable String ambiguity) {
    this.owner = owner;
    this.member = member;
    this.writes = writes;
    this.ambiguity = ambiguity;
  }

  @Override
  public Class<?> getType() {
    if (member instanceof Method method) {
      return writes ? method.getParameterTypes()[0] : method.getReturnType();
    }
    return ((Field) member).getType();
  }

  /** The property's type as the owning class sees it. */
  public Type genericType() {
    Type type = resolved;
    if (type == null) {
      type = Generics.resolve(declaredType(), owner);
      resolved = type;
    }
    return type;
  }

  /** The property's type in a parameterization of the owning class. */
  Type genericTypeIn(Type parameterized) {
    Type type = Generics.withoutWildcard(Generics.resolve(declaredType(), parameterized));
    // An argument such as <?> says less than the bound of its type variable.
    return Generics.raw(genericType()).isAssignableFrom(Generics.raw(type)) ? type : genericType();
  }

  private Type declaredType() {
    if (member instanceof Method method) {
      return writes ? method.getGenericParameterTypes()[0] : method.getGenericReturnType();
    }
    return ((Field) member).getGenericType();
  }

  boolean isAmbiguous() {
    return ambiguity != null;
  }

  @Override
  public @Nullable Object invoke(Object target, @Nullable Object @Nullable [] args)
      throws IllegalAccessException, InvocationTargetException {
    if (readsProxyHandler()) {
      return Proxy.getInvocationHandler(target);
    }
    Member usable = open();
    if (usable instanceof Method method) {
      return method.invoke(target, args);
    }
    if (!writes) {
      return ((Field) usable).get(target);
    }
    ((Field) usable).set(target, requireNonNull(args)[0]);
    return null;
  }

  /** A handle that takes the target first; null when only {@link #invoke} can do the job. */
  @Nullable MethodHandle directHandle() {
    if (ambiguity != null || readsProxyHandler()) {
      return null;
    }
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    Member usable = open();
    try {
      MethodHandle handle;
      if (usable instanceof Method method) {
        handle = lookup.unreflect(method).asFixedArity();
      } else {
        Field field = (Field) usable;
        handle = writes ? lookup.unreflectSetter(field) : lookup.unreflectGetter(field);
      }
      return Modifier.isStatic(usable.getModifiers())
          ? MethodHandles.dropArguments(handle, 0, Object.class)
          : handle;
    } catch (IllegalAccessException e) {
      throw new ReflectionException("The JVM refuses access to " + member + ".", e);
    }
  }

  /** Plugins read {@code h.target}, and java.base does not open the field {@code h}. */
  private boolean readsProxyHandler() {
    return !writes && member.getDeclaringClass() == Proxy.class && member.getName().equals("h");
  }

  private Member open() {
    Member usable = opened;
    if (usable == null) {
      if (ambiguity != null) {
        throw new ReflectionException(ambiguity);
      }
      usable = ((AccessibleObject) member).trySetAccessible() ? member : inheritedDeclaration();
      opened = usable;
    }
    return usable;
  }

  /** A public method of a class in a closed package can be called through a public supertype. */
  private Method inheritedDeclaration() {
    if (member instanceof Method method && !Modifier.isStatic(method.getModifiers())) {
      for (Class<?> type : Supertypes.of(owner)) {
        for (Method other : type.getMethods()) {
          if (other.getName().equals(method.getName())
              && Arrays.equals(other.getParameterTypes(), method.getParameterTypes())
              && other.trySetAccessible()) {
            return other;
          }
        }
      }
    }
    throw Instances.closed(member);
  }
}
