package dev.spoonbill.executor.keygen;

import dev.spoonbill.executor.Executor;
import dev.spoonbill.internal.run.SelectedKeys;
import dev.spoonbill.mapping.MappedStatement;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** Takes keys from a select that runs before or after the write. */
public class SelectKeyGenerator implements KeyGenerator {
  /** What follows a statement's id in the id of its key select. */
  public static final String SELECT_KEY_SUFFIX = "!selectKey";

  private final MappedStatement keyStatement;
  private final boolean executeBefore;

  public SelectKeyGenerator(MappedStatement keyStatement, boolean executeBefore) {
    this.keyStatement = keyStatement;
    this.executeBefore = executeBefore;
  }

  @Override
  public void processBefore(
      Executor executor, MappedStatement ms, @Nullable Statement stmt, @Nullable Object parameter) {
    if (executeBefore) {
      select(executor, parameter);
    }
  }

  @Override
  public void processAfter(
      Executor executor, MappedStatement ms, Statement stmt, @Nullable Object parameter) {
    if (!executeBefore) {
      select(executor, parameter);
    }
  }

  private void select(Executor executor, @Nullable Object parameter) {
    SelectedKeys.assign(
        keyStatement.getConfiguration().engine().keyProperties(),
        executor,
        keyStatement,
        parameter);
  }
}
