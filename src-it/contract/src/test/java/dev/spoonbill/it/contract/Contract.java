package dev.spoonbill.it.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.it.contract.app.Attributes;
import dev.spoonbill.it.contract.app.Boom;
import dev.spoonbill.it.contract.app.Spy;
import dev.spoonbill.it.contract.app.Step;
import dev.spoonbill.it.contract.app.Warnings;
import dev.spoonbill.it.contract.app.Wired;
import dev.spoonbill.session.SqlSession;
import jakarta.enterprise.inject.literal.NamedLiteral;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.util.List;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests that run inside a container, on one {@link Store}. */
public abstract class Contract {
  protected Wired app;

  @BeforeEach
  void startEmpty() throws Exception {
    app = CDI.current().select(Wired.class).get();
    Observer.clear();
    for (SqlSession session : List.of(app.session, app.localSession)) {
      session.getConfiguration().getCaches().forEach(Cache::clear);
    }
    Spy.reset();
  }

  @AfterEach
  void leavesNothingOpen() throws Exception {
    TransactionManager manager = Container.current().transactionManager();
    manager.setTransactionTimeout(0);
    if (manager.getStatus() != Status.STATUS_NO_TRANSACTION) {
      manager.rollback();
      throw new AssertionError("A transaction was left on the thread.");
    }
    // After a timeout, a reaper thread may still be closing them.
    for (int i = 0; i < 3000 && Spy.open() > 0; i++) {
      Thread.sleep(20);
    }
    assertThat(Spy.open()).as("open connections and statements").isZero();
    assertThat(Warnings.about("ERROR")).isEmpty();
  }

  /** Polls, since only some servers run a callback when the time is up. */
  public static void awaitTimeout() throws Exception {
    awaitTimeout(() -> {});
  }

  /** The same, but sooner. For a test with one transaction, since it may time others out too. */
  static void awaitTimeoutOfOnlyTransaction() throws Exception {
    awaitTimeout(Container.current() == Container.PAYARA ? JtsTimeouts::check : () -> {});
  }

  private static void awaitTimeout(Step betweenPolls) throws Exception {
    for (int i = 0; i < 3000 && !Container.current().hasTimedOut(); i++) {
      Thread.sleep(20);
      betweenPolls.run();
    }
    assertThat(Container.current().hasTimedOut()).isTrue();
  }

  protected static Attributes attributes(String name) {
    return CDI.current().select(Attributes.class, NamedLiteral.of(name)).get();
  }

  protected static TransactionSynchronizationRegistry registry() throws NamingException {
    return InitialContext.doLookup("java:comp/TransactionSynchronizationRegistry");
  }

  protected static UserTransaction userTransaction() throws NamingException {
    return InitialContext.doLookup("java:comp/UserTransaction");
  }

  protected static void beforeCommit(Runnable step) throws Exception {
    registry()
        .registerInterposedSynchronization(
            new Synchronization() {
              @Override
              public void beforeCompletion() {
                step.run();
              }

              @Override
              public void afterCompletion(int status) {}
            });
  }

  /** A step that does this and then fails. */
  protected static Step failingAfter(Step step) {
    return () -> {
      step.run();
      throw new Boom();
    };
  }

  protected static void expectBoom(Step step) {
    assertThatThrownBy(step::run).isInstanceOf(Boom.class);
  }
}
