package dev.spoonbill.it.contract.ejb;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.app.Attributes;
import dev.spoonbill.it.contract.app.Boom;
import dev.spoonbill.it.contract.app.Step;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;

/**
 * Makes each method's first exception one that rolls back, where the server {@linkplain
 * Container#remembersFirstRollbackDecision remembers it}. Otherwise the order of the tests would
 * decide their results.
 */
@Dependent
public class FirstFailure {
  void provoke(
      @Observes @Initialized(ApplicationScoped.class) Object event, @Named("cdi") Attributes cdi)
      throws Exception {
    if (!Container.current().remembersFirstRollbackDecision()) {
      return;
    }
    Step failing =
        () -> {
          throw new Boom();
        };
    for (Step call : new Step[] {() -> cdi.required(failing), () -> cdi.requiresNew(failing)}) {
      try {
        call.run();
      } catch (Boom expected) {
        // The server has now made its decision.
      }
    }
  }
}
