package dev.spoonbill.internal.compile.sql;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.Getter;
import dev.spoonbill.internal.bean.InlineCache;
import dev.spoonbill.internal.bean.PathStep;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.compile.PropertyPath;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A path that starts at the parameter object or at a variable, with a result that depends on the
 * type at its end.
 *
 * <p>The result is remembered for the class of the object at the start. Only where declared types
 * leave the end open, as in a {@code Map<String, Object>}, are the objects on the way read for
 * their classes too.
 */
final class TypedPath<R> {
  private final Configuration configuration;
  private final String rootName;
  private final int variable;
  private final PropertyPath fromParameter;
  private final PropertyPath fromVariable;
  private final InlineCache<Class<?>, ForClass> byParameterClass;
  private final InlineCache<Class<?>, ForClass> byVariableClass;
  private final InlineCache<Type, InlineCache<Class<?>, ForClass>> byVariableType;

  /**
   * How the result is made for one class at the start.
   *
   * @param needsValueClass whether a declared type alone is too little
   * @param result takes the declared type, and the value's class if that is known
   */
  record Rule<R>(Predicate<Type> needsValueClass, BiFunction<Type, @Nullable Class<?>, R> result) {}

  /** Gives the rule for the class at the start, and for the variable's name if that is one. */
  interface Rules<R> {
    Rule<R> forStart(Class<?> start, @Nullable String variable);
  }

  /** Either the result, or the nodes for the classes that the next step may give. */
  private record ResultNode<R>(
      @Nullable R result, @Nullable InlineCache<Class<?>, ResultNode<R>> next) {}

  TypedPath(
      Configuration configuration,
      String path,
      Variables variables,
      Type parameterType,
      Rules<R> rules) {
    this.configuration = configuration;
    rootName = variables.rootOf(path);
    variable = variables.indexOf(rootName);
    fromParameter = new PropertyPath(configuration, path);
    fromVariable = PropertyPath.after(configuration, rootName, path);
    byParameterClass = new InlineCache<>(type -> startAtParameter(parameterType, type, rules));
    byVariableType =
        new InlineCache<>(
            declared ->
                new InlineCache<>(
                    type ->
                        new ForClass(
                            fromVariable,
                            declared,
                            type,
                            rules.forStart(orObject(type), rootName))));
    byVariableClass =
        byVariableType.get(variable == Variables.PARAMETER ? parameterType : Object.class);
  }

  /** The start of the path, which may be a variable. */
  String rootName() {
    return rootName;
  }

  /** The index of the variable that the path may start with. */
  int variable() {
    return variable;
  }

  /** {@code stored} is the variable's stored value, or null to start at the parameter. */
  ForClass at(@Nullable Object parameter, @Nullable Object stored) {
    if (stored == null) {
      return byParameterClass.get(classOf(parameter));
    }
    return stored instanceof Variables.TypedValue typed
        ? byVariableType.get(typed.type()).get(classOf(typed.value()))
        : byVariableClass.get(classOf(Variables.unwrap(stored)));
  }

  R result(@Nullable Object parameter, @Nullable Object stored) {
    return at(parameter, stored).result(Variables.startOf(parameter, stored));
  }

  /** The path for one class of object at its start. */
  final class ForClass {
    private final PropertyPath path;
    private final Getter getter;
    private final ResultNode<R> first;

    private ForClass(PropertyPath path, Type declared, Class<?> actual, Rule<R> rule) {
      this.path = path;
      getter = path.getterFor(actual);
      first = node(path.steps(), declared, actual, rule);
    }

    @Nullable Object read(@Nullable Object start) {
      // A null parameter has null for every path, but a null variable cannot be indexed.
      return start != null ? getter.get(start) : path.equals(fromVariable) ? path.read(null) : null;
    }

    R result(@Nullable Object start) {
      Object value = start;
      ResultNode<R> node = first;
      for (int step = 0; node.next != null; step++) {
        value = readOrNull(path, step, value);
        node = node.next.get(classOf(value));
      }
      return requireNonNull(node.result);
    }
  }

  private static @Nullable Object readOrNull(PropertyPath path, int step, @Nullable Object owner) {
    try {
      return path.readStep(step, owner);
    } catch (RuntimeException notReadable) {
      // An OUT parameter need not exist yet. For any other, reading its value reports the failure.
      return null;
    }
  }

  private ForClass startAtParameter(Type declared, Class<?> actual, Rules<R> rules) {
    boolean itself =
        fromParameter.isParameterItself(actual == Void.class ? Generics.raw(declared) : actual);
    PropertyPath path = itself ? PropertyPath.after(configuration, "", "") : fromParameter;
    return new ForClass(path, declared, actual, rules.forStart(orObject(actual), null));
  }

  private ResultNode<R> node(List<PathStep> steps, Type declared, Class<?> actual, Rule<R> rule) {
    boolean isNull = actual == Void.class;
    if (steps.isEmpty()) {
      return new ResultNode<>(rule.result.apply(declared, isNull ? null : actual), null);
    }
    Type owner = isNull ? declared : Generics.narrow(declared, actual);
    Type end = typeAt(owner, steps);
    boolean open = steps.size() > 1 && Generics.isIncomplete(end);
    if (isNull || !(open || rule.needsValueClass.test(end))) {
      return new ResultNode<>(rule.result.apply(end, null), null);
    }
    Type next = typeAt(owner, steps.subList(0, 1));
    return new ResultNode<>(
        null, new InlineCache<>(type -> node(steps.subList(1, steps.size()), next, type, rule)));
  }

  private Type typeAt(Type owner, List<PathStep> steps) {
    return Objects.requireNonNullElse(
        PropertyResolver.of(configuration).readType(owner, steps), Object.class);
  }

  /** Void stands for null. */
  private static Class<?> classOf(@Nullable Object value) {
    return value == null ? Void.class : value.getClass();
  }

  private static Class<?> orObject(Class<?> type) {
    return type == Void.class ? Object.class : type;
  }
}
