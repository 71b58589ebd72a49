package dev.spoonbill.internal.compile;

import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A cache that never locks a reader, and starts afresh when it is full. */
public final class BoundedMap<K, V> {
  private final int limit;
  private final ConcurrentHashMap<K, V> entries = new ConcurrentHashMap<>();

  public BoundedMap(int limit) {
    this.limit = limit;
  }

  public @Nullable V get(K key) {
    return entries.get(key);
  }

  /** The value for the key. Two threads may both compute it, since no lock is held meanwhile. */
  public V get(K key, Function<K, V> compute) {
    V value = entries.get(key);
    if (value == null) {
      value = compute.apply(key);
      put(key, value);
    }
    return value;
  }

  public void remove(K key) {
    entries.remove(key);
  }

  public void put(K key, V value) {
    if (entries.size() >= limit) {
      entries.clear();
    }
    entries.put(key, value);
  }
}
