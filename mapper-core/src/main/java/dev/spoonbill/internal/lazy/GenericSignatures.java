package dev.spoonbill.internal.lazy;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the generic signatures of a proxy's methods, so that reflection on the proxy still finds
 * {@code List<Line>} and not a bare {@code List}.
 */
final class GenericSignatures {
  private final Map<Type, Type> bindings = new HashMap<>();

  GenericSignatures(Class<?> type) {
    bind(type);
  }

  /** Null where the descriptor says it all. */
  @Nullable String of(Method method) {
    StringBuilder signature = new StringBuilder("(");
    for (Type parameter : method.getGenericParameterTypes()) {
      signature.append(describe(parameter));
    }
    String text = signature.append(')').append(describe(method.getGenericReturnType())).toString();
    return text.equals(org.objectweb.asm.Type.getMethodDescriptor(method)) ? null : text;
  }

  private void bind(Type type) {
    Class<?> raw = erasure(type);
    if (type instanceof ParameterizedType generic) {
      for (int i = 0; i < raw.getTypeParameters().length; i++) {
        bindings.put(raw.getTypeParameters()[i], generic.getActualTypeArguments()[i]);
      }
    }
    if (raw.getGenericSuperclass() != null) {
      bind(raw.getGenericSuperclass());
    }
    for (Type implemented : raw.getGenericInterfaces()) {
      bind(implemented);
    }
  }

  private String describe(Type type) {
    if (type instanceof ParameterizedType generic && generic.getActualTypeArguments().length > 0) {
      StringBuilder text = new StringBuilder("L");
      text.append(erasure(generic).getName().replace('.', '/')).append('<');
      for (Type argument : generic.getActualTypeArguments()) {
        text.append(describe(argument));
      }
      return text.append(">;").toString();
    }
    if (type instanceof GenericArrayType array) {
      return "[" + describe(array.getGenericComponentType());
    }
    if (type instanceof WildcardType wildcard) {
      return wildcard.getLowerBounds().length > 0
          ? "-" + describe(wildcard.getLowerBounds()[0])
          : "+" + describe(wildcard.getUpperBounds()[0]);
    }
    // A variable is unbound while it is described, as an inner class can bind one to itself.
    Type bound = bindings.remove(type);
    if (bound == null) {
      return erasure(type).descriptorString();
    }
    String text = describe(bound);
    bindings.put(type, bound);
    return text;
  }

  private static Class<?> erasure(Type type) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    }
    return type instanceof TypeVariable<?> variable
        ? erasure(variable.getBounds()[0])
        : (Class<?>) type;
  }
}
