package dev.spoonbill.executor;

import dev.spoonbill.internal.run.SessionExecutor;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.transaction.Transaction;

/** The executor for {@link ExecutorType#SIMPLE}. */
public class SimpleExecutor extends SessionExecutor {
  public SimpleExecutor(Configuration configuration, Transaction transaction) {
    super(configuration.engine(), transaction, ExecutorType.SIMPLE);
  }
}
