package dev.spoonbill.internal.run;

import dev.spoonbill.internal.dialect.Dialect;
import dev.spoonbill.internal.dialect.Dialects;
import dev.spoonbill.internal.dialect.Enlistment;
import dev.spoonbill.internal.dialect.FailedStatement;
import dev.spoonbill.internal.dialect.FailureKind;
import dev.spoonbill.internal.dialect.SqlEffects;
import dev.spoonbill.internal.dialect.SqlErrors;
import dev.spoonbill.internal.dialect.TransactionState;
import dev.spoonbill.internal.text.Causes;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.jdbc.JdbcTransaction;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a transaction from committing in part after a failure that the application has caught. It
 * asks the dialect for the transaction's state after each failure, and refuses later calls and the
 * commit unless the earlier work is known to be there.
 *
 * <p>A session that was opened by hand inside a JTA transaction does not control the commit, so its
 * guard passes what it finds to that transaction's.
 */
public final class CommitGuard {
  private final Transaction transaction;
  private final Engine engine;
  private final EnlistmentGuard enlistment;
  private boolean openedInAutoCommit;
  private boolean connected;
  private boolean connecting;
  private boolean connectionShared;
  private boolean ranStatement;
  private boolean changedRows;
  private boolean selectWrote;
  private boolean savepointSet;

  /** Null until it is needed. */
  private @Nullable Dialect dialect;

  private @Nullable Exception lostBy;
  private @Nullable Exception abortedBy;
  private boolean lostOnLiveConnection;
  private @Nullable RollbackDetector rollbackDetector;
  private Runnable onFailure = () -> {};

  public CommitGuard(Transaction transaction, Engine engine) {
    this.transaction = transaction;
    this.engine = engine;
    this.enlistment = new EnlistmentGuard(transaction, this, engine.outerTransactions());
  }

  public EnlistmentGuard enlistment() {
    return enlistment;
  }

  // What the session does

  Connection connect() throws SQLException {
    connecting = true;
    Connection connection = connected ? transaction.getConnection() : enlistment.open();
    connecting = false;
    connected = true;
    return connection;
  }

  /** The mode to assume if a failed connection cannot be asked for it. */
  void assumeAutoCommit(boolean autoCommit) {
    openedInAutoCommit = autoCommit;
  }

  /** The application has the connection too, so it may work, fail and roll back unseen. */
  void shareConnection() {
    connectionShared = true;
    watchForRollback();
  }

  void writeQueued() {
    ranStatement = true;
  }

  void statementSucceeded(boolean changed) {
    ranStatement = true;
    changedRows |= changed;
    savepointSet = false;
    // The statement may have been a rollback to a savepoint.
    lookForRecovery();
  }

  /** A procedure or a batch may lose the transaction, go on in a new one, and not report that. */
  void beforeSeveralStatements() throws SQLException {
    savepointSet = false;
    if (mayHaveHadWork()) {
      Connection connection = connect();
      try {
        savepointSet =
            isInTransaction(connection) && dialectOf(connection).setSavepoint(connection);
      } catch (SQLException unsupported) {
        // A failure is then judged by its code.
      }
    }
  }

  /**
   * Notes a select that writes. The session itself counts only other statements as work to commit.
   */
  void selectWrites() throws SQLException {
    selectWrote |= !connect().getAutoCommit();
  }

  boolean needsCommit() {
    return selectWrote;
  }

  boolean needsRollback() {
    return selectWrote || lostBy != null || abortedBy != null;
  }

  /** After a commit or a rollback. */
  void transactionEnded() {
    ranStatement = false;
    changedRows = false;
    selectWrote = false;
    lostBy = null;
    lostOnLiveConnection = false;
    rollbackDetector = null;
    abortedBy = null;
  }

  // Failures

