package dev.spoonbill.internal.expression;

import org.jspecify.annotations.Nullable;

/** A node whose value is always a Boolean, so that tests need neither boxing nor coercion. */
@FunctionalInterface
interface Condition extends Evaluator {
  @Override
  boolean holds(Object frame, @Nullable Object self, @Nullable Object[] variables);

  @Override
  default Object value(Object frame, @Nullable Object self, @Nullable Object[] variables) {
    return holds(frame, self, variables);
  }
}
