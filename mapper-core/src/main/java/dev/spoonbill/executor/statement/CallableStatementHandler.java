package dev.spoonbill.executor.statement;

import dev.spoonbill.executor.Executor;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.StatementType;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import org.jspecify.annotations.Nullable;

/** The handler for {@link StatementType#CALLABLE}, which also has OUT parameters. */
@SuppressWarnings("rawtypes")
public class CallableStatementHandler extends BaseStatementHandler {
  public CallableStatementHandler(
      Executor executor,
      MappedStatement ms,
      @Nullable Object parameter,
      RowBounds rowBounds,
      @Nullable ResultHandler resultHandler,
      @Nullable BoundSql sql) {
    super(executor, ms, parameter, rowBounds, resultHandler, sql);
  }
}
