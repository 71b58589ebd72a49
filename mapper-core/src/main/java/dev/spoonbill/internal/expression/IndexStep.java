package dev.spoonbill.internal.expression;

import dev.spoonbill.internal.bean.Getter;
import dev.spoonbill.internal.bean.InlineCache;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads or assigns {@code [index]}: a map's entry, an element, or a property by its name. */
final class IndexStep implements CompiledStep {
  private record PropertyName(Class<?> type, String name) {}

  private final Evaluator index;
  private final boolean literal;
  private final InlineCache<PropertyName, Getter> getters = new InlineCache<>(this::getter);
  private final InlineCache<PropertyName, Setters.Setter> setters = new InlineCache<>(this::setter);

  /** Unless it is {@code literal}, the index may be a parameter's value and is never reported. */
  IndexStep(Evaluator index, boolean literal) {
    this.index = index;
    this.literal = literal;
  }

  @Override
  public @Nullable Object follow(
      @Nullable Object owner, Object frame, @Nullable Object[] variables) {
    if (owner == null) {
      throw new EvaluationFailure("an index is applied to null. Test for null first.");
    }
    Object key = index.value(frame, null, variables);
    if (owner instanceof Map<?, ?> map) {
      return key instanceof ChainStep.Position ? null : map.get(key);
    }
    if (owner instanceof IndexedProperty property) {
      return property.get(key);
    }
    if (!isElement(owner, key)) {
      return getters.get(named(owner, key)).get(owner);
    }
    if (key == ChainStep.Position.ALL) {
      return owner instanceof List<?> list
          ? new ArrayList<>(list)
          : Conversions.toArray(owner, 0, owner.getClass().getComponentType());
    }
    if (key instanceof ChainStep.Position && length(owner) == 0) {
      return null;
    }
    int position = position(owner, key);
    return owner instanceof List<?> list ? list.get(position) : Array.get(owner, position);
  }

  @Override
  public boolean stopsAtNull() {
    return true;
  }

  @Override
  public void assign(
      Object owner, Object frame, @Nullable Object[] variables, @Nullable Object value) {
    Object key = index.value(frame, null, variables);
    if (key == ChainStep.Position.ALL) {
      throw AssignmentTarget.unassignable();
    } else if (owner instanceof Map<?, ?> map) {
      Setters.put(map, key, value);
    } else if (owner instanceof IndexedProperty property) {
      property.set(key, value);
    } else if (isElement(owner, key)) {
      Setters.setElement(owner, position(owner, key), value);
    } else {
      setters.get(named(owner, key)).set(owner, value);
    }
  }

  private static PropertyName named(Object owner, @Nullable Object key) {
    if (key instanceof ChainStep.Position) {
      throw new EvaluationFailure(
          EvaluationFailure.typeOf(owner) + " is neither a List nor an array.");
    }
    return new PropertyName(owner.getClass(), String.valueOf(key));
  }

  private static boolean isElement(Object owner, @Nullable Object key) {
    return (key instanceof Number || key instanceof ChainStep.Position)
        && (owner instanceof List || owner.getClass().isArray());
  }

  private static int length(Object owner) {
    return owner instanceof List<?> list ? list.size() : Array.getLength(owner);
  }

  private static int position(Object owner, @Nullable Object key) {
    int length = length(owner);
    int position = 0;
    if (key instanceof Number number) {
      position = number.intValue();
    } else if (key == ChainStep.Position.MIDDLE) {
      position = length / 2;
    } else if (key == ChainStep.Position.LAST) {
      position = length - 1;
    }
    if (position < 0 || position >= length) {
      throw new EvaluationFailure(
          owner instanceof List
              ? IndexOutOfBoundsException::new
              : ArrayIndexOutOfBoundsException::new,
          "an index is out of bounds for the length " + length + ".");
    }
    return position;
  }

  private Getter getter(PropertyName property) {
    return found(Getters.find(property.type(), property.name()), property);
  }

  private Setters.Setter setter(PropertyName property) {
    return found(Setters.find(property.type(), property.name()), property);
  }

  private <T> T found(@Nullable T accessor, PropertyName property) {
    if (accessor == null) {
      throw new EvaluationFailure(
          "%s has no element or property at %s."
              .formatted(
                  property.type().getTypeName(),
                  literal ? "[" + property.name() + "]" : "the given index"));
    }
    return accessor;
  }
}