  /**
   * Finds out whether the transaction's earlier work has survived a statement's failure.
   *
   * @return the dialect by which the failure is to be understood
   */
  Dialect statementFailed(Exception failure, SqlEffects effects) {
    boolean afterSavepoint = savepointSet;
    savepointSet = false;
    List<SQLException> errors = SqlErrors.in(failure);
    // A failure from a nested select or another session has been dealt with where it arose.
    if (!errors.isEmpty()
        && !Failures.isFromASession(failure)
        && (connected || connectionShared)
        && !connecting) {
      boolean inTypeHandler = Causes.of(failure).stream().anyMatch(Failures::wrapsHandlers);
      recordState(
          failure,
          (database, connection) ->
              database.stateAfter(
                  new FailedStatement(
                      database.mostInformative(errors),
                      errors,
                      effects,
                      changedRows,
                      inTypeHandler,
                      afterSavepoint),
                  connection));
      // After a connection failure, a missing savepoint would not prove a rollback.
      lostOnLiveConnection =
          lostBy != null
              && dialect().kindOf(dialect().mostInformative(errors)) != FailureKind.CONNECTION;
      watchForRollback();
    }
    return dialect();
  }

  private void watchForRollback() {
    if (!lostOnLiveConnection
        || !connectionShared
        || rollbackDetector != null
        || transaction instanceof ContainerTransaction) {
      return;
    }
    try {
      rollbackDetector = RollbackDetector.on(transaction.getConnection(), dialect());
    } catch (SQLException unreachable) {
      // Only the session's own rollback ends the refusals then.
    }
  }

  /** The same for a call through an application's own executor, whose statements are not seen. */
  public void callFailed(RuntimeException failure) {
    connected = true;
    ranStatement = true;
    changedRows = true;
    statementFailed(
        failure.getCause() instanceof Exception cause ? cause : failure, SqlEffects.NONE);
  }

  /** Most databases roll back when a commit fails, and a second one would then commit nothing. */
  Dialect commitFailed(Exception failure) {
    if (connected || connectionShared) {
      recordState(
          failure,
          (database, connection) ->
              database.survivedFailedCommit(connection)
                  ? TransactionState.ACTIVE
                  : TransactionState.LOST);
    }
    return dialect();
  }

  /** Writes that had seemed to succeed were never sent, since one before them failed. */
  void writesDropped(Exception failure) {
    if (abortedBy == null) {
      recordState(failure, (database, connection) -> TransactionState.LOST);
    }
  }

  private Dialect dialect() {
    return dialect != null ? dialect : Dialects.UNKNOWN;
  }

  private Dialect dialectOf(Connection connection) {
    if (dialect == null || dialect == Dialects.UNKNOWN) {
      dialect = Dialects.of(connection);
    }
    return dialect;
  }

  private boolean isInTransaction(Connection connection) throws SQLException {
    if (isEnlisted()) {
      return true;
    }
    OuterTransactions outer = outer();
    return Dialects.enlistment(connection) == Enlistment.YES
        || (outer != null && outer.enlistment(connection) != Enlistment.NO);
  }

  private interface StateQuery {
    TransactionState ask(Dialect database, Connection connection) throws SQLException;
  }

  private void recordState(Exception failure, StateQuery query) {
    OuterTransactions outer = outer();
    boolean inTransaction = outer != null || isEnlisted() || !openedInAutoCommit;
    TransactionState state;
    try {
      Connection connection = transaction.getConnection();
      Dialect database = dialectOf(connection);
      inTransaction = isInTransaction(connection);
      state = inTransaction ? query.ask(database, connection) : TransactionState.ACTIVE;
    } catch (SQLException | RuntimeException unanswered) {
      state = inTransaction ? TransactionState.LOST : TransactionState.ACTIVE;
    }
    CommitGuard outerGuard =
        outer == null || state == TransactionState.ACTIVE ? null : outer.commitGuard(true);
    if (state == TransactionState.ABORTED) {
      abort(failure);
      if (outerGuard != null) {
        outerGuard.abort(abortedBy != null ? abortedBy : failure);
      }
    } else if (state == TransactionState.LOST && outerGuard != null) {
      outerGuard.dialect = dialect;
      outerGuard.lose(failure);
    } else if (state == TransactionState.LOST && outer == null && mayHaveHadWork()) {
      lose(failure);
    }
  }

