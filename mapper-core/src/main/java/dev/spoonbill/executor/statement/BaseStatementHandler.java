package dev.spoonbill.executor.statement;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.executor.resultset.ResultSetHandler;
import dev.spoonbill.internal.run.JdbcStatements;
import dev.spoonbill.internal.run.StatementCall;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.reflection.factory.ObjectFactory;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call as plugins see it: its {@link BoundSql} and its handlers decide what runs. */
@SuppressWarnings("rawtypes")
public abstract class BaseStatementHandler implements StatementHandler {
  // Plugins look these fields up by name, and in this very class.
  protected final Configuration configuration;
  protected final ObjectFactory objectFactory;
  protected final TypeHandlerRegistry typeHandlerRegistry;
  protected final ResultSetHandler resultSetHandler;
  protected final ParameterHandler parameterHandler;
  protected final Executor executor;
  protected final MappedStatement mappedStatement;
  protected final RowBounds rowBounds;
  protected BoundSql boundSql;

  /** With no {@code sql} the call is a write, whose keys may have to be found first. */
  protected BaseStatementHandler(
      Executor executor,
      MappedStatement ms,
      @Nullable Object parameter,
      RowBounds rowBounds,
      @Nullable ResultHandler resultHandler,
      @Nullable BoundSql sql) {
    if (sql == null) {
      ms.getKeyGenerator().processBefore(executor, ms, null, parameter);
    }
    this.executor = executor;
    this.rowBounds = rowBounds;
    mappedStatement = ms;
    configuration = ms.getConfiguration();
    objectFactory = configuration.getObjectFactory();
    typeHandlerRegistry = configuration.getTypeHandlerRegistry();
    boundSql = sql != null ? sql : ms.getBoundSql(parameter);
    parameterHandler = configuration.newParameterHandler(ms, parameter, boundSql);
    resultSetHandler =
        configuration.newResultSetHandler(
            executor, ms, rowBounds, parameterHandler, resultHandler, boundSql);
  }

  @Override
  public Statement prepare(Connection connection, @Nullable Integer transactionTimeout)
      throws SQLException {
    return JdbcStatements.configure(
        instantiateStatement(connection), mappedStatement, transactionTimeout);
  }

  /** The JDBC statement, before its timeout and fetch size are set. */
  protected Statement instantiateStatement(Connection connection) throws SQLException {
    return JdbcStatements.create(connection, mappedStatement, boundSql.getSql());
  }

  @Override
  public void parameterize(Statement statement) throws SQLException {
    call().parameterize(statement);
  }

  @Override
  public void batch(Statement statement) throws SQLException {
    call().batch(statement);
  }

  @Override
  public int update(Statement statement) throws SQLException {
    return call().update(statement);
  }

  @Override
  public <E> List<E> query(Statement statement, @Nullable ResultHandler resultHandler)
      throws SQLException {
    return call().query(statement, resultHandler);
  }

  @Override
  public <E> Cursor<E> queryCursor(Statement statement) throws SQLException {
    return call().queryCursor(statement);
  }

  @Override
  public BoundSql getBoundSql() {
    return boundSql;
  }

  @Override
  public ParameterHandler getParameterHandler() {
    return parameterHandler;
  }

  /** Reads the fields for each step, since a plugin may have replaced any of them. */
  private StatementCall call() {
    return new StatementCall(
        configuration.engine(),
        executor,
        mappedStatement,
        boundSql,
        parameterHandler,
        resultSetHandler);
  }
}
