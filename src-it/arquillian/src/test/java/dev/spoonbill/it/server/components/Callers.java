package dev.spoonbill.it.server.components;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.app.Attributes;
import dev.spoonbill.it.contract.app.Step;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.io.InputStream;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.naming.InitialContext;

/** The components from which an application's code may be called. */
@Dependent
public class Callers {
  @Inject
  @Named("ejb")
  Attributes ejb;

  @Inject
  @Named("cdi")
  Attributes cdi;

  @Inject BeanManaged beanManaged;
  @Inject Conversation stateful;
  @Inject Timers timers;
  @Inject Event<Signal> events;
  @Inject Event<Success> successes;
  @Inject HttpServletRequest request;

  /** Asks an observer to run the pending step. */
  public record Signal() {}

  /** Asks an observer to run the pending step once the transaction has committed. */
  public record Success() {}

  public Map<String, Caller> withTransaction() {
    return Map.of(
        "default EJB", ejb::required,
        "bean-managed transaction", beanManaged::inTransaction,
        "EJB below CDI", step -> ejb.notSupported(() -> cdi.required(() -> ejb.required(step))));
  }

  /** An {@code AFTER_SUCCESS} observer of an EJB's transaction. */
  public Caller afterSuccess() {
    return pending(() -> ejb.required(() -> successes.fire(new Success())));
  }

  public Map<String, Caller> withoutTransaction() {
    Map<String, Caller> all = new LinkedHashMap<>();
    all.put("servlet", Step::run);
    all.put("NOT_SUPPORTED EJB", ejb::notSupported);
    all.put("SUPPORTS EJB", ejb::supports);
    all.put("bean-managed EJB", beanManaged::withoutTransaction);
    all.put("stateful EJB", stateful::run);
    all.put("CDI below an EJB", step -> ejb.required(() -> cdi.notSupported(step)));
    all.put("stateless REST resource", pending(this::getResource));
    all.put("timer", pending(timers::schedule));
    all.put("asynchronous EJB", pending(timers::runLater));
    if (Container.current().hasWorkingManagedExecutor()) {
      all.put("executor", pending(Callers::submit));
      all.put("executor from an EJB", pending(() -> ejb.required(Callers::submit)));
    }
    all.put("observer in an EJB", pending(() -> ejb.notSupported(() -> events.fire(new Signal()))));
    all.put(
        "asynchronous observer", pending(() -> ejb.required(() -> events.fireAsync(new Signal()))));
    return all;
  }

  private static Caller pending(Step trigger) {
    return step -> PendingStep.await(step, trigger);
  }

  private void getResource() throws Exception {
    String address =
        "http://127.0.0.1:" + request.getLocalPort() + request.getContextPath() + "/rest/step";
    try (InputStream answer = URI.create(address).toURL().openStream()) {
      answer.readAllBytes();
    }
  }

  private static void submit() throws Exception {
    InitialContext.<ManagedExecutorService>doLookup("java:comp/DefaultManagedExecutorService")
        .execute(PendingStep::run);
  }

  static void observe(@Observes Signal signal) {
    PendingStep.run();
  }

  static void observeSuccess(@Observes(during = TransactionPhase.AFTER_SUCCESS) Success success) {
    PendingStep.run();
  }

  static void observeLater(@ObservesAsync Signal signal) {
    PendingStep.run();
  }
}
