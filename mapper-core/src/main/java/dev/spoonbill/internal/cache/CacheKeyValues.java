package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.CacheKey;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.TimeZone;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Copies the values of a {@link CacheKey}, so that a later change to a parameter leaves the key as
 * it is. Two copies are equal only if the values' own {@code equals} would agree, except that
 * arrays are compared by content. The records' names and components are part of a serialized key.
 */
public final class CacheKeyValues {
  private CacheKeyValues() {}

  /** A copy of a date, calendar, array, collection, map or key. Any other value is itself. */
  public static @Nullable Object copyOf(@Nullable Object value) {
    if (value == null) {
      return null;
    }
    if (value instanceof Date || value instanceof Calendar) {
      DateValue date = DateValue.of(value);
      return isJdkClass(value) ? date : ComparedByEquals.of(value, date);
    }
    if (value.getClass().isArray()) {
      return copyOfArray(value);
    }
    if (value instanceof CacheKey) {
      return cloneOf(value);
    }
    return value instanceof Collection<?> || value instanceof Map<?, ?>
        ? copyOfContainer(value)
        : value;
  }

  private static Object copyOfArray(Object array) {
    if (array instanceof Object[] objects) {
      return new ArrayValue(Arrays.stream(objects).map(CacheKeyValues::copyOf).toArray());
    }
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return new ArrayValue(copy);
  }

  private static Object copyOfContainer(Object container) {
    if (equalsByElements(container)) {
      Object copy = plainContainer(container, CacheKeyValues::copyOf);
      // Two arrays of the same content are two members of a set, but their copies are one.
      if (sizeOf(copy) == sizeOf(container)) {
        return copy;
      }
    }
    Collection<?> items =
        container instanceof Map<?, ?> map ? pairsOf(map) : (Collection<?>) container;
    return ComparedByEquals.of(container, copyOfArray(items.toArray()));
  }

  /**
   * False for an application's own class, a set with a comparator, an identity map, a queue, and a
   * view of one of these. A view's class says nothing, so its own methods are asked.
   */
  private static boolean equalsByElements(Object container) {
    if (!isJdkClass(container) || hasComparator(container)) {
      return false;
    }
    Object plain = plainContainer(container, item -> item);
    return container.hashCode() == plain.hashCode() && container.equals(plain);
  }

