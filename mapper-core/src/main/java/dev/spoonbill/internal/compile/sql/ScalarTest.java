package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.bean.InlineCache;
import dev.spoonbill.session.Configuration;
import org.jspecify.annotations.Nullable;

/** Tells whether a parameter object has a type handler, and so is the value of every name. */
final class ScalarTest {
  private final InlineCache<Class<?>, Boolean> byClass;

  ScalarTest(Configuration configuration) {
    byClass = new InlineCache<>(configuration.getTypeHandlerRegistry()::hasTypeHandler);
  }

  boolean isScalar(@Nullable Object parameter) {
    return parameter != null && byClass.get(parameter.getClass());
  }
}
