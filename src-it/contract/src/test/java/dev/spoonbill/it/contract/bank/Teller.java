package dev.spoonbill.it.contract.bank;

import dev.spoonbill.cdi.Database;
import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.Contract;
import dev.spoonbill.it.contract.Observer;
import dev.spoonbill.it.contract.ShortTimeout;
import dev.spoonbill.it.contract.Store;
import dev.spoonbill.it.contract.app.Attributes;
import dev.spoonbill.it.contract.app.Boom;
import dev.spoonbill.it.contract.app.Faults;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.contract.app.SpoonbillAttributes;
import dev.spoonbill.it.contract.app.Step;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.literal.NamedLiteral;
import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.naming.InitialContext;
import javax.sql.DataSource;

/** The bank's application, on the contract's store. */
@ApplicationScoped
public class Teller {
  /** The size of the bank's pools in every container. */
  public static final int POOL_SIZE = 5;

  @Inject
  @Database("direct")
  Ledger ledger;

  @Inject
  @Database("direct")
  Notes notes;

  @Inject
  @Database("direct")
  Faults faults;

  @Inject SpoonbillAttributes spoonbill;
  @Inject @Any Instance<Attributes> attributes;

  /** Returns only if the transfer has committed. */
  public void transfer(Transfer transfer) throws Exception {
    if (transfer.fault().name().startsWith("TIME_OUT")) {
      timeOutAfterTheDebit(transfer);
    } else {
      attempt(transfer, 0, new AtomicBoolean());
    }
  }

  /** A wait for a connection or a row may use the time up before there is a debit to lose. */
  private void timeOutAfterTheDebit(Transfer transfer) throws Exception {
    for (ShortTimeout timeout = ShortTimeout.of(1); ; timeout = timeout.doubled()) {
      AtomicBoolean debited = new AtomicBoolean();
      try {
        attempt(transfer, timeout.secondsToAskFor(), debited);
        return;
      } catch (Exception e) {
        if (debited.get() || !timeout.isHalfOver()) {
          throw e;
        }
      }
    }
  }

  private void attempt(Transfer transfer, int timeoutSeconds, AtomicBoolean debited)
      throws Exception {
    UserTransaction user = InitialContext.doLookup("java:comp/UserTransaction");
    Step work = () -> move(transfer, debited);
    Step step = transfer.batched() ? () -> spoonbill.batchedOnly(work) : work;
    user.setTransactionTimeout(timeoutSeconds);
    try {
      switch (transfer.style()) {
        case "spoonbill" -> spoonbill.plain(step);
        case "user" -> step.runIn(user);
        case "cdiBelowEjb" -> belowEjb(timeoutSeconds, () -> bean("cdi").requiresNew(step));
        case "spoonbillBelowEjb" -> belowEjb(timeoutSeconds, () -> spoonbill.plain(step));
        case "ejb" -> inEjb(user, timeoutSeconds, step);
        default -> bean(transfer.style()).required(step);
      }
    } finally {
      user.setTransactionTimeout(0);
    }
  }

  private Attributes bean(String style) {
    return attributes.select(NamedLiteral.of(style)).get();
  }

  private void inEjb(UserTransaction user, int timeoutSeconds, Step step) throws Exception {
    if (timeoutSeconds == 0 || Container.current().givesEjbsTheThreadsTimeout()) {
      bean("ejb").required(step);
    } else {
      Step inEjb = () -> bean("ejb").required(step);
      inEjb.runIn(user);
    }
  }

  private void belowEjb(int timeoutSeconds, Step step) throws Exception {
    bean("ejb")
        .notSupported(
            () -> {
              Container.current().transactionManager().setTransactionTimeout(timeoutSeconds);
              step.run();
            });
  }

  private void move(Transfer transfer, AtomicBoolean debited) throws Exception {
    ledger.add(transfer.from(), -transfer.amount());
    debited.set(true);
    switch (transfer.fault()) {
      case NONE -> {}
      case THROW -> throw new Boom();
      case TIME_OUT_IN_SQL -> notes.slow();
      case TIME_OUT_IN_JAVA -> Contract.awaitTimeout();
      case LOSE_CONNECTION -> Observer.kill(faults.connectionId());
    }
    ledger.add(transfer.to(), transfer.amount());
    ledger.record(transfer);
  }

  /** Takes the whole pool at once, which fails while any of its connections is in use. */
  public int freeConnections() throws Exception {
    DataSource pool = Container.current().dataSource(Store.current().enlisted());
    List<Connection> taken = new ArrayList<>();
    try {
      while (taken.size() < POOL_SIZE) {
        taken.add(pool.getConnection());
      }
      return taken.size();
    } finally {
      for (Connection connection : taken) {
        connection.close();
      }
    }
  }
}
