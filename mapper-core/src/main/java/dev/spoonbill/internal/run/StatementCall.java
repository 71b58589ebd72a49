package dev.spoonbill.internal.run;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.internal.compile.sql.CompiledSql;
import dev.spoonbill.internal.compile.sql.RenderedSql;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.scripting.defaults.DefaultParameterHandler;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of a prepared statement that only the engine sees. It binds straight from the template.
 */
@SuppressWarnings("rawtypes")
final class StatementCall implements StatementHandler {
  private final Executor executor;
  private final MappedStatement ms;
  private final @Nullable Object parameter;
  private final RenderedSql rendered;
  private @Nullable Object @Nullable [] values;
  private RowBounds rowBounds = RowBounds.DEFAULT;

  private StatementCall(
      Executor executor, MappedStatement ms, @Nullable Object parameter, RenderedSql rendered) {
    this.executor = executor;
    this.ms = ms;
    this.parameter = parameter;
    this.rendered = rendered;
  }

  static StatementCall directWrite(
      Executor executor, MappedStatement ms, @Nullable Object parameter, CompiledSql sql) {
    ms.getKeyGenerator().processBefore(executor, ms, null, parameter);
    return new StatementCall(executor, ms, parameter, sql.render(parameter));
  }

  static StatementCall directRead(
      Executor executor,
      MappedStatement ms,
      @Nullable Object parameter,
      RowBounds rowBounds,
      RenderedSql rendered,
      @Nullable Object[] values) {
    StatementCall call = new StatementCall(executor, ms, parameter, rendered);
    call.values = values;
    call.rowBounds = rowBounds;
    return call;
  }

  static String sqlOf(StatementHandler handler) {
    return handler instanceof StatementCall call
        ? call.rendered.sql()
        : handler.getBoundSql().getSql();
  }

  /** The values that the handler binds. */
  static @Nullable Object[] valuesOf(StatementHandler handler, Configuration configuration) {
    if (handler instanceof StatementCall call) {
      return call.values != null ? call.values : call.rendered.values();
    }
    BoundSql boundSql = handler.getBoundSql();
    return configuration.engine().parameters().values(boundSql, boundSql.getParameterObject());
  }

  @Override
  public Statement prepare(Connection connection, @Nullable Integer transactionTimeout)
      throws SQLException {
    return JdbcStatements.configure(
        JdbcStatements.create(connection, ms, rendered.sql()), ms, transactionTimeout);
  }

  @Override
  public void parameterize(Statement statement) {
    StatementLog.sql(ms, rendered.sql());
    if (ms.getStatementLog().isTraceEnabled()) {
      values = values != null ? values : rendered.values();
      StatementLog.parameters(ms, values);
    }
    rendered.bind((PreparedStatement) statement, values);
  }

  @Override
  public void batch(Statement statement) throws SQLException {
    ((PreparedStatement) statement).addBatch();
  }

  @Override
  public int update(Statement statement) throws SQLException {
    ((PreparedStatement) statement).execute();
    return JdbcStatements.finishWrite(statement, executor, ms, parameter);
  }

  @Override
  public <E> List<E> query(Statement statement, @Nullable ResultHandler resultHandler)
      throws SQLException {
    ((PreparedStatement) statement).execute();
    return new ResultCall(executor, ms, rowBounds, resultHandler, null, null)
        .handleResultSets(statement);
  }

  @Override
  public <E> Cursor<E> queryCursor(Statement statement) throws SQLException {
    ((PreparedStatement) statement).execute();
    return new ResultCall(executor, ms, rowBounds, null, null, null)
        .handleCursorResultSets(statement);
  }

  @Override
  public BoundSql getBoundSql() {
    return ms.getBoundSql(parameter);
  }

  @Override
  public ParameterHandler getParameterHandler() {
    return new DefaultParameterHandler(ms, parameter, getBoundSql());
  }
}
