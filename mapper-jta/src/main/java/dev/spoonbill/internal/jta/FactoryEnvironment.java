package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.jta.server.Undo;
import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.logging.Log;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.TransactionIsolationLevel;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.TransactionException;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A factory's environment, and the JTA services of the application that it is in. */
final class FactoryEnvironment {
  private final Configuration configuration;
  private final Environment declared;
  private final Log log;
  private final @Nullable Jta jta;
  private final EnlistmentCheck enlistmentCheck;

  FactoryEnvironment(Configuration configuration, @Nullable Jta jta) {
    Environment declared = configuration.getEnvironment();
    if (declared == null) {
      throw new TransactionException(
          "The configuration has no environment, so its sessions have no data source.");
    }
    this.configuration = configuration;
    this.declared = declared;
    this.jta = jta;
    this.enlistmentCheck = new EnlistmentCheck(this, declared.getDataSource());
    this.log = Logs.create(configuration.getLogImpl(), "dev.spoonbill.jta");
    if (!closesConnections()) {
      log.warn(
          this
              + " has closeConnection=false, so Spoonbill closes no connection. The server must"
              + " reclaim them, or its pool will run dry.");
    }
  }

  Configuration configuration() {
    return configuration;
  }

  /** Whether the thread has a JTA transaction, in whatever state. */
  boolean inJtaTransaction() {
    return jta != null && jta.inTransaction();
  }

  EnlistmentCheck enlistmentCheck() {
    return enlistmentCheck;
  }

  Log log() {
    return log;
  }

  /** False once the configuration has been given another environment. */
  boolean isUpToDate() {
    return declared.equals(configuration.getEnvironment());
  }

  boolean isManaged() {
    return declared.getTransactionFactory() instanceof ManagedTransactionFactory;
  }

  boolean closesConnections() {
    return !(declared.getTransactionFactory() instanceof ManagedTransactionFactory managed)
        || managed.isCloseConnection();
  }

  Transaction newTransaction(@Nullable TransactionIsolationLevel level) {
    return declared.getTransactionFactory().newTransaction(declared.getDataSource(), level, false);
  }

  /** Has the transaction take its connection, in the thread's JTA transaction if it has one. */
  Connection connect(Transaction transaction, boolean closedBySpoonbill) throws SQLException {
    return jta == null
        ? transaction.getConnection()
        : jta.server()
            .connect(transaction::getConnection, closedBySpoonbill && closesConnections());
  }

  void disconnect(Transaction transaction) throws SQLException {
    Undo workaround = jta == null ? Undo.NOTHING : jta.server().beforeClose();
    try (workaround) {
      transaction.close();
    }
  }

  @Override
  public String toString() {
    return "The environment " + declared.getId();
  }
}
