package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.cache.CacheChanges;

/** How a transaction ended. */
enum TransactionOutcome {
  COMMITTED,
  ROLLED_BACK,
  /** Some or all of the work may have been committed. */
  UNKNOWN;

  void applyTo(CacheChanges changes) {
    switch (this) {
      case COMMITTED -> changes.commit();
      case ROLLED_BACK -> changes.rollback();
      case UNKNOWN -> changes.unknownOutcome();
    }
  }
}
