package dev.spoonbill.monitoring;

/**
 * Is called for every statement, on the thread that ran it. Add one with {@code
 * Configuration.addListener}.
 */
@FunctionalInterface
public interface StatementListener {
  /** Called once the statement has ended. An exception from here is logged, and changes nothing. */
  void statementEnded(StatementEvent event);
}
