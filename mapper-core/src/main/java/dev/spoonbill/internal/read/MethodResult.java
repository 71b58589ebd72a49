package dev.spoonbill.internal.read;

import dev.spoonbill.annotations.MapKey;
import dev.spoonbill.annotations.ResultType;
import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.text.Location;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a mapper method returns, with the type variables of the interfaces above it filled in.
 *
 * @param returnType the class that the caller receives
 * @param resultType the class of one result
 */
public record MethodResult(ReturnKind kind, Class<?> returnType, Class<?> resultType) {
  private static final Map<Class<?>, ReturnKind> WRAPPERS =
      Map.of(
          Cursor.class, ReturnKind.CURSOR,
          Stream.class, ReturnKind.STREAM,
          Optional.class, ReturnKind.OPTIONAL);

  /** How results are handed to the caller. */
  public enum ReturnKind {
    NOTHING,
    ONE,
    OPTIONAL,
    COLLECTION,
    ARRAY,
    MAP,
    CURSOR,
    STREAM
  }

  public static MethodResult of(Class<?> mapper, Method method) {
    Type type = Generics.resolve(method.getGenericReturnType(), mapper);
    Class<?> raw = Generics.raw(type);
    if (raw == void.class) {
      ResultType declared = method.getAnnotation(ResultType.class);
      return new MethodResult(ReturnKind.NOTHING, raw, declared == null ? raw : declared.value());
    }
    if (raw.isArray()) {
      return new MethodResult(ReturnKind.ARRAY, raw, raw.getComponentType());
    }
    if (Collection.class.isAssignableFrom(raw)) {
      return new MethodResult(ReturnKind.COLLECTION, raw, argument(type, Collection.class, 0));
    }
    if (Map.class.isAssignableFrom(raw) && method.isAnnotationPresent(MapKey.class)) {
      return new MethodResult(ReturnKind.MAP, raw, argument(type, Map.class, 1));
    }
    ReturnKind kind = WRAPPERS.get(raw);
    return kind == null
        ? new MethodResult(ReturnKind.ONE, raw, raw)
        : new MethodResult(kind, raw, argument(type, raw, 0));
  }

  /** The place that messages give for a method. */
  public static Location locate(Method method) {
    return Location.of(
        method.getDeclaringClass().getName()
            + "."
            + method.getName()
            + Arrays.stream(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", "(", ")")));
  }

  private static Class<?> argument(Type type, Class<?> container, int index) {
    return Generics.raw(Generics.argumentsOf(type, container)[index]);
  }
}
