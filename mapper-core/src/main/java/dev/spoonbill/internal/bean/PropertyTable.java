package dev.spoonbill.internal.bean;

import dev.spoonbill.reflection.property.PropertyNamer;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The readable and the writable properties of one class, by name.
 *
 * <p>A getter or setter of any visibility comes first, and a field stands in where there is none. A
 * record has no writable property, and each of its methods without parameters is a readable one.
 */
public final class PropertyTable {
  private final Class<?> type;
  private final Map<String, Accessor> readers = new HashMap<>();
  private final Map<String, Accessor> writers = new HashMap<>();

  public PropertyTable(Class<?> type) {
    this.type = type;
    List<Class<?>> ancestry = Supertypes.of(type);
    Map<String, List<Method>> getters = new HashMap<>();
    Map<String, List<Method>> setters = new HashMap<>();
    for (Class<?> declarer : ancestry) {
      for (Method method : declarer.getDeclaredMethods()) {
        if (isInherited(method)) {
          classify(method, getters, setters);
        }
      }
    }
    getters.forEach((name, overloads) -> readers.put(name, chooseGetter(name, overloads)));
    setters.forEach((name, overloads) -> writers.put(name, chooseSetter(name, overloads)));
    if (!type.isRecord()) {
      ancestry.stream().filter(c -> !c.isInterface() || c == type).forEach(this::addFields);
    }
  }

  public Map<String, Accessor> readers() {
    return Collections.unmodifiableMap(readers);
  }

  public Map<String, Accessor> writers() {
    return Collections.unmodifiableMap(writers);
  }

  private boolean isInherited(Method method) {
    Class<?> declarer = method.getDeclaringClass();
    int modifiers = method.getModifiers();
    return !method.isBridge()
        && (declarer == type
            || !declarer.isInterface()
            || (Modifier.isPublic(modifiers) && !Modifier.isStatic(modifiers)));
  }

  private void classify(
      Method method, Map<String, List<Method>> getters, Map<String, List<Method>> setters) {
    String name = method.getName();
    int parameters = method.getParameterCount();
    if (type.isRecord()) {
      if (parameters == 0) {
        addCandidate(getters, name, method);
      }
    } else if (parameters == 0 && PropertyNamer.isGetter(name)) {
      addCandidate(getters, PropertyNamer.methodToProperty(name), method);
    } else if (parameters == 1 && PropertyNamer.isSetter(name)) {
      addCandidate(setters, PropertyNamer.methodToProperty(name), method);
    }
  }

  /** Subclasses are offered first, so a method that repeats a signature is an overridden one. */
  private static void addCandidate(
      Map<String, List<Method>> candidates, String property, Method method) {
    if (!isPropertyName(property)) {
      return;
    }
    List<Method> overloads = candidates.computeIfAbsent(property, key -> new ArrayList<>());
    for (Method overload : overloads) {
      if (overload.getName().equals(method.getName())
          && overload.getReturnType().equals(method.getReturnType())
          && Arrays.equals(overload.getParameterTypes(), method.getParameterTypes())) {
        return;
      }
    }
    overloads.add(method);
  }

  private Accessor chooseGetter(String property, List<Method> overloads) {
    List<Method> best = narrowest(overloads, Method::getReturnType);
    if (best.size() > 1 && best.get(0).getReturnType() == boolean.class) {
      best = best.stream().filter(method -> method.getName().startsWith("is")).toList();
    }
    return best.size() == 1
        ? new Accessor(type, best.get(0), false, null)
        : ambiguous(property, overloads, false);
  }

  private Accessor chooseSetter(String property, List<Method> overloads) {
    Accessor reader = readers.get(property);
    if (overloads.size() > 1 && reader != null && !reader.isAmbiguous()) {
      Class<?> readType = Generics.raw(reader.genericType());
      for (Method overload : overloads) {
        if (overload.getParameterTypes()[0] == readType) {
          return new Accessor(type, overload, true, null);
        }
      }
    }
    // Those that remain take the same type: a fluent setter, overridden with a narrower result.
    List<Method> best = narrowest(overloads, method -> method.getParameterTypes()[0]);
    return best.isEmpty()
        ? ambiguous(property, overloads, true)
        : new Accessor(type, best.get(0), true, null);
  }

  /** The methods whose type would do for that of every rival. */
  private static List<Method> narrowest(List<Method> overloads, Function<Method, Class<?>> typeOf) {
    return overloads.stream()
        .filter(
            m ->
                overloads.stream().allMatch(r -> typeOf.apply(r).isAssignableFrom(typeOf.apply(m))))
        .toList();
  }

  private Accessor ambiguous(String property, List<Method> overloads, boolean writes) {
    String message =
        "Property %s of %s could be %s by any of %s. Rename all but one%s."
            .formatted(
                property,
                type.getName(),
                writes ? "written" : "read",
                overloads.stream().map(Method::toString).sorted().toList(),
                writes ? ", or add a getter of the type that is meant" : "");
    return new Accessor(type, overloads.get(0), writes, message);
  }

  private void addFields(Class<?> declarer) {
    for (Field field : declarer.getDeclaredFields()) {
      if (isPropertyName(field.getName())) {
        readers.putIfAbsent(field.getName(), new Accessor(type, field, false, null));
        if (!Modifier.isStatic(field.getModifiers()) || !Modifier.isFinal(field.getModifiers())) {
          writers.putIfAbsent(field.getName(), new Accessor(type, field, true, null));
        }
      }
    }
  }

  private static boolean isPropertyName(String name) {
    return !name.startsWith("$") && !name.equals("serialVersionUID") && !name.equals("class");
  }
}
