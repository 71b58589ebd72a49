package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.bean.Getter;
import dev.spoonbill.internal.bean.InlineCache;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.compile.PropertyPath;
import dev.spoonbill.internal.expression.TopLevelName;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.SimpleTypeRegistry;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A top-level name of an expression: a variable if one is set, else the parameter's property. */
final class RootName implements TopLevelName {

  private final String name;
  private final int variable;
  private final InlineCache<Class<?>, Getter> getters;

  RootName(Configuration configuration, String name, int variable) {

    this.name = name;
    this.variable = variable;
    PropertyPath property = new PropertyPath(configuration, name);
    getters =
        new InlineCache<>(
            type -> isValueOf(configuration, type, name) ? self -> self : property.getterFor(type));
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Object get(Object frame) {
    Rendering rendering = (Rendering) frame;
    Object stored = rendering.stored(variable, name);
    if (stored != null) {
      return Variables.unwrap(stored);
    }
    Object parameter = rendering.parameter();
    if (parameter == null) {
      return null;
    }
    Object value = getters.get(parameter.getClass()).get(parameter);
    // A <bind> may have put another map in the parameter's place.
    Object replacement = value == null ? rendering.stored(Variables.PARAMETER) : null;
    Object current = replacement == null ? parameter : Variables.unwrap(replacement);
    return current != parameter && current instanceof Map<?, ?> map ? map.get(name) : value;
  }

  @Override
  public boolean isVariable(Object frame) {
    return ((Rendering) frame).stored(variable, name) != null;
  }

  /**
   * A parameter with a type handler is the value of each name that is not one of its properties.
   */
  private static boolean isValueOf(Configuration configuration, Class<?> type, String name) {
    // Strings and numbers have a private field named value, and ${value} never means that.
    return configuration.getTypeHandlerRegistry().hasTypeHandler(type)
        && ((SimpleTypeRegistry.isSimpleType(type) && name.equals("value"))
            || PropertyResolver.of(configuration).readType(type, name) == null);
  }

  @Override
  public void set(Object frame, @Nullable Object value) {
    ((Rendering) frame).assign(variable, name, value);
  }
}
