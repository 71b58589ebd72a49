package dev.spoonbill.internal.bean;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out what a generic type means inside a given class. */
public final class Generics {
  private Generics() {}

  /**
   * Replaces the type variables in {@code type} with what {@code context}, a class or a
   * parameterized type, binds them to. A variable that it leaves open becomes its first bound.
   */
  public static Type resolve(Type type, Type context) {
    return resolve(type, context, Set.of());
  }

  /** The erasure of a type. */
  public static Class<?> raw(Type type) {
    if (type instanceof Class<?> plain) {
      return plain;
    } else if (type instanceof ParameterizedType parameterized) {
      return raw(parameterized.getRawType());
    } else if (type instanceof GenericArrayType array) {
      return raw(array.getGenericComponentType()).arrayType();
    } else if (type instanceof WildcardType wildcard) {
      return raw(wildcard.getUpperBounds()[0]);
    } else if (type instanceof TypeVariable<?> variable) {
      return raw(variable.getBounds()[0]);
    }
    return type instanceof ArgumentTypes ? Map.class : Object.class;
  }

  /**
   * The arguments that {@code type} gives to {@code supertype}: {@code [Foo]} for {@code List<Foo>}
   * as an {@code Iterable}. A wildcard counts as its upper bound, and an unknown one as Object.
   */
  public static Type[] argumentsOf(Type type, Class<?> supertype) {
    Type view = asSupertype(resolve(type, Object.class), supertype, Set.of());
    if (view instanceof ParameterizedType parameterized) {
      return Arrays.stream(parameterized.getActualTypeArguments())
          .map(Generics::withoutWildcard)
          .toArray(Type[]::new);
    }
    Type[] unknown = new Type[supertype.getTypeParameters().length];
    Arrays.fill(unknown, Object.class);
    return unknown;
  }

  /** What an array or {@code Iterable} holds, or a map's values; Object for any other type. */
  public static Type elementOf(Type container) {
    Class<?> raw = raw(container);
    if (raw.isArray()) {
      return container instanceof GenericArrayType array
          ? array.getGenericComponentType()
          : raw.getComponentType();
    }
    return Map.class.isAssignableFrom(raw)
        ? argumentsOf(container, Map.class)[1]
        : argumentsOf(container, Iterable.class)[0];
  }

  /** The type as one of its supertypes: {@code List<Foo>} for {@code ArrayList<Foo>} as a List. */
  public static Type asSupertype(Type type, Class<?> supertype) {
    return Objects.requireNonNullElse(asSupertype(type, supertype, Set.of()), supertype);
  }

  /**
   * A value's class with the arguments that its declared type implies: {@code ArrayList<Foo>} for
   * an ArrayList that is declared as {@code List<Foo>}. A declared type that does not fit is
   * ignored.
   */
  public static Type narrow(Type declared, Class<?> actual) {
    Class<?> raw = raw(declared);
    if (declared instanceof Class<?> || !raw.isAssignableFrom(actual)) {
      return actual;
    } else if (raw == actual || !(declared instanceof ParameterizedType)) {
      return declared;
    }
    List<Type> variables = List.of(actual.getTypeParameters());
    Class<?> outer = actual.getDeclaringClass();
    Type open = new ResolvedTypes.Parameterized(actual, outer, variables);
    if (variables.isEmpty() || !(asSupertype(open, raw) instanceof ParameterizedType view)) {
      return actual;
    }
    Type[] given = ((ParameterizedType) declared).getActualTypeArguments();
    List<Type> arguments = new ArrayList<>();
    for (Type variable : variables) {
      int position = List.of(view.getActualTypeArguments()).indexOf(variable);
      arguments.add(position < 0 ? raw(variable) : given[position]);
    }
    return new ResolvedTypes.Parameterized(actual, outer, arguments);
  }

