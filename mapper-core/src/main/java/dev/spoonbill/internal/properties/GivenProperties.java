package dev.spoonbill.internal.properties;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.text.Literals;
import dev.spoonbill.internal.text.Secrets;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.reflection.SystemMetaObject;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The properties that one component was given. */
public final class GivenProperties {
  private final PropertyOwner owner;
  private final Map<String, Object> values = new TreeMap<>();
  private final Secrets secrets;

  public GivenProperties(PropertyOwner owner, @Nullable Properties properties) {
    this.owner = owner;
    withDefaults(properties).forEach((name, value) -> values.put(name.toString(), value));
    secrets = properties == null ? Secrets.NONE : Secrets.in(properties);
  }

  /** A copy in which the defaults are entries too, so that iterating finds them. */
  public static Properties withDefaults(@Nullable Properties properties) {
    Properties all = new Properties();
    if (properties != null) {
      properties.stringPropertyNames().forEach(name -> all.put(name, properties.getProperty(name)));
      all.putAll(properties);
    }
    return all;
  }

  public List<String> names() {
    return List.copyOf(values.keySet());
  }

  public Secrets secrets() {
    return secrets;
  }

  public @Nullable String text(String name) {
    return Objects.toString(values.get(name), null);
  }

  public boolean flag(String name, boolean otherwise) {
    return values.containsKey(name) ? (Boolean) convert(name, Boolean.class) : otherwise;
  }

  /** Removes the properties whose names start with the prefix, and returns them without it. */
  public Properties takeGroup(String prefix) {
    Properties group = new Properties();
    for (String name : names()) {
      if (name.startsWith(prefix)) {
        group.put(name.substring(prefix.length()), requireNonNull(values.remove(name)));
      }
    }
    return group;
  }

  /**
   * Refuses any other name, unless the factory overrides {@code setProperties} of its built-in base
   * class, and so may have names of its own.
   */
  public void allowOnly(Object factory, Class<?> base, List<String> valid) {
    try {
      if (factory.getClass().getMethod("setProperties", Properties.class).getDeclaringClass()
          != base) {
        return;
      }
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(factory.getClass() + " takes no properties.", e);
    }
    for (String name : names()) {
      if (!valid.contains(name)) {
        throw owner.fault(name, unknown(factory.getClass().getSimpleName(), name, valid));
      }
    }
  }

  /** Says that there is no such property, and which there are. */
  public static String unknown(String subject, String name, Collection<String> valid) {
    String hint = Spelling.suggest(name, valid);
    if (hint.isEmpty() && !valid.isEmpty()) {
      hint = " It takes " + String.join(", ", valid) + ".";
    }
    return subject + " has no property " + name + "." + hint;
  }

  /** The names of the bean's public setters that text can be converted for. */
  public static List<String> settable(Object bean) {
    return Arrays.stream(bean.getClass().getMethods())
        .filter(m -> m.getName().matches("set\\p{Lu}.*") && m.getParameterCount() == 1)
        .filter(m -> conversion(m.getParameterTypes()[0]) != null)
        .map(m -> Character.toLowerCase(m.getName().charAt(3)) + m.getName().substring(4))
        .distinct()
        .sorted()
        .toList();
  }

  /** Sets one property on the bean, and returns false if the bean has none of that name. */
  public boolean setOn(Object bean, String name) {
    MetaObject target = SystemMetaObject.forObject(bean);
    if (!target.hasSetter(name)) {
      return false;
    }
    Object value = convert(name, target.getSetterType(name));
    try {
      target.setValue(name, value);
    } catch (RuntimeException e) {
      Throwable reason = e;
      while (reason instanceof ReflectionException && reason.getCause() != null) {
        reason = reason.getCause();
      }
      throw owner.fault(
          name,
          bean.getClass().getSimpleName()
              + " refused the property "
              + name
              + ": "
              + secrets.hide(reason.getMessage()),
          secrets.scrub(reason));
    }
    return true;
  }

  private Object convert(String name, Class<?> type) {
    Object value = requireNonNull(values.get(name));
    if (type.isInstance(value)) {
      return value;
    }
    BiFunction<String, String, Object> conversion = conversion(type);
    if (conversion == null) {
      throw owner.fault(
          name, name + " is a " + type.getTypeName() + ", which text can't give. Set it in Java.");
    }
    try {
      return conversion.apply(name, value.toString());
    } catch (NumberFormatException e) {
      throw owner.fault(
          name,
          secrets.hide(
              name
                  + " is \""
                  + value
                  + "\", but must be a number that fits a "
                  + type.getSimpleName()
                  + "."));
    } catch (IllegalArgumentException e) {
      throw owner.fault(name, secrets.hide(e.getMessage()));
    }
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // An enum's class is known only at run time.
  private static @Nullable BiFunction<String, String, Object> conversion(Class<?> type) {
    if (type.isEnum()) {
      return (name, text) -> Literals.toEnum(name, text, (Class) type);
    }
    return switch (type.getName()) {
      case "java.lang.String" -> (name, text) -> text;
      case "boolean", "java.lang.Boolean" -> Literals::toBoolean;
      case "int", "java.lang.Integer" -> Literals::toInt;
      case "long", "java.lang.Long" -> Literals::toLong;
      case "short", "java.lang.Short" -> (name, text) -> Short.valueOf(text.strip());
      case "byte", "java.lang.Byte" -> (name, text) -> Byte.valueOf(text.strip());
      case "float", "java.lang.Float" -> (name, text) -> Float.valueOf(text);
      case "double", "java.lang.Double" -> (name, text) -> Double.valueOf(text);
      default -> null;
    };
  }
}
