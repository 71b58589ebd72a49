package dev.spoonbill.it.contract.app;

import jakarta.transaction.UserTransaction;

@FunctionalInterface
public interface Step {
  void run() throws Exception;

  /** Runs this step in a new transaction, which commits unless the step throws. */
  default void runIn(UserTransaction user) throws Exception {
    user.begin();
    try {
      run();
    } catch (Exception e) {
      user.rollback();
      throw e;
    }
    user.commit();
  }
}
