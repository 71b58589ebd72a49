package dev.spoonbill.internal.jta.server;

import dev.spoonbill.internal.dialect.Dialects;
import dev.spoonbill.internal.dialect.Enlistment;
import dev.spoonbill.transaction.TransactionException;
import jakarta.transaction.InvalidTransactionException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.SystemException;
import jakarta.transaction.Transaction;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A server that is assumed to follow the specifications. Each subclass overrides the methods where
 * its server differs.
 */
public class Server {
  /** Takes a connection from a pool. */
  public interface ConnectionSupplier {
    Connection getConnection() throws SQLException;
  }

  Server() {}

  // Where the services are

  /** The packages, with a final dot, of its registry, manager and transactions. */
  List<String> packages() {
    return List.of();
  }

  /** Runs once, when this has turned out to be the server that the application runs on. */
  void start(ClassLoader serversLoader) {}

  List<String> registryNames() {
    return List.of(
        "java:comp/TransactionSynchronizationRegistry", "java:/TransactionSynchronizationRegistry");
  }

  List<String> managerNames() {
    return List.of("java:/TransactionManager", "java:comp/TransactionManager");
  }

  /** The other JNDI names under which it binds the data source that has this portable name. */
  List<String> dataSourceNames(String portableName) {
    return List.of();
  }

  /** The manager behind the registry, where that can be had without JNDI. */
  public @Nullable TransactionManager managerOf(TransactionSynchronizationRegistry registry) {
    return registry instanceof TransactionManager both ? both : null;
  }

  /** Whether {@code UserTransaction} does more than the manager when it begins a transaction. */
  public boolean prefersUserTransaction() {
    return false;
  }

  /** Whether its CDI, in the annotated mode, discovers an interface with Spoonbill's stereotype. */
  public boolean discoversStereotypedInterfaces() {
    return true;
  }

  // Enlistment

  /** Whether the connection takes part in the thread's transaction, which is active. */
  public Enlistment enlistment(Connection connection) throws SQLException {
    if (Dialects.enlistment(connection) == Enlistment.YES) {
      return Enlistment.YES;
    }
    enlistLazily(connection);
    Enlistment reported = Dialects.enlistment(connection);
    return reported != Enlistment.NO || showsEnlistment() || isTheDriversOwn(connection)
        ? reported
        : Enlistment.UNKNOWN;
  }

  /** Some pools enlist a connection only when it creates its first statement. */
  static void enlistLazily(Connection connection) throws SQLException {
    connection.createStatement().close();
  }

  /**
   * Whether an enlisted connection is known to report auto-commit off, as far as its driver does.
   */
  boolean showsEnlistment() {
    return false;
  }

  /** Whether no pool wraps the connection, in which case its auto-commit flag can be trusted. */
  private static boolean isTheDriversOwn(Connection connection) {
    Object origin = connection.getClass().getProtectionDomain();
    return DriverManager.drivers()
        .anyMatch(driver -> driver.getClass().getProtectionDomain().equals(origin));
  }

  // Deadlines and outcomes

  /** Null or zero if the transaction has no deadline, or doesn't tell it. */
  public @Nullable Duration timeLeft(Transaction transaction) {
    return null;
  }

  /** Whether a transaction whose time is up may commit, or roll back with no exception. */
  public boolean hidesTimeouts() {
    return false;
  }

  /** Whether the transaction had a heuristic outcome, whatever status its synchronizations got. */
  public boolean hasHeuristicOutcome(Transaction ended) {
    return false;
  }

  /** Whether a heuristic outcome of this transaction would leave no sign. */
  public boolean hidesHeuristicOutcome(Transaction ended) {
    return false;
  }

  // Workarounds

  /**
   * Takes a connection that is enlisted in the thread's transaction, or in none if it has none.
   *
   * @param closedBySpoonbill whether Spoonbill will close the handle before any other transaction
   *     may use it
   */
  public Connection connect(ConnectionSupplier pool, boolean closedBySpoonbill)
      throws SQLException {
    return pool.getConnection();
  }

  /** Lets a handle be closed, until undone, whichever transaction the thread has by now. */
  public Undo beforeClose() {
    return Undo.NOTHING;
  }

  /** Begins a transaction on a thread that has none. The result is undone once that has ended. */
  public Undo begin(TransactionManager manager) throws NotSupportedException, SystemException {
    manager.begin();
    return Undo.NOTHING;
  }

  /** Has pools enlist in the transaction that has just begun on this thread, until undone. */
  public Undo afterBegin() {
    return Undo.NOTHING;
  }

  /**
   * Keeps open handles in the thread's transaction while Jakarta's {@code @Transactional} has it
   * suspended.
   *
   * @param holdsConnection whether one of Spoonbill's handles is open
   */
  public Undo beforeSuspend(boolean holdsConnection) {
    return Undo.NOTHING;
  }

  /** Suspends the thread's transaction until undone, and leaves open handles where they are. */
  public Undo suspend(TransactionManager manager) {
    Transaction suspended;
    try {
      suspended = manager.suspend();
    } catch (SystemException e) {
      throw new TransactionException("Cannot suspend the JTA transaction: " + e, e);
    }
    return () -> {
      try {
        manager.resume(suspended);
      } catch (SystemException | InvalidTransactionException e) {
        throw new TransactionException("Cannot resume the JTA transaction: " + e, e);
      }
    };
  }

  /** Whether a transaction can be resumed once its commit or rollback has begun. */
  public boolean resumesEndedTransactions() {
    return false;
  }

  /**
   * Whether a transaction's connection returns to the data source's isolation level once none of
   * its handles is open.
   */
  public boolean resetsIsolationBetweenHandles() {
    return false;
  }

  /** Whether a statement that was opened with no transaction outlives the method that opened it. */
  public boolean keepsStatementsWithoutTransaction() {
    return true;
  }
}
