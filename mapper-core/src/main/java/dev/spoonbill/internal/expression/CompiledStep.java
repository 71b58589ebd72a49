package dev.spoonbill.internal.expression;

import org.jspecify.annotations.Nullable;

/** A compiled {@link ChainStep}. */
@FunctionalInterface
interface CompiledStep {
  @Nullable Object follow(@Nullable Object source, Object frame, @Nullable Object[] variables);

  /** Whether a null source ends the chain with null, in place of being followed. */
  default boolean stopsAtNull() {
    return false;
  }

  default void assign(
      Object source, Object frame, @Nullable Object[] variables, @Nullable Object value) {
    throw AssignmentTarget.unassignable();
  }
}
