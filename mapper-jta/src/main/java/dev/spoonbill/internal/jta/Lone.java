package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.run.Session;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.transaction.Transaction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A session outside any transaction, which commits its own work. */
final class Lone {
  private final Source source;
  private final Unit unit;
  private boolean writesLost;

  Lone(Source source) {
    this.source = source;
    Transaction transaction =
        source.isManaged() ? new Handle(source, null) : source.newTransaction(null);
    unit = new Unit(source, transaction, ExecutorType.SIMPLE, () -> writesLost = true);
  }

  Unit unit() {
    return unit;
  }

  /** Runs the session's last call. */
  <T extends @Nullable Object> T run(Access access, Function<Session, T> work) {
    T result = start(access, work);
    commit();
    return result;
  }

  /** Runs a call that leaves the session open unless it fails. */
  <T extends @Nullable Object> T start(Access access, Function<Session, T> work) {
    try {
      return unit.call(access, work);
    } catch (RuntimeException | Error e) {
      Cleanup.after(e, this::rollback);
      throw e;
    }
  }

  void commit() {
    if (writesLost) {
      rollback();
      return;
    }
    try {
      unit.flush();
    } catch (RuntimeException | Error e) {
      Cleanup.after(e, this::rollback);
      throw e;
    }
    unit.finish(Outcome.COMMITTED, true);
  }

  /** If the thread has a transaction that can't be suspended, the connection may have joined it. */
  void endCursor() {
    unit.finish(Outcome.COMMITTED, !source.inJta());
  }

  private void rollback() {
    unit.finish(Outcome.ROLLED_BACK, true);
  }
}
