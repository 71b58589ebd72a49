package dev.spoonbill.internal.bean;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one place in a statement has resolved for the keys that it has met, which is mostly one
 * class. Entries are immutable and read with no lock; a race only resolves a key twice.
 */
public final class InlineCache<K, V> {
  private static final int CAPACITY = 32;

  private record CachedValue<K, V>(K key, V value, int count, @Nullable CachedValue<K, V> older) {}

  private final Function<K, V> resolver;
  private @Nullable CachedValue<K, V> newest;

  public InlineCache(Function<K, V> resolver) {
    this.resolver = resolver;
  }

  public V get(K key) {
    for (CachedValue<K, V> known = newest; known != null; known = known.older()) {
      if (Objects.equals(key, known.key())) {
        return known.value();
      }
    }
    return add(key);
  }

  private V add(K key) {
    V value = resolver.apply(key);
    CachedValue<K, V> older = newest;
    newest =
        older == null || older.count() == CAPACITY
            ? new CachedValue<>(key, value, 1, null)
            : new CachedValue<>(key, value, older.count() + 1, older);
    return value;
  }
}
