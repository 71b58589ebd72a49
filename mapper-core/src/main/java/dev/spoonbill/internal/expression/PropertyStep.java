package dev.spoonbill.internal.expression;

import dev.spoonbill.internal.bean.Getter;
import dev.spoonbill.internal.bean.InlineCache;
import dev.spoonbill.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads or assigns {@code .name} on whatever object it meets. */
final class PropertyStep implements CompiledStep {
  private final String name;
  private final InlineCache<Class<?>, Getter> getters;
  private final InlineCache<Class<?>, Setters.Setter> setters;

  /** With {@code indexFollows}, a getter that takes the index is accepted too. */
  PropertyStep(String name, boolean indexFollows) {
    this.name = name;
    this.getters = new InlineCache<>(type -> getter(type, name, indexFollows));
    this.setters = new InlineCache<>(type -> setter(type, name));
  }

  @Override
  public @Nullable Object follow(
      @Nullable Object source, Object frame, @Nullable Object[] variables) {
    if (source == null) {
      throw new EvaluationFailure(name + " is read from null. Test for null first.");
    }
    return getters.get(source.getClass()).get(source);
  }

  @Override
  public boolean stopsAtNull() {
    return true;
  }

  @Override
  public void assign(
      Object source, Object frame, @Nullable Object[] variables, @Nullable Object value) {
    setters.get(source.getClass()).set(source, value);
  }

  private static Getter getter(Class<?> type, String name, boolean indexFollows) {
    Getter getter = Getters.find(type, name);
    if (getter == null && indexFollows) {
      getter = IndexedProperty.find(type, name);
    }
    if (getter == null) {
      throw new EvaluationFailure(
          "%s has no property %s.%s"
              .formatted(type.getTypeName(), name, Spelling.suggest(name, Getters.names(type))));
    }
    return getter;
  }

  private static Setters.Setter setter(Class<?> type, String name) {
    Setters.Setter setter = Setters.find(type, name);
    if (setter == null) {
      throw new EvaluationFailure(
          type.getTypeName() + " has no property " + name + " that can be assigned.");
    }
    return setter;
  }
}
