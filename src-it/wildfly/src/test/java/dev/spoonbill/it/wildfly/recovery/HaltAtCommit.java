package dev.spoonbill.it.wildfly.recovery;

import javax.transaction.xa.XAResource;
import javax.transaction.xa.Xid;

/**
 * Ends the JVM, with no shutdown hook, when it is told to commit. By then every branch is prepared
 * and the decision is in the transaction log. Narayana commits in the order of enlistment, so no
 * branch that was enlisted after this one has committed.
 */
public final class HaltAtCommit implements XAResource {
  public static final int EXIT_STATUS = 86;

  @Override
  public int prepare(Xid xid) {
    return XA_OK;
  }

  @Override
  public void commit(Xid xid, boolean onePhase) {
    Runtime.getRuntime().halt(EXIT_STATUS);
  }

  @Override
  public void start(Xid xid, int flags) {}

  @Override
  public void end(Xid xid, int flags) {}

  @Override
  public void rollback(Xid xid) {}

  @Override
  public void forget(Xid xid) {}

  @Override
  public Xid[] recover(int flag) {
    return new Xid[0];
  }

  @Override
  public boolean isSameRM(XAResource other) {
    return other == this;
  }

  @Override
  public int getTransactionTimeout() {
    return 0;
  }

  @Override
  public boolean setTransactionTimeout(int seconds) {
    return false;
  }
}
