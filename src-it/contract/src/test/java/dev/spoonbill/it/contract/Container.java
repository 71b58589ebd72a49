package dev.spoonbill.it.contract;

import jakarta.transaction.Status;
import jakarta.transaction.TransactionManager;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.List;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import javax.transaction.xa.XAResource;

/** What the tests run in. The few rules that differ between servers ask this. */
public enum Container {
  WELD("java:comp/TransactionManager"),
  WILDFLY("java:/TransactionManager"),
  LIBERTY("java:comp/TransactionManager"),
  TOMEE("java:comp/TransactionManager"),
  /** Payara Micro and Payara Server. */
  PAYARA("java:appserver/TransactionManager"),
  GLASSFISH("java:appserver/TransactionManager");

  private final String manager;

  Container(String manager) {
    this.manager = manager;
  }

  public static Container current() {
    return valueOf(System.getProperty("contract.container"));
  }

  public TransactionManager transactionManager() throws NamingException {
    return InitialContext.doLookup(manager);
  }

  /** The data source that the server's set-up defines under this name. */
  public DataSource dataSource(String name) throws NamingException {
    return InitialContext.doLookup(this == TOMEE ? "openejb:Resource/" + name : name);
  }

  /** Whether the time of the thread's transaction is up, or it is doomed for another reason. */
  public boolean hasTimedOut() throws Exception {
    TransactionManager transactions = transactionManager();
    if (transactions.getStatus() != Status.STATUS_ACTIVE) {
      return true;
    }
    if (this != TOMEE) {
      return false;
    }
    // TomEE leaves the transaction active, and compares this field with its clock at the commit.
    Field deadline = transactions.getTransaction().getClass().getDeclaredField("timeout");
    deadline.setAccessible(true);
    return System.currentTimeMillis() > deadline.getLong(transactions.getTransaction()) + 250;
  }

  /** How much sooner than asked a transaction may time out. TomEE's clock ticks once a second. */
  public int secondsEarly() {
    return this == TOMEE ? 1 : 0;
  }

  /**
   * TomEE's gives a servlet's task no class loader, and lets an EJB's task share that EJB's call
   * context, which spoils the caller's class loader and transaction. Plain JDBC fails there too.
   */
  public boolean hasWorkingManagedExecutor() {
    return this != TOMEE;
  }

  /**
   * Whether Jakarta's {@code @Transactional} treats every exception of a method as it treated the
   * first. TomEE does, so after one checked exception an unchecked one commits, in plain JDBC too.
   */
  public boolean remembersFirstRollbackDecision() {
    return this == TOMEE;
  }

  /** Adds a resource of the application's own to the thread's transaction. */
  public void enlist(XAResource resource) throws Exception {
    TransactionManager transactions = transactionManager();
    if (this != LIBERTY) {
      transactions.getTransaction().enlistResource(resource);
      return;
    }
    // Liberty's standard call takes only a resource that the server can deserialize for recovery.
    Class<?> type = transactions.getClass();
    Object recoveryId =
        type.getMethod("registerResourceInfo", String.class, Serializable.class)
            .invoke(transactions, "(name=contract)", "contract");
    type.getMethod("enlist", XAResource.class, int.class)
        .invoke(transactions, resource, recoveryId);
  }

  /** Whether it calls {@code Connection.abort}, in place of a rollback, when the time is up. */
  public boolean abortsConnectionsAtTimeout() {
    return this == LIBERTY;
  }

  /**
   * Whether {@code setTransactionTimeout} holds for a transaction that an EJB's container begins.
   */
  public boolean givesEjbsTheThreadsTimeout() {
    return this != LIBERTY;
  }

  /**
   * Payara's transaction manager keeps the first application of each name that takes a connection
   * while it deploys.
   */
  public boolean keepsOneRemovedApplication() {
    return isGlassFishOrPayara();
  }

  /** Payara has GlassFish's transaction manager and pools. */
  public boolean isGlassFishOrPayara() {
    return this == PAYARA || this == GLASSFISH;
  }

  /** The names of its {@link dev.spoonbill.it.contract.app.Attributes} beans. */
  public List<String> styles() {
    return this == WELD ? List.of("cdi") : List.of("ejb", "cdi");
  }

  /** Whether it has MicroProfile Config and Telemetry, as the tests set it up. */
  public boolean hasMicroProfile() {
    return this == WILDFLY || this == PAYARA || this == LIBERTY;
  }
}
