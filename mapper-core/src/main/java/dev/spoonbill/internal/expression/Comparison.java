package dev.spoonbill.internal.expression;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Equality, order and membership. If either operand is a number, char or boolean, both are compared
 * as numbers.
 */
final class Comparison {
  private Comparison() {}

  static boolean supports(Operator operator) {
    return operator.precedence() == Operator.EQUAL.precedence()
        || operator.precedence() == Operator.LESS.precedence();
  }

  static boolean holds(@Nullable Object left, Operator operator, @Nullable Object right) {
    return switch (operator) {
      case EQUAL -> equal(left, right);
      case NOT_EQUAL -> !equal(left, right);
      case LESS -> compare(left, right) < 0;
      case GREATER -> compare(left, right) > 0;
      case AT_MOST -> compare(left, right) <= 0;
      case AT_LEAST -> compare(left, right) >= 0;
      case IN -> contains(right, left);
      case NOT_IN -> !contains(right, left);
      default -> throw new IllegalArgumentException(operator + " does not compare");
    };
  }

  static boolean equal(@Nullable Object left, @Nullable Object right) {
    if (left == right) {
      return true;
    }
    if (left == null || right == null) {
      return false;
    }
    if (left instanceof String a && right instanceof String b) {
      return a.equals(b);
    }
    if (left.getClass().isArray()) {
      return left.getClass() == right.getClass() && sameElements(left, right);
    }
    boolean ordered =
        NumericType.of(left) != NumericType.NONE
            || NumericType.of(right) != NumericType.NONE
            || (left instanceof Comparable && right instanceof Comparable);
    return ordered ? compare(left, right) == 0 : left.equals(right);
  }

  private static boolean sameElements(Object left, Object right) {
    Iterator<?> a = IterableValues.of(left);
    Iterator<?> b = IterableValues.of(right);
    while (a.hasNext() && b.hasNext()) {
      if (!equal(a.next(), b.next())) {
        return false;
      }
    }
    return a.hasNext() == b.hasNext();
  }

  private static boolean contains(@Nullable Object elements, @Nullable Object wanted) {
    if (elements != null) {
      for (Iterator<?> each = IterableValues.of(elements); each.hasNext(); ) {
        if (equal(wanted, each.next())) {
          return true;
        }
      }
    }
    return false;
  }

  private static int compare(@Nullable Object left, @Nullable Object right) {
    if (left == right) {
      return 0;
    }
    return switch (NumericType.of(left).with(NumericType.of(right))) {
      case BOOLEAN, BYTE, CHAR, SHORT, INT, LONG ->
          Long.compare(Numbers.toLong(left), Numbers.toLong(right));
      case FLOAT, DOUBLE -> compareReals(left, right);
      case BIG_INTEGER -> Numbers.toBigInteger(left).compareTo(Numbers.toBigInteger(right));
      case BIG_DECIMAL ->
          NumericType.of(left) == NumericType.NONE || NumericType.of(right) == NumericType.NONE
              ? compareReals(left, right)
              : Numbers.toBigDecimal(left).compareTo(Numbers.toBigDecimal(right));
      case NONE -> compareObjects(left, right);
    };
  }

  /** Unlike {@link Double#compare}, both zeros are equal, and NaN on either side is greater. */
  private static int compareReals(@Nullable Object left, @Nullable Object right) {
    double a = Numbers.toDouble(left);
    double b = Numbers.toDouble(right);
    if (a == b) {
      return 0;
    }
    return a < b ? -1 : 1;
  }

  @SuppressWarnings("unchecked") // The right operand is checked against the left one's class.
  private static int compareObjects(@Nullable Object left, @Nullable Object right) {
    if (left != null && right != null && left instanceof Comparable) {
      Class<?> type = left instanceof Enum<?> one ? one.getDeclaringClass() : left.getClass();
      if (type.isInstance(right)) {
        return ((Comparable<Object>) left).compareTo(right);
      }
    }
    String problem =
        EvaluationFailure.typeOf(left)
            + " cannot be compared with "
            + EvaluationFailure.typeOf(right)
            + ".";
    if (left == null || right == null) {
      throw new EvaluationFailure(NullPointerException::new, problem + " Test for null first.");
    }
    if (left instanceof Enum || right instanceof Enum) {
      problem += " Compare an enum's name() with text, and test its presence with != null alone.";
    } else if ("".equals(left) || "".equals(right)) {
      problem += " Only text needs a test against ''; for the rest, != null is enough.";
    }
    throw new EvaluationFailure(IllegalArgumentException::new, problem);
  }
}