  /** Whether {@code narrow} is a subtype of {@code wide}, and so is each of its type arguments. */
  public static boolean includes(Type wide, Type narrow) {
    Class<?> raw = raw(wide);
    if (!raw.isAssignableFrom(raw(narrow))) {
      return false;
    } else if (wide instanceof Class<?>) {
      return true;
    } else if (raw.isArray()) {
      return includes(elementOf(wide), elementOf(narrow));
    }
    Type[] wanted = argumentsOf(wide, raw);
    Type[] given = argumentsOf(narrow, raw);
    return IntStream.range(0, wanted.length).allMatch(i -> includes(wanted[i], given[i]));
  }

  /** Whether the type is Object, a generic class with no arguments, or has such an argument. */
  public static boolean isIncomplete(Type type) {
    if (type instanceof Class<?> plain) {
      return plain == Object.class || plain.getTypeParameters().length > 0;
    }
    return Arrays.stream(argumentsOf(type, raw(type))).anyMatch(Generics::isIncomplete);
  }

  /** The wrapper class of a primitive type; any other class as it is. */
  public static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  /** {@code pending} holds the variables being resolved, since a bound may name its variable. */
  private static Type resolve(Type type, Type context, Set<Type> pending) {
    if (type instanceof TypeVariable<?> variable) {
      return resolveVariable(variable, context, pending);
    } else if (type instanceof ParameterizedType parameterized) {
      Type owner = parameterized.getOwnerType();
      return new ResolvedTypes.Parameterized(
          raw(parameterized),
          owner == null ? null : resolve(owner, context, pending),
          resolveAll(parameterized.getActualTypeArguments(), context, pending));
    } else if (type instanceof GenericArrayType array) {
      Type component = withoutWildcard(resolve(array.getGenericComponentType(), context, pending));
      return component instanceof Class<?> plain
          ? plain.arrayType()
          : new ResolvedTypes.ArrayOf(component);
    } else if (type instanceof WildcardType wildcard) {
      return new ResolvedTypes.Wildcard(
          resolveAll(wildcard.getUpperBounds(), context, pending),
          resolveAll(wildcard.getLowerBounds(), context, pending));
    }
    return type;
  }

  private static List<Type> resolveAll(Type[] types, Type context, Set<Type> pending) {
    return Arrays.stream(types).map(type -> resolve(type, context, pending)).toList();
  }

  private static Type resolveVariable(TypeVariable<?> variable, Type context, Set<Type> pending) {
    Set<Type> deeper = new HashSet<>(pending);
    boolean again = !deeper.add(variable);
    if (variable.getGenericDeclaration() instanceof Class<?> declarer) {
      int position = List.of(declarer.getTypeParameters()).indexOf(variable);
      Type scope = context;
      while (scope != null) {
        // An inner class that extends its outer class leads back here; then only an owner can tell.
        if ((!again || raw(scope) == declarer)
            && asSupertype(scope, declarer, deeper) instanceof ParameterizedType view) {
          return view.getActualTypeArguments()[position];
        }
        scope = scope instanceof ParameterizedType inner ? inner.getOwnerType() : null;
      }
    }
    return again ? raw(variable) : resolve(variable.getBounds()[0], context, deeper);
  }

  private static @Nullable Type asSupertype(Type subtype, Class<?> target, Set<Type> pending) {
    Type type = withoutWildcard(subtype);
    Class<?> raw = raw(type);
    if (raw == target) {
      return type;
    }
    List<Type> parents = new ArrayList<>(List.of(raw.getGenericInterfaces()));
    if (raw.getGenericSuperclass() != null) {
      parents.add(0, raw.getGenericSuperclass());
    }
    for (Type parent : parents) {
      if (target.isAssignableFrom(raw(parent))) {
        return asSupertype(resolve(parent, type, pending), target, pending);
      }
    }
    return null;
  }

  static Type withoutWildcard(Type type) {
    return type instanceof WildcardType wildcard
        ? withoutWildcard(wildcard.getUpperBounds()[0])
        : type;
  }
}
