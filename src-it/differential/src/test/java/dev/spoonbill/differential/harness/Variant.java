package dev.spoonbill.differential.harness;

import dev.spoonbill.executor.statement.RoutingStatementHandler;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Intercepts;
import dev.spoonbill.plugin.Invocation;
import dev.spoonbill.plugin.Signature;
import dev.spoonbill.session.Configuration;
import java.sql.Connection;

/** Ways to extend the engine that must change no result and no JDBC call. */
public enum Variant {
  PLAIN,
  /** A plugin on all four interfaces that only lets each call go on. */
  IDLE_PLUGIN,
  /** A plugin that reads each statement's {@link BoundSql}, and leaves the executor unwrapped. */
  SQL_READING_PLUGIN,
  /** A subclass of {@link Configuration} that overrides nothing. */
  CONFIGURATION_SUBCLASS;

  @Intercepts(
      @Signature(
          type = StatementHandler.class,
          method = "prepare",
          args = {Connection.class, Integer.class}))
  private static final class SqlReader implements Interceptor {
    @Override
    public Object intercept(Invocation call) throws Throwable {
      // A test's own plugin may stand in between, and would count the call.
      if (call.getTarget() instanceof RoutingStatementHandler handler) {
        BoundSql sql = handler.getBoundSql();
        sql.getSql();
        sql.getParameterMappings().forEach(each -> sql.hasAdditionalParameter(each.getProperty()));
      }
      return call.proceed();
    }
  }

  Configuration newConfiguration(Environment environment) {
    return this == CONFIGURATION_SUBCLASS
        ? new Configuration(environment) {}
        : new Configuration(environment);
  }

  void addPlugins(Configuration configuration) {
    if (this == IDLE_PLUGIN) {
      configuration.addInterceptor(new HookPlugin("", call -> {}));
    } else if (this == SQL_READING_PLUGIN) {
      configuration.addInterceptor(new SqlReader());
    }
  }
}
