package dev.spoonbill.internal.run;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.exceptions.ConnectionFailureException;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.TransactionException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A session's last database failure, while it may have cost the whole transaction. PostgreSQL gives
 * a transaction up at its first error, and its driver then reports the commit, which is a rollback,
 * as a success.
 */
final class Setback {
  private static final String GIVEN_UP = "25P02";

  private final Transaction transaction;
  private final @Nullable OuterTransactions outer;
  private @Nullable Exception failure;
  private @Nullable Exception passedOn;

  Setback(Transaction transaction, @Nullable OuterTransactions outer) {
    this.outer = outer;
    this.transaction = transaction;
  }

  void note(Exception thrown) {
    String state = SqlStates.stateOf(thrown);
    boolean mayBeFirst = failure == null || !GIVEN_UP.equals(state);
    // A commit on a broken connection fails by itself.
    if (state != null
        && mayBeFirst
        && !(SqlStates.classify("", thrown) instanceof ConnectionFailureException)) {
      failure = thrown;
    }
  }

  /** After a rollback, the failure is past. */
  void forget() {
    failure = null;
  }

  /** Lets a transaction around the session know, since the session has no say in its commit. */
  void passOn(Exception thrown) {
    if (outer != null && outer.surrounds(transaction) && mayHaveCostWork(thrown)) {
      // A loss is final, and must not reach a later transaction in which the session closes.
      passedOn = SqlStates.losesWork(thrown) ? null : thrown;
      outer.answerFor(thrown);
    }
  }

  /** Has that transaction look again as the session closes, while it can still get a connection. */
  void leave() {
    if (outer != null && passedOn != null && outer.surrounds(transaction)) {
      outer.answerFor(passedOn);
    }
  }

  private boolean mayHaveCostWork(Exception thrown) {
    try {
      return SqlStates.losesWork(thrown)
          ? !transaction.getConnection().getAutoCommit()
          : persists();
    } catch (SQLException | RuntimeException unanswered) {
      return true;
    }
  }

  /** Asks the database, since a savepoint may have undone the failure. */
  boolean persists() throws SQLException {
    if (failure == null) {
      return false;
    }
    Connection connection = transaction.getConnection();
    if ("PostgreSQL".equals(connection.getMetaData().getDatabaseProductName())) {
      try (Statement statement = connection.createStatement()) {
        statement.execute("select 1");
      } catch (SQLException e) {
        if (GIVEN_UP.equals(e.getSQLState())) {
          return true;
        }
        throw e;
      }
    }
    failure = null;
    return false;
  }

  void requireOvercome() {
    Exception unanswered = null;
    try {
      if (!persists()) {
        return;
      }
    } catch (SQLException | RuntimeException e) {
      unanswered = e;
    }
    TransactionException refusal =
        new TransactionException(
            "The database has given up the transaction after a failed statement, so none of its work can commit. Roll back, or set a savepoint before a statement that may fail.",
            requireNonNull(failure));
    if (unanswered != null) {
      refusal.addSuppressed(unanswered);
    }
    throw refusal;
  }
}
