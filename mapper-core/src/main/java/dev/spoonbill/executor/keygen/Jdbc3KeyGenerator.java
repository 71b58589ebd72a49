package dev.spoonbill.executor.keygen;

import dev.spoonbill.executor.Executor;
import dev.spoonbill.internal.run.GeneratedKeys;
import dev.spoonbill.mapping.MappedStatement;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** Takes keys from {@link Statement#getGeneratedKeys}. */
public class Jdbc3KeyGenerator implements KeyGenerator {
  public static final Jdbc3KeyGenerator INSTANCE = new Jdbc3KeyGenerator();

  @Override
  public void processBefore(
      Executor executor,
      MappedStatement ms,
      @Nullable Statement stmt,
      @Nullable Object parameter) {}

  @Override
  public void processAfter(
      Executor executor, MappedStatement ms, Statement stmt, @Nullable Object parameter) {
    processBatch(ms, stmt, parameter);
  }

  /** Sets the keys on the parameter, or on each in a list of a batch's parameters. */
  public void processBatch(MappedStatement ms, Statement stmt, @Nullable Object parameter) {
    new GeneratedKeys(ms.getConfiguration().engine().keyProperties(), ms).assign(stmt, parameter);
  }
}
