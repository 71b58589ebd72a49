package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.jta.server.Server;
import dev.spoonbill.internal.jta.server.Undo;
import dev.spoonbill.transaction.TransactionException;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.UserTransaction;
import org.jspecify.annotations.Nullable;

/** A JTA transaction that Spoonbill has begun. It ends through the service that began it. */
final class OwnTransaction {
  private final Ending commit;
  private final Ending rollback;
  private final Undo repair;
  private final Undo afterEnd;

  private interface Ending {
    void run()
        throws RollbackException,
            HeuristicMixedException,
            HeuristicRollbackException,
            SystemException;
  }

  private OwnTransaction(Ending commit, Ending rollback, Server server, Undo afterEnd) {
    this.afterEnd = afterEnd;
    this.commit = commit;
    this.rollback = rollback;
    this.repair = server.afterBegin();
  }

  /** Begins through the user transaction if there is one that the container allows here. */
  static OwnTransaction begin(
      Server server, @Nullable TransactionManager manager, @Nullable UserTransaction user) {
    try {
      if (user != null) {
        try {
          user.begin();
          return new OwnTransaction(user::commit, user::rollback, server, Undo.NOTHING);
        } catch (IllegalStateException forbidden) {
          if (manager == null) {
            throw forbidden;
          }
        }
      }
      if (manager == null) {
        throw new TransactionException(
            "Cannot begin a JTA transaction: neither JNDI nor CDI has a TransactionManager or a"
                + " UserTransaction.");
      }
      Undo afterEnd = server.begin(manager);
      return new OwnTransaction(manager::commit, manager::rollback, server, afterEnd);
    } catch (NotSupportedException | SystemException | IllegalStateException e) {
      throw new TransactionException("Cannot begin a JTA transaction: " + e, e);
    }
  }

  void commit() {
    repair.close();
    try (afterEnd) {
      commit.run();
    } catch (RollbackException | HeuristicRollbackException e) {
      throw new TransactionException(
          "The JTA transaction rolled back instead of committing: " + e, e);
    } catch (HeuristicMixedException | SystemException e) {
      throw new TransactionException("The JTA transaction's outcome is unknown: " + e, e);
    }
  }

  void rollback() {
    repair.close();
    try (afterEnd) {
      rollback.run();
    } catch (RollbackException
        | HeuristicMixedException
        | HeuristicRollbackException
        | SystemException e) {
      throw new TransactionException("Cannot roll the JTA transaction back: " + e, e);
    }
  }
}
