package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.run.Session;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.transaction.Transaction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A session outside any transaction, which commits its own work. */
final class AutoCommitSession {
  private final FactoryEnvironment environment;
  private final TransactionSession session;
  private boolean writesLost;

  AutoCommitSession(FactoryEnvironment environment) {
    this.environment = environment;
    Transaction transaction =
        environment.isManaged()
            ? new ManagedConnection(environment, null)
            : environment.newTransaction(null);
    session =
        new TransactionSession(
            environment, transaction, ExecutorType.SIMPLE, () -> writesLost = true);
  }

  TransactionSession session() {
    return session;
  }

  /** Runs the session's last call. */
  <T extends @Nullable Object> T callAndCommit(CallKind kind, Function<Session, T> work) {
    T result = callAndKeepOpen(kind, work);
    commit();
    return result;
  }

  /** Runs a call that leaves the session open unless it fails. */
  <T extends @Nullable Object> T callAndKeepOpen(CallKind kind, Function<Session, T> work) {
    try {
      return session.call(kind, work);
    } catch (RuntimeException | Error e) {
      Cleanup.afterFailure(e, session::rollback);
      throw e;
    }
  }

  void commit() {
    if (writesLost) {
      session.rollback();
      return;
    }
    try {
      session.flush();
    } catch (RuntimeException | Error e) {
      Cleanup.afterFailure(e, session::rollback);
      throw e;
    }
    session.commit(true);
  }

  /**
   * The commit is not forced while the thread has a transaction that could not be suspended, since
   * the connection may have joined it.
   */
  void closeAfterCursor() {
    session.commit(!environment.inJtaTransaction());
  }
}
