package dev.spoonbill.executor;

import dev.spoonbill.internal.run.SessionExecutor;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.transaction.Transaction;

/** The executor for {@link ExecutorType#BATCH}. */
public class BatchExecutor extends SessionExecutor {
  /** What a write returns in place of its row count, which is not known yet. */
  public static final int BATCH_UPDATE_RETURN_VALUE = -2_147_482_646;

  public BatchExecutor(Configuration configuration, Transaction transaction) {
    super(configuration.engine(), transaction, ExecutorType.BATCH);
  }
}
