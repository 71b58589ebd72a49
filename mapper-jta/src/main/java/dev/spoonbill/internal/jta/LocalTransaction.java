package dev.spoonbill.internal.jta;

import dev.spoonbill.transaction.TransactionException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sessions of one {@code @Transactional} call on factories that commit through JDBC. */
final class LocalTransaction {
  private final TransactionAttributes attributes;
  private final Map<FactoryEnvironment, TransactionSession> sessions = new LinkedHashMap<>();
  private boolean force;
  private boolean rollbackOnly;

  LocalTransaction(TransactionAttributes attributes) {
    this.attributes = attributes;
    this.force = attributes.force();
  }

  TransactionSession sessionFor(FactoryEnvironment environment) {
    TransactionSession session = sessions.get(environment);
    if (session == null) {
      session =
          new TransactionSession(
              environment,
              environment.newTransaction(attributes.isolation()),
              attributes.executorType(),
              this::setRollbackOnly);
      sessions.put(environment, session);
    }
    return session;
  }

  void join(TransactionAttributes inner) {
    force |= inner.force();
  }

  void setRollbackOnly() {
    rollbackOnly = true;
  }

  void flush() {
    if (!rollbackOnly) {
      List.copyOf(sessions.values()).forEach(TransactionSession::flush);
    }
  }

  /** Flushes and checks every session, so that a failure comes before any of them has committed. */
  void prepare() {
    if (rollbackOnly) {
      throw new TransactionException(
          "The transaction was rolled back, since a batch in it failed or a nested method has"
              + " rollbackOnly = true.");
    }
    flush();
    sessions.values().forEach(TransactionSession::requireCommittable);
  }

  void commit() {
    Cleanup.forEach(
        sessions.values(), session -> session.commit(force), TransactionSession::rollback);
  }

  void rollback() {
    Cleanup.forEach(sessions.values(), TransactionSession::rollback, TransactionSession::rollback);
  }
}
