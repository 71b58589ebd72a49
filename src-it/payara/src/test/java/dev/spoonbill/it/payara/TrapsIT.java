package dev.spoonbill.it.payara;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.Contract;
import dev.spoonbill.it.contract.Observer;
import dev.spoonbill.it.contract.On;
import dev.spoonbill.it.contract.ShortTimeout;
import dev.spoonbill.it.contract.Store;
import dev.spoonbill.it.contract.Vendor;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.contract.app.Step;
import dev.spoonbill.it.contract.app.Warnings;
import dev.spoonbill.it.server.Archives;
import dev.spoonbill.session.SqlSession;
import jakarta.transaction.Status;
import java.sql.Connection;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.naming.InitialContext;
import javax.sql.DataSource;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Where Payara would lose or commit work unasked. */
@ExtendWith(ArquillianExtension.class)
public class TrapsIT extends Contract {
  private ShortTimeout timeout;

  /** Null until the step's set-up is done. */
  private Boolean setUpWasLate;

  @Deployment
  static WebArchive deployment() {
    return Archives.contract();
  }

  @On(Store.H2_XA)
  public static class H2XaIT extends TrapsIT {}

  @On(Store.POSTGRES)
  public static class PostgresIT extends TrapsIT {}

  @On(Store.POSTGRES_XA)
  public static class PostgresXaIT extends TrapsIT {}

  @Test
  void aBatchThatIsSentAtCommitRollsBackWithIt() throws Exception {
    for (String style : List.of("ejb", "cdi")) {
      assertThatThrownBy(
              () ->
                  app.spoonbill.batchedOnly(
                      () ->
                          attributes(style)
                              .required(
                                  () -> {
                                    app.notes.add("batched");
                                    beforeCommit(
                                        () -> {
                                          throw new IllegalStateException("The commit fails.");
                                        });
                                  })))
          .hasStackTraceContaining("The commit fails.");
      assertThat(Observer.committed()).as(style).isEmpty();
    }
  }

  @Test
  void aSessionOpenedByHandFollowsOneUserTransactionAfterAnother() throws Exception {
    try (SqlSession own = app.factory.openSession()) {
      Notes notes = own.getMapper(Notes.class);
      notes.add("before");
      userTransaction().begin();
      notes.add("kept");
      userTransaction().commit();
      userTransaction().begin();
      notes.add("lost");
      userTransaction().rollback();
    }
    assertThat(Observer.committed()).containsExactly("before", "kept");
  }

  @Test
  void plainJdbcBelowAnEjbSharesTheMappersTransactionAndKeepsItsOwnHandle() throws Exception {
    DataSource pool = InitialContext.doLookup(Store.current().enlisted());
    Step inner =
        () -> {
          try (Connection connection = pool.getConnection()) {
            Vendor.run(connection, "insert into note values ('inner')");
          }
          attributes("ejb").required(() -> assertThat(app.notes.all()).containsExactly("inner"));
        };
    attributes("ejb")
        .required(
            () -> {
              try (Connection held = pool.getConnection()) {
                Vendor.run(held, "insert into note values ('before')");
                expectBoom(() -> attributes("cdi").requiresNew(failingAfter(inner)));
                Vendor.run(held, "insert into note values ('after')");
              }
            });
    assertThat(Observer.committed()).containsExactly("after", "before");
  }

  @Test
  void aTimeoutDuringAStatementCommitsNothingAndLeavesTheThreadHealthy() throws Exception {
    Step step =
        () -> {
          app.notes.add("before");
          setUpIsDone();
          app.notes.slow();
        };
    assertThat(timeOut("cdi", 2, step)).hasStackTraceContaining("StatementTimeoutException");
    assertThat(userTransaction().getStatus()).isEqualTo(Status.STATUS_NO_TRANSACTION);
    attributes("ejb").required(() -> app.notes.add("next request"));
    assertThat(Observer.committed()).containsExactly("next request");
  }

  /**
   * Payara would commit an XA transaction, and roll a non-XA one back without telling the caller.
   */
  @Test
  void aStatementThatEndsAfterTheDeadlineFailsItsCall() throws Exception {
    for (String style : Container.current().styles()) {
      Step step =
          () -> {
            app.notes.add("before");
            app.session.select(Notes.class.getName() + ".all", row -> outlastTheDeadline());
          };
      assertThat(timeOut(style, 1, step)).hasStackTraceContaining("timed out during the call");
      assertThat(Observer.committed()).isEmpty();
    }
  }

  @Test
  void aTransactionThatRunsOutAfterItsLastCallCommitsNothingAndIsNeverSilent() throws Exception {
    AtomicBoolean reachedTheCommit = new AtomicBoolean();
    Step step =
        () -> {
          reachedTheCommit.set(false);
          Warnings.clear("timed out and was rolled back");
          app.notes.add("before");
          outlastTheDeadline();
          if (!Store.current().isXa()) {
            // The server's timer may be late.
            awaitTimeout();
          }
          reachedTheCommit.set(true);
        };
    Throwable thrown = timeOut("ejb", 1, step);
    assertThat(reachedTheCommit).isTrue();
    assertThat(Observer.committed()).isEmpty();
    // On XA the server's timer runs every ten seconds, so now and then it comes before the commit.
    if (Store.current().isXa() && Warnings.about("timed out and was rolled back").isEmpty()) {
      assertThat(thrown).hasStackTraceContaining("timed out before its commit");
    } else {
      assertThat(Warnings.about("timed out and was rolled back")).isNotEmpty();
    }
  }

  /**
   * Runs the step in a transaction whose time runs out well after the step's set-up, and returns
   * what was thrown. A timeout counts from the transaction's start, so no fixed one suits every
   * machine: it is doubled until the set-up takes less than half of it. Only the clock decides
   * that, never the outcome.
   */
  private Throwable timeOut(String style, int seconds, Step step) throws Exception {
    for (timeout = ShortTimeout.of(seconds); ; timeout = timeout.doubled()) {
      setUpWasLate = null;
      userTransaction().setTransactionTimeout(timeout.seconds());
      Throwable thrown = catchThrowable(() -> attributes(style).required(step));
      userTransaction().setTransactionTimeout(0);
      if (!(setUpWasLate != null ? setUpWasLate : timeout.isHalfOver())) {
        return thrown;
      }
      assertThat(Observer.committed()).isEmpty();
    }
  }

  private void setUpIsDone() {
    setUpWasLate = timeout.isHalfOver();
  }

  private void outlastTheDeadline() {
    setUpIsDone();
    assertThatNoException().isThrownBy(() -> Thread.sleep(timeout.seconds() * 1000L + 300));
  }
}
