package dev.spoonbill.internal.jta;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.run.CommitGuard;
import dev.spoonbill.internal.run.Failures;
import dev.spoonbill.internal.run.Session;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.TransactionException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One of the engine's sessions, from its first call until its transaction ends. A reaper thread may
 * end it at any time; if a call is running then, that call's thread cleans up.
 */
final class TransactionSession {
  private final FactoryEnvironment environment;
  private final Transaction transaction;

  /** The same object as {@code transaction} under {@code MANAGED}, and otherwise null. */
  private final @Nullable ManagedConnection managed;

  private final Session delegate;
  private final Runnable onLostWrites;
  private final CommitGuard guard;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile @Nullable TransactionOutcome outcome;
  private boolean batching;
  private boolean hasPendingBatch;
  private boolean commitHasBegun;
  private boolean closed;
  private volatile boolean timeoutReported;

  /** {@code onLostWrites} runs when writes that seemed to succeed may not have been sent. */
  TransactionSession(
      FactoryEnvironment environment,
      Transaction transaction,
      ExecutorType type,
      Runnable onLostWrites) {
    this.environment = environment;
    this.transaction = transaction;
    this.managed = transaction instanceof ManagedConnection connection ? connection : null;
    this.onLostWrites = onLostWrites;
    // Batching is switched call by call.
    ExecutorType plain = type == ExecutorType.BATCH ? ExecutorType.SIMPLE : type;
    this.delegate = environment.configuration().engine().openSession(transaction, plain, false);
    CommitGuard existing = managed != null ? managed.commitGuard() : delegate.commitGuard();
    this.guard =
        existing != null
            ? existing
            : new CommitGuard(transaction, environment.configuration().engine());
  }

  /** The connection of a session in a JTA transaction. */
  ManagedConnection managedConnection() {
    return requireNonNull(managed);
  }

  <T extends @Nullable Object> T call(CallKind kind, Function<Session, T> work) {
    return runLocked(
        () -> {
          boolean addsToBatch = kind == CallKind.BATCHED_WRITE && !commitHasBegun;
          if (!addsToBatch && kind != CallKind.FLUSH) {
            sendBatch();
          }
          try {
            if (batching != addsToBatch
                && (kind == CallKind.BATCHED_WRITE || kind == CallKind.WRITE)) {
              delegate.setBatching(addsToBatch);
              batching = addsToBatch;
            }
            if (delegate.commitGuard() == null && kind != CallKind.READ) {
              requireEnlisted();
            }
            T result = work.apply(delegate);
            requireInTime("during the call");
            hasPendingBatch = addsToBatch || (hasPendingBatch && kind != CallKind.FLUSH);
            return result;
          } catch (RuntimeException | Error e) {
            if (hasPendingBatch && kind != CallKind.READ) {
              onLostWrites.run();
            }
            throw e;
          }
        });
  }

  /** The engine's executors check the enlistment themselves, but an application's own doesn't. */
  private void requireEnlisted() {
    try {
      guard.enlistment().requireEnlisted();
    } catch (SQLException e) {
      throw Failures.of("Getting the connection", e);
    }
  }

  /** The connection for the application's own JDBC, which must see earlier writes. */
  Connection lendConnection() {
    return call(
        CallKind.READ,
        open -> {
          if (open.commitGuard() == null) {
            requireEnlisted();
          }
          Connection connection = open.getConnection();
          if (managed != null) {
            managed.keepUntilTransactionEnds();
          }
          return connection;
        });
  }

  int isolationLevel() {
    return runLocked(
        () -> {
          try {
            Connection connection = transaction.getConnection();
            return managed != null
                ? managed.isolationLevelOf(connection)
                : connection.getTransactionIsolation();
          } catch (SQLException e) {
            throw new TransactionException(environment + " cannot use its connection: " + e, e);
          }
        });
  }

  /** Runs a step under the lock, or throws if the transaction is over. */
  <T extends @Nullable Object> T runLocked(Supplier<T> step) {
    lock.lock();
    try {
      if (outcome != null) {
        throw new TransactionException(
            "The transaction "
                + (outcome == TransactionOutcome.ROLLED_BACK ? "was rolled back" : "has ended")
                + ", which closed its session and its cursors.");
      }
      guard.requireUsable();
      return step.get();
    } catch (RuntimeException e) {
      if (delegate.commitGuard() == null) {
        guard.callFailed(e);
      }
      throw e;
    } finally {
      unlock();
    }
  }

