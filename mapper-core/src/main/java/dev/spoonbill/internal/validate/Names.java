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
final class Names {
  private final Members members;
  private final Subject subject;
  private final @Nullable Class<?> mapper;
  private final boolean hinted;
  private final @Nullable Type lone;
  private final @Nullable Map<String, Type> arguments;
  private final Map<String, @Nullable Type> variables = new HashMap<>();
  private int guards;

  private Names(
      Members members,
      Subject subject,
      @Nullable Class<?> mapper,
      @Nullable Type lone,
      @Nullable Map<String, Type> arguments) {
    this.members = members;
    this.subject = subject;
    this.mapper = mapper;
    this.hinted = mapper == null;
    this.lone = lone;
    this.arguments = arguments;
    variables.put("_parameter", lone);
    variables.put("_databaseId", null);
  }

  /**
   * For a statement whose callers are unknown, so that its {@code parameterType} is all there is.
   */
  static Names hinted(Members members, Subject subject, @Nullable Class<?> hint) {
    return new Names(members, subject, null, hint, null);
  }

  /** For the arguments of a method. */
  static Names of(Members members, Subject subject, MethodCheck.Caller caller) {
    Type type =
        MapperInterface.parameterType(members.configuration(), caller.mapper(), caller.method());
    if (type instanceof ArgumentTypes arguments) {
      return new Names(members, subject, caller.mapper(), null, arguments.byName());
    }
    // An Iterable may turn out to be a collection, which then has other names.
    Class<?> raw = Generics.raw(type);
    boolean open = raw.isAssignableFrom(Collection.class) || raw == Serializable.class;
    return new Names(members, subject, caller.mapper(), open ? null : type, null);
  }

  Members members() {
    return members;
  }

  Subject subject() {
    return subject;
  }

  /** The one argument that is passed as it is, if its type is known. */
  @Nullable Type lone() {
    return lone;
  }

  /** The arguments by name, if they are passed so. */
  @Nullable Map<String, Type> arguments() {
    return arguments;
  }

  /** Whether the types come from a method, with no test of the caller's in between. */
  boolean isSure() {
    return !hinted && guards == 0;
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
  @Nullable Type root(String name, Use use) {
    if (variables.containsKey(name)) {
      return variables.get(name);
    }
    if (arguments != null) {
      Type type = arguments.get(name);
      if (type == null && guards == 0) {
        // A plugin may add arguments.
        subject.add(
            members.configuration().getInterceptors().isEmpty(),
            "unknown-property",
            use.location(),
            use.text()
                + ", but its method has no parameter "
                + name
                + ". The names are "
                + new TreeSet<>(arguments.keySet())
                + "."
                + Spelling.suggest(name, arguments.keySet()));
      }
      return type;
    }
    if (lone != null && members.isScalar(Generics.raw(lone))) {
      return Generics.raw(lone).getPackageName().startsWith("java.") ? lone : null;
    }
    return property(
        lone,
        name,
        use,
        type -> members.properties().readType(type, name) != null || members.isScalar(type));
  }

  /** The type of a property, where {@code has} tells which classes have it. */
  @Nullable Type property(@Nullable Type owner, String name, Use use, Predicate<Class<?>> has) {
    Class<?> type = owner == null ? Object.class : Generics.boxed(Generics.raw(owner));
    if (owner == null || members.isOpen(type)) {
      return null;
    }
    if (has.test(type)) {
      return type.isArray() || type.getPackageName().startsWith("java.")
          ? null
          : members.properties().readType(owner, name);
    }
    String suggestion = members.properties().suggest(type, name, false);
    if (guards > 0 || (hinted && suggestion.isEmpty())) {
      return null;
    }
    Members.Lack lack = hinted ? Members.Lack.LIKELY : members.lack(type, mapper, has);
    if (lack != Members.Lack.EXPLAINED) {
      subject.add(
          lack == Members.Lack.CERTAIN,
          "unknown-property",
          use.location(),
          use.text()
              + ", but "
              + type.getSimpleName()
              + " has no property "
              + name
              + "."
              + suggestion);
    }
    return null;
  }

  /** What is done with a name, as in "reads #{id}", and where. */
  record Use(String text, Location location) {}
}
