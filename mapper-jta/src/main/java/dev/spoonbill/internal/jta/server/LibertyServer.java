package dev.spoonbill.internal.jta.server;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.spoonbill.internal.dialect.Enlistment;
import dev.spoonbill.transaction.TransactionException;
import jakarta.transaction.Transaction;
import jakarta.transaction.TransactionManager;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Open Liberty. */
final class LibertyServer extends Server {
  /**
   * The codes with which an enlisted connection refuses auto-commit: the first as a rule, and the
   * second if the transaction has another handle open.
   */
  private static final List<String> REFUSALS = List.of("DSRA9350E", "DSRA9250E");

  /** The outcomes from this one up are the heuristic commit, rollback, mixed and hazard. */
  private static final int FIRST_HEURISTIC_OUTCOME = 8;

  private static final long MILLIS_TO_CANCEL = 1250;

  private final VendorGetter expiryMillis = new VendorGetter("getExpirationTime");
  private final VendorGetter resources = new VendorGetter("getResources");
  private final VendorGetter outcome = new VendorGetter("getHeuristicOutcome");

  @Override
  List<String> packages() {
    return List.of("com.ibm.tx.", "com.ibm.ws.");
  }

  @Override
  public boolean discoversStereotypedInterfaces() {
    return false;
  }

  /**
   * Its connections report auto-commit whether or not they are enlisted. Turning it on when it is
   * on already changes nothing, but an enlisted connection refuses the call, and logs nothing.
   */
  @Override
  public Enlistment enlistment(Connection connection) throws SQLException {
    if (!connection.getAutoCommit()) {
      return super.enlistment(connection);
    }
    enlistLazily(connection);
    try {
      connection.setAutoCommit(true);
      return Enlistment.NO;
    } catch (SQLException refusal) {
      return REFUSALS.stream().anyMatch(String.valueOf(refusal.getMessage())::contains)
          ? Enlistment.YES
          : super.enlistment(connection);
    }
  }

  /**
   * At the deadline it aborts the connection. A statement can't be cancelled after that, and may
   * run on in the database, so its timeout must come first, even when rounded up to whole seconds.
   */
  @Override
  public @Nullable Duration timeLeft(Transaction transaction) {
    return expiryMillis.get(transaction) instanceof Long expiry && expiry > 0
        ? Duration.ofMillis(Math.max(1, expiry - MILLIS_TO_CANCEL - System.currentTimeMillis()))
        : null;
  }

  /**
   * Liberty gives synchronizations its decision to commit or roll back, even if a resource did
   * otherwise.
   */
  @Override
  public boolean hasHeuristicOutcome(Transaction ended) {
    try {
      Object enlisted = resources.get(ended);
      return enlisted == null
          || !(outcome.get(enlisted) instanceof Integer code && code < FIRST_HEURISTIC_OUTCOME);
    } catch (TransactionException e) {
      // Assuming a heuristic outcome is safe: it only clears caches.
      return true;
    }
  }

  /**
   * A thread with no JTA transaction has a "local transaction containment" here. Unless that is
   * suspended, Jakarta's {@code @Transactional} takes it for the current transaction.
   */
  @Override
  public Undo begin(TransactionManager manager) {
    Undo suspension = suspendContainment();
    try {
      // Below an EJB, the standard call would ignore the thread's timeout.
      manager.getClass().getMethod("beginUserTran").invoke(manager);
      return suspension;
    } catch (ReflectiveOperationException e) {
      suspension.close();
      throw failure("begin a JTA transaction", e);
    }
  }

  private static Undo suspendContainment() {
    try {
      Object units =
          Class.forName("com.ibm.wsspi.uow.UOWManagerFactory")
              .getMethod("getUOWManager")
              .invoke(null);
      Method suspend = requireNonNull(units).getClass().getMethod("suspend");
      Method resume = units.getClass().getMethod("resume", suspend.getReturnType());
      Object suspended = suspend.invoke(units);
      return () -> {
        try {
          resume.invoke(units, suspended);
        } catch (ReflectiveOperationException e) {
          throw failure("resume Liberty's local transaction containment", e);
        }
      };
    } catch (ReflectiveOperationException e) {
      throw failure("suspend Liberty's local transaction containment", e);
    }
  }

  private static TransactionException failure(String action, ReflectiveOperationException e) {
    Throwable cause = requireNonNullElse(e.getCause(), e);
    return new TransactionException("Cannot " + action + ": " + cause, cause);
  }

  @Override
  public boolean resetsIsolationBetweenHandles() {
    return true;
  }

  /** It closes a statement when the EJB method that opened it with no transaction returns. */
  @Override
  public boolean keepsStatementsWithoutTransaction() {
    return false;
  }
}
