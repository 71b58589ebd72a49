package dev.spoonbill.internal.lazy;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One property that waits to be loaded. Its stage is guarded by its proxy's lock. */
final class PendingProperty {
  private enum Stage {
    WAITING,
    LOADING,
    STORING
  }

  private final String property;
  private final String head;
  private final LazyValue value;
  private final BiConsumer<Object, @Nullable Object> setter;
  private Stage stage = Stage.WAITING;

  PendingProperty(String property, LazyValue value, BiConsumer<Object, @Nullable Object> setter) {
    int end = 0;
    while (end < property.length() && property.charAt(end) != '.' && property.charAt(end) != '[') {
      end++;
    }
    this.property = property;
    this.head = property.substring(0, end);
    this.value = value;
    this.setter = setter;
  }

  String property() {
    return property;
  }

  Serializable detach() {
    return value.detach();
  }

  boolean isReadBy(String method) {
    return isNamed(method, "get") || isNamed(method, "is");
  }

  boolean isWrittenBy(String method) {
    return isNamed(method, "set");
  }

  /** Whether the call comes from storing this property's value, and so must not start a load. */
  boolean isStoringThrough(String method) {
    return stage == Stage.STORING && (isReadBy(method) || isWrittenBy(method));
  }

  /** Loads and stores the value. Returns false, having done nothing, when it is re-entered. */
  boolean load(Object proxy, BooleanSupplier stillWanted) {
    if (stage != Stage.WAITING) {
      return false;
    }
    try {
      stage = Stage.LOADING;
      Object loaded = value.load();
      if (stillWanted.getAsBoolean()) {
        stage = Stage.STORING;
        setter.accept(proxy, loaded);
      }
      return true;
    } finally {
      stage = Stage.WAITING;
    }
  }

  private boolean isNamed(String method, String prefix) {
    return method.length() == prefix.length() + head.length()
        && method.startsWith(prefix)
        && method.regionMatches(true, prefix.length(), head, 0, head.length());
  }
}
