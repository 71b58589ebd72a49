package dev.spoonbill.internal.type;

import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeHandler;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The handlers of one Java type: one for each of some JDBC types, and perhaps a default. */
final class HandlerChoices {
  static final HandlerChoices NONE = new HandlerChoices(Map.of(), null);

  private final Map<JdbcType, TypeHandler<?>> specific;
  private final @Nullable TypeHandler<?> declaredDefault;
  private final @Nullable TypeHandler<?> fallback;

  private HandlerChoices(
      Map<JdbcType, TypeHandler<?>> specific, @Nullable TypeHandler<?> declaredDefault) {
    this.specific = specific;
    this.declaredDefault = declaredDefault;
    this.fallback = declaredDefault != null ? declaredDefault : ifAllOfOneClass(specific.values());
  }

  /** One handler for a JDBC type, or the default handler when that is null. */
  static HandlerChoices of(@Nullable JdbcType jdbcType, TypeHandler<?> handler) {
    return jdbcType == null
        ? new HandlerChoices(Map.of(), handler)
        : new HandlerChoices(Map.of(jdbcType, handler), null);
  }

  /** The JDBC type's handler, else the default, else the only class of handler that there is. */
  @Nullable TypeHandler<?> choose(@Nullable JdbcType jdbcType) {
    TypeHandler<?> handler = jdbcType == null ? null : specific.get(jdbcType);
    return handler != null ? handler : fallback;
  }

  boolean isEmpty() {
    return declaredDefault == null && specific.isEmpty();
  }

  /** Both sets of choices. Where they differ, {@code newer} wins. */
  HandlerChoices overriddenBy(HandlerChoices newer) {
    Map<JdbcType, TypeHandler<?>> both = new EnumMap<>(JdbcType.class);
    both.putAll(specific);
    both.putAll(newer.specific);
    return new HandlerChoices(
        both, newer.declaredDefault != null ? newer.declaredDefault : declaredDefault);
  }

  HandlerChoices map(UnaryOperator<TypeHandler<?>> replacement) {
    Map<JdbcType, TypeHandler<?>> replaced = new EnumMap<>(JdbcType.class);
    specific.forEach((jdbcType, handler) -> replaced.put(jdbcType, replacement.apply(handler)));
    return new HandlerChoices(
        replaced, declaredDefault == null ? null : replacement.apply(declaredDefault));
  }

  private static @Nullable TypeHandler<?> ifAllOfOneClass(Collection<TypeHandler<?>> handlers) {
    TypeHandler<?> first = null;
    for (TypeHandler<?> handler : handlers) {
      if (first == null) {
        first = handler;
      } else if (first.getClass() != handler.getClass()) {
        return null;
      }
    }
    return first;
  }
}
