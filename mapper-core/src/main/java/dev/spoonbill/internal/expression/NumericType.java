package dev.spoonbill.internal.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The type in which an operator works on its operands, from the narrowest to the widest. */
enum NumericType {
  BOOLEAN,
  BYTE,
  CHAR,
  SHORT,
  INT,
  LONG,
  BIG_INTEGER,
  FLOAT,
  DOUBLE,
  BIG_DECIMAL,
  /** Null, text, and any other object, a Number of an unknown class included. */
  NONE;

  static NumericType of(@Nullable Object value) {
    if (value instanceof Integer) {
      return INT;
    } else if (value instanceof Long) {
      return LONG;
    } else if (value instanceof Boolean) {
      return BOOLEAN;
    } else if (value instanceof Character) {
      return CHAR;
    } else if (value instanceof Double) {
      return DOUBLE;
    } else if (value instanceof BigDecimal) {
      return BIG_DECIMAL;
    } else if (value instanceof Byte) {
      return BYTE;
    } else if (value instanceof Short) {
      return SHORT;
    } else if (value instanceof Float) {
      return FLOAT;
    }
    return value instanceof BigInteger ? BIG_INTEGER : NONE;
  }

  /**
   * The type that holds both. An operand that is no number counts as a double if the other is one.
   */
  NumericType with(NumericType other) {
    if (this == other) {
      return this;
    }
    NumericType a = this == NONE ? DOUBLE : this;
    NumericType b = other == NONE ? DOUBLE : other;
    NumericType narrow = a.compareTo(b) < 0 ? a : b;
    NumericType wide = narrow == a ? b : a;
    if (narrow == BIG_INTEGER) {
      return BIG_DECIMAL;
    }
    return wide == FLOAT && (narrow == INT || narrow == LONG) ? DOUBLE : wide;
  }

  boolean isBig() {
    return this == BIG_INTEGER || this == BIG_DECIMAL;
  }

  /** A float or double that would lose digits is replaced by the next type that loses none. */
  Number box(long value) {
    return switch (this) {
      case BOOLEAN, CHAR, INT -> Integer.valueOf((int) value);
      case BYTE -> Byte.valueOf((byte) value);
      case SHORT -> Short.valueOf((short) value);
      case LONG -> Long.valueOf(value);
      case FLOAT ->
          (long) (float) value == value ? Float.valueOf((float) value) : DOUBLE.box(value);
      case DOUBLE ->
          (long) (double) value == value ? Double.valueOf((double) value) : LONG.box(value);
      case BIG_INTEGER, BIG_DECIMAL, NONE -> BigInteger.valueOf(value);
    };
  }
}
