package dev.spoonbill.internal.jta.server;

import jakarta.transaction.Status;
import jakarta.transaction.SystemException;
import jakarta.transaction.Transaction;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** TomEE, and its transaction manager Geronimo wherever else that runs. */
final class TomEeServer extends Server {
  private static final String RESOURCES = "openejb:Resource/";

  /** When a transaction times out, in milliseconds since 1970. Geronimo has no getter for it. */
  private volatile @Nullable Field deadline;

  @Override
  List<String> packages() {
    return List.of("org.apache.geronimo.", "org.apache.openejb.");
  }

  @Override
  void start(ClassLoader serversLoader) {
    try {
      Field field =
          Class.forName(
                  "org.apache.geronimo.transaction.manager.TransactionImpl", false, serversLoader)
              .getDeclaredField("timeout");
      deadline = field.getType() == long.class && field.trySetAccessible() ? field : null;
    } catch (ReflectiveOperationException e) {
      // Statements then keep their own timeouts, and the server still refuses a late commit.
      deadline = null;
    }
  }

  /** A resource is bound under its id, and the default data source has a fixed one. */
  @Override
  List<String> dataSourceNames(String portableName) {
    if (portableName.equals("java:comp/DefaultDataSource")) {
      return List.of(RESOURCES + "Default JDBC Database");
    }
    return portableName.contains(":") ? List.of() : List.of(RESOURCES + portableName);
  }

  @Override
  boolean showsEnlistment() {
    return true;
  }

  @Override
  public @Nullable Duration timeLeft(Transaction transaction) {
    Field field = deadline;
    if (field == null || !field.getDeclaringClass().isInstance(transaction)) {
      return null;
    }
    try {
      long end = field.getLong(transaction);
      // A transaction whose time is up is still active, and zero would mean that it has no
      // deadline.
      return end == Long.MAX_VALUE
          ? null
          : Duration.ofNanos(1).plusMillis(Math.max(0, end - System.currentTimeMillis()));
    } catch (IllegalAccessException e) {
      return null;
    }
  }

  /** A transaction stays active when its time is up. Only its commit looks at the clock. */
  @Override
  public boolean hidesTimeouts() {
    return true;
  }

  @Override
  public boolean resumesEndedTransactions() {
    return true;
  }

  /**
   * It reports any failure of a one-phase commit as a rollback, even if only the database's reply
   * was lost.
   */
  @Override
  public boolean hidesHeuristicOutcome(Transaction ended) {
    try {
      return ended.getStatus() != Status.STATUS_COMMITTED;
    } catch (SystemException e) {
      return true;
    }
  }
}
