package dev.spoonbill.it.server.components;

import jakarta.annotation.Resource;
import jakarta.ejb.Asynchronous;
import jakarta.ejb.Singleton;
import jakarta.ejb.Timeout;
import jakarta.ejb.TimerConfig;
import jakarta.ejb.TimerService;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;

/** Runs the pending step on the container's threads, with no transaction. */
@Singleton
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Timers {
  @Resource TimerService timers;

  public void schedule() {
    timers.createSingleActionTimer(0, new TimerConfig(null, false));
  }

  /** TomEE begins a transaction despite the attribute, unless the method is public. */
  @Timeout
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public void expire() {
    PendingStep.run();
  }

  @Asynchronous
  public void runLater() {
    PendingStep.run();
  }
}
