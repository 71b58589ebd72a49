package dev.spoonbill.internal.jta;

/** What a call does, as far as a pending batch is concerned. */
enum CallKind {
  /** Must see earlier writes, so they are sent first. */
  READ,
  /** Runs now, after earlier writes. */
  WRITE,
  /** Is added to the batch. */
  BATCHED_WRITE,
  /** Sends the batch itself. */
  FLUSH
}
