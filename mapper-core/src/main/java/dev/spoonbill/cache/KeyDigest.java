package dev.spoonbill.cache;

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
import java.util.Collection;
import java.util.Comparator;
import java.util.Currency;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The SHA-256 of a key, alike in every JVM. Each value is written as its kind and its content, with
 * lengths, so different keys never give the same input. This is a stored format: a change to it
 * needs a new version of the entries.
 */
final class KeyDigest {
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

  private KeyDigest() {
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
  static String of(Object key) {
    return of(key, 0);
  }

  private static String of(@Nullable Object value, int depth) {
    KeyDigest writer = new KeyDigest();
    writer.value(value, depth);
    return HexFormat.of().formatHex(writer.digest.digest());
  }

  private void value(@Nullable Object given, int depth) {
    Object value = given instanceof CacheKey ? given : shallow(given);
    if (value == null) {
      text("null");
    } else if (depth > MAX_DEPTH) {
      throw unfit(value.getClass(), "is nested too deeply, or refers to itself");
    } else if (!scalar(value) && !container(value, depth + 1)) {
      fields(value, depth + 1);
    }
  }

  /** Containers are walked here, where the depth is counted. */
  private static @Nullable Object shallow(@Nullable Object value) {
    return value instanceof Object[] objects
        ? new KeyParts.Sequence(Arrays.asList(objects))
        : KeyParts.isContainer(value) ? value : KeyParts.freeze(value);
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
    } else if (value instanceof KeyParts.Moment at) {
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
      ordered("key", key.parts(), depth);
    } else if (value instanceof KeyParts.Sequence array) {
      ordered("array", array.items(), depth);
    } else if (value instanceof KeyParts.Primitives primitives) {
      primitives(primitives.array());
    } else if (!KeyParts.isContainer(value)) {
      return false;
    } else if (value instanceof Map<?, ?> map) {
      unordered(
          "map",
          map.entrySet().stream().map(e -> Arrays.asList(e.getKey(), e.getValue())).toList(),
          depth);
    } else if (value instanceof Set<?> set) {
      unordered("set", set, depth);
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

  /** The order of a hash table may depend on identity hashes. */
  private void unordered(String kind, Collection<?> items, int depth) {
    text(kind);
    count(items.size());
    items.stream().map(item -> of(item, depth)).sorted().forEachOrdered(this::text);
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

  /** Transient fields count too, since a type handler may bind them. */
  private void fields(Object value, int depth) {
    texts("object", nameOf(value.getClass()));
    if (value.getClass() == Object.class) {
      throw unfit(Object.class, "has only its identity");
    }
    for (Class<?> type = value.getClass(); !STATELESS.contains(type); type = type.getSuperclass()) {
      ClassLoader loader = type.getClassLoader();
      if (loader == null || loader == ClassLoader.getPlatformClassLoader()) {
        throw unfit(value.getClass(), "keeps its state inside the JDK");
      }
      List<Field> fields =
          Arrays.stream(type.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .sorted(Comparator.comparing(Field::getName))
              .toList();
      count(fields.size());
      for (Field field : fields) {
        text(field.getName());
        value(read(field, value), depth);
      }
    }
    count(-1);
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      field.trySetAccessible();
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw unfit(owner.getClass(), "is in a package that its module does not open");
    }
  }

  private static String nameOf(Class<?> type) {
    if (type.isHidden() || Proxy.isProxyClass(type)) {
      throw unfit(type, "has another name in each JVM");
    }
    return type.getName();
  }

  private void texts(String... texts) {
    for (String text : texts) {
      text(text);
    }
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

  private static CacheException unfit(Class<?> type, String reason) {
    return new CacheException(
        "A " + type.getName() + " can't be part of a shared key, because it " + reason + ".");
  }
}
