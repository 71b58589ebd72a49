package dev.spoonbill.it.contract;

import javax.transaction.xa.XAException;
import javax.transaction.xa.Xid;

/** A resource that votes to commit and then reports a heuristic decision of its own. */
final class HeuristicXaResource extends EmptyXaResource {
  private final int decision;

  HeuristicXaResource(int decision) {
    this.decision = decision;
  }

  @Override
  public void commit(Xid xid, boolean onePhase) throws XAException {
    throw new XAException(decision);
  }
}
