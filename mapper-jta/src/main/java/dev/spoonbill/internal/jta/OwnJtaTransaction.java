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

/**
 * A JTA transaction that Spoonbill has begun. It ends through the service that began it.
 *
 * @param beforeEnd undoes {@link Server#afterBegin}
 * @param afterEnd undoes {@link Server#begin}
 */
record OwnJtaTransaction(
    Completion onCommit, Completion onRollback, Undo beforeEnd, Undo afterEnd) {

  interface Completion {
    void run()
        throws RollbackException,
            HeuristicMixedException,
            HeuristicRollbackException,
            SystemException;
  }

  /** Begins through the user transaction if there is one that the container allows here. */
  static OwnJtaTransaction begin(
      Server server, @Nullable TransactionManager manager, @Nullable UserTransaction user) {
    try {
      if (user != null) {
        try {
          user.begin();
          return new OwnJtaTransaction(
              user::commit, user::rollback, server.afterBegin(), Undo.NOTHING);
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
      return new OwnJtaTransaction(
          manager::commit, manager::rollback, server.afterBegin(), afterEnd);
    } catch (NotSupportedException | SystemException | IllegalStateException e) {
      throw new TransactionException("Cannot begin a JTA transaction: " + e, e);
    }
  }

  void commit() {
    beforeEnd.close();
    try (afterEnd) {
      onCommit.run();
    } catch (RollbackException | HeuristicRollbackException e) {
      throw new TransactionException(
          "The JTA transaction rolled back instead of committing: " + e, e);
    } catch (HeuristicMixedException | SystemException e) {
      throw new TransactionException("The JTA transaction's outcome is unknown: " + e, e);
    }
  }

  void rollback() {
    beforeEnd.close();
    try (afterEnd) {
      onRollback.run();
    } catch (RollbackException
        | HeuristicMixedException
        | HeuristicRollbackException
        | SystemException e) {
      throw new TransactionException("Cannot roll the JTA transaction back: " + e, e);
    }
  }
}
