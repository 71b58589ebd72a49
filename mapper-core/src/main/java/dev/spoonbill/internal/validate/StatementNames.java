package dev.spoonbill.internal.validate;

import dev.spoonbill.internal.bean.ArgumentTypes;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.link.MapperInterface;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Spelling;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The top-level names of one statement, with their types. A null type is one that isn't known. */
final class StatementNames {
  private final TypeInspector inspector;
  private final CheckedElement element;

  /** Null if no method is known, and only the {@code parameterType} gives the types. */
  private final @Nullable Class<?> mapper;

  private final @Nullable Type loneArgument;
  private final @Nullable Map<String, Type> arguments;
  private final Map<String, @Nullable Type> variables = new HashMap<>();
  private int guards;

  private StatementNames(
      TypeInspector inspector,
      CheckedElement element,
      @Nullable Class<?> mapper,
      @Nullable Type loneArgument,
      @Nullable Map<String, Type> arguments) {
    this.inspector = inspector;
    this.element = element;
    this.mapper = mapper;
    this.loneArgument = loneArgument;
    this.arguments = arguments;
    variables.put("_parameter", loneArgument);
    variables.put("_databaseId", null);
  }

  /**
   * For a statement whose callers are unknown, so that its {@code parameterType} is all there is.
   */
  static StatementNames ofParameterType(
      TypeInspector inspector, CheckedElement element, @Nullable Class<?> hint) {
    return new StatementNames(inspector, element, null, hint, null);
  }

  /** For the arguments of a method. */
  static StatementNames of(
      TypeInspector inspector, CheckedElement element, MethodCheck.Caller caller) {
    Type type =
        MapperInterface.parameterType(inspector.configuration(), caller.mapper(), caller.method());
    if (type instanceof ArgumentTypes arguments) {
      return new StatementNames(inspector, element, caller.mapper(), null, arguments.byName());
    }
    // An Iterable may turn out to be a collection, which then has other names.
    Class<?> raw = Generics.raw(type);
    boolean open = raw.isAssignableFrom(Collection.class) || raw == Serializable.class;
    return new StatementNames(inspector, element, caller.mapper(), open ? null : type, null);
  }

  TypeInspector inspector() {
    return inspector;
  }

  CheckedElement element() {
    return element;
  }

  /** The one argument that is passed as it is, if its type is known. */
  @Nullable Type loneArgument() {
    return loneArgument;
  }

  /** The arguments by name, if they are passed so. */
  @Nullable Map<String, Type> arguments() {
    return arguments;
  }

  /** Whether the types come from a method, and no enclosing condition tests a class or database. */
  boolean areTypesCertain() {
    return mapper != null && guards == 0;
  }

  boolean isVariable(String name) {
    return variables.containsKey(name);
  }

  void declare(String name) {
    variables.put(name, null);
  }

  /** Runs the check with a loop's variable set. */
  void with(@Nullable String name, @Nullable Type type, Runnable check) {
    boolean had = variables.containsKey(name);
    Type outer = variables.put(name, type);
    check.run();
    if (had) {
      variables.put(name, outer);
    } else {
      variables.remove(name);
    }
  }

  /** Runs a check of SQL that is reached only for some classes or databases. */
  void guarded(boolean guard, Runnable check) {
    guards += guard ? 1 : 0;
    check.run();
    guards -= guard ? 1 : 0;
  }

  /** The type of a top-level name, which {@code use} is the text for in a finding. */
  @Nullable Type root(String name, NameUsage use) {
    if (variables.containsKey(name)) {
      return variables.get(name);
    }
    if (arguments != null) {
      Type type = arguments.get(name);
      if (type == null && guards == 0) {
        // A plugin may add arguments.
        element.add(
            inspector.configuration().getInterceptors().isEmpty(),
            "unknown-property",
            use.location(),
            "%s, but its method has no parameter %s. The names are %s.%s"
                .formatted(
                    use.text(),
                    name,
                    new TreeSet<>(arguments.keySet()),
                    Spelling.suggest(name, arguments.keySet())));
      }
      return type;
    }
    if (loneArgument != null && inspector.isScalar(Generics.raw(loneArgument))) {
      return Generics.raw(loneArgument).getPackageName().startsWith("java.") ? loneArgument : null;
    }
    return property(
        loneArgument,
        name,
        use,
        type -> inspector.properties().readType(type, name) != null || inspector.isScalar(type));
  }

  /** The type of a property, where {@code has} tells which classes have it. */
  @Nullable Type property(
      @Nullable Type owner, String name, NameUsage use, Predicate<Class<?>> has) {
    Class<?> type = owner == null ? Object.class : Generics.boxed(Generics.raw(owner));
    if (owner == null || inspector.acceptsAnyName(type)) {
      return null;
    }
    if (has.test(type)) {
      return type.isArray() || type.getPackageName().startsWith("java.")
          ? null
          : inspector.properties().readType(owner, name);
    }
    String suggestion = inspector.properties().suggest(type, name, false);
    if (guards > 0 || (mapper == null && suggestion.isEmpty())) {
      return null;
    }
    TypeInspector.Absence lack =
        mapper == null ? TypeInspector.Absence.LIKELY : inspector.absenceOf(type, mapper, has);
    if (lack != TypeInspector.Absence.MAY_BE_IN_SUBCLASS) {
      element.add(
          lack == TypeInspector.Absence.CERTAIN,
          "unknown-property",
          use.location(),
          "%s, but %s has no property %s.%s"
              .formatted(use.text(), type.getSimpleName(), name, suggestion));
    }
    return null;
  }

  /** What is done with a name, as in "reads #{id}", and where. */
  record NameUsage(String text, Location location) {}
}