  /** Unless the transaction is local and not shared, others may have worked in it. */
  private boolean mayHaveHadWork() {
    return ranStatement || connectionShared || !(transaction instanceof JdbcTransaction);
  }

  /** The transaction's work so far is gone. */
  public void lose(Exception cause) {
    if (lostBy == null) {
      lostBy = cause;
      onFailure.run();
    }
  }

  private void abort(Exception cause) {
    if (abortedBy == null) {
      abortedBy = cause;
      onFailure.run();
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void recovered() {
    CommitGuard outerGuard = outerGuard();
    if (outerGuard != null && outerGuard.abortedBy == abortedBy) {
      outerGuard.abortedBy = null;
    }
    abortedBy = null;
  }

  /** Runs the action when a later failure has lost or aborted the transaction. */
  public void onFailure(Runnable action) {
    onFailure = action;
  }

  /**
   * Looks whether a savepoint has undone the failure. It is also called before a connection is
   * given back, since none may be had at the time of the commit.
   */
  public void lookForRecovery() {
    try {
      if (abortedBy != null && !isAbortedNow()) {
        recovered();
      }
    } catch (SQLException | RuntimeException unanswered) {
      // The transaction still counts as aborted, so its commit is refused.
    }
  }

  private boolean isAbortedNow() throws SQLException {
    Connection connection = transaction.getConnection();
    OuterTransactions outer = isEnlisted() ? engine.outerTransactions() : null;
    // Once a commit has begun, a pool may hand out a connection that is not the transaction's.
    return dialectOf(connection).isAborted(connection)
        || (outer != null && outer.enlistment(connection) == Enlistment.NO);
  }

  // Refusals

  /**
   * Throws if earlier work is lost. An aborted transaction passes, so that it can roll back to a
   * savepoint.
   */
  public void requireUsable() {
    if (rollbackDetector != null && rollbackDetector.sawTransactionEnd()) {
      transactionEnded();
    }
    if (lostBy != null) {
      throw CommitRefusals.lost(lostBy, dialect(), !(transaction instanceof ContainerTransaction));
    }
    CommitGuard outerGuard = outerGuard();
    if (outerGuard != null) {
      outerGuard.requireUsable();
    }
  }

  /** Throws unless a commit would keep all of the work. */
  public void requireCommittable() {
    requireUsable();
    lookForRecovery();
    if (abortedBy != null || isAbortedUnseen()) {
      throw CommitRefusals.aborted(abortedBy);
    }
  }

  /** The application may have caught a failure of its own JDBC, or a plugin one of ours. */
  private boolean isAbortedUnseen() {
    try {
      // Under JTA the connection is given back after each call, unless the application has it.
      if (!connectionShared && (!connected || isEnlisted())) {
        return false;
      }
      Connection connection = transaction.getConnection();
      return dialectOf(connection).showsAborted(connection);
    } catch (SQLException | RuntimeException broken) {
      // The commit fails by itself, with the better message.
      return false;
    }
  }

  private boolean isEnlisted() {
    return transaction instanceof ContainerTransaction container && container.isEnlisted();
  }

  /** The JTA transactions, if this is the guard of a session opened by hand inside one. */
  private @Nullable OuterTransactions outer() {
    OuterTransactions outer = engine.outerTransactions();
    return outer != null && !(transaction instanceof ContainerTransaction) && outer.isRunning()
        ? outer
        : null;
  }

  private @Nullable CommitGuard outerGuard() {
    OuterTransactions outer = outer();
    return outer == null ? null : outer.commitGuard(false);
  }
}
