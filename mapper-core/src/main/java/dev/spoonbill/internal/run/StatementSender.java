package dev.spoonbill.internal.run;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.executor.BatchResult;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.transaction.Transaction;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends a session's statements to the driver: one by one, on kept statements, or in batches. */
final class StatementSender {
  private final Engine engine;
  private final Transaction transaction;
  private final CommitGuard guard;
  private final boolean alwaysBatches;
  private final @Nullable ReusedStatements kept;
  private @Nullable Batches batches;
  private boolean batchesInChunks;
  private boolean closed;

  /** What is done with a statement once it is prepared and bound. */
  interface Execution<T> {
    T run(StatementCall call, Statement statement) throws SQLException;
  }

  StatementSender(Engine engine, Transaction transaction, CommitGuard guard, ExecutorType type) {
    this.engine = engine;
    this.guard = guard;
    this.transaction = transaction;
    alwaysBatches = type == ExecutorType.BATCH;
    kept = type == ExecutorType.REUSE ? new ReusedStatements() : null;
  }

  boolean holdsStatements() {
    return hasPendingWrites() || (kept != null && !kept.isEmpty());
  }

  boolean hasPendingWrites() {
    return batches != null && !batches.isEmpty();
  }

  @Nullable Integer timeLeft() throws SQLException {
    return transaction.getTimeout();
  }

  Statement prepare(StatementCall call) throws SQLException {
    return call.handler().prepare(guard.connect(), timeLeft());
  }

  void setBatching(boolean batching) {
    batchesInChunks = batching;
  }

  boolean isBatching() {
    return alwaysBatches || batchesInChunks;
  }

  void queue(StatementCall call, Executor executor) throws SQLException {
    if (batches == null) {
      batches = new Batches(engine, guard);
    }
    batches.add(call, this);
    if (batchesInChunks && batches.isFull()) {
      batches.flush(executor, false);
    }
  }

  <T> T execute(StatementCall call, Execution<T> execution) throws SQLException {
    MappedStatement ms = call.statement();
    ReusedStatements.StatementKey key =
        kept == null ? null : new ReusedStatements.StatementKey(ms.getId(), call.sqlToPrepare());
    Statement statement = kept == null || key == null ? null : kept.take(key);
    try {
      if (statement == null) {
        statement = prepare(call);
      } else {
        JdbcStatements.limitTime(statement, ms, timeLeft());
      }
      call.handler().parameterize(statement);
      T result = execution.run(call, statement);
      // A ResultHandler may have closed the session meanwhile.
      if (kept != null && key != null && !closed) {
        kept.keep(key, statement);
        statement = null;
      }
      return result;
    } finally {
      JdbcStatements.close(statement);
    }
  }

  /** The cursor owns its statement, which is therefore never a kept one. */
  <E> Cursor<E> openCursor(StatementCall call) throws SQLException {
    StatementHandler handler = call.handler();
    Statement statement = prepare(call);
    try {
      handler.parameterize(statement);
      Cursor<E> cursor = handler.queryCursor(statement);
      statement = null;
      return cursor;
    } finally {
      JdbcStatements.close(statement);
    }
  }

  /**
   * Sends the pending writes, so that the select sees them.
   *
   * @return whether that has changed the select's values, as by setting a generated key
   */
  boolean flushBefore(StatementCall select, Executor executor) throws SQLException {
    if (!hasPendingWrites()) {
      return false;
    }
    CacheKey before = new CacheKey(select.values());
    requireNonNull(batches).flush(executor, false);
    return !before.equals(new CacheKey(select.values()));
  }

  List<BatchResult> flush(Executor executor, boolean requested) throws SQLException {
    if (kept != null) {
      kept.closeAll();
    }
    return batches == null ? new ArrayList<>() : batches.flush(executor, requested);
  }

  void close() {
    closed = true;
  }

  void discard() {
    if (kept != null) {
      kept.closeAll();
    }
    if (batches != null) {
      batches.discard();
    }
  }
}
