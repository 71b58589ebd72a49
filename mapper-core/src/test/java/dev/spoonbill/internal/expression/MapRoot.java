package dev.spoonbill.internal.expression;

import java.util.Map;

/** A top-level name in a frame that is a map. */
record MapRoot(String name) implements TopLevelName {
  static Expression compile(String text) {
    return Expression.compile(text, MapRoot::new);
  }

  @Override
  public Object get(Object frame) {
    return ((Map<?, ?>) frame).get(name);
  }

  @Override
  public void set(Object frame, Object value) {
    Setters.put((Map<?, ?>) frame, name, value);
  }
}
