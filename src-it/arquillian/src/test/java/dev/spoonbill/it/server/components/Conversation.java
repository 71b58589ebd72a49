package dev.spoonbill.it.server.components;

import dev.spoonbill.it.contract.app.Step;
import jakarta.ejb.Stateful;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;

@Stateful
public class Conversation {
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public void run(Step step) throws Exception {
    step.run();
  }
}
