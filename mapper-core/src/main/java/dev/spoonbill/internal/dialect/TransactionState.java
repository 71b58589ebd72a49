package dev.spoonbill.internal.dialect;

/** The state of a transaction after a failure. */
public enum TransactionState {
  /** Only the failed statement is undone. */
  ACTIVE,
  /** The database takes nothing but a rollback, which may be to a savepoint. */
  ABORTED,
  /** The earlier work is gone, or may be. Later work might still commit without it. */
  LOST
}
