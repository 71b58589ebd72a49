package dev.spoonbill.internal.run;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.keygen.Jdbc3KeyGenerator;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.executor.resultset.ResultSetHandler;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.internal.compile.sql.CompiledSql;
import dev.spoonbill.internal.compile.sql.RenderedSql;
import dev.spoonbill.internal.dialect.SqlEffects;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.StatementType;
import dev.spoonbill.scripting.defaults.DefaultParameterHandler;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of a statement: its SQL, its values, its cache key and its JDBC steps. It builds a
 * {@link BoundSql} only when asked for one, and from then on that decides what runs. Plugins reach
 * these same steps through the public statement handlers.
 */
@SuppressWarnings("rawtypes")
public final class StatementCall implements StatementHandler {
  private final Engine engine;
  private final MappedStatement ms;
  private final @Nullable Object parameter;
  private final RowBounds rowBounds;
  private final @Nullable ResultHandler resultHandler;

  private @Nullable CompiledSql template;
  private @Nullable RenderedSql rendered;
  private @Nullable BoundSql boundSql;
  private @Nullable CacheKey cacheKey;

  private @Nullable Executor executor;
  private StatementHandler handler = this;
  private @Nullable ParameterHandler parameterHandler;
  private @Nullable ResultSetHandler resultSetHandler;

  StatementCall(Engine engine, MappedStatement ms, @Nullable Object parameter) {
    this(engine, ms, parameter, RowBounds.DEFAULT, null);
  }

  StatementCall(
      Engine engine,
      MappedStatement ms,
      @Nullable Object parameter,
      RowBounds rowBounds,
      @Nullable ResultHandler resultHandler) {
    this.engine = engine;
    this.ms = ms;
    this.parameter = parameter;
    this.rowBounds = rowBounds;
    this.resultHandler = resultHandler;
  }

  /** The call that a public statement handler stands for, given the parts that it has now. */
  public StatementCall(
      Engine engine,
      Executor executor,
      MappedStatement ms,
      BoundSql boundSql,
      ParameterHandler parameterHandler,
      ResultSetHandler resultSetHandler) {
    this(engine, ms, boundSql.getParameterObject());
    this.executor = executor;
    this.boundSql = boundSql;
    this.parameterHandler = parameterHandler;
    this.resultSetHandler = resultSetHandler;
  }

  /** Takes the SQL and the key from the caller, who may have changed both. */
  StatementCall with(BoundSql sql, @Nullable CacheKey key) {
    boundSql = sql;
    cacheKey = key;
    return this;
  }

  MappedStatement statement() {
    return ms;
  }

  @Nullable Object parameter() {
    return parameter;
  }

  CallReports reports() {
    return engine.reports();
  }

  SqlEffects effectsAsSelect() {
    return engine.classifiedSql().ofSelect(ms, sql());
  }

  boolean hasResultHandler() {
    return resultHandler != null;
  }

  /** The SQL as it is now, rendered if need be. No plugin hears of this question. */
  String sql() {
    render();
    return rendered != null ? rendered.sql() : currentBoundSql().getSql();
  }

  /** Null if the call has failed before it had any. */
  @Nullable String sqlIfRendered() {
    return boundSql == null && rendered == null ? null : sql();
  }

  /** The SQL by which statements are batched and kept. Plugins may rewrite it when asked. */
  String sqlToPrepare() {
    return isExposed() ? handler.getBoundSql().getSql() : sql();
  }

  @Nullable Object[] values() {
    return parameters().values();
  }

  private RenderedSql parameters() {
    render();
    return rendered != null ? rendered : engine.sqlSources().read(currentBoundSql(), parameter);
  }

  private void render() {
    if (rendered == null && boundSql == null) {
      renderTemplateOrBoundSql();
    }
  }

  private void renderTemplateOrBoundSql() {
    if (ms.getSqlSource() instanceof CompiledSql compiled
        && ms.getParameterMap().getParameterMappings().isEmpty()
        && !engine.needsPublicHandlers(ms)) {
      rendered = compiled.render(parameter);
      template = compiled;
    } else {
      getBoundSql();
    }
  }

  @Override
  public BoundSql getBoundSql() {
    if (boundSql == null) {
      boundSql = ms.getBoundSql(parameter);
      rendered = null;
      template = null;
    }
    return boundSql;
  }

