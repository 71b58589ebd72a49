package dev.spoonbill.internal.config;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.properties.PropertyFault;
import dev.spoonbill.internal.text.Causes;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Secrets;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.io.Resources;
import dev.spoonbill.type.TypeAliasRegistry;
import dev.spoonbill.type.TypeException;
import java.lang.reflect.InvocationTargetException;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Resolves the classes that the file names, and creates and configures their instances. */
final class ComponentFactory {
  private final TypeAliasRegistry aliases;
  private final ConfigVariables variables;

  /**
   * Every property handed out so far, to mask passwords: a later component's failure may quote an
   * earlier one's.
   */
  private final Properties givenProperties = new Properties();

  ComponentFactory(TypeAliasRegistry aliases, ConfigVariables variables) {
    this.aliases = aliases;
    this.variables = variables;
  }

  /**
   * The class for an alias or class name.
   *
   * @throws IllegalArgumentException if there is none of the expected kind
   */
  <T> Class<? extends T> resolve(String name, Class<T> expected) {
    Class<?> type;
    try {
      type = requireNonNull(aliases.resolveAlias(name));
    } catch (TypeException e) {
      String problem = "\"" + name + "\" is neither an alias nor a class on the class path.";
      throw new IllegalArgumentException(problem + suggestAliases(name, expected), e);
    }
    if (!expected.isAssignableFrom(type)) {
      throw new IllegalArgumentException(
          name + " is not a " + expected.getName() + "." + suggestAliases(name, expected));
    }
    return type.asSubclass(expected);
  }

  /**
   * The class of that name, for attributes that take no alias.
   *
   * @throws IllegalArgumentException if there is none
   */
  static Class<?> load(String className) {
    try {
      return Resources.classForName(className);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** The failure without the passwords that components were given. */
  Throwable masked(Throwable failure) {
    return Secrets.in(givenProperties).scrub(failure);
  }

  /** A new instance that has been given its properties. */
  <T> T create(Element component, Class<T> expected, BiConsumer<T, Properties> setProperties) {
    return create(component, expected, type -> null, setProperties);
  }

  /** The same, unless the supplier has an instance for the class. */
  <T> T create(
      Element component,
      Class<T> expected,
      Function<Class<?>, @Nullable Object> supplier,
      BiConsumer<T, Properties> setProperties) {
    String name =
        variables.required(component, component.name().equals("plugin") ? "interceptor" : "type");
    Properties properties = new Properties();
    for (Element property : component.children()) {
      properties.setProperty(variables.required(property, "name"), variables.value(property));
    }
    // A number in front keeps equal names of different components apart.
    properties.forEach(
        (key, value) -> givenProperties.put(givenProperties.size() + "." + key, value));
    Class<? extends T> type = ConfigErrors.get(component.location(), () -> resolve(name, expected));
    return call(
        component,
        () -> {
          Object supplied = supplier.apply(type);
          T instance = supplied != null ? expected.cast(supplied) : instantiate(type);
          setProperties.accept(instance, properties);
          return instance;
        });
  }

  /** Calls into a component. A failure points to the property at fault, and shows no password. */
  <T extends @Nullable Object> T call(Element component, Callable<T> work) {
    try {
      return work.call();
    } catch (Exception | LinkageError e) {
      String reason = Secrets.in(givenProperties).hide(ConfigErrors.describe(e));
      throw locate(e, component).error("<" + component.name() + "> failed: " + reason, masked(e));
    }
  }

  private Location locate(Throwable failure, Element component) {
    Location place = component.location();
    for (Throwable link : Causes.of(failure)) {
      if (link instanceof PropertyFault fault) {
        for (Element property : component.children()) {
          if (variables.fillKnown(property.required("name")).equals(fault.propertyName())) {
            place = property.location();
          }
        }
        break;
      }
    }
    return place;
  }

  private static <T> T instantiate(Class<T> type) {
    try {
      return type.getDeclaredConstructor().newInstance();
    } catch (InvocationTargetException e) {
      throw new BuilderException(
          "The constructor of " + type.getName() + " threw an exception.", e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new BuilderException(
          type.getName()
              + " must be a public, concrete class with a public constructor that takes no arguments.",
          e);
    }
  }

  private String suggestAliases(String wrong, Class<?> expected) {
    boolean capitals = wrong.equals(wrong.toUpperCase(Locale.ROOT));
    SortedSet<String> names = new TreeSet<>();
    for (Map.Entry<String, Class<?>> entry : aliases.getTypeAliases().entrySet()) {
      if (expected.isAssignableFrom(entry.getValue())) {
        String alias = capitals ? entry.getKey().toUpperCase(Locale.ROOT) : entry.getKey();
        String simpleName = entry.getValue().getSimpleName();
        names.add(simpleName.equalsIgnoreCase(entry.getKey()) ? simpleName : alias);
      }
    }
    String suggestion = Spelling.suggest(wrong, names);
    return !suggestion.isEmpty() || names.isEmpty() || expected == Object.class
        ? suggestion
        : " The aliases that fit here are " + String.join(", ", names) + ".";
  }
}
