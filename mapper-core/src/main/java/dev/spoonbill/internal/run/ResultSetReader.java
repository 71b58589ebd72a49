package dev.spoonbill.internal.run;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.executor.resultset.ResultSetHandler;
import dev.spoonbill.internal.compile.BuiltIns;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import java.sql.CallableStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads what one call of a statement returned: its result sets, or a cursor, and its OUT values.
 */
@SuppressWarnings("rawtypes")
public final class ResultSetReader implements ResultSetHandler {
  // Plugins reach these fields by name. The last two are null when no plugin can see the call.
  private final Configuration configuration;
  private final Executor executor;
  private final MappedStatement mappedStatement;
  private final RowBounds rowBounds;
  private final @Nullable ResultHandler<Object> resultHandler;
  private final @Nullable ParameterHandler parameterHandler;
  private final @Nullable BoundSql boundSql;

  private final Engine engine;

  /** The template that wrote the SQL, if no plugin can have sent any other. */
  private @Nullable SqlSource template;

  @SuppressWarnings("unchecked")
  public ResultSetReader(
      Engine engine,
      Executor executor,
      MappedStatement mappedStatement,
      RowBounds rowBounds,
      @Nullable ResultHandler resultHandler,
      @Nullable ParameterHandler parameterHandler,
      @Nullable BoundSql boundSql) {
    this.engine = engine;
    this.configuration = mappedStatement.getConfiguration();
    this.executor = executor;
    this.mappedStatement = mappedStatement;
    this.rowBounds = rowBounds == null ? RowBounds.DEFAULT : rowBounds;
    this.resultHandler = resultHandler;
    this.parameterHandler = parameterHandler;
    this.boundSql = boundSql;
  }

  ResultSetReader writtenBy(@Nullable SqlSource source) {
    template = source;
    return this;
  }

  @Override
  @SuppressWarnings("unchecked")
  public <E> List<E> handleResultSets(Statement stmt) throws SQLException {
    ResultSet rows = firstResultSet(stmt);
    if (rows == null) {
      return new ArrayList<>();
    }
    List<ResultMap> maps = resultMaps();
    NestedLoads loads = new NestedLoads(engine, executor, mappedStatement);
    String[] names = mappedStatement.getResultSets();
    int expected = Math.max(maps.size(), names == null ? 0 : names.length);
    if (expected > maps.size()) {
      loads.expectLaterResultSets();
    }
    List<Object> first = read(rows, maps.get(0), rowBounds, loads, template);
    if (expected == 1) {
      return (List<E>) first;
    }
    List<Object> all = new ArrayList<>(List.of(first));
    for (int i = 1; i < expected && (rows = nextResultSet(stmt)) != null; i++) {
      if (i < maps.size()) {
        all.add(read(rows, maps.get(i), rowBounds, loads, null));
      } else {
        loads.readLaterResultSet(requireNonNull(names)[i], rows);
      }
    }
    loads.endLaterResultSets();
    return (List<E>) (all.size() == 1 || resultHandler != null ? first : all);
  }

  @Override
  public <E> Cursor<E> handleCursorResultSets(Statement stmt) throws SQLException {
    ResultSet rows = firstResultSet(stmt);
    List<ResultMap> maps = resultMaps();
    if (maps.size() > 1) {
      throw new ExecutorException(
          "A cursor reads one result set, but the statement has " + maps.size() + " result maps.");
    }
    if (rows == null) {
      throw new ExecutorException("The statement returned no result set for the cursor to read.");
    }
    return new RowCursor<>(
        failure -> engine.reports().noteFailure(failure, mappedStatement),
        stmt,
        new RowStream(
            rows,
            maps.get(0),
            RowBounds.DEFAULT,
            new NestedLoads(engine, executor, mappedStatement)),
        rowBounds,
        () -> refuseUnsafeJoin(maps.get(0), rowBounds));
  }

  @Override
  public void handleOutputParameters(CallableStatement cs) throws SQLException {
    OutParameters.read(
        configuration,
        cs,
        requireNonNull(boundSql),
        requireNonNull(parameterHandler).getParameterObject(),
        (rows, map) -> {
          List<Object> results =
              read(
                  rows,
                  map,
                  RowBounds.DEFAULT,
                  new NestedLoads(engine, executor, mappedStatement),
                  null);
          return resultHandler == null ? results : null;
        });
  }

  private List<ResultMap> resultMaps() {
    List<ResultMap> maps = mappedStatement.getResultMaps();
    if (maps.isEmpty()) {
      throw new ExecutorException(
          "The statement returned rows, but has neither a resultType nor a resultMap.");
    }
    return maps;
  }

  /** The results, or an empty list when they went to the handler. */
  @SuppressWarnings("unchecked")
  private List<Object> read(
      ResultSet rows,
      ResultMap map,
      RowBounds bounds,
      NestedLoads loads,
      @Nullable SqlSource source)
      throws SQLException {
    try (RowStream stream = new RowStream(rows, map, bounds, loads)) {
      refuseUnsafeJoin(map, bounds);
      stream.setSource(source);
      if (resultHandler == null && BuiltIns.usesDefaultObjectFactory(configuration)) {
        return stream.toList();
      }
      List<Object> results = configuration.getObjectFactory().create(List.class);
      HandlerContext context = new HandlerContext();
      SessionExecutor session = SessionExecutor.inside(executor);
      while (!context.isStopped() && stream.advance()) {
        Object result = stream.current();
        if (resultHandler == null) {
          results.add(result);
        } else if (loads.waitsForLaterResultSet()) {
          loads.postponeToEnd(() -> handOver(session, context, result));
        } else {
          handOver(session, context, result);
        }
      }
      return results;
    }
  }

  private void handOver(
      @Nullable SessionExecutor session, HandlerContext context, @Nullable Object result) {
    if (context.isStopped()) {
      return;
    }
    if (session != null) {
      session.handOver(requireNonNull(resultHandler), context.next(result));
    } else {
      requireNonNull(resultHandler).handleResult(context.next(result));
    }
  }

  private void refuseUnsafeJoin(ResultMap map, RowBounds bounds) {
    if (!map.hasNestedResultMaps()) {
      return;
    }
    if (configuration.isSafeRowBoundsEnabled()
        && (bounds.getOffset() > 0 || bounds.getLimit() < RowBounds.NO_ROW_LIMIT)) {
      throw new ExecutorException(
          "RowBounds count a join's rows, and would cut its results apart. Page in SQL, or set safeRowBoundsEnabled to false.");
    }
    if (resultHandler != null
        && configuration.isSafeResultHandlerEnabled()
        && !mappedStatement.isResultOrdered()) {
      throw new ExecutorException(
          "A ResultHandler gets a join's results one by one only if their rows come together. "
              + "Order the rows and set resultOrdered=\"true\", or set safeResultHandlerEnabled to false.");
    }
  }

  private static @Nullable ResultSet firstResultSet(Statement statement) throws SQLException {
    ResultSet rows = statement.getResultSet();
    return rows != null ? rows : nextResultSet(statement);
  }

  /** Passes over the update counts that a procedure may return between its result sets. */
  private static @Nullable ResultSet nextResultSet(Statement statement) throws SQLException {
    while (!statement.getMoreResults()) {
      if (statement.getUpdateCount() == -1) {
        return null;
      }
    }
    return statement.getResultSet();
  }
}
