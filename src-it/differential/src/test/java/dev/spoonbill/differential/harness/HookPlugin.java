package dev.spoonbill.differential.harness;

import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.executor.resultset.ResultSetHandler;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Intercepts;
import dev.spoonbill.plugin.Invocation;
import dev.spoonbill.plugin.Signature;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.Statement;

/**
 * Intercepts all four plugin interfaces, and calls a hook before the methods that match a pattern.
 *
 * @param methods a regular expression for names such as {@code Executor.update}
 */
@Intercepts({
  @Signature(
      type = Executor.class,
      method = "update",
      args = {MappedStatement.class, Object.class}),
  @Signature(
      type = Executor.class,
      method = "query",
      args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}),
  @Signature(
      type = Executor.class,
      method = "query",
      args = {
        MappedStatement.class,
        Object.class,
        RowBounds.class,
        ResultHandler.class,
        CacheKey.class,
        BoundSql.class
      }),
  @Signature(
      type = Executor.class,
      method = "queryCursor",
      args = {MappedStatement.class, Object.class, RowBounds.class}),
  @Signature(
      type = Executor.class,
      method = "flushStatements",
      args = {}),
  @Signature(type = Executor.class, method = "commit", args = boolean.class),
  @Signature(type = Executor.class, method = "rollback", args = boolean.class),
  @Signature(type = Executor.class, method = "close", args = boolean.class),
  @Signature(
      type = StatementHandler.class,
      method = "prepare",
      args = {Connection.class, Integer.class}),
  @Signature(
      type = StatementHandler.class,
      method = "getBoundSql",
      args = {}),
  @Signature(type = StatementHandler.class, method = "parameterize", args = Statement.class),
  @Signature(type = StatementHandler.class, method = "batch", args = Statement.class),
  @Signature(type = StatementHandler.class, method = "update", args = Statement.class),
  @Signature(
      type = StatementHandler.class,
      method = "query",
      args = {Statement.class, ResultHandler.class}),
  @Signature(type = StatementHandler.class, method = "queryCursor", args = Statement.class),
  @Signature(
      type = ParameterHandler.class,
      method = "setParameters",
      args = PreparedStatement.class),
  @Signature(type = ResultSetHandler.class, method = "handleResultSets", args = Statement.class),
  @Signature(
      type = ResultSetHandler.class,
      method = "handleCursorResultSets",
      args = Statement.class),
  @Signature(
      type = ResultSetHandler.class,
      method = "handleOutputParameters",
      args = CallableStatement.class)
})
public record HookPlugin(String methods, Hook hook) implements Interceptor {
  /** What a test does before a call goes on. */
  public interface Hook {
    void before(Invocation call) throws Exception;
  }

  @Override
  public Object intercept(Invocation call) throws Throwable {
    if (nameOf(call).matches(methods)) {
      hook.before(call);
    }
    return call.proceed();
  }

  public static String nameOf(Invocation call) {
    return call.getMethod().getDeclaringClass().getSimpleName() + "." + call.getMethod().getName();
  }
}
