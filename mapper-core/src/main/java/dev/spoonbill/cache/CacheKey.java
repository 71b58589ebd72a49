package dev.spoonbill.cache;

import dev.spoonbill.internal.cache.CacheKeyValues;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The identity of a select: a sequence of values, compared in order. Dates, calendars, arrays and
 * collections are copied as they are added, so a later change to one doesn't alter the key. Values
 * that their own {@code equals} tells apart give different keys. The hash is the same in every JVM,
 * provided that each of the application's own values has such a hash.
 */
public class CacheKey implements Cloneable, Serializable {
  private static final long serialVersionUID = 1L;
  private static final int USUAL_SIZE = 8;

  /** Large and odd, so that neighbouring small numbers don't cancel out. */
  private static final int SPREAD = 0x9E3779B1;

  /** The key of nothing. It can't be updated. */
  public static final CacheKey NULL_CACHE_KEY =
      new CacheKey() {
        private static final long serialVersionUID = 1L;

        @Override
        public void update(@Nullable Object object) {
          throw new CacheException(
              "NULL_CACHE_KEY is shared and can't be updated. Make a new CacheKey.");
        }
      };

  private @Nullable Object[] parts;
  private int count;
  private int hash = 1;

  public CacheKey() {
    parts = new Object[USUAL_SIZE];
  }

  public CacheKey(@Nullable Object[] objects) {
    parts = new Object[objects.length];
    for (Object object : objects) {
      append(object);
    }
  }

  public int getUpdateCount() {
    return count;
  }

  /** Adds a value at the end. */
  public void update(@Nullable Object object) {
    if (count == parts.length) {
      parts = Arrays.copyOf(parts, count + Math.max(USUAL_SIZE, count / 2));
    }
    append(object);
  }

  public void updateAll(@Nullable Object[] objects) {
    for (Object object : objects) {
      update(object);
    }
  }

  List<@Nullable Object> parts() {
    return Arrays.asList(parts).subList(0, count);
  }

  private void append(@Nullable Object object) {
    if (object instanceof String || object instanceof Number || object instanceof Boolean) {
      parts[count++] = object;
      hash = hash * SPREAD + object.hashCode();
    } else {
      Object part = CacheKeyValues.copyOf(object);
      parts[count++] = part;
      hash = hash * SPREAD + CacheKeyValues.hash(part);
    }
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof CacheKey other
            && hash == other.hash
            && Arrays.equals(parts, 0, count, other.parts, 0, other.count));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Shows every value, because some caches store entries under this text. Don't log it. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(hash).append(':').append(count);
    for (int i = 0; i < count; i++) {
      text.append(':').append(parts[i]);
    }
    return text.toString();
  }

  @Override
  public CacheKey clone() throws CloneNotSupportedException {
    CacheKey copy = (CacheKey) super.clone();
    copy.parts = parts.clone();
    return copy;
  }
}
