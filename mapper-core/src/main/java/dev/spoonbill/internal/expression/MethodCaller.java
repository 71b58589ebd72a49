package dev.spoonbill.internal.expression;

import dev.spoonbill.internal.bean.ClassMembers;
import dev.spoonbill.internal.bean.InlineCache;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One place that calls a method or constructor. It remembers the overload for each combination of
 * receiver and argument classes.
 */
final class MethodCaller {

  private final String description;
  private final Function<Class<?>, List<? extends Executable>> candidates;
  private final ArgumentClasses signatures = new ArgumentClasses();

  /**
   * The classes of a receiver and of its first arguments. After the last, it holds the overload.
   */
  private static final class ArgumentClasses {
    final InlineCache<Class<?>, ArgumentClasses> next =
        new InlineCache<>(type -> new ArgumentClasses());
    @Nullable ChosenOverload chosen;
  }

  private record ChosenOverload(Overload overload, MethodHandle handle) {}

  private MethodCaller(
      String description, Function<Class<?>, List<? extends Executable>> candidates) {
    this.description = description;
    this.candidates = candidates;
  }

  static MethodCaller ofMethod(String name) {
    return new MethodCaller("method " + name, type -> ClassMembers.methods(type, name));
  }

  static MethodCaller ofStaticMethod(String name) {
    return new MethodCaller(
        "static method " + name,
        type ->
            ClassMembers.methods(type, name).stream()
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .toList());
  }

  static MethodCaller ofConstructor() {
    return new MethodCaller("public constructor ", type -> List.of(type.getConstructors()));
  }

  @Nullable Object invoke(Class<?> type, @Nullable Object receiver, @Nullable Object[] arguments) {
    ArgumentClasses signature = signatures.next.get(type);
    for (Object argument : arguments) {
      signature = signature.next.get(argument == null ? Void.class : argument.getClass());
    }
    ChosenOverload chosen = signature.chosen;
    if (chosen == null) {
      chosen = choose(type, arguments);
      signature.chosen = chosen;
    }
    @Nullable Object[] fitted = chosen.overload.fit(arguments);
    try {
      return (Object) chosen.handle.invokeExact(receiver, fitted);
    } catch (Throwable e) {
      throw EvaluationFailure.thrownBy(ClassMembers.describe(chosen.overload.executable()), e);
    }
  }

  private ChosenOverload choose(Class<?> type, @Nullable Object[] arguments) {
    Overload overload = Overload.choose(type, description, candidates.apply(type), arguments);
    int parameters = overload.executable().getParameterCount();
    return new ChosenOverload(
        overload,
        MemberAccess.of(overload.executable(), type)
            .asType(MethodType.genericMethodType(parameters + 1))
            .asSpreader(Object[].class, parameters));
  }
}
