package dev.spoonbill.executor;

import dev.spoonbill.internal.run.SessionExecutor;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.transaction.Transaction;

/** The executor for {@link ExecutorType#REUSE}. */
public class ReuseExecutor extends SessionExecutor {
  public ReuseExecutor(Configuration configuration, Transaction transaction) {
    super(configuration.engine(), transaction, ExecutorType.REUSE);
  }
}