  /** Runs a step under the lock, or skips it if the transaction is over. */
  void ifOpen(Runnable step) {
    lock.lock();
    try {
      if (outcome == null) {
        step.run();
      }
    } finally {
      unlock();
    }
  }

  private void unlock() {
    try {
      if (lock.getHoldCount() == 1 && outcome == null && !delegate.holdsStatements()) {
        release();
      }
    } finally {
      lock.unlock();
    }
    closeIfEnded();
  }

  private void release() {
    if (managed != null && managed.isEnlisted() && managed.isHeld()) {
      guard.lookForRecovery();
      try {
        managed.release();
      } catch (SQLException | RuntimeException e) {
        environment.log().error(environment + " could not close a connection.", e);
      }
    }
  }

  void flush() {
    ifOpen(this::sendBatch);
  }

  private void sendBatch() {
    if (hasPendingBatch) {
      hasPendingBatch = false;
      try {
        delegate.flushStatements();
      } catch (RuntimeException | Error e) {
        onLostWrites.run();
        throw e;
      }
    }
  }

  /** Sends the batch and closes reused statements, which gives their connection back. */
  void releaseStatements() {
    ifOpen(
        () -> {
          sendBatch();
          if (delegate.holdsStatements()) {
            delegate.flushStatements();
          }
        });
  }

  boolean holdsConnection() {
    return managed != null && managed.isHeld();
  }

  /** Sends the batch. Writes that other synchronizations make after this run at once. */
  void beforeCommit() {
    ifOpen(
        () -> {
          commitHasBegun = true;
          requireInTime("before its commit");
          guard.requireUsable();
          sendBatch();
          guard.requireCommittable();
          // This was the last check, so from now on a failure must mark the transaction for
          // rollback at once: a later synchronization may catch the exception.
          guard.onFailure(onLostWrites);
        });
  }

  /** Ends a session whose JTA transaction has completed. */
  void afterCompletion(TransactionOutcome result) {
    if (result == TransactionOutcome.ROLLED_BACK && !timeoutReported && isOverdue()) {
      environment
          .log()
          .warn(
              environment
                  + " had a transaction that timed out and was rolled back. This server may not have told the caller.");
    }
    outcome = result;
    closeIfEnded();
  }

  private void closeIfEnded() {
    TransactionOutcome result = outcome;
    if (result == null || lock.isHeldByCurrentThread() || !lock.tryLock()) {
      return;
    }
    try {
      close(result, true);
    } catch (RuntimeException e) {
      environment
          .log()
          .error(environment + " could not close a session whose transaction had ended.", e);
    } finally {
      lock.unlock();
    }
  }

  void requireCommittable() {
    ifOpen(guard::requireCommittable);
  }

  /** Throws if the deadline has passed on a server that would not report the timeout itself. */
  void requireInTime(String when) {
    if (isOverdue()) {
      timeoutReported = true;
      throw new TransactionException(
          "The JTA transaction timed out " + when + ", so it can only roll back.");
    }
  }

  private boolean isOverdue() {
    return managed != null && managed.isOverdue();
  }

  /** Ends a session that owns its transaction, as {@link #rollback} does. */
  void commit(boolean force) {
    endTransaction(TransactionOutcome.COMMITTED, force);
  }

  void rollback() {
    endTransaction(TransactionOutcome.ROLLED_BACK, true);
  }

  private void endTransaction(TransactionOutcome wanted, boolean force) {
    lock.lock();
    try {
      close(wanted, force);
    } finally {
      lock.unlock();
    }
  }

  private void close(TransactionOutcome result, boolean force) {
    if (closed) {
      return;
    }
    closed = true;
    outcome = result;
    try (Session closing = delegate) {
      if (result == TransactionOutcome.COMMITTED) {
        closing.commit(force);
      } else {
        closing.rollback(true);
      }
    }
  }
}
