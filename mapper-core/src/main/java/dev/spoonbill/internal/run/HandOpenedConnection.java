package dev.spoonbill.internal.run;

import java.sql.Connection;
import java.sql.SQLException;

/** The connection of one {@code MANAGED} session that an application has opened beside JTA. */
public interface HandOpenedConnection {
  /** Takes it, in the thread's JTA transaction if there is one. */
  Connection open() throws SQLException;

  /** Refuses it if its writes and locks would not end with the thread's JTA transaction. */
  void requireEnlisted(Connection connection) throws SQLException;

  /** Notes a write that has joined a batch, or with {@code first} has begun one. */
  void writeQueued(boolean first);

  /** Refuses to send a batch that has writes of a JTA transaction that has rolled back. */
  void requireBatchNotRolledBack();

  void close() throws SQLException;
}
