package dev.spoonbill.internal.run;

import dev.spoonbill.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the application has rolled a lost transaction back on the connection, and not
 * through the session. A savepoint that was set after the loss is gone then.
 */
final class RollbackDetector {
  private final Connection connection;
  private Savepoint savepoint;

  private RollbackDetector(Connection connection) throws SQLException {
    this.connection = connection;
    savepoint = connection.setSavepoint();
  }

  /** Null if the connection has no savepoints. */
  static @Nullable RollbackDetector on(Connection connection, Dialect dialect) {
    try {
      dialect.beginUnlessRunning(connection);
      RollbackDetector detector = new RollbackDetector(connection);
      return detector.sawTransactionEnd() ? null : detector;
    } catch (SQLException | RuntimeException unsupported) {
      return null;
    }
  }

  /** It rolls back to the savepoint, which is harmless: the transaction cannot commit anyway. */
  boolean sawTransactionEnd() {
    try {
      connection.rollback(savepoint);
      // Some drivers let a savepoint be used only once.
      savepoint = connection.setSavepoint();
      return false;
    } catch (SQLException gone) {
      return isValid();
    }
  }

  private boolean isValid() {
    try {
      return connection.isValid(Dialect.VALIDATION_SECONDS);
    } catch (SQLException e) {
      return false;
    }
  }
}
