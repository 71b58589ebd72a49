package dev.spoonbill.internal.type;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The type handlers that were created for single mappings, one of each class. */
public final class UnregisteredHandlers {
  private final Map<Class<?>, Object> byClass = new ConcurrentHashMap<>();
  private volatile Consumer<Object> listener = handler -> {};

  public void add(Object handler) {
    if (byClass.putIfAbsent(handler.getClass(), handler) == null) {
      listener.accept(handler);
    }
  }

  /** Tells the listener of those that exist, and of each that is added later. */
  public void listen(Consumer<Object> listener) {
    this.listener = listener;
    byClass.values().forEach(listener);
  }
}
