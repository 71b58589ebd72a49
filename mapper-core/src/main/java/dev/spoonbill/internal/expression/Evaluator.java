package dev.spoonbill.internal.expression;

import org.jspecify.annotations.Nullable;

/** A compiled part of an expression. */
@FunctionalInterface
interface Evaluator {
  /**
   * Evaluates this part.
   *
   * @param self the object in {@link NameScope#SELF}
   * @param variables the slots of the {@code #variables}
   */
  @Nullable Object value(Object frame, @Nullable Object self, @Nullable Object[] variables);

  /** The value as an operand of {@code and}, {@code or}, {@code not} or {@code ?:}. */
  default boolean holds(Object frame, @Nullable Object self, @Nullable Object[] variables) {
    return Truthiness.ofOperand(value(frame, self, variables));
  }

  static @Nullable Object[] values(
      Evaluator[] nodes, Object frame, @Nullable Object self, @Nullable Object[] variables) {
    @Nullable Object[] values = new Object[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      values[i] = nodes[i].value(frame, self, variables);
    }
    return values;
  }
}
