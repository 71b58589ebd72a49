package dev.spoonbill.internal.expression;

import org.jspecify.annotations.Nullable;

/**
 * Reads or assigns one top-level name. A frame holds the state of one call, and only the caller of
 * the expression knows its class.
 */
public interface TopLevelName {
  /** The name's value in that frame. */
  @Nullable Object get(Object frame);

  /** Gives the name a value in that frame. */
  void set(Object frame, @Nullable Object value);

  /** Whether a variable has this name, rather than a property of the parameter. */
  default boolean isVariable(Object frame) {
    return false;
  }
}
