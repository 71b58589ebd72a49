package dev.spoonbill.differential.statements;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.reflection.ParamNameResolver;
import dev.spoonbill.scripting.defaults.DefaultParameterHandler;
import java.lang.reflect.Proxy;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.sql.DataSource;

/** Runs any text as a statement, on a driver that takes all SQL and does nothing. */
final class Bench {
  private final Lab lab;
  private int statements;

  Bench(Lab lab) {
    this.lab = lab;
    lab.connect((DataSource) idle(DataSource.class));
  }

  private static Object idle(Class<?> type) {
    return Proxy.newProxyInstance(
        Bench.class.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, args) -> {
          Class<?> returned = method.getReturnType();
          if (returned == void.class) {
            return null;
          }
          return returned.isInterface()
              ? idle(returned)
              : java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(returned, 1), 0);
        });
  }

  /** Runs each line with each parameter. */
  void each(String lines, Object... parameters) {
    lines.lines().forEach(line -> run("", line.replace("~", "\n"), parameters));
  }

  /** Runs the body with each parameter: as a session does, and through a {@link BoundSql}. */
  void run(String attributes, String body, Object... parameters) {
    String id = "s" + ++statements;
    // Both engines would refuse a second statement of that id alike, and run the first.
    assertThat(lab.configuration().hasStatement(id)).as("%s is taken", id).isFalse();
    lab.attempt(
        "load " + body,
        () -> {
          lab.load("<update id='" + id + "' " + attributes + ">" + body + "</update>");
          return id;
        });
    for (int i = 0; i < parameters.length && lab.configuration().hasStatement(id); i++) {
      Object parameter = parameters[i];
      lab.attempt(body + " with parameter " + i, () -> lab.open().update(id, parameter));
      lab.attempt("as plugins see it", () -> bindAsPluginsDo(id, parameter));
    }
  }

  private int bindAsPluginsDo(String id, Object argument) throws SQLException {
    Object parameter = ParamNameResolver.wrapToMapIfCollection(argument, null);
    MappedStatement statement = lab.configuration().getMappedStatement(id);
    BoundSql bound = statement.getBoundSql(parameter);
    try (PreparedStatement jdbc = lab.open().getConnection().prepareStatement(bound.getSql())) {
      new DefaultParameterHandler(statement, parameter, bound).setParameters(jdbc);
    }
    return bound.getParameterMappings().size();
  }

  /** An ordered map from keys and values in turn, which may be null. */
  static Map<String, Object> map(Object... entries) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      map.put((String) entries[i], entries[i + 1]);
    }
    return map;
  }
}
