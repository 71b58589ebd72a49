package dev.spoonbill.internal.expression;

import org.jspecify.annotations.Nullable;

/** The compiled left side of an assignment. */
@FunctionalInterface
interface AssignmentTarget {
  void assign(
      Object frame, @Nullable Object self, @Nullable Object[] variables, @Nullable Object value);

  /** Fails only when reached: {@code a and 1 = 2} is harmless while {@code a} is false. */
  static EvaluationFailure unassignable() {
    return new EvaluationFailure("the left side of = cannot be assigned. To compare, write ==.");
  }
}
