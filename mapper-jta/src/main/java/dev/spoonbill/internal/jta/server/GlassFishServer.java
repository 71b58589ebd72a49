package dev.spoonbill.internal.jta.server;

import dev.spoonbill.transaction.TransactionException;
import jakarta.transaction.Transaction;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * GlassFish, and Payara, which has its transaction manager and pools.
 *
 * <p>Those pools don't ask the thread for its transaction. They ask the running component, a
 * servlet or an EJB, whose answer is out of date below an EJB that calls a {@code @Transactional}
 * method, during a commit, and after {@code TransactionManager.begin}. Each component also has a
 * list of its open handles, which are moved into every transaction that it begins or resumes, even
 * out of a suspended one. The server exempts JPA's connections from both, and this class does the
 * same for Spoonbill's.
 */
final class GlassFishServer extends Server {
  private final VendorGetter secondsLeft = new VendorGetter("getRemainingTimeout");
  private final VendorGetter isLocal = new VendorGetter("isLocalTx");

  /**
   * Null if this version of the server lacks the methods that {@link GlassFishComponents} calls.
   */
  private @Nullable GlassFishComponents components;

  @Override
  List<String> packages() {
    return List.of("com.sun.enterprise.");
  }

  @Override
  void start(ClassLoader serversLoader) {
    components = GlassFishComponents.find(serversLoader);
  }

  @Override
  List<String> managerNames() {
    return List.of("java:appserver/TransactionManager");
  }

  @Override
  public @Nullable TransactionManager managerOf(TransactionSynchronizationRegistry registry) {
    return components == null ? null : components.manager();
  }

  /**
   * Its {@code UserTransaction} also enlists the handles that the application has opened
   * beforehand.
   */
  @Override
  public boolean prefersUserTransaction() {
    return true;
  }

  @Override
  boolean showsEnlistment() {
    return true;
  }

  @Override
  public @Nullable Duration timeLeft(Transaction transaction) {
    return secondsLeft.get(transaction) instanceof Number seconds
        ? Duration.ofSeconds(seconds.longValue())
        : null;
  }

  /**
   * The server commits an XA transaction whose time is up, and rolls any other back with no
   * exception.
   */
  @Override
  public boolean hidesTimeouts() {
    return true;
  }

  @Override
  public boolean hidesHeuristicOutcome(Transaction ended) {
    return !Boolean.TRUE.equals(isLocal.get(ended));
  }

  @Override
  public Connection connect(ConnectionSupplier pool, boolean closedBySpoonbill)
      throws SQLException {
    GlassFishComponents.ComponentInvocation call = currentInvocation();
    if (call == null) {
      return pool.getConnection();
    }
    Undo transaction = call.useThreadsTransaction();
    Undo listing = closedBySpoonbill ? call.unlistNewHandles() : Undo.NOTHING;
    try (transaction;
        listing) {
      Connection connection = pool.getConnection();
      // A pool with lazy enlistment finds the handle only while it is on the component's list.
      if (closedBySpoonbill && call.hasTransaction() && connection.getAutoCommit()) {
        enlistLazily(connection);
      }
      return connection;
    }
  }

  /**
   * The pool would end the handle's XA branch in the component's transaction, which may be another.
   * With no transaction on the component, the branch ends with the transaction that it belongs to.
   */
  @Override
  public Undo beforeClose() {
    GlassFishComponents.ComponentInvocation call = currentInvocation();
    return call == null ? Undo.NOTHING : call.use(null);
  }

  /**
   * This is for plain JDBC in that transaction. The standard {@code resume(suspend())} would have
   * the same effect, but would move the handles of the caller's transaction into the new one.
   */
  @Override
  public Undo afterBegin() {
    GlassFishComponents.ComponentInvocation call = currentInvocation();
    if (call == null || call.hasThreadsTransaction()) {
      return Undo.NOTHING;
    }
    Undo handles = call.hideOpenHandles();
    Undo transaction = call.useThreadsTransaction();
    return () -> {
      transaction.close();
      handles.close();
    };
  }

  @Override
  public Undo beforeSuspend(boolean holdsConnection) {
    if (holdsConnection && components == null) {
      throw new TransactionException(
          "This server would move the caller's open connection into the next transaction that"
              + " @Transactional begins, which could then commit or discard the caller's work. An"
              + " open cursor, getConnection() or closeConnection=false holds it. Avoid that, or"
              + " use an EJB.");
    }
    GlassFishComponents.ComponentInvocation call = currentInvocation();
    return call == null ? Undo.NOTHING : call.hideOpenHandles();
  }

  /** The manager that JNDI has would enlist all the component's handles when it resumes. */
  @Override
  public Undo suspend(TransactionManager manager) {
    return super.suspend(components == null ? manager : components.manager());
  }

  private GlassFishComponents.@Nullable ComponentInvocation currentInvocation() {
    return components == null ? null : components.currentInvocation();
  }
}
