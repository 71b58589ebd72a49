package dev.spoonbill.internal.run;

import dev.spoonbill.executor.BatchExecutorException;
import dev.spoonbill.executor.BatchResult;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.keygen.Jdbc3KeyGenerator;
import dev.spoonbill.executor.keygen.NoKeyGenerator;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.internal.dialect.SqlEffect;
import dev.spoonbill.internal.dialect.SqlErrors;
import dev.spoonbill.internal.monitor.StatementMonitor;
import dev.spoonbill.mapping.MappedStatement;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The writes that a session has collected, in their order. Neighbours with the same SQL share a
 * batch.
 */
final class Batches {
  private static final int CHUNK_WRITES = 1000;
  private static final int CHUNK_STATEMENTS = 100;

  private final Engine engine;
  private final CommitGuard guard;
  private List<Batch> pending = new ArrayList<>();
  private int writes;

  private record Batch(Statement statement, BatchResult result) {}

  Batches(Engine engine, CommitGuard guard) {
    this.engine = engine;
    this.guard = guard;
  }

  boolean isEmpty() {
    return pending.isEmpty();
  }

  /** Whether a session that sends its writes in chunks should do so now. */
  boolean isFull() {
    return writes >= CHUNK_WRITES || pending.size() >= CHUNK_STATEMENTS;
  }

  @SuppressWarnings("ReferenceEquality")
  void add(StatementCall call, StatementSender sender) throws SQLException {
    StatementHandler handler = call.handler();
    MappedStatement ms = call.statement();
    Object parameter = call.parameter();
    String sql = call.sqlToPrepare();
    Batch last = pending.isEmpty() ? null : pending.get(pending.size() - 1);
    if (last != null
        && last.result.getMappedStatement() == ms
        && last.result.getSql().equals(sql)) {
      Integer timeLeft = sender.timeLeft();
      if (timeLeft != null) {
        JdbcStatements.limitTime(last.statement, ms, timeLeft);
      }
      handler.parameterize(last.statement);
      handler.batch(last.statement);
      last.result.addParameterObject(parameter);
    } else {
      Statement statement = sender.prepare(call);
      try {
        handler.parameterize(statement);
        handler.batch(statement);
      } catch (SQLException | RuntimeException | Error e) {
        JdbcStatements.close(statement);
        throw e;
      }
      pending.add(new Batch(statement, new BatchResult(ms, sql, parameter)));
    }
    writes++;
    guard.writeQueued();
    guard.enlistment().writeQueued(writes == 1);
  }

  /**
   * Sends the batches. After a failure, those that follow are dropped.
   *
   * @param requested whether the application has asked for this, and so knows to look at what ran
   */
  List<BatchResult> flush(Executor executor, boolean requested) throws SQLException {
    if (!pending.isEmpty()) {
      guard.enlistment().beforeSendingBatches();
    }
    List<Batch> sending = takeAll();
    List<BatchResult> sent = new ArrayList<>();
    try {
      for (Batch batch : sending) {
        send(batch, sent, executor);
        sent.add(batch.result);
      }
      return sent;
    } catch (SQLException | RuntimeException e) {
      Batch failed = sending.get(sent.size());
      if (!requested && (sending.size() > sent.size() + 1 || skippedWrites(failed.result, e))) {
        guard.writesDropped(e);
      }
      throw e;
    } finally {
      sending.forEach(batch -> JdbcStatements.close(batch.statement));
    }
  }

  /** Whether a failed batch may have left out writes besides those that failed themselves. */
  private static boolean skippedWrites(BatchResult batch, Exception failure) {
    int size = batch.getParameterObjects().size();
    int[] counts =
        failure instanceof BatchExecutorException stopped
            ? stopped.getBatchUpdateException().getUpdateCounts()
            : batch.getUpdateCounts();
    // A driver that sends the batch as one statement reports every write as failed, with one error.
    return size > 1
        && (counts == null
            || counts.length < size - 1
            || (Arrays.stream(counts).allMatch(count -> count == Statement.EXECUTE_FAILED)
                && SqlErrors.in(failure).stream()
                        .filter(error -> !(error instanceof BatchUpdateException))
                        .count()
                    < size));
  }

  void discard() {
    takeAll().forEach(batch -> JdbcStatements.close(batch.statement));
  }

  private List<Batch> takeAll() {
    List<Batch> taken = pending;
    pending = new ArrayList<>();
    writes = 0;
    return taken;
  }

  private void send(Batch batch, List<BatchResult> sent, Executor executor) throws SQLException {
    MappedStatement ms = batch.result.getMappedStatement();
    String sql = batch.result.getSql();
    List<Object> parameters = batch.result.getParameterObjects();
    StatementMonitor monitor = engine.monitor();
    long start = monitor.start();
    try {
      int[] counts;
      if (parameters.size() > 1
          || engine.classifiedSql().ofWrite(ms, sql).has(SqlEffect.PROCEDURE)) {
        guard.beforeSeveralStatements();
      }
      try {
        counts = batch.statement.executeBatch();
        batch.result.setUpdateCounts(counts);
        guard.statementSucceeded(Arrays.stream(counts).anyMatch(count -> count != 0));
      } catch (BatchUpdateException e) {
        throw new BatchExecutorException(
            "Batch %s, of %s, failed after %s had run."
                .formatted(sent.size() + 1, ms.getId(), sent.size()),
            e,
            sent,
            batch.result);
      }
      StatementLog.count(ms, "Writes sent in one batch", parameters.size());
      if (ms.getKeyGenerator() instanceof Jdbc3KeyGenerator generated) {
        generated.processBatch(ms, batch.statement, parameters);
      } else if (!(ms.getKeyGenerator() instanceof NoKeyGenerator)) {
        for (Object parameter : parameters) {
          ms.getKeyGenerator().processAfter(executor, ms, batch.statement, parameter);
        }
      }
      if (start != StatementMonitor.IDLE) {
        boolean unknown = Arrays.stream(counts).anyMatch(count -> count < 0);
        long rows = unknown ? -1 : Arrays.stream(counts).asLongStream().sum();
        monitor.ended(start, ms, sql, rows, false, null);
      }
    } catch (SQLException | RuntimeException e) {
      engine.reports().noteFailure(e, ms, guard, sql, () -> valuesOf(batch.result));
      monitor.ended(start, ms, sql, -1, false, e);
      throw e;
    }
  }

  /** A batch doesn't keep its values, so they are read again. */
  private List<@Nullable Object> valuesOf(BatchResult batch) {
    MappedStatement ms = batch.getMappedStatement();
    List<@Nullable Object> values = new ArrayList<>();
    for (Object parameter : batch.getParameterObjects()) {
      Collections.addAll(values, new StatementCall(engine, ms, parameter).values());
    }
    return values;
  }
}
