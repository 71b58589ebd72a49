package dev.spoonbill.internal.compile.row;

import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.executor.result.ResultMapException;
import dev.spoonbill.internal.bean.Accessors;
import dev.spoonbill.internal.compile.BuiltIns;
import dev.spoonbill.internal.lazy.LazyOptions;
import dev.spoonbill.internal.lazy.LazyProxies;
import dev.spoonbill.reflection.ReflectionException;
import dev.spoonbill.reflection.factory.ObjectFactory;
import dev.spoonbill.session.Configuration;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Creates the object of one row: a single column's value, or an instance from a constructor. */
final class ResultConstructor {
  private static final int MAX_GENERATED_ARGUMENTS = 64;
  private static final MethodHandle REQUIRE_PRESENT =
      OwnMethodHandles.find(MethodHandles.lookup(), "requirePresent");

  private final Configuration configuration;
  private final Class<?> type;
  private final Arguments arguments;
  private final boolean keepsEmpty;
  private final @Nullable LazyProxies proxies;
  private final @Nullable MethodHandle arrayConstructor;
  private final RowValue creator;

  /**
   * A constructor's parameters.
   *
   * @param joins the arguments that come from joins; their sources give null
   * @param properties the properties that arguments stand for, which are not set again
   * @param columns the columns that are not offered to properties
   * @param evenIfEmpty whether the object is created when every argument is null
   * @param mapped whether the result map names the arguments
   * @param problem why the constructor can't be called, which matters only once a row has a value
   */
  record Arguments(
      List<Class<?>> types,
      List<RowValue> sources,
      List<Join> joins,
      Set<String> properties,
      Set<Integer> columns,
      boolean evenIfEmpty,
      boolean mapped,
      @Nullable String problem) {
    static final Arguments NONE =
        new Arguments(List.of(), List.of(), List.of(), Set.of(), Set.of(), true, false, null);
  }

  /** For a type that a handler reads from one column. */
  ResultConstructor(Configuration configuration, Class<?> type, ColumnReader value) {
    this.configuration = configuration;
    this.type = type;
    arguments = Arguments.NONE;
    keepsEmpty = false;
    proxies = null;
    arrayConstructor = null;
    creator = value;
  }

  /** For an object. With {@code proxies}, it is one that can load properties lazily. */
  ResultConstructor(
      Configuration configuration,
      Class<?> type,
      Arguments arguments,
      @Nullable LazyProxies proxies) {
    this.configuration = configuration;
    this.type = type;
    this.arguments = arguments;
    this.proxies = proxies;
    keepsEmpty = !arguments.types.isEmpty() || configuration.isReturnInstanceForEmptyRow();
    MethodHandle constructor = constructor(configuration, type, arguments.types);
    arrayConstructor =
        constructor == null ? null : constructor.asSpreader(Object[].class, arguments.types.size());
    boolean direct =
        proxies == null
            && arguments.sources.size() <= MAX_GENERATED_ARGUMENTS
            && arguments.sources.stream().allMatch(ColumnReader.class::isInstance);
    creator = constructor != null && direct ? generateCreator(constructor) : this::readAndConstruct;
  }

  private RowValue generateCreator(MethodHandle constructor) {
    List<ColumnReader> readers = arguments.sources.stream().map(ColumnReader.class::cast).toList();
    String purpose = " for the constructor of " + type.getName();
    return RowBytecode.creator(
        constructor,
        readers,
        arguments.evenIfEmpty,
        (step, thrown) ->
            step < readers.size() ? readers.get(step).failure(purpose, thrown) : failure(thrown));
  }

