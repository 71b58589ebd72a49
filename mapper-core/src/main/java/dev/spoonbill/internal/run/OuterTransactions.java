package dev.spoonbill.internal.run;

import dev.spoonbill.internal.cache.CacheChanges;
import dev.spoonbill.internal.dialect.Enlistment;
import dev.spoonbill.transaction.Transaction;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A transaction manager whose outcome, and not a session's, decides what becomes of its work. */
public interface OuterTransactions {
  /**
   * The view of the caches for a session that is about to run its first statement, or its first
   * since the last such view ended.
   *
   * @return the outer transaction's, which it will end itself, or null when there is none
   */
  @Nullable CacheChanges sharedView(Transaction transaction);

  /**
   * Offers the own cache changes of a session that is committing, rolling back or closing.
   *
   * @return true if an outer transaction takes them over, and will end them when it ends
   */
  boolean adopt(Transaction transaction, CacheChanges changes);

  /** Whether the thread has an outer transaction, in whatever state. */
  boolean isRunning();

  /** For a session that is opened by hand. Null if its environment does not use JTA. */
  @Nullable HandOpenedConnection connectionOf(Transaction transaction);

  /** Whether the connection takes part in the thread's outer transaction. */
  Enlistment enlistment(Connection connection) throws SQLException;

  /** Warns once if the thread has an outer transaction that the connection takes no part in. */
  void warnUnlessEnlisted(Connection connection) throws SQLException;

  /**
   * The guard of that transaction's commit.
   *
   * @param create whether to make one if it has none yet
   * @return null also if the transaction can't commit anyway
   */
  @Nullable CommitGuard commitGuard(boolean create);
}
