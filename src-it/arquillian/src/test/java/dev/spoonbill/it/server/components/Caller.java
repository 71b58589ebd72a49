package dev.spoonbill.it.server.components;

import dev.spoonbill.it.contract.app.Step;

/** Runs a step in some component, waits for it, and throws what it threw. */
@FunctionalInterface
public interface Caller {
  void run(Step step) throws Exception;
}
