package dev.spoonbill.internal.lazy;

import dev.spoonbill.internal.bean.Generics;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Writes the generic signatures of a proxy's methods, so that reflection on the proxy still finds
 * {@code List<Line>} and not a bare {@code List}.
 */
final class GenericSignatures {
  private GenericSignatures() {}

  /** Null where the descriptor says it all. */
  static @Nullable String of(Method method, Class<?> userClass) {
    StringBuilder signature = new StringBuilder("(");
    for (Type parameter : method.getGenericParameterTypes()) {
      signature.append(describe(Generics.resolve(parameter, userClass)));
    }
    Type returned = Generics.resolve(method.getGenericReturnType(), userClass);
    String text = signature.append(')').append(describe(returned)).toString();
    return text.equals(org.objectweb.asm.Type.getMethodDescriptor(method)) ? null : text;
  }

  private static String describe(Type type) {
    if (type instanceof ParameterizedType generic && generic.getActualTypeArguments().length > 0) {
      StringBuilder text = new StringBuilder("L");
      text.append(Generics.raw(generic).getName().replace('.', '/')).append('<');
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
    return Generics.raw(type).descriptorString();
  }
}
