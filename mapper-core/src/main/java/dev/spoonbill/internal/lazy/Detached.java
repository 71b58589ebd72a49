package dev.spoonbill.internal.lazy;

import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.SystemMetaObject;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A proxy's pending properties, as they are serialized. The name and components are a stored
 * format.
 */
record Detached(LazyOptions options, Map<String, Serializable> values) implements Serializable {
  static Detached of(LazyOptions options, List<PendingProperty> pending) {
    Map<String, Serializable> values = new LinkedHashMap<>();
    for (PendingProperty one : pending) {
      values.put(one.property(), one.detach());
    }
    return new Detached(options, values);
  }

  /** Makes the properties pending on a deserialized proxy. */
  void attachTo(Object proxy, ProxyType type) throws InvalidObjectException {
    LazyState state = LazyState.attach(proxy, type, options);
    for (Map.Entry<String, Serializable> entry : values.entrySet()) {
      String property = entry.getKey();
      if (!(entry.getValue() instanceof LazyValue value)) {
        throw new InvalidObjectException("The lazy property " + property + " has no loader.");
      }
      state.defer(
          proxy,
          new PendingProperty(property, value, (owner, loaded) -> store(owner, property, loaded)));
    }
  }

  private static void store(Object owner, String property, @Nullable Object value) {
    MetaObject meta = SystemMetaObject.forObject(owner);
    if (value != null || !meta.getSetterType(property).isPrimitive()) {
      meta.setValue(property, value);
    }
  }
}
