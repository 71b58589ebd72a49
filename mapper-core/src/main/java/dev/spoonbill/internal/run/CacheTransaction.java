package dev.spoonbill.internal.run;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.internal.cache.CacheChanges;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.jdbc.JdbcTransaction;
import org.jspecify.annotations.Nullable;

/**
 * What one transaction of a session does to the second-level caches, from its first use of the
 * connection to its end.
 */
final class CacheTransaction {
  private final Engine engine;
  private final long startedAt;
  private final boolean outer;

  /** Most transactions touch no cache, so a session's own are made when first needed. */
  private @Nullable CacheChanges changes;

  private boolean firstStatement = true;
  private boolean clearRequested;
  private boolean commitFailed;

  CacheTransaction(Engine engine, Transaction transaction) {
    this.engine = engine;
    startedAt = engine.clock().now();
    OuterTransactions outers = engine.outerTransactions();
    changes = outers == null ? null : outers.sharedView(transaction);
    outer = changes != null;
    if (changes != null) {
      changes.join();
    }
  }

  long startedAt() {
    return startedAt;
  }

  /** Whether a JTA transaction owns the changes, and ends them when it ends itself. */
  boolean isOuter() {
    return outer;
  }

  CacheChanges changes() {
    if (changes == null) {
      changes = new CacheChanges(engine.clock(), startedAt);
    }
    return changes;
  }

  boolean hasChanges() {
    return changes != null;
  }

  void nextStatement() {
    firstStatement = false;
  }

  boolean isAtFirstStatement() {
    return firstStatement;
  }

  /** Has the cache cleared at commit. */
  void clear(Cache cache) {
    changes().clear(cache);
    clearRequested = true;
  }

  /** Whether a statement has asked to clear a cache since this was last asked. */
  boolean takeClearRequest() {
    boolean requested = clearRequested;
    clearRequested = false;
    return requested;
  }

  /** The writes may have reached the database, and a later commit may still bring them there. */
  void commitFailed() {
    commitFailed = true;
  }

  /** Publishes or drops the changes, unless a JTA transaction does that later. */
  void end(Transaction transaction, boolean committed) {
    OuterTransactions outers = engine.outerTransactions();
    if (outer || changes == null || (outers != null && outers.adopt(transaction, changes))) {
      return;
    }
    if (committed) {
      changes.commit();
    } else if (transaction instanceof JdbcTransaction && !commitFailed) {
      changes.rollback();
    } else {
      // Whoever manages the transaction may commit it although this session rolled back.
      changes.unknownOutcome();
    }
  }
}
