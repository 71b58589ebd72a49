package dev.spoonbill.cache;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the values of a key into ones that never change and hash alike in every JVM. */
final class KeyParts {
  private KeyParts() {}

  static @Nullable Object freeze(@Nullable Object value) {
    if (value == null) {
      return null;
    }
    if (value instanceof Date date) {
      int nanos = date instanceof java.sql.Timestamp timestamp ? timestamp.getNanos() : 0;
      return new Moment(date.getClass().getName(), date.getTime(), nanos);
    }
    if (value.getClass().isArray()) {
      return freezeArray(value);
    }
    if (value instanceof Calendar calendar) {
      return new Moment(calendar.getTimeZone().getID(), calendar.getTimeInMillis(), 0);
    }
    if (value instanceof CacheKey key) {
      try {
        return key.clone();
      } catch (CloneNotSupportedException e) {
        return key;
      }
    }
    return isContainer(value) ? freezeContainer(value) : value;
  }

  /** An application's own collection class may have more to its identity than its elements. */
  static boolean isContainer(@Nullable Object value) {
    return (value instanceof Collection<?> || value instanceof Map<?, ?>)
        && value.getClass().getName().startsWith("java.");
  }

  private static Object freezeArray(Object array) {
    if (array instanceof Object[] objects) {
      return new Sequence(Arrays.stream(objects).map(KeyParts::freeze).toList());
    }
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return new Primitives(copy);
  }

  private static Object freezeContainer(Object container) {
    if (container instanceof Map<?, ?> map) {
      Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, value) -> copy.put(freeze(key), freeze(value)));
      return copy;
    }
    Collection<@Nullable Object> copy =
        container instanceof Set<?> ? new LinkedHashSet<>() : new ArrayList<>();
    ((Collection<?>) container).forEach(item -> copy.add(freeze(item)));
    return copy;
  }

  /** The hash of a frozen value. An enum's or class's own hash differs from JVM to JVM. */
  static int hash(@Nullable Object part) {
    if (part == null) {
      return 0;
    }
    if (part instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    if (part instanceof Class<?> type) {
      return type.getName().hashCode();
    }
    int hash = 0;
    if (part instanceof List<?> list) {
      for (Object item : list) {
        hash = 31 * hash + hash(item) + 1;
      }
    } else if (part instanceof Set<?> set) {
      for (Object item : set) {
        hash += hash(item);
      }
    } else if (part instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        hash += hash(entry.getKey()) ^ hash(entry.getValue());
      }
    } else {
      hash = part.hashCode();
    }
    return hash;
  }

  /** A date or calendar. The kind tells apart those that bind differently at the same instant. */
  record Moment(String kind, long millis, int nanos) implements Serializable {
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Moment other
          && millis == other.millis
          && nanos == other.nanos
          && kind.equals(other.kind);
    }

    @Override
    public int hashCode() {
      return 31 * Long.hashCode(millis) + nanos;
    }
  }

  /** An array of objects. */
  record Sequence(List<? extends @Nullable Object> items) implements Serializable {
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Sequence other && items.equals(other.items);
    }

    @Override
    public int hashCode() {
      return hash(items);
    }

    @Override
    public String toString() {
      return items.toString();
    }
  }

  /** An array of primitives. */
  record Primitives(Object array) implements Serializable {
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Primitives other && Objects.deepEquals(array, other.array);
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(new Object[] {array});
    }

    @Override
    public String toString() {
      String nested = Arrays.deepToString(new Object[] {array});
      return nested.substring(1, nested.length() - 1);
    }
  }
}