  /** Null when the object factory must create the object, or report why it can't. */
  private static @Nullable MethodHandle constructor(
      Configuration configuration, Class<?> type, List<Class<?>> parameters) {
    Class<?> concrete = type == Map.class ? HashMap.class : type;
    if (!BuiltIns.usesDefaultObjectFactory(configuration)
        || Modifier.isAbstract(concrete.getModifiers())) {
      return null;
    }
    try {
      MethodHandle constructor =
          Accessors.constructor(
              concrete.getDeclaredConstructor(parameters.toArray(Class<?>[]::new)));
      for (int i = 0; i < parameters.size(); i++) {
        if (parameters.get(i).isPrimitive()) {
          MethodHandle check =
              MethodHandles.insertArguments(REQUIRE_PRESENT, 0, i)
                  .asType(MethodType.methodType(parameters.get(i), Object.class));
          constructor = MethodHandles.filterArguments(constructor, i, check);
        }
      }
      return constructor.asType(MethodType.genericMethodType(parameters.size()));
    } catch (NoSuchMethodException | ReflectionException e) {
      return null;
    }
  }

  static Object requirePresent(int position, @Nullable Object value) {
    if (value == null) {
      throw new IllegalArgumentException(
          "argument " + (position + 1) + " is null, which its primitive type can't hold");
    }
    return value;
  }

  boolean isScalar() {
    return creator instanceof ColumnReader;
  }

  /** Whether an object is a result even if no property got a value. */
  boolean keepsEmpty() {
    return keepsEmpty;
  }

  Arguments arguments() {
    return arguments;
  }

  /** The object, or null when the row has no value for it. */
  @Nullable Object create(ResultSet row, RowContext context) throws SQLException {
    try {
      return creator.read(row, context);
    } catch (ResultMapException e) {
      throw arguments.mapped ? new ExecutorException(e.getMessage(), e) : e;
    }
  }

  @Nullable Object[] readArguments(ResultSet row, RowContext context) throws SQLException {
    @Nullable Object[] values = new Object[arguments.sources.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = arguments.sources.get(i).read(row, context);
    }
    return values;
  }

  /** Whether these arguments make an object: the row had a value for one, or none is needed. */
  boolean isResult(@Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] != null && !(arguments.sources.get(i) instanceof Absent)) {
        return true;
      }
    }
    return arguments.evenIfEmpty;
  }

  /** An argument that the result set has no column for. */
  record Absent(@Nullable Object value) implements RowValue {
    @Override
    public @Nullable Object read(ResultSet row, RowContext context) {
      return value;
    }
  }

  private @Nullable Object readAndConstruct(ResultSet row, RowContext context) throws SQLException {
    @Nullable Object[] values = readArguments(row, context);
    return isResult(values) ? construct(values, context) : null;
  }

  Object construct(@Nullable Object[] values, RowContext context) {
    if (arguments.problem != null) {
      throw new ExecutorException(arguments.problem);
    }
    boolean incomplete = values.length > 0 && context.hasIncompleteResults();
    if (incomplete) {
      context.writePostponedNow();
    }
    Object instance = instantiate(values);
    if (incomplete) {
      context.postponeToEnd(() -> Rehashing.repairConstructed(instance, values));
    }
    return proxies == null
        ? instance
        : proxies.create(
            instance,
            arguments.types.toArray(Class<?>[]::new),
            values,
            new LazyOptions(
                configuration.isAggressiveLazyLoading(),
                configuration.getLazyLoadTriggerMethods()));
  }

  private Object instantiate(@Nullable Object[] values) {
    if (arrayConstructor == null) {
      ObjectFactory factory = configuration.getObjectFactory();
      return values.length == 0
          ? factory.create(type)
          : factory.create(
              type, new ArrayList<>(arguments.types), new ArrayList<>(Arrays.asList(values)));
    }
    try {
      return (Object) arrayConstructor.invokeExact(values);
    } catch (Error e) {
      throw e;
    } catch (Throwable e) {
      throw failure(e);
    }
  }

  private ReflectionException failure(Throwable cause) {
    return new ReflectionException(
        "The constructor "
            + type.getName()
            + arguments.types.stream()
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", "(", ")"))
            + " failed: "
            + cause,
        cause);
  }
}
