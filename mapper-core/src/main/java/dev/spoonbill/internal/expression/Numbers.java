package dev.spoonbill.internal.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads any value as a number: null and false are 0, a char is its code, and the rest is text. */
final class Numbers {
  private Numbers() {}

  static long toLong(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    if (value instanceof Number number) {
      return number.longValue();
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return value instanceof Character character ? character : parse(value, Long::valueOf);
  }

  /** Only here is blank text zero, which is why {@code 0 == ''}. */
  static double toDouble(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (isCode(value)) {
      return (double) toLong(value);
    }
    if (value instanceof String text && text.isEmpty()) {
      return 0;
    }
    return parse(value, text -> text.isEmpty() ? 0 : Double.parseDouble(text));
  }

  static BigInteger toBigInteger(@Nullable Object value) {
    if (value instanceof BigInteger integer) {
      return integer;
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.toBigInteger();
    }
    return value instanceof Number || isCode(value)
        ? BigInteger.valueOf(toLong(value))
        : parse(value, BigInteger::new);
  }

  static BigDecimal toBigDecimal(@Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal;
    }
    return value instanceof Integer || value instanceof Long || isCode(value)
        ? BigDecimal.valueOf(toLong(value))
        : parse(value, BigDecimal::new);
  }

  private static boolean isCode(@Nullable Object value) {
    return value == null || value instanceof Boolean || value instanceof Character;
  }

  private static <T> T parse(@Nullable Object value, Function<String, T> parser) {
    String text = String.valueOf(value).trim();
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      // The JDK's exception repeats the text, so it is not kept as the cause.
      throw new EvaluationFailure(
          NumberFormatException::new,
          "a "
              + EvaluationFailure.typeOf(value)
              + " is used with a number or a char, but does not read as a number."
              + Conversions.CHAR_HINT);
    }
  }
}
