package dev.spoonbill.cache;

import dev.spoonbill.internal.cache.CacheKeyValues;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The class names under which earlier releases serialized the dates and arrays of a {@link
 * CacheKey}. They are only read, from caches that keep their keys on disk or on other nodes.
 */
@SuppressWarnings({"unused", "UnusedNestedClass"})
final class KeyParts {
  private KeyParts() {}

  private record Moment(String kind, long millis, int nanos) implements Serializable {
    private Object readResolve() {
      return new CacheKeyValues.DateValue(kind, millis, nanos);
    }
  }

  private record Sequence(List<? extends @Nullable Object> items) implements Serializable {
    private Object readResolve() {
      return new CacheKeyValues.ArrayValue(items.toArray());
    }
  }

  private record Primitives(Object array) implements Serializable {
    private Object readResolve() {
      return new CacheKeyValues.ArrayValue(array);
    }
  }
}
