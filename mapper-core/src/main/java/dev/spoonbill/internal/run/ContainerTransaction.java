package dev.spoonbill.internal.run;

import dev.spoonbill.transaction.Transaction;
import java.sql.Connection;
import java.sql.SQLException;

/** The transaction of an injected session, which the container ends, and not the application. */
public interface ContainerTransaction extends Transaction {
  /** Whether it is part of a JTA transaction, in which others write on the same connection. */
  boolean isEnlisted();

  /** One for all the executors that work on this transaction. */
  CommitGuard commitGuard();

  /** Refuses its connection, if writes and locks there would not end with the JTA transaction. */
  void requireEnlisted(Connection held) throws SQLException;
}
