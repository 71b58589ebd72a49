package dev.spoonbill.internal.jta.server;

import dev.spoonbill.internal.dialect.Enlistment;
import dev.spoonbill.transaction.TransactionException;
import jakarta.transaction.Transaction;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Open Liberty. */
final class LibertyServer extends Server {
  /** The code of the message that an operation is not allowed in a JTA transaction. */
  private static final String NOT_IN_A_TRANSACTION = "DSRA9350E";

  /** The outcomes from this one up are the heuristic commit, rollback, mixed and hazard. */
  private static final int FIRST_HEURISTIC_OUTCOME = 8;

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
      return String.valueOf(refusal.getMessage()).contains(NOT_IN_A_TRANSACTION)
          ? Enlistment.YES
          : super.enlistment(connection);
    }
  }

  @Override
  public @Nullable Duration timeLeft(Transaction transaction) {
    return expiryMillis.get(transaction) instanceof Long expiry && expiry > 0
        ? Duration.ofMillis(expiry - System.currentTimeMillis())
        : null;
  }

  /** It tells synchronizations what it decided, whatever its resources then did. */
  @Override
  public boolean hasHeuristicOutcome(Transaction ended) {
    try {
      Object enlisted = resources.get(ended);
      return enlisted == null
          || !(outcome.get(enlisted) instanceof Integer code && code < FIRST_HEURISTIC_OUTCOME);
    } catch (TransactionException e) {
      // Doubt costs only cache hits.
      return true;
    }
  }

  /** It closes a statement when the EJB method that opened it with no transaction returns. */
  @Override
  public boolean keepsStatementsWithoutTransaction() {
    return false;
  }
}
