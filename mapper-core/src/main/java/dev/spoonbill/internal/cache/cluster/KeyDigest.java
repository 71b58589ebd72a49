package dev.spoonbill.internal.cache.cluster;

import dev.spoonbill.cache.CacheException;
import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.internal.cache.CacheKeyValues;
import dev.spoonbill.internal.cache.CacheKeyValues.ArrayValue;
import dev.spoonbill.internal.cache.CacheKeyValues.ComparedByEquals;
import dev.spoonbill.internal.cache.CacheKeyValues.DateValue;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Comparator;
import java.util.Currency;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The SHA-256 of a key, alike in every JVM. Each value is written as its kind and its content, with
 * lengths, so different keys never give the same input. This is a stored format: a change to it
 * needs a new version of the entries.
 */
public final class KeyDigest {
  /** Also ends a walk through values that refer to each other. */
  private static final int MAX_DEPTH = 32;

  /** Their text is specified, and tells all their values apart. */
  private static final Set<Class<?>> TEXTUAL =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          BigDecimal.class,
          UUID.class,
          URI.class,
          Currency.class,
          Locale.class);

  private static final Set<Class<?>> STATELESS = Set.of(Object.class, Record.class, Number.class);

  private final MessageDigest digest;
  private final Function<CacheKey, List<?>> valuesOfKey;

  private KeyDigest(Function<CacheKey, List<?>> valuesOfKey) {
    this.valuesOfKey = valuesOfKey;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM must have SHA-256.", e);
    }
  }

  /**
   * The digest in hexadecimal.
   *
   * @throws CacheException if a value's content can't be told
   */
  public static String of(Object key, Function<CacheKey, List<?>> valuesOfKey) {
    return new KeyDigest(valuesOfKey).finish(key, 0);
  }

  private String finish(@Nullable Object value, int depth) {
    value(value, depth);
    return HexFormat.of().formatHex(digest.digest());
  }

  private void value(@Nullable Object value, int depth) {
    if (value == null) {
      text("null");
    } else if (depth > MAX_DEPTH) {
      throw notShareable(value.getClass(), "is nested too deeply, or refers to itself");
    } else if (value instanceof ComparedByEquals compared) {
      value(requireVisibleState(compared.value()), depth);
    } else if (value instanceof Date || value instanceof Calendar) {
      date(value, depth + 1);
    } else if (!scalar(value) && !container(value, depth + 1)) {
      object(value, depth + 1);
    }
  }

  /** Another JVM can't call the value's {@code equals}, so its content or fields must decide. */
  private static Object requireVisibleState(Object value) {
    boolean comparesContent =
        value instanceof List<?> || value instanceof Set<?> || value instanceof Map<?, ?>;
    if (comparesContent
        && CacheKeyValues.isJdkContainer(value)
        && !CacheKeyValues.hasComparator(value)) {
      throw notShareable(
          value.getClass(), "compares by identity, or wraps a collection of the application's");
    }
    return value;
  }

  private void date(Object date, int depth) {
    for (Class<?> type = date.getClass(); !isInJdk(type); type = type.getSuperclass()) {
      List<Field> fields = fieldsOf(type);
      if (!fields.isEmpty()) {
        texts("subclass", nameOf(type));
        fields(fields, date, depth);
      }
    }
    scalar(DateValue.of(date));
  }

  private boolean scalar(Object value) {
    Class<?> type = value.getClass();
    if (TEXTUAL.contains(type)) {
      texts(type.getName(), value.toString());
    } else if (value instanceof Double number) {
      // The decimal text of a floating-point number differs between Java releases.
      texts("double", Long.toString(Double.doubleToLongBits(number)));
    } else if (value instanceof Float number) {
      texts("float", Integer.toString(Float.floatToIntBits(number)));
    } else if (value instanceof Enum<?> constant) {
      texts("enum", constant.getDeclaringClass().getName(), constant.name());
    } else if (value instanceof Class<?> named) {
      texts("class", nameOf(named));
    } else if (value instanceof DateValue at) {
      texts("moment", at.kind(), Long.toString(at.millis()), Integer.toString(at.nanos()));
    } else if (value instanceof ZoneId zone) {
      texts("zone", zone.getId());
    } else if (type.getPackageName().equals("java.time")
        && (value instanceof TemporalAccessor || value instanceof TemporalAmount)) {
      texts(type.getName(), value.toString());
    } else {
      return false;
    }
    return true;
  }

  private boolean container(Object value, int depth) {
    if (value instanceof CacheKey key) {
      ordered("key", valuesOfKey.apply(key), depth);
    } else if (value instanceof ArrayValue copy) {
      container(copy.array(), depth);
    } else if (value instanceof Object[] array) {
      ordered("array", Arrays.asList(array), depth);

    } else if (value.getClass().isArray()) {
      primitives(value);
    } else if (!CacheKeyValues.isJdkContainer(value)) {
      return false;
    } else if (value instanceof Map<?, ?> map) {
      members("map", map, CacheKeyValues.pairsOf(map), depth);
    } else if (value instanceof Set<?> set) {
      members("set", set, set, depth);
    } else {
      ordered("list", (Collection<?>) value, depth);
    }
    return true;
  }

  private void ordered(String kind, Collection<? extends @Nullable Object> items, int depth) {
    text(kind);
    count(items.size());
    items.forEach(item -> value(item, depth));
  }

  /** Only an order that a comparator gives counts. A hash table's may differ from JVM to JVM. */
  private void members(String kind, Object setOrMap, Collection<?> items, int depth) {
    if (CacheKeyValues.hasComparator(setOrMap)) {
      ordered("sorted " + kind, items, depth);
      return;
    }
    text(kind);
    count(items.size());
    items.stream()
        .map(item -> new KeyDigest(valuesOfKey).finish(item, depth))
        .sorted()
        .forEachOrdered(this::text);
  }

  private void primitives(Object array) {
    int length = Array.getLength(array);
    text(array.getClass().getName());
    count(length);
    if (array instanceof byte[] bytes) {
      digest.update(bytes);
      return;
    }
    for (int i = 0; i < length; i++) {
      scalar(Array.get(array, i));
    }
  }

  private void object(Object value, int depth) {
    texts("object", nameOf(value.getClass()));
    if (value.getClass() == Object.class) {
      throw notShareable(Object.class, "has only its identity");
    }
    for (Class<?> type = value.getClass(); !STATELESS.contains(type); type = type.getSuperclass()) {
      if (isInJdk(type)) {
        throw notShareable(value.getClass(), "keeps its state inside the JDK");
      }
      fields(fieldsOf(type), value, depth);
    }
    count(-1);
  }

  private void fields(List<Field> fields, Object owner, int depth) {
    count(fields.size());
    for (Field field : fields) {
      text(field.getName());
      value(read(field, owner), depth);
    }
  }

  /** Transient fields count too, since a type handler may bind them. */
  private static List<Field> fieldsOf(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .sorted(Comparator.comparing(Field::getName))
        .toList();
  }

  private static boolean isInJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      field.trySetAccessible();
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw notShareable(owner.getClass(), "is in a package that its module does not open");
    }
  }

  private static String nameOf(Class<?> type) {
    if (type.isHidden() || Proxy.isProxyClass(type)) {
      throw notShareable(type, "has another name in each JVM");
    }
    return type.getName();
  }

  private void texts(String... texts) {
    Arrays.stream(texts).forEach(this::text);
  }

  /** As UTF-16, because an encoder would turn every unpaired surrogate into the same byte. */
  private void text(String text) {
    count(text.length());
    ByteBuffer bytes = ByteBuffer.allocate(text.length() * Character.BYTES);
    bytes.asCharBuffer().put(text);
    digest.update(bytes);
  }

  private void count(int count) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(count).flip());
  }

  private static CacheException notShareable(Class<?> type, String reason) {
    return new CacheException(
        "A " + type.getName() + " can't be part of a shared key, because it " + reason + ".");
  }
}
