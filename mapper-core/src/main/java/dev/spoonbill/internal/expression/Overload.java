package dev.spoonbill.internal.expression;

import java.lang.reflect.Executable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method or constructor that can take certain arguments, and the choice among several.
 *
 * <p>As in OGNL, one that takes the arguments as they are beats one that needs them converted, so
 * {@code list.remove(1L)} removes an object. Where OGNL leaves a tie to the order of reflection, we
 * take the cheapest conversion and then the most specific parameters.
 */
final class Overload {
  private static final int NULL_AS_ZERO = 1;
  private static final int SPREAD = 100;
  private static final int WIDENED = 1_000;
  private static final int CONVERTED = 100_000;
  private static final int IMPOSSIBLE = -1;
  private static final List<Class<?>> WIDENING =
      List.of(
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigDecimal.class);

  private final Executable executable;
  private final Class<?>[] parameters;
  private final boolean spreads;
  private final long cost;

  private Overload(Executable executable, @Nullable Object[] arguments) {
    this.executable = executable;
    this.parameters = executable.getParameterTypes();
    int last = parameters.length - 1;
    this.spreads =
        executable.isVarArgs()
            && !(arguments.length == parameters.length
                && parameters[last].isInstance(arguments[last]));
    long total = spreads ? SPREAD : 0;
    for (int i = 0; i < arguments.length && total != IMPOSSIBLE; i++) {
      int one = cost(arguments[i], parameter(i));
      total = one == IMPOSSIBLE ? IMPOSSIBLE : total + one;
    }
    this.cost = total;
  }

  static Overload choose(
      Class<?> type,
      String description,
      List<? extends Executable> candidates,
      @Nullable Object[] arguments) {
    List<Overload> counted =
        candidates.stream()
            .filter(
                candidate ->
                    candidate.isVarArgs()
                        ? arguments.length >= candidate.getParameterCount() - 1
                        : arguments.length == candidate.getParameterCount())
            .sorted(Comparator.comparing(Executable::toString))
            .map(candidate -> new Overload(candidate, arguments))
            .toList();
    Overload best = null;
    for (Overload overload : counted) {
      if (overload.cost != IMPOSSIBLE && (best == null || overload.beats(best, arguments))) {
        best = overload;
      }
    }
    if (best != null) {
      return best;
    }
    List<String> types = Arrays.stream(arguments).map(EvaluationFailure::typeOf).toList();
    String problem =
        "%s has no %s(%s).".formatted(type.getTypeName(), description, String.join(", ", types));
    if (counted.isEmpty()) {
      throw new EvaluationFailure(problem);
    }
    throw new EvaluationFailure(
        IllegalArgumentException::new,
        problem + (types.contains(Character.class.getName()) ? Conversions.CHAR_HINT : ""));
  }

  Executable executable() {
    return executable;
  }

  /** The arguments as the parameters need them. */
  @Nullable Object[] fit(@Nullable Object[] arguments) {
    if (parameters.length == 0) {
      return arguments;
    }
    @Nullable Object[] fitted = new Object[parameters.length];
    int fixed = spreads ? parameters.length - 1 : parameters.length;
    for (int i = 0; i < fixed; i++) {
      fitted[i] = Conversions.convert(arguments[i], parameters[i]);
    }
    if (spreads) {
      fitted[fixed] = Conversions.toArray(arguments, fixed, parameter(fixed));
    }
    return fitted;
  }

  private Class<?> parameter(int index) {
    int last = parameters.length - 1;
    return spreads && index >= last ? parameters[last].getComponentType() : parameters[index];
  }

  private boolean beats(Overload other, @Nullable Object[] arguments) {
    if (cost != other.cost) {
      return cost < other.cost;
    }
    for (int i = 0; i < arguments.length; i++) {
      Class<?> mine = parameter(i);
      Class<?> theirs = other.parameter(i);
      // For null the general overload is the safe one: String.valueOf(char[]) would throw.
      boolean better =
          arguments[i] == null
              ? mine.isAssignableFrom(theirs)
              : theirs.isAssignableFrom(mine) || theirs.isAssignableFrom(Conversions.boxed(mine));
      if (!better) {
        return false;
      }
    }
    return true;
  }

  private static int cost(@Nullable Object argument, Class<?> parameter) {
    if (argument == null) {
      return parameter.isPrimitive() ? NULL_AS_ZERO : 0;
    }
    Class<?> boxed = Conversions.boxed(parameter);
    if (boxed.isInstance(argument)) {
      return 0;
    }
    int from = WIDENING.indexOf(argument.getClass());
    int to = WIDENING.indexOf(boxed);
    if (from >= 0 && to > from) {
      // A float cannot hold every int or long.
      return WIDENED + to - from + (boxed == Float.class ? 2 : 0);
    }
    if (argument instanceof Character && boxed == String.class) {
      return WIDENED;
    }
    if (!Conversions.exists(argument.getClass(), parameter)) {
      return IMPOSSIBLE;
    }
    return CONVERTED + WIDENING.size() - to;
  }
}
