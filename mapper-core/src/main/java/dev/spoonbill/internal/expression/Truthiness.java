package dev.spoonbill.internal.expression;

import org.jspecify.annotations.Nullable;

/** The two notions of truth, which disagree about strings and chars. */
final class Truthiness {
  private Truthiness() {}

  /** Inside an expression, a string is true only if it spells "true". */
  static boolean ofOperand(@Nullable Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    if (value instanceof String text) {
      return Boolean.parseBoolean(text);
    }
    if (value instanceof Character character) {
      return character != 0;
    }
    return value instanceof Number number ? number.doubleValue() != 0 : value != null;
  }

  /** As the result of a test, every string and char is true. */
  static boolean ofTest(@Nullable Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    if (value instanceof Integer || value instanceof Long) {
      return ((Number) value).longValue() != 0;
    }
    return value instanceof Number ? Numbers.toBigDecimal(value).signum() != 0 : value != null;
  }
}
