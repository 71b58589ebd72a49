package dev.spoonbill.it.server.components;

import dev.spoonbill.it.contract.app.Step;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;

/** Passes a step to a component that takes no arguments from its caller, and its failure back. */
final class PendingStep {
  private static volatile Step step;
  private static volatile CompletableFuture<Void> done;

  private PendingStep() {}

  /** Runs the trigger, which must lead to a call of {@link #run}, and waits for that. */
  static void await(Step wanted, Step trigger) throws Exception {
    step = wanted;
    done = new CompletableFuture<>();
    trigger.run();
    try {
      done.get(2, TimeUnit.MINUTES);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Exception cause ? cause : e;
    }
  }

  static void run() {
    CompletableFuture<Void> own = done;
    try {
      step.run();
      own.complete(null);
    } catch (Exception | AssertionError e) {
      own.completeExceptionally(e);
    }
  }
}
