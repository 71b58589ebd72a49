package dev.spoonbill.internal.expression;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts a value to the type of a parameter, field or array element. */
final class Conversions {
  static final String CHAR_HINT =
      " One character in single quotes is a char; in double quotes it is a String.";

  private static final Map<Class<?>, Function<@Nullable Object, Object>> SCALARS =
      Map.ofEntries(
          scalar(Boolean.class, Truthiness::ofOperand),
          scalar(Byte.class, value -> (byte) Numbers.toLong(value)),
          scalar(Character.class, value -> (char) Numbers.toLong(value)),
          scalar(Short.class, value -> (short) Numbers.toLong(value)),
          scalar(Integer.class, value -> (int) Numbers.toLong(value)),
          scalar(Long.class, Numbers::toLong),
          scalar(Float.class, value -> (float) Numbers.toDouble(value)),
          scalar(Double.class, Numbers::toDouble),
          scalar(BigInteger.class, Numbers::toBigInteger),
          scalar(BigDecimal.class, Numbers::toBigDecimal),
          scalar(String.class, String::valueOf));

  static final Map<Class<?>, Class<?>> BOXES =
      Map.of(
          boolean.class, Boolean.class,
          byte.class, Byte.class,
          char.class, Character.class,
          short.class, Short.class,
          int.class, Integer.class,
          long.class, Long.class,
          float.class, Float.class,
          double.class, Double.class);

  private Conversions() {}

  /** From a table, since it runs for each argument of each call. */
  static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? BOXES.getOrDefault(type, type) : type;
  }

  /** Whether {@link #convert} has a rule for these types. A given value may still not fit. */
  static boolean exists(Class<?> from, Class<?> to) {
    return SCALARS.containsKey(boxed(to))
        || (from.isArray() && to.isArray())
        || (to == Object[].class && Collection.class.isAssignableFrom(from));
  }

  /** Null becomes a primitive's zero, and an array stands for its first element. */
  static @Nullable Object convert(@Nullable Object value, Class<?> type) {
    Class<?> boxed = boxed(type);
    if (value == null ? !type.isPrimitive() : boxed.isInstance(value)) {
      return value;
    }
    Function<@Nullable Object, Object> scalar = SCALARS.get(boxed);
    if (value != null && value.getClass().isArray()) {
      if (type.isArray()) {
        return toArray(value, 0, type.getComponentType());
      }
      if (scalar != null && Array.getLength(value) > 0) {
        Object first = Array.get(value, 0);
        return first == null ? convert(null, type) : scalar.apply(first);
      }
    } else if (scalar != null) {
      return scalar.apply(value);
    } else if (type == Object[].class && value instanceof Collection<?> collection) {
      return collection.toArray();
    }
    throw new EvaluationFailure(
        IllegalArgumentException::new,
        EvaluationFailure.typeOf(value) + " cannot be converted to " + type.getTypeName() + ".");
  }

  /** A new array of the given array's elements from {@code start} on, each converted. */
  static Object toArray(Object array, int start, Class<?> component) {
    int length = Array.getLength(array) - start;
    Object copy = Array.newInstance(component, length);
    for (int i = 0; i < length; i++) {
      Object element = Array.get(array, start + i);
      Array.set(copy, i, convert(element, component));
    }
    return copy;
  }

  private static Map.Entry<Class<?>, Function<@Nullable Object, Object>> scalar(
      Class<?> type, Function<@Nullable Object, Object> conversion) {
    return Map.entry(type, conversion);
  }
}
