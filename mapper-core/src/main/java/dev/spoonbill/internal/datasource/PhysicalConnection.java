package dev.spoonbill.internal.datasource;

import dev.spoonbill.internal.text.Secrets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import javax.sql.DataSource;

/** A driver's connection in the pool, and the settings that each of its holders starts with. */
final class PhysicalConnection {
  private static final int VALIDATION_SECONDS = 5;

  interface JdbcAction {
    void run() throws SQLException;
  }

  private interface JdbcSetter<T> {
    void set(T value) throws SQLException;
  }

  final Connection connection;
  long idleSince;
  private final boolean autoCommit;

  /** What undoes the holder's first call of each setter. */
  private final Map<String, JdbcAction> undoActions = new HashMap<>();

  PhysicalConnection(DataSource source) throws SQLException {
    connection = source.getConnection();
    try {
      autoCommit = connection.getAutoCommit();
    } catch (SQLException | RuntimeException e) {
      Connections.closeAfter(e, connection);
      throw e;
    }
  }

  /** Fails if the connection is closed, or is due for a ping and does not answer it. */
  void validate(PoolSettings settings, long idleMillis) throws SQLException {
    if (connection.isClosed()) {
      throw new SQLException("It was closed while in the pool.");
    }

    if (settings.pingAfter() < 0 || idleMillis < settings.pingAfter()) {
      return;
    }
    if (settings.pingQuery() != null) {
      try (Statement ping = connection.createStatement()) {
        ping.execute(settings.pingQuery());
      }
      rollBack();
    } else if (!connection.isValid(VALIDATION_SECONDS)) {
      throw new SQLException("The driver reports that it is no longer valid.");
    }
  }

  /** If the method changes a setting, notes how to undo that. */
  void beforeCall(String method) throws SQLException {
    switch (method) {
      case "setTransactionIsolation" ->
          undo(method, connection.getTransactionIsolation(), connection::setTransactionIsolation);
      case "setReadOnly" -> undo(method, connection.isReadOnly(), connection::setReadOnly);
      case "setHoldability" ->
          undo(method, connection.getHoldability(), connection::setHoldability);
      case "setNetworkTimeout" ->
          undo(
              method,
              connection.getNetworkTimeout(),
              millis -> connection.setNetworkTimeout(Runnable::run, millis));
      default -> {}
    }
  }

  private <T> void undo(String method, T oldValue, JdbcSetter<T> setter) {
    undoActions.putIfAbsent(method, () -> setter.set(oldValue));
  }

  void rollBack() throws SQLException {
    if (!connection.getAutoCommit()) {
      connection.rollback();
    }
  }

  /** Restores the settings, which may commit, so the rollback comes first. False if it failed. */
  boolean reset() {

    return attempt(
        () -> {
          if (connection.getAutoCommit() != autoCommit) {
            connection.setAutoCommit(autoCommit);
          }
          for (JdbcAction undo : undoActions.values()) {
            undo.run();
          }
          undoActions.clear();
          connection.clearWarnings();
        });
  }

  void close() {
    attempt(connection::close);
  }

  /** Runs a step of clean-up, whose failure is only logged and gives false. */
  static boolean attempt(JdbcAction action) {
    try {
      action.run();
      return true;
    } catch (SQLException | RuntimeException | LinkageError e) {
      ConnectionPool.log()
          .debug("A pooled connection failed during clean-up: " + Secrets.NONE.hide(e.toString()));
      return false;
    }
  }
}
