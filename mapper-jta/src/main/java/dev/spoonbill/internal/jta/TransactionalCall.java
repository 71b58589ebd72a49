package dev.spoonbill.internal.jta;

import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.TransactionIsolationLevel;
import dev.spoonbill.transaction.TransactionException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One call of a {@code @Transactional} method: the transactions that it began or joined. */
final class TransactionalCall {
  private final TransactionAttributes attributes;
  private final LocalTransaction local;
  private final boolean ownsLocal;
  private final @Nullable Jta jta;
  private final @Nullable Object jtaKey;
  private final @Nullable OwnJtaTransaction ownJta;
  private final boolean jtaBegunByOthers;
  private final @Nullable TransactionIsolationLevel isolationToSet;
  private final Set<TransactionSession> isolationChecked = new HashSet<>();

  /**
   * Begins a local and a JTA transaction, unless they are running. {@code jta} is null when no
   * factory needs it.
   */
  TransactionalCall(
      TransactionAttributes attributes, @Nullable TransactionalCall outer, @Nullable Jta jta) {
    this.attributes = attributes;
    this.jta = jta;
    ownsLocal = outer == null;
    local = outer == null ? new LocalTransaction(attributes) : outer.local;
    local.join(attributes);
    ownJta = jta == null || jta.inTransaction() ? null : jta.begin();
    jtaKey = jta == null ? null : jta.key();
    if (outer != null && jta != null && outer.runsInCurrentTransaction(jta)) {
      jtaBegunByOthers = outer.jtaBegunByOthers;
      isolationToSet = outer.isolationToSet;
    } else {
      jtaBegunByOthers = ownJta == null;
      isolationToSet = ownJta != null ? attributes.isolation() : null;
    }
  }

  LocalTransaction local() {
    return local;
  }

  ExecutorType executorType() {
    return attributes.executorType();
  }

  boolean hasJta() {
    return jta != null;
  }

  /** Whether the thread's transaction is this call's, and not one that suspended it. */
  boolean runsInCurrentTransaction(Jta current) {
    return jtaKey != null && jtaKey.equals(current.key());
  }

  /** The level for a connection that this JTA transaction has not used yet, or null. */
  @Nullable TransactionIsolationLevel isolationToSet() {
    return isolationToSet;
  }

  /**
   * Refuses to run at a weaker level than the method asks for, as a joined transaction may have.
   */
  void requireIsolation(TransactionSession session) {
    TransactionIsolationLevel wanted = attributes.isolation();
    if (wanted == null || isolationChecked.contains(session)) {
      return;
    }
    if (session.isolationLevel() < wanted.getLevel()) {
      throw new TransactionException(
          "@Transactional asks for the isolation "
              + wanted
              + ", but the transaction is already running at a weaker level. Ask for it where"
              + " the transaction begins, or set it on the data source.");
    }
    isolationChecked.add(session);
  }

  /** Commits or rolls back the transactions that this call began, depending on what was thrown. */
  void end(@Nullable Throwable thrown) {
    if (attributes.rollsBack(thrown)) {
      rollback();
      return;
    }
    try {
      if (ownsLocal) {
        local.prepare();
      }
    } catch (RuntimeException | Error e) {
      Cleanup.afterFailure(e, this::rollback);
      throw e;
    }
    try {
      if (ownJta != null) {
        ownJta.commit();
      }
    } catch (RuntimeException | Error e) {
      Cleanup.afterFailure(e, this::rollbackLocal);
      throw e;
    }
    if (ownsLocal) {
      local.commit();
    }
  }

  /**
   * An exception from a nested {@code @Transactional} method does not mark the transaction for
   * rollback, since the outer method may catch it. A transaction that others began is marked.
   */
  private void rollback() {
    try {
      if (ownJta != null) {
        ownJta.rollback();
      } else if (jta != null && (jtaBegunByOthers || attributes.rollbackOnly())) {
        jta.markForRollback();
      }
    } finally {
      rollbackLocal();
    }
  }

  private void rollbackLocal() {
    if (ownsLocal) {
      local.rollback();
    } else if (attributes.rollbackOnly()) {
      local.setRollbackOnly();
    }
  }
}
