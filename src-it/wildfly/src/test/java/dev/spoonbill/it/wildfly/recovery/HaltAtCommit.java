package dev.spoonbill.it.wildfly.recovery;

import dev.spoonbill.it.contract.EmptyXaResource;
import javax.transaction.xa.Xid;

/**
 * Ends the JVM, with no shutdown hook, when it is told to commit. By then every branch is prepared
 * and the decision is in the transaction log. Narayana commits in the order of enlistment, so no
 * branch that was enlisted after this one has committed.
 */
public final class HaltAtCommit extends EmptyXaResource {
  public static final int EXIT_STATUS = 86;

  @Override
  public void commit(Xid xid, boolean onePhase) {
    Runtime.getRuntime().halt(EXIT_STATUS);
  }
}
