package dev.spoonbill.differential.harness;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;

/** Writes the SQL that runs and the values that are bound into a transcript. */
final class JdbcRecorder {
  private final List<String> transcript;
  private final Set<String> watched = new HashSet<>();
  private final Map<Object, String> open = Collections.synchronizedMap(new IdentityHashMap<>());

  JdbcRecorder(List<String> transcript) {
    this.transcript = transcript;
  }

  DataSource around(DataSource target) {
    return (DataSource) wrap(DataSource.class, target);
  }

  void watch(String... methods) {
    watched.addAll(List.of(methods));
  }

  Collection<String> unclosed() {
    return open.values();
  }

  private Object wrap(Class<?> type, Object target) {
    return Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, args) -> {
          record(method, args == null ? new Object[0] : args);
          if (method.getName().equals("close")) {
            open.remove(target);
          }
          try {
            Object result = method.invoke(target, args);
            Class<?> returned = method.getReturnType();
            if ((type == DataSource.class && returned == Connection.class)
                || (type == Connection.class && Statement.class.isAssignableFrom(returned))) {
              open.put(result, returned.getSimpleName());
              return wrap(returned, result);
            }
            return result;
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }

  private void record(Method method, Object[] args) {
    String name = method.getName();
    boolean hasSql =
        args.length > 0
            && (name.startsWith("prepare")
                || name.startsWith("execute")
                || name.equals("addBatch"));
    boolean binds =
        (name.startsWith("set") || name.equals("registerOutParameter"))
            && args.length > 1
            && args[0] instanceof Integer;
    if (hasSql || binds || name.equals("executeBatch") || watched.contains(name)) {
      Object[] shown = args.clone();
      if (hasSql) {
        shown[0] = ((String) args[0]).replaceAll("\\s+", " ");
      }
      transcript.add(name + Dump.of(shown));
    }
  }
}
