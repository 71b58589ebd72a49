package dev.spoonbill.internal.compile.sql;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.bean.Generics;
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
  private final InlineCache<Class<?>, ResultNode<R>> byParameterClass;
  private final InlineCache<Class<?>, ResultNode<R>> byVariableClass;
  private final InlineCache<Type, InlineCache<Class<?>, ResultNode<R>>> byVariableType;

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
    byParameterClass =
        new InlineCache<>(
            type -> startAtParameter(parameterType, type, rules.forStart(orObject(type), null)));
    byVariableType =
        new InlineCache<>(
            declared ->
                new InlineCache<>(
                    type ->
                        node(
                            fromVariable.steps(),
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

  /** The value. {@code stored} is the variable's stored value, or null to read the parameter. */
  @Nullable Object read(@Nullable Object parameter, @Nullable Object stored) {
    return stored == null
        ? fromParameter.readParameter(parameter)
        : fromVariable.read(Variables.unwrap(stored));
  }

  R result(@Nullable Object parameter, @Nullable Object stored) {
    Object value = stored == null ? parameter : Variables.unwrap(stored);
    InlineCache<Class<?>, ResultNode<R>> nodes =
        stored == null ? byParameterClass : byVariableClass;
    if (stored instanceof Variables.TypedValue typed) {
      nodes = byVariableType.get(typed.type());
    }
    ResultNode<R> node = nodes.get(classOf(value));
    for (int step = 0; node.next != null; step++) {
      value = readOrNull(stored == null ? fromParameter : fromVariable, step, value);
      node = node.next.get(classOf(value));
    }
    return requireNonNull(node.result);
  }

  private static @Nullable Object readOrNull(PropertyPath path, int step, @Nullable Object owner) {
    try {
      return path.readStep(step, owner);
    } catch (RuntimeException notReadable) {
      // An OUT parameter need not exist yet. For any other, reading its value reports the failure.
      return null;
    }
  }

  private ResultNode<R> startAtParameter(Type declared, Class<?> actual, Rule<R> rule) {
    boolean itself =
        fromParameter.isParameterItself(actual == Void.class ? Generics.raw(declared) : actual);
    return node(itself ? List.of() : fromParameter.steps(), declared, actual, rule);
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
