package dev.spoonbill.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.Contract;
import dev.spoonbill.it.contract.Observer;
import dev.spoonbill.it.contract.Store;
import dev.spoonbill.it.contract.Writer;
import dev.spoonbill.it.contract.app.Boom;
import dev.spoonbill.it.contract.app.Step;
import dev.spoonbill.it.server.components.Caller;
import dev.spoonbill.it.server.components.Callers;
import dev.spoonbill.it.server.components.EarlyBird;
import dev.spoonbill.it.server.components.Workers;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import javax.naming.InitialContext;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;

/** Mappers beside the rest of the platform: JPA, other threads and start-up. */
@ExtendWith(ArquillianExtension.class)
public class ComponentsIT extends Contract {
  @Inject Workers workers;
  @Inject Callers callers;
  @Inject EarlyBird earlyBird;

  @Deployment
  static WebArchive deployment() {
    return Archives.contract()
        .addPackage(Workers.class.getPackage())
        .addAsResource(
            new StringAsset(Store.of(StoreExtension.test()).adapt("contract-persistence.xml")),
            "META-INF/persistence.xml");
  }

  @Test
  void mappersJpaAndJdbcEndTogether() throws Exception {
    Step allThree =
        () -> {
          app.notes.add("mapper");
          workers.persist("jpa");
          try (Connection connection =
                  Container.current().dataSource(Store.current().enlisted()).getConnection();
              Statement statement = connection.createStatement()) {
            statement.executeUpdate("insert into note values ('jdbc')");
          }
          assertThat(app.notes.all()).containsExactly("jdbc", "jpa", "mapper");
        };
    expectBoom(() -> attributes("ejb").required(failingAfter(allThree)));
    assertThat(Observer.committed()).isEmpty();
    attributes("ejb").required(allThree);
    assertThat(Observer.committed()).containsExactly("jdbc", "jpa", "mapper");
  }

  @Test
  void anAsynchronousMethodHasItsOwnTransaction() throws Exception {
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    expectBoom(
        () ->
            attributes("ejb")
                .required(
                    failingAfter(
                        () -> {
                          app.notes.add("caller");
                          workers.later(() -> app.notes.add("asynchronous")).get();
                          assertThatThrownBy(
                                  workers.later(failingAfter(() -> app.notes.add("failed")))::get)
                              .isInstanceOf(ExecutionException.class);
                        })));
    // TomEE leaves another one on a thread whose EJB has called an asynchronous method.
    Thread.currentThread().setContextClassLoader(own);
    assertThat(Observer.committed()).containsExactly("asynchronous");
  }

  boolean hasWorkingManagedExecutor() {
    return Container.current().hasWorkingManagedExecutor();
  }

  @Test
  @EnabledIf("hasWorkingManagedExecutor")
  void anExecutorsTaskIsOutsideTheCallersTransaction() throws Exception {
    ManagedExecutorService executor =
        InitialContext.doLookup("java:comp/DefaultManagedExecutorService");
    Step both =
        () -> {
          app.notes.add("caller");
          executor.submit(() -> app.notes.add("executor")).get();
        };
    expectBoom(() -> attributes("ejb").required(failingAfter(both)));
    assertThat(Observer.committed()).containsExactly("executor");
  }

  @Test
  void transactionalDecidesEveryWriteWhateverComponentCallsIt() throws Exception {
    List<String> wrong = new ArrayList<>();
    for (Map.Entry<String, Caller> each : callers.withTransaction().entrySet()) {
      wrong.addAll(wrongOutcomes(each.getKey(), each.getValue(), beginners()));
    }
    // One call does for these, and a timer takes a second.
    for (Map.Entry<String, Caller> each : callers.withoutTransaction().entrySet()) {
      each.getValue().run(() -> wrong.addAll(wrongOutcomes(each.getKey(), Step::run, beginners())));
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void aNewTransactionInAnAfterSuccessObserverDecidesItsWrites() throws Exception {
    Map<String, Caller> beginners =
        Map.of("EJB", attributes("ejb")::requiresNew, "CDI", attributes("cdi")::requiresNew);
    assertThat(wrongOutcomes("observer", callers.afterSuccess(), beginners)).isEmpty();
  }

  private Map<String, Caller> beginners() {
    return Map.of(
        "REQUIRED", attributes("cdi")::required,
        "REQUIRES_NEW", attributes("cdi")::requiresNew,
        "Spoonbill's", app.spoonbill::plain);
  }

  /** Writes in every way under each beginner of transactions, once failing and once not. */
  private List<String> wrongOutcomes(String name, Caller caller, Map<String, Caller> beginners)
      throws Exception {
    List<String> wrong = new ArrayList<>();
    for (Map.Entry<String, Caller> beginner : beginners.entrySet()) {
      Caller both = step -> caller.run(() -> beginner.getValue().run(step));
      for (Writer writer : Writer.values()) {
        Observer.execute("delete from note");
        Throwable failure =
            catchThrowable(() -> both.run(failingAfter(() -> writer.add(app, "lost"))));
        Throwable unexpected = catchThrowable(() -> both.run(() -> writer.add(app, "kept")));
        List<String> committed = Observer.committed();
        if (!(failure instanceof Boom)
            || unexpected != null
            || !committed.equals(List.of("kept"))) {
          wrong.add(
              "%s > %s > %s: %s, %s, %s"
                  .formatted(name, beginner.getKey(), writer, committed, failure, unexpected));
        }
      }
    }
    return wrong;
  }

  @Test
  void forUpdateBelowAnEjbHoldsItsLock() throws Exception {
    Observer.execute("insert into note values ('a')");
    String probe = "select text from note for update nowait";
    Step locking =
        () -> {
          assertThat(app.notes.lock("a")).isEqualTo("a");
          assertThatThrownBy(() -> Observer.execute(probe)).isInstanceOf(SQLException.class);
        };
    attributes("ejb").notSupported(() -> attributes("cdi").required(locking));
    attributes("ejb").required(() -> attributes("cdi").requiresNew(locking));
    Observer.execute(probe);
  }

  @Test
  void aStartUpSingletonWritesInItsOwnTransaction() {
    assertThat(earlyBird.seen()).containsExactly("own [at start-up]", "others []");
  }

  @Test
  void anErrorFromAnEjbRollsBack() throws Exception {
    assertThatThrownBy(
            () ->
                attributes("ejb")
                    .required(
                        () -> {
                          app.notes.add("lost");
                          throw new InternalError("The method fails.");
                        }))
        .hasStackTraceContaining("The method fails.");
    assertThat(Observer.committed()).isEmpty();
  }
}
