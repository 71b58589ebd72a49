package dev.spoonbill.internal.cdi;

import dev.spoonbill.internal.jta.SharedSessions;

/**
 * The state that the extension's beans and interceptors share while one application runs.
 * Passivated beans refer to it through their interceptors, so its name must not change.
 */
public interface Application {
  /** The shared sessions, with their batches and transactions. */
  SharedSessions sessions();

  /** Builds every factory that is known to be needed, unless that is done. */
  void start();
}
