package dev.spoonbill.internal.jta;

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
final class Unit {
  private final Source source;
  private final Transaction transaction;
  private final Session session;
  private final Runnable onLostWrites;
  private final CommitGuard guard;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile @Nullable Outcome outcome;
  private boolean batching;
  private boolean queued;
  private boolean completing;
  private boolean closed;
  private volatile boolean timeoutReported;

  /** {@code onLostWrites} runs when writes that seemed to succeed may not have been sent. */
  Unit(Source source, Transaction transaction, ExecutorType type, Runnable onLostWrites) {
    this.source = source;
    this.transaction = transaction;
    this.onLostWrites = onLostWrites;
    // Batching is switched call by call.
    ExecutorType plain = type == ExecutorType.BATCH ? ExecutorType.SIMPLE : type;
    this.session = source.configuration().engine().openSession(transaction, plain, false);
    CommitGuard known =
        transaction instanceof Handle handle ? handle.commitGuard() : session.commitGuard();
    this.guard =
        known != null ? known : new CommitGuard(transaction, source.configuration().engine());
  }

  <T extends @Nullable Object> T call(Access access, Function<Session, T> work) {
    return guarded(
        () -> {
          boolean queue = access == Access.QUEUE && !completing;
          if (!queue && access != Access.FLUSH) {
            send();
          }
          try {
            if (batching != queue && (access == Access.QUEUE || access == Access.WRITE)) {
              session.setBatching(queue);
              batching = queue;
            }
            if (session.commitGuard() == null && access != Access.READ) {
              requireEnlisted();
            }
            T result = work.apply(session);
            requireInTime("during the call");
            queued = queue || (queued && access != Access.FLUSH);
            return result;
          } catch (RuntimeException | Error e) {
            if (queued && access != Access.READ) {
              onLostWrites.run();
            }
            throw e;
          }
        });
  }

  /** The engine's executors ask by themselves, but an application's own doesn't. */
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
        Access.READ,
        open -> {
          if (open.commitGuard() == null) {
            requireEnlisted();
          }
          Connection connection = open.getConnection();
          if (transaction instanceof Handle handle) {
            handle.keep();
          }
          return connection;
        });
  }

  int isolationLevel() {
    return guarded(
        () -> {
          try {
            Connection connection = transaction.getConnection();
            return transaction instanceof Handle handle
                ? handle.levelOf(connection)
                : connection.getTransactionIsolation();
          } catch (SQLException e) {
            throw new TransactionException(source + " cannot use its connection: " + e, e);
          }
        });
  }

  /** Runs a step that uses the session, unless the transaction is over. */
  <T extends @Nullable Object> T guarded(Supplier<T> step) {
    lock.lock();
    try {
      if (outcome != null) {
        throw new TransactionException(
            "The transaction "
                + (outcome == Outcome.ROLLED_BACK ? "was rolled back" : "has ended")
                + ", which closed its session and its cursors.");
      }
      guard.requireUsable();
      return step.get();
    } catch (RuntimeException e) {
      if (session.commitGuard() == null) {
        guard.callFailed(e);
      }
      throw e;
    } finally {
      leave();
    }
  }

  /** Runs a step that is pointless once the transaction is over. */
  void ifOpen(Runnable step) {
    lock.lock();
    try {
      if (outcome == null) {
        step.run();
      }
    } finally {
      leave();
    }
  }

  private void leave() {
    try {
      if (lock.getHoldCount() == 1 && outcome == null && !session.holdsStatements()) {
        release();
      }
    } finally {
      lock.unlock();
    }
    closeIfEnded();
  }

  private void release() {
    if (transaction instanceof Handle handle && handle.isEnlisted() && handle.isHeld()) {
      guard.lookForRecovery();
      try {
        handle.release();
      } catch (SQLException | RuntimeException e) {
        source.log().error(source + " could not close a connection.", e);
      }
    }
  }

  void flush() {
    ifOpen(this::send);
  }

  private void send() {
    if (queued) {
      queued = false;
      try {
        session.flushStatements();
      } catch (RuntimeException | Error e) {
        onLostWrites.run();
        throw e;
      }
    }
  }

  /** Sends the batch and closes reused statements, which gives their connection back. */
  void letGo() {
    ifOpen(
        () -> {
          send();
          if (session.holdsStatements()) {
            session.flushStatements();
          }
        });
  }

  boolean holdsHandle() {
    return transaction instanceof Handle handle && handle.isHeld();
  }

  /** Sends the batch. Writes that other synchronizations make after this run at once. */
  void beforeCommit() {
    ifOpen(
        () -> {
          completing = true;
          requireInTime("before its commit");
          guard.requireUsable();
          send();
          guard.requireCommittable();
          // Nobody asks again, should a later synchronization catch a failure.
          guard.onFailure(onLostWrites);
        });
  }

  /** Ends a session whose transaction something else has ended. */
  void end(Outcome result) {
    if (result == Outcome.ROLLED_BACK && !timeoutReported && isOverdue()) {
      source
          .log()
          .warn(
              source
                  + " had a transaction that timed out and was rolled back. This server may not have told the caller.");
    }
    outcome = result;
    closeIfEnded();
  }

  private void closeIfEnded() {
    Outcome result = outcome;
    if (result == null || lock.isHeldByCurrentThread() || !lock.tryLock()) {
      return;
    }
    try {
      close(result, true);
    } catch (RuntimeException e) {
      source.log().error(source + " could not close a session whose transaction had ended.", e);
    } finally {
      lock.unlock();
    }
  }

  void requireCommittable() {
    ifOpen(guard::requireCommittable);
  }

  /** Throws where the server would neither roll back nor tell the caller. */
  void requireInTime(String when) {
    if (isOverdue()) {
      timeoutReported = true;
      throw new TransactionException(
          "The JTA transaction timed out " + when + ", so it can only roll back.");
    }
  }

  private boolean isOverdue() {
    return transaction instanceof Handle handle && handle.isOverdue();
  }

  /** Ends a session that owns its transaction. */
  void finish(Outcome wanted, boolean force) {
    lock.lock();
    try {
      close(wanted, force);
    } finally {
      lock.unlock();
    }
  }

  private void close(Outcome result, boolean force) {
    if (closed) {
      return;
    }
    closed = true;
    outcome = result;
    try (Session ending = session) {
      if (result == Outcome.COMMITTED) {
        ending.commit(force);
      } else {
        ending.rollback(true);
      }
    }
  }
}
