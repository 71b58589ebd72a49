package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.jta.server.Server;
import dev.spoonbill.internal.jta.server.Servers;
import dev.spoonbill.internal.jta.server.Undo;
import dev.spoonbill.transaction.TransactionException;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.SystemException;
import jakarta.transaction.Transaction;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The calling thread's JTA transaction, in terms that need no Jakarta type. */
public final class Jta {
  private final TransactionSynchronizationRegistry registry;
  private final @Nullable TransactionManager manager;
  private final @Nullable UserTransaction user;

  private volatile Server server;

  /**
   * False until the server is known. If the services are CDI proxies, only the class of the first
   * transaction identifies it.
   */
  private volatile boolean serverIdentified;

  /**
   * {@code userTransactionLookup} is asked only if there is no manager, or the server prefers it to
   * its manager.
   */
  public Jta(
      TransactionSynchronizationRegistry registry,
      @Nullable TransactionManager manager,
      Supplier<@Nullable UserTransaction> userTransactionLookup) {
    Server owner = Servers.ownerOf(registry);
    owner = owner != null ? owner : Servers.ownerOf(manager);
    Server known = owner != null ? owner : Servers.unknown();
    this.registry = registry;
    this.manager = manager != null ? manager : known.managerOf(registry);
    this.user =
        this.manager == null || known.prefersUserTransaction() ? userTransactionLookup.get() : null;
    this.server = known;
    this.serverIdentified = owner != null || this.manager == null;
  }

  Server server() {
    Transaction transaction = serverIdentified ? null : current();
    if (transaction != null) {
      server = Objects.requireNonNullElse(Servers.ownerOf(transaction), server);
      serverIdentified = true;
    }
    return server;
  }

  /** Whether the thread has a transaction, in whatever state. */
  boolean inTransaction() {
    return registry.getTransactionStatus() != Status.STATUS_NO_TRANSACTION;
  }

  boolean isActive() {
    return registry.getTransactionStatus() == Status.STATUS_ACTIVE;
  }

  /** Whether the thread has a transaction whose commit or rollback has not begun. */
  boolean isOpen() {
    int status = registry.getTransactionStatus();
    return status == Status.STATUS_ACTIVE || status == Status.STATUS_MARKED_ROLLBACK;
  }

  /** Whether the thread still has a transaction that has committed, as in its last callbacks. */
  boolean hasCommitted() {
    return registry.getTransactionStatus() == Status.STATUS_COMMITTED;
  }

  /**
   * Refuses a transaction that can no longer commit: a pool may give it a connection in auto-commit
   * mode.
   */
  void requireActive() {
    int status = registry.getTransactionStatus();
    if (status != Status.STATUS_ACTIVE) {
      throw new TransactionException(
          "The JTA transaction "
              + describe(status)
              + ", so no more statements can run in it. Work that must still happen needs a"
              + " transaction of its own, such as REQUIRES_NEW.");
    }
  }

  private static String describe(int status) {
    return switch (status) {
      case Status.STATUS_MARKED_ROLLBACK ->
          "is marked for rollback, after a failure, a timeout or setRollbackOnly";
      case Status.STATUS_ROLLING_BACK, Status.STATUS_ROLLEDBACK ->
          "was rolled back, as happens when it times out";
      case Status.STATUS_PREPARING, Status.STATUS_PREPARED, Status.STATUS_COMMITTING ->
          "is being committed";
      case Status.STATUS_COMMITTED -> "has been committed";
      case Status.STATUS_NO_TRANSACTION -> "has left this thread";
      default -> "is in an unknown state";
    };
  }

  /** What identifies the transaction, or null when there is none. */
  @Nullable Object key() {
    return registry.getTransactionKey();
  }

  <T> @Nullable T resource(Class<T> type) {
    return type.cast(registry.getResource(type));
  }

  <T> void putResource(Class<T> type, T value) {
    registry.putResource(type, value);
  }

  /** {@code before} runs ahead of a commit only. {@code after} may run on any thread. */
  void onCompletion(Runnable before, Consumer<TransactionOutcome> after) {
    registry.registerInterposedSynchronization(
        new CompletionCallbacks(before, after, server(), current()));
  }

  /** Tells, once the current transaction has ended, whether its reported outcome may be wrong. */
  BooleanSupplier outcomeUncertainty() {
    Transaction transaction = current();
    return () -> transaction != null && server().hidesHeuristicOutcome(transaction);
  }

  void markForRollback() {
    if (isActive()) {
      registry.setRollbackOnly();
    }
  }

  @Nullable Deadline deadline() {
    Transaction transaction = current();
    Duration left = transaction == null ? null : server().timeLeft(transaction);
    return left == null || left.isZero() || left.isNegative() ? null : Deadline.in(left);
  }

  private @Nullable Transaction current() {
    try {
      return manager == null ? null : manager.getTransaction();
    } catch (SystemException e) {
      throw new TransactionException("Cannot get the JTA transaction: " + e, e);
    }
  }

  /** Suspends the thread's transaction until undone, where it is certain to resume. */
  Undo suspend() {
    boolean resumable = inTransaction() && (isOpen() || server().resumesEndedTransactions());
    return manager != null && resumable ? server().suspend(manager) : Undo.NOTHING;
  }

  OwnJtaTransaction begin() {
    return OwnJtaTransaction.begin(server(), manager, user);
  }

  private record CompletionCallbacks(
      Runnable before,
      Consumer<TransactionOutcome> after,
      Server server,
      @Nullable Transaction transaction)
      implements Synchronization {
    @Override
    public void beforeCompletion() {
      before.run();
    }

    @Override
    public void afterCompletion(int status) {
      if (transaction != null && server.hasHeuristicOutcome(transaction)) {
        after.accept(TransactionOutcome.UNKNOWN);
        return;
      }
      after.accept(
          switch (status) {
            case Status.STATUS_COMMITTED -> TransactionOutcome.COMMITTED;
            case Status.STATUS_ROLLEDBACK -> TransactionOutcome.ROLLED_BACK;
            default -> TransactionOutcome.UNKNOWN;
          });
    }
  }
}
