package dev.spoonbill.it.wildfly.recovery;

import dev.spoonbill.cdi.Batched;
import dev.spoonbill.cdi.Database;
import dev.spoonbill.executor.BatchExecutor;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionManager;

/** Writes to two databases in a transaction whose commit ends the server. */
@ApplicationScoped
public class Checkout {
  @Inject Entries orders;

  @Inject
  @Database("audit")
  Entries audit;

  @Resource(lookup = "java:/TransactionManager")
  TransactionManager manager;

  public String read() {
    return "orders=" + orders.all() + " audit=" + audit.all();
  }

  public void beginAndOrder() throws Exception {
    manager.begin();
    manager.getTransaction().enlistResource(new HaltAtCommit());
    orders.add("wool");
  }

  /** The batch is still pending when the commit starts. */
  @Batched
  public void auditAndCommit() throws Exception {
    audit.add("ordered");
    if (audit.add("paid") != BatchExecutor.BATCH_UPDATE_RETURN_VALUE) {
      throw new IllegalStateException("The write was not batched.");
    }
    manager.commit();
  }
}
