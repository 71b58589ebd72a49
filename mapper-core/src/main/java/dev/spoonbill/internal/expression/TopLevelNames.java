package dev.spoonbill.internal.expression;

import dev.spoonbill.builder.BuilderException;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The value of {@code #root}: the top-level names, which can be read and set but not listed. */
final class TopLevelNames extends AbstractMap<String, @Nullable Object> {
  private final Function<String, TopLevelName> roots;
  private final Object frame;

  TopLevelNames(Function<String, TopLevelName> roots, Object frame) {
    this.roots = roots;
    this.frame = frame;
  }

  @Override
  public @Nullable Object get(@Nullable Object name) {
    return roots.apply(String.valueOf(name)).get(frame);
  }

  /** True of variables alone, as in MyBatis. The parameter has its own {@code containsKey}. */
  @Override
  public boolean containsKey(@Nullable Object name) {
    return roots.apply(String.valueOf(name)).isVariable(frame);
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    roots.apply(name).set(frame, value);
    return null;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    throw new BuilderException(
        "An expression cannot list or search the names in #root. Use _parameter instead.");
  }

  @Override
  public String toString() {
    return "#root";
  }
}