  /** A plugin may have put another {@link BoundSql} into the public handler. */
  private BoundSql currentBoundSql() {
    return isExposed() ? ((StatementHandler) Plugins.unwrap(handler)).getBoundSql() : getBoundSql();
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isExposed() {
    return handler != this;
  }

  /** The key of the results, as that executor makes it. */
  CacheKey cacheKey(Executor maker) {
    if (cacheKey == null) {
      cacheKey =
          SessionExecutor.isBuiltIn(maker)
              ? newCacheKey()
              : maker.createCacheKey(ms, parameter, rowBounds, getBoundSql());
    }
    return cacheKey;
  }

  /**
   * The key under which both caches hold the results. JCache entries are stored under its digest.
   */
  CacheKey newCacheKey() {
    Environment environment = engine.configuration().getEnvironment();
    CacheKey key = new CacheKey();
    key.update(ms.getId());
    key.update(sql());
    key.updateAll(values());
    key.update(environment == null ? null : environment.getId());
    if (rowBounds.getOffset() != 0 || rowBounds.getLimit() != RowBounds.NO_ROW_LIMIT) {
      key.update(rowBounds.getOffset());
      key.update(rowBounds.getLimit());
    }
    return key;
  }

  /** Runs the select. An application's own executor gets it through the public method. */
  <E> List<E> selectOn(Executor target) throws SQLException {
    CacheKey key = cacheKey(target);
    if (!SessionExecutor.isBuiltIn(target)) {
      return target.query(ms, parameter, rowBounds, resultHandler, key, getBoundSql());
    }
    return target instanceof SharedCacheExecutor caching
        ? caching.select(this)
        : ((SessionExecutor) target).select(this);
  }

  /** Gets ready to run as a write, whose keys may have to be selected before it is rendered. */
  void startWrite(Executor running) {
    if (!engine.needsPublicHandlers(ms)) {
      ms.getKeyGenerator().processBefore(running, ms, null, parameter);
    }
    start(running, null);
  }

  /** Gets ready to run as a select. */
  void startSelect(Executor running) {
    render();
    start(running, boundSql);
  }

  private void start(Executor running, @Nullable BoundSql sql) {
    executor = running;
    if (rendered == null && engine.needsPublicHandlers(ms)) {
      handler =
          engine
              .configuration()
              .newStatementHandler(running, ms, parameter, rowBounds, resultHandler, sql);
      boundSql = currentBoundSql();
    }
  }

  /** Where to ask for the JDBC steps of a started call: this object, or the plugins around it. */
  StatementHandler handler() {
    return handler;
  }

  <E> List<E> readResults(Statement statement) throws SQLException {
    return handler.query(statement, resultHandler);
  }

  @Override
  public ParameterHandler getParameterHandler() {
    return parameterHandler != null
        ? parameterHandler
        : new DefaultParameterHandler(ms, parameter, getBoundSql());
  }

  @Override
  public Statement prepare(Connection connection, @Nullable Integer transactionTimeout)
      throws SQLException {
    return JdbcStatements.configure(
        JdbcStatements.create(connection, ms, sql()), ms, transactionTimeout);
  }

  @Override
  public void parameterize(Statement statement) throws SQLException {
    StatementLog.sql(ms, sql());
    if (ms.getStatementType() == StatementType.STATEMENT) {
      return;
    }
    if (ms.getStatementType() == StatementType.CALLABLE) {
      OutParameters.register((CallableStatement) statement, getBoundSql());
    }
    if (parameterHandler != null) {
      parameterHandler.setParameters((PreparedStatement) statement);
    } else {
      JdbcStatements.bind((PreparedStatement) statement, ms, parameters());
    }
  }

  @Override
  public void batch(Statement statement) throws SQLException {
    if (ms.getStatementType() == StatementType.STATEMENT) {
      statement.addBatch(sql());
    } else {
      ((PreparedStatement) statement).addBatch();
    }
  }

  @Override
  public int update(Statement statement) throws SQLException {
    execute(statement);
    int count = statement.getUpdateCount();
    StatementLog.count(ms, "Rows changed", count);
    ms.getKeyGenerator().processAfter(requireNonNull(executor), ms, statement, parameter);
    readOutParameters(statement);
    return count;
  }

  @Override
  public <E> List<E> query(Statement statement, @Nullable ResultHandler unused)
      throws SQLException {
    execute(statement);
    List<E> results = results().handleResultSets(statement);
    readOutParameters(statement);
    return results;
  }

  @Override
  public <E> Cursor<E> queryCursor(Statement statement) throws SQLException {
    execute(statement);
    Cursor<E> cursor = results().handleCursorResultSets(statement);
    readOutParameters(statement);
    return cursor;
  }

  private void execute(Statement statement) throws SQLException {
    if (ms.getStatementType() != StatementType.STATEMENT) {
      ((PreparedStatement) statement).execute();
    } else if (!(ms.getKeyGenerator() instanceof Jdbc3KeyGenerator)) {
      statement.execute(sql());
    } else if (ms.getKeyColumns() == null) {
      statement.execute(sql(), Statement.RETURN_GENERATED_KEYS);
    } else {
      statement.execute(sql(), ms.getKeyColumns());
    }
  }

  private void readOutParameters(Statement statement) throws SQLException {
    if (ms.getStatementType() == StatementType.CALLABLE) {
      results().handleOutputParameters((CallableStatement) statement);
    }
  }

  private ResultSetHandler results() {
    return resultSetHandler != null
        ? resultSetHandler
        : new ResultSetReader(
                engine, requireNonNull(executor), ms, rowBounds, resultHandler, null, null)
            .writtenBy(template);
  }
}
