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
final class Source {
  private final Configuration configuration;
  private final Environment environment;
  private final Log log;
  private final @Nullable Jta jta;
  private final EnlistmentCheck enlistment;

  Source(Configuration configuration, @Nullable Jta jta) {
    Environment environment = configuration.getEnvironment();
    if (environment == null) {
      throw new TransactionException(
          "The configuration has no environment, so its sessions have no data source.");
    }
    this.configuration = configuration;
    this.environment = environment;
    this.jta = jta;
    this.enlistment = new EnlistmentCheck(this, environment.getDataSource());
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
  boolean inJta() {
    return jta != null && jta.inTransaction();
  }

  EnlistmentCheck enlistment() {
    return enlistment;
  }

  Log log() {
    return log;
  }

  /** False once the configuration has been given another environment. */
  boolean isUpToDate() {
    return environment.equals(configuration.getEnvironment());
  }

  boolean isManaged() {
    return environment.getTransactionFactory() instanceof ManagedTransactionFactory;
  }

  boolean closesConnections() {
    return !(environment.getTransactionFactory() instanceof ManagedTransactionFactory managed)
        || managed.isCloseConnection();
  }

  Transaction newTransaction(@Nullable TransactionIsolationLevel level) {
    return environment
        .getTransactionFactory()
        .newTransaction(environment.getDataSource(), level, false);
  }

  /** Has the transaction take its connection, in the thread's JTA transaction if it has one. */
  Connection connect(Transaction transaction, boolean ours) throws SQLException {
    return jta == null
        ? transaction.getConnection()
        : jta.server().connect(transaction::getConnection, ours && closesConnections());
  }

  void disconnect(Transaction transaction) throws SQLException {
    Undo repair = jta == null ? Undo.NOTHING : jta.server().beforeClose();
    try (repair) {
      transaction.close();
    }
  }

  @Override
  public String toString() {
    return "The environment " + environment.getId();
  }
}
