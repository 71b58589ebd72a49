package dev.spoonbill.plugin;

import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.executor.resultset.ResultSetHandler;
import dev.spoonbill.executor.statement.StatementHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A call that an {@link Interceptor} has caught. */
public class Invocation {
  private static final Set<Class<?>> INTERCEPTABLE =
      Set.of(
          Executor.class, StatementHandler.class, ParameterHandler.class, ResultSetHandler.class);

  private final Object target;
  private final Method method;
  private final @Nullable Object @Nullable [] args;

  /**
   * Describes a call.
   *
   * @throws IllegalArgumentException if the method is not one of the four interfaces open to
   *     plugins
   */
  public Invocation(Object target, Method method, @Nullable Object @Nullable [] args) {
    if (!INTERCEPTABLE.contains(method.getDeclaringClass())) {
      throw new IllegalArgumentException(
          "A plugin cannot intercept "
              + method
              + ". It can intercept the methods of Executor,"
              + " StatementHandler, ParameterHandler and ResultSetHandler.");
    }
    this.target = target;
    this.method = method;
    this.args = args;
  }

  /** The object that was called, which may be another plugin's proxy. */
  public Object getTarget() {
    return target;
  }

  public Method getMethod() {
    return method;
  }

  /** The arguments, or null if there are none. A change to this array changes the call. */
  public @Nullable Object @Nullable [] getArgs() {
    return args;
  }

  /** Makes the call on the target. */
  public @Nullable Object proceed() throws InvocationTargetException, IllegalAccessException {
    return method.invoke(target, args);
  }
}
