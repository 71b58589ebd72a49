package dev.spoonbill.internal.run;

import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.executor.resultset.ResultSetHandler;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.internal.plugin.PluginTargets;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Plugin;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A configuration's plugins, sorted by the interfaces that they may wrap. */
public final class Plugins {
  private static final VarHandle TARGET = targetField();

  private final List<Interceptor> executors = new CopyOnWriteArrayList<>();
  private final List<Interceptor> statements = new CopyOnWriteArrayList<>();
  private final List<Interceptor> parameters = new CopyOnWriteArrayList<>();
  private final List<Interceptor> results = new CopyOnWriteArrayList<>();
  private volatile boolean watchStatements;

  public void add(Interceptor plugin) {
    addIfNamed(plugin, Executor.class, executors);
    addIfNamed(plugin, StatementHandler.class, statements);
    addIfNamed(plugin, ParameterHandler.class, parameters);
    addIfNamed(plugin, ResultSetHandler.class, results);
    watchStatements = !statements.isEmpty() || !parameters.isEmpty() || !results.isEmpty();
  }

  private static void addIfNamed(Interceptor plugin, Class<?> type, List<Interceptor> plugins) {
    if (PluginTargets.mayWrap(plugin, type)) {
      plugins.add(plugin);
    }
  }

  /** Whether any plugin may wrap a statement, parameter or result set handler. */
  boolean watchStatements() {
    return watchStatements;
  }

  Executor wrap(Executor target) {
    return executors.isEmpty() ? target : (Executor) wrap(target, executors);
  }

  public StatementHandler wrap(StatementHandler target) {
    return (StatementHandler) wrap(target, statements);
  }

  public ParameterHandler wrap(ParameterHandler target) {
    return (ParameterHandler) wrap(target, parameters);
  }

  public ResultSetHandler wrap(ResultSetHandler target) {
    return (ResultSetHandler) wrap(target, results);
  }

  /** The object behind the proxies of {@link Plugin#wrap}, whose calls no plugin sees. */
  static Object unwrap(Object wrapped) {
    Object inner = wrapped;
    while (Proxy.isProxyClass(inner.getClass())
        && Proxy.getInvocationHandler(inner) instanceof Plugin plugin) {
      inner = (Object) TARGET.get(plugin);
    }
    return inner;
  }

  private static VarHandle targetField() {
    try {
      return MethodHandles.privateLookupIn(Plugin.class, MethodHandles.lookup())
          .findVarHandle(Plugin.class, "target", Object.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Plugin.target is missing", e);
    }
  }

  private static Object wrap(Object target, List<Interceptor> plugins) {
    Object wrapped = target;
    for (Interceptor plugin : plugins) {
      wrapped = plugin.plugin(wrapped);
    }
    return wrapped;
  }
}