  private static Object plainContainer(Object container, UnaryOperator<@Nullable Object> copier) {
    if (container instanceof Map<?, ?> map) {
      Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, value) -> copy.put(copier.apply(key), copier.apply(value)));
      return copy;
    }
    Collection<@Nullable Object> copy =
        container instanceof Set<?> ? new LinkedHashSet<>() : new ArrayList<>();
    ((Collection<?>) container).forEach(item -> copy.add(copier.apply(item)));
    return copy;
  }

  private static int sizeOf(Object container) {
    return container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
  }

  /** The result of the value's public {@code clone}, or the value itself if it has none. */
  private static Object cloneOf(Object value) {
    if (!(value instanceof Cloneable)) {
      return value;
    }
    try {
      Method clone = value.getClass().getMethod("clone");
      clone.trySetAccessible();
      return Objects.requireNonNullElse(clone.invoke(value), value);
    } catch (ReflectiveOperationException notCloneable) {
      return value;
    }
  }

  private static boolean isJdkClass(Object value) {
    return value.getClass().getName().startsWith("java.");
  }

  /** Whether it is a collection or map of the JDK, which has no state of the application's. */
  public static boolean isJdkContainer(Object value) {
    return (value instanceof Collection<?> || value instanceof Map<?, ?>) && isJdkClass(value);
  }

  /** Whether it is a set or map that a comparator sorts, or a view of one. */
  public static boolean hasComparator(Object container) {
    if (container instanceof SortedMap<?, ?> map) {
      return map.comparator() != null;
    }
    if (container instanceof SortedSet<?> set) {
      return set.comparator() != null;
    }
    Spliterator<?> items =
        (container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container)
            .spliterator();
    return items.hasCharacteristics(Spliterator.SORTED) && items.getComparator() != null;
  }

  /** Each entry as a list of its key and its value. */
  public static List<?> pairsOf(Map<?, ?> map) {
    return map.entrySet().stream().map(e -> Arrays.asList(e.getKey(), e.getValue())).toList();
  }

  /** The hash of a copy. An enum's or class's own hash differs from JVM to JVM. */
  public static int hash(@Nullable Object copy) {
    if (copy == null) {
      return 0;
    }
    if (copy instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    if (copy instanceof Class<?> type) {
      return type.getName().hashCode();
    }
    int hash = 0;
    if (copy instanceof List<?> list) {
      for (Object item : list) {
        hash = 31 * hash + hash(item) + 1;
      }
    } else if (copy instanceof Set<?> set) {
      for (Object item : set) {
        hash += hash(item);
      }
    } else if (copy instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        hash += hash(entry.getKey()) ^ hash(entry.getValue());
      }
    } else {
      hash = copy.hashCode();
    }
    return hash;
  }

  /**
   * A collection, map or date whose {@code equals} may look at more than the content that we copy.
   *
   * @param value a clone where there is an equal one, since the caller may change the original
   * @param valueHash its hash when the key was made, which shows a change to one with no clone
   */
  public record ComparedByEquals(Object value, int valueHash, Object content)
      implements Serializable {
    static ComparedByEquals of(Object value, Object content) {
      Object clone = cloneOf(value);
      return new ComparedByEquals(value.equals(clone) ? clone : value, value.hashCode(), content);
    }

    /** Asks both values, because a sorted set compares with its own comparator only. */
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof ComparedByEquals other
          && valueHash == other.valueHash
          && value.getClass() == other.value.getClass()
          && content.equals(other.content)
          && value.equals(other.value)
          && other.value.equals(value);
    }

    @Override
    public int hashCode() {
      return 31 * content.hashCode() + valueHash;
    }
  }

  /** A date or calendar. The kind tells apart those that bind differently at the same instant. */
  public record DateValue(String kind, long millis, int nanos) implements Serializable {
    /** Takes a {@link Date} or a {@link Calendar}. */
    public static DateValue of(Object value) {
      if (value instanceof Calendar calendar) {
        return new DateValue(kindOf(calendar), calendar.getTimeInMillis(), 0);
      }
      int nanos = value instanceof Timestamp timestamp ? timestamp.getNanos() : 0;
      return new DateValue(value.getClass().getName(), ((Date) value).getTime(), nanos);
    }

    /** The zone's id, and all other settings unless they are this JVM's usual ones. */
    private static String kindOf(Calendar calendar) {
      TimeZone zone = calendar.getTimeZone();
      Calendar usual = Calendar.getInstance(TimeZone.getTimeZone(zone.getID()));
      usual.setTimeInMillis(calendar.getTimeInMillis());
      if (usual.equals(calendar) && usual.getCalendarType().equals(calendar.getCalendarType())) {
        return zone.getID();
      }
      return List.of(
              zone,
              calendar.getCalendarType(),
              calendar.isLenient(),
              calendar.getFirstDayOfWeek(),
              calendar.getMinimalDaysInFirstWeek(),
              calendar instanceof GregorianCalendar g ? g.getGregorianChange().getTime() : 0)
          .toString();
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof DateValue other
          && millis == other.millis
          && nanos == other.nanos
          && kind.equals(other.kind);
    }

    @Override
    public int hashCode() {
      return 31 * Long.hashCode(millis) + nanos;
    }

    /** This text must stay as it is, since some caches store an entry under its key's text. */
    @Override
    public String toString() {
      return "Moment[kind=" + kind + ", millis=" + millis + ", nanos=" + nanos + "]";
    }
  }

  /** An array of primitives, or of copies, which is compared by its content. */
  public record ArrayValue(Object array) implements Serializable {
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof ArrayValue other && Objects.deepEquals(array, other.array);
    }

    @Override
    public int hashCode() {
      return array instanceof Object[] copies
          ? hash(Arrays.asList(copies))
          : Arrays.deepHashCode(new Object[] {array});
    }

    @Override
    public String toString() {
      String nested = Arrays.deepToString(new Object[] {array});
      return nested.substring(1, nested.length() - 1);
    }
  }
}
