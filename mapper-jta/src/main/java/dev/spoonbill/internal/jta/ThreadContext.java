package dev.spoonbill.internal.jta;

import org.jspecify.annotations.Nullable;

/**
 * The batching and the transaction that the intercepted methods on a thread's stack have asked for.
 *
 * @param batch null unless writes are being batched
 * @param transactionalCall the innermost {@code @Transactional} call, if any
 */
record ThreadContext(
    @Nullable AutoCommitBatch batch, @Nullable TransactionalCall transactionalCall) {
  static final ThreadContext NONE = new ThreadContext(null, null);
}
