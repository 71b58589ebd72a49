package dev.spoonbill.internal.jta.server;

import dev.spoonbill.transaction.TransactionException;
import jakarta.transaction.Transaction;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** WildFly, and its transaction manager Narayana wherever else that runs. */
final class NarayanaServer extends Server {
  private static final String NARAYANA = "com.arjuna.";
  private static final String WILDFLY = "org.wildfly.transaction.";

  private final VendorGetter wildFlySecondsLeft = new VendorGetter("getEstimatedRemainingTime");
  private final VendorGetter narayanaMillisLeft = new VendorGetter("getRemainingTimeoutMills");
  private final VendorGetter deferredFailures = new VendorGetter("getDeferredThrowables");

  @Override
  List<String> packages() {
    return List.of(NARAYANA, WILDFLY, "org.jboss.as.txn.");
  }

  @Override
  List<String> registryNames() {
    return List.of("java:jboss/TransactionSynchronizationRegistry");
  }

  @Override
  boolean showsEnlistment() {
    return true;
  }

  @Override
  public boolean resumesEndedTransactions() {
    return true;
  }

  @Override
  public @Nullable Duration timeLeft(Transaction transaction) {
    if (wildFlySecondsLeft.get(transaction) instanceof Number seconds) {
      return Duration.ofSeconds(seconds.longValue());
    }
    return narayanaMillisLeft.get(transaction) instanceof Number millis
        ? Duration.ofMillis(millis.longValue())
        : null;
  }

  /**
   * Narayana tells synchronizations that a transaction committed or rolled back even when its
   * outcome is mixed or in doubt. The only sign of that is the list of failures that it keeps for
   * the caller.
   */
  @Override
  public boolean hasHeuristicOutcome(Transaction ended) {
    try {
      Object own = ended;
      if (own.getClass().getName().startsWith(WILDFLY)) {
        own =
            own.getClass()
                .getMethod("getProviderInterface", Class.class)
                .invoke(own, Transaction.class);
      }
      if (own == null || !own.getClass().getName().startsWith(NARAYANA)) {
        return false;
      }
      return !(deferredFailures.get(own) instanceof List<?> failures && failures.isEmpty());
    } catch (ReflectiveOperationException | TransactionException e) {
      // Assuming a heuristic outcome is safe: it only clears caches.
      return true;
    }
  }
}
