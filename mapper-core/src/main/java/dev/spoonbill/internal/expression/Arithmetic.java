package dev.spoonbill.internal.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The operators that compute a number or join text. */
final class Arithmetic {
  private Arithmetic() {}

  static Object apply(@Nullable Object left, Operator operator, @Nullable Object right) {
    NumericType a = NumericType.of(left);
    NumericType b = NumericType.of(right);
    if (operator == Operator.ADD
        && (a == NumericType.NONE
            || b == NumericType.NONE
            || (a == NumericType.CHAR) != (b == NumericType.CHAR))) {
      if ((left == null && b != NumericType.NONE) || (right == null && a != NumericType.NONE)) {
        throw new EvaluationFailure(
            NullPointerException::new,
            "null cannot be added to a number or a char." + Conversions.CHAR_HINT);
      }
      return String.valueOf(left) + right;
    }
    try {
      return switch (operator) {
        case ADD, SUBTRACT, MULTIPLY, DIVIDE -> exact(left, operator, right, a.with(b));
        case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> shift(left, operator, right, a);
        default -> whole(left, operator, right, a.with(b));
      };
    } catch (ArithmeticException e) {
      throw new EvaluationFailure(
          ArithmeticException::new, operator.symbol() + " has no result: " + e.getMessage() + ".");
    }
  }

  static Object negate(@Nullable Object value) {
    NumericType width = NumericType.of(value);
    return switch (width) {
      case BIG_INTEGER -> Numbers.toBigInteger(value).negate();
      case BIG_DECIMAL -> Numbers.toBigDecimal(value).negate();
      case FLOAT, DOUBLE -> real(-Numbers.toDouble(value), width);
      default -> width.box(-Numbers.toLong(value));
    };
  }

  static Object complement(@Nullable Object value) {
    NumericType width = NumericType.of(value);
    return width.isBig() ? Numbers.toBigInteger(value).not() : width.box(~Numbers.toLong(value));
  }

  /** The four operators that keep fractions. */
  private static Object exact(
      @Nullable Object left, Operator operator, @Nullable Object right, NumericType width) {
    if (width == NumericType.BIG_DECIMAL) {
      BigDecimal a = Numbers.toBigDecimal(left);
      BigDecimal b = Numbers.toBigDecimal(right);
      return switch (operator) {
        case ADD -> a.add(b);
        case SUBTRACT -> a.subtract(b);
        case MULTIPLY -> a.multiply(b);
        default -> a.divide(b, RoundingMode.HALF_EVEN);
      };
    }
    if (width == NumericType.FLOAT || width == NumericType.DOUBLE) {
      double a = Numbers.toDouble(left);
      double b = Numbers.toDouble(right);
      return real(
          switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            default -> a / b;
          },
          width);
    }
    return whole(left, operator, right, width);
  }

  /** Cuts off any fraction first, so {@code 7.5 % 2} is 1.0. */
  private static Object whole(
      @Nullable Object left, Operator operator, @Nullable Object right, NumericType width) {
    if (width.isBig()) {
      BigInteger a = Numbers.toBigInteger(left);
      BigInteger b = Numbers.toBigInteger(right);
      return switch (operator) {
        case ADD -> a.add(b);
        case SUBTRACT -> a.subtract(b);
        case MULTIPLY -> a.multiply(b);
        case DIVIDE -> a.divide(b);
        case REMAINDER -> a.remainder(b);
        case BIT_OR -> a.or(b);
        case BIT_XOR -> a.xor(b);
        default -> a.and(b);
      };
    }
    long a = Numbers.toLong(left);
    long b = Numbers.toLong(right);
    return width.box(
        switch (operator) {
          case ADD -> a + b;
          case SUBTRACT -> a - b;
          case MULTIPLY -> a * b;
          case DIVIDE -> a / b;
          case REMAINDER -> a % b;
          case BIT_OR -> a | b;
          case BIT_XOR -> a ^ b;
          default -> a & b;
        });
  }

  private static Object shift(
      @Nullable Object left, Operator operator, @Nullable Object right, NumericType width) {
    int distance = (int) Numbers.toLong(right);
    if (width.isBig()) {
      BigInteger value = Numbers.toBigInteger(left);
      return operator == Operator.SHIFT_LEFT
          ? value.shiftLeft(distance)
          : value.shiftRight(distance);
    }
    long value = Numbers.toLong(left);
    if (operator != Operator.SHIFT_RIGHT_UNSIGNED) {
      return width.box(operator == Operator.SHIFT_LEFT ? value << distance : value >> distance);
    }
    if (width.compareTo(NumericType.INT) <= 0) {
      return (int) value >>> distance;
    }
    return width.box(value >>> distance);
  }

  private static Number real(double value, NumericType width) {
    if (width == NumericType.FLOAT) {
      return (float) value;
    }
    return value;
  }
}
