package dev.spoonbill.internal.jta;

import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.TransactionIsolationLevel;
import dev.spoonbill.transaction.TransactionException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One call of a {@code @Transactional} method: the transactions that it began or joined. */
final class Demarcation {
  private final Rules rules;
  private final LocalTransaction local;
  private final boolean ownsLocal;
  private final @Nullable Jta jta;
  private final @Nullable Object jtaKey;
  private final @Nullable OwnTransaction ownJta;
  private final boolean jtaIsForeign;
  private final @Nullable TransactionIsolationLevel isolationToSet;
  private final Set<Unit> isolated = new HashSet<>();

  /** Begins what is not running yet. {@code jta} is null when no factory needs it. */
  Demarcation(Rules rules, @Nullable Demarcation outer, @Nullable Jta jta) {
    this.rules = rules;
    this.jta = jta;
    ownsLocal = outer == null;
    local = outer == null ? new LocalTransaction(rules) : outer.local;
    local.join(rules);
    ownJta = jta == null || jta.inTransaction() ? null : jta.begin();
    jtaKey = jta == null ? null : jta.key();
    if (outer != null && jta != null && outer.covers(jta)) {
      jtaIsForeign = outer.jtaIsForeign;
      isolationToSet = outer.isolationToSet;
    } else {
      jtaIsForeign = ownJta == null;
      isolationToSet = ownJta != null ? rules.isolation() : null;
    }
  }

  LocalTransaction local() {
    return local;
  }

  ExecutorType executorType() {
    return rules.executorType();
  }

  boolean hasJta() {
    return jta != null;
  }

  /** Whether the thread's transaction is this call's, and not one that suspended it. */
  boolean covers(Jta current) {
    return jtaKey != null && jtaKey.equals(current.key());
  }

  /** The level for a connection that this JTA transaction has not used yet, or null. */
  @Nullable TransactionIsolationLevel isolationToSet() {
    return isolationToSet;
  }

  /**
   * Refuses to run at a weaker level than the method asks for, as a joined transaction may have.
   */
  void requireIsolation(Unit unit) {
    TransactionIsolationLevel wanted = rules.isolation();
    if (wanted == null || isolated.contains(unit)) {
      return;
    }
    if (unit.isolationLevel() < wanted.getLevel()) {
      throw new TransactionException(
          "@Transactional asks for the isolation "
              + wanted
              + ", but the transaction is already running at a weaker level. Ask for it where"
              + " the transaction begins, or set it on the data source.");
    }
    isolated.add(unit);
  }

  /** Ends what this call began, given what the method threw. */
  void end(@Nullable Throwable thrown) {
    if (rules.rollsBack(thrown)) {
      rollback();
      return;
    }
    try {
      if (ownsLocal) {
        local.prepare();
      }
    } catch (RuntimeException | Error e) {
      Cleanup.after(e, this::rollback);
      throw e;
    }
    try {
      if (ownJta != null) {
        ownJta.commit();
      }
    } catch (RuntimeException | Error e) {
      Cleanup.after(e, this::rollbackLocal);
      throw e;
    }
    if (ownsLocal) {
      local.commit();
    }
  }

  /** An exception from a nested method is the outermost one's to catch or to let through. */
  private void rollback() {
    try {
      if (ownJta != null) {
        ownJta.rollback();
      } else if (jta != null && (jtaIsForeign || rules.rollbackOnly())) {
        jta.markForRollback();
      }
    } finally {
      rollbackLocal();
    }
  }

  private void rollbackLocal() {
    if (ownsLocal) {
      local.rollback();
    } else if (rules.rollbackOnly()) {
      local.doom();
    }
  }
}
