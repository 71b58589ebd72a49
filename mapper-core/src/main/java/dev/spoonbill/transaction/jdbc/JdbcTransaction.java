package dev.spoonbill.transaction.jdbc;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.datasource.Connections;
import dev.spoonbill.internal.dialect.Dialects;
import dev.spoonbill.logging.LogFactory;
import dev.spoonbill.session.TransactionIsolationLevel;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.TransactionException;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** A local transaction. It takes its connection on first use, and commits and rolls back on it. */
public class JdbcTransaction implements Transaction {
  protected @Nullable Connection connection;
  protected @Nullable DataSource dataSource;
  protected @Nullable TransactionIsolationLevel level;
  protected boolean autoCommit;
  protected boolean skipSetAutoCommitOnClose;

  /** The last commit or rollback failed, so switching auto-commit on could commit its work. */
  private boolean endFailed;

  public JdbcTransaction(
      DataSource dataSource, @Nullable TransactionIsolationLevel level, boolean autoCommit) {
    this(dataSource, level, autoCommit, false);
  }

  public JdbcTransaction(
      DataSource dataSource,
      @Nullable TransactionIsolationLevel level,
      boolean autoCommit,
      boolean skipSetAutoCommitOnClose) {
    this.dataSource = dataSource;
    this.level = level;
    this.autoCommit = autoCommit;
    this.skipSetAutoCommitOnClose = skipSetAutoCommitOnClose;
  }

  /** A transaction on the caller's connection, in whichever auto-commit mode that has. */
  public JdbcTransaction(Connection connection) {
    this.connection = connection;
  }

  @Override
  public Connection getConnection() throws SQLException {
    if (connection == null) {
      openConnection();
    }
    return requireNonNull(connection);
  }

  @Override
  public void commit() throws SQLException {
    end(true);
  }

  @Override
  public void rollback() throws SQLException {
    end(false);
  }

  private void end(boolean commit) throws SQLException {
    if (connection == null || connection.getAutoCommit()) {
      return;
    }
    endFailed = true;
    if (commit) {
      connection.commit();
    } else {
      connection.rollback();
    }
    endFailed = false;
  }

  @Override
  public void close() throws SQLException {
    try (Connection closing = connection) {
      if (closing != null) {
        resetAutoCommit();
      }
    }
  }

  @Override
  public @Nullable Integer getTimeout() throws SQLException {
    return null;
  }

  /** Takes a connection and sets it up. One that can't be set up is closed, and never used. */
  protected void openConnection() throws SQLException {
    Connection opened =
        requireNonNull(dataSource, "The transaction has no data source.").getConnection();
    connection = opened;
    try {
      if (level != null) {
        Dialects.of(opened).setIsolation(opened, level);
      }
      setDesiredAutoCommit(autoCommit);
    } catch (SQLException | RuntimeException e) {
      connection = null;
      Connections.closeAfter(e, opened);
      throw e;
    }
  }

  /** Puts the connection into that mode, unless it is in it already. */
  protected void setDesiredAutoCommit(boolean desiredAutoCommit) {
    try {
      Connection current = requireNonNull(connection);
      if (current.getAutoCommit() != desiredAutoCommit) {
        current.setAutoCommit(desiredAutoCommit);
      }
    } catch (SQLException e) {
      throw new TransactionException(
          "The connection refused autoCommit="
              + desiredAutoCommit
              + ". If a container runs its transactions, use the MANAGED transaction manager. Cause: "
              + e,
          e);
    }
  }

  /** Switches auto-commit on before closing: some drivers won't close in an open transaction. */
  protected void resetAutoCommit() {
    try {
      if (connection == null || skipSetAutoCommitOnClose || connection.getAutoCommit()) {
        return;
      }
      if (endFailed) {
        connection.rollback();
      }
      connection.setAutoCommit(true);
    } catch (SQLException e) {
      LogFactory.getLog(JdbcTransaction.class)
          .debug("Closing a connection whose auto-commit could not be switched on: " + e);
    }
  }
}
