package dev.spoonbill.internal.expression;

import dev.spoonbill.internal.bean.Getter;
import dev.spoonbill.internal.bean.InlineCache;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads or assigns {@code [index]}: a map's entry, an element, or a property by its name. */
final class IndexLink implements Link {
  private record Named(Class<?> type, String name) {}

  private final Node index;
  private final boolean literal;
  private final InlineCache<Named, Getter> getters = new InlineCache<>(this::getter);
  private final InlineCache<Named, Setters.Setter> setters = new InlineCache<>(this::setter);

  /** Unless it is {@code literal}, the index may be a parameter's value and is never reported. */
  IndexLink(Node index, boolean literal) {
    this.index = index;
    this.literal = literal;
  }

  @Override
  public @Nullable Object follow(
      @Nullable Object owner, Object frame, @Nullable Object[] variables) {
    if (owner == null) {
      throw new Fault("an index is applied to null. Test for null first.");
    }
    Object key = index.value(frame, null, variables);
    if (owner instanceof Map<?, ?> map) {
      return key instanceof Step.Part ? null : map.get(key);
    }
    if (owner instanceof IndexedProperty property) {
      return property.get(key);
    }
    if (!isElement(owner, key)) {
      return getters.get(named(owner, key)).get(owner);
    }
    if (key == Step.Part.ALL) {
      return owner instanceof List<?> list
          ? new ArrayList<>(list)
          : Conversions.toArray(owner, 0, owner.getClass().getComponentType());
    }
    if (key instanceof Step.Part && length(owner) == 0) {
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
    if (key == Step.Part.ALL) {
      throw Target.unassignable();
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

  private static Named named(Object owner, @Nullable Object key) {
    if (key instanceof Step.Part) {
      throw new Fault(Fault.typeOf(owner) + " is neither a List nor an array.");
    }
    return new Named(owner.getClass(), String.valueOf(key));
  }

  private static boolean isElement(Object owner, @Nullable Object key) {
    return (key instanceof Number || key instanceof Step.Part)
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
    } else if (key == Step.Part.MIDDLE) {
      position = length / 2;
    } else if (key == Step.Part.LAST) {
      position = length - 1;
    }
    if (position < 0 || position >= length) {
      throw new Fault(
          owner instanceof List
              ? IndexOutOfBoundsException::new
              : ArrayIndexOutOfBoundsException::new,
          "an index is out of bounds for the length " + length + ".");
    }
    return position;
  }

  private Getter getter(Named property) {
    return found(Getters.find(property.type(), property.name()), property);
  }

  private Setters.Setter setter(Named property) {
    return found(Setters.find(property.type(), property.name()), property);
  }

  private <T> T found(@Nullable T accessor, Named property) {
    if (accessor == null) {
      throw new Fault(
          "%s has no element or property at %s."
              .formatted(
                  property.type().getTypeName(),
                  literal ? "[" + property.name() + "]" : "the given index"));
    }
    return accessor;
  }
}
