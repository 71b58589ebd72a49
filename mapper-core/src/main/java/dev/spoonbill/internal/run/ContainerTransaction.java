package dev.spoonbill.internal.run;

import dev.spoonbill.transaction.Transaction;
import java.sql.Connection;
import java.sql.SQLException;

/**
 * The transaction of an injected session, which the container ends, and not the application. It is
 * a class because every call asks for it, and a failing {@code instanceof} is slow for an
 * interface.
 */
public abstract class ContainerTransaction implements Transaction {
  /** Whether it is part of a JTA transaction, in which others write on the same connection. */
  public abstract boolean isEnlisted();

  /** One for all the executors that work on this transaction. */
  public abstract CommitGuard commitGuard();

  /** Refuses its connection, if writes and locks there would not end with the JTA transaction. */
  public abstract void requireEnlisted(Connection held) throws SQLException;
}
