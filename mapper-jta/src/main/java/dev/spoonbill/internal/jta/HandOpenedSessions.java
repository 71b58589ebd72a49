package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.cache.CacheChanges;
import dev.spoonbill.internal.dialect.Enlistment;
import dev.spoonbill.internal.run.CommitGuard;
import dev.spoonbill.internal.run.HandOpenedConnection;
import dev.spoonbill.internal.run.OuterTransactions;
import dev.spoonbill.transaction.Transaction;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Gives the sessions that an application opens from a {@code MANAGED} factory the same checks as
 * the shared one, and hands their cache changes and failures over to JTA.
 */
record HandOpenedSessions(Jta jta, Source source) implements OuterTransactions {
  @Override
  public @Nullable CacheChanges sharedView(Transaction transaction) {
    return mayBeEnlisted(transaction) && jta.isActive()
        ? Enlisted.in(jta).view(source.configuration())
        : null;
  }

  @Override
  public boolean adopt(Transaction transaction, CacheChanges changes) {
    if (!mayBeEnlisted(transaction) || !jta.inTransaction()) {
      return false;
    }
    if (jta.isActive()) {
      Enlisted.in(jta).adopt(changes);
    } else {
      // No callback can be had any more, and the pool may have answered with auto-commit.
      changes.unknownOutcome();
    }
    return true;
  }

  @Override
  public boolean isRunning() {
    return jta.inTransaction();
  }

  @Override
  public @Nullable CommitGuard commitGuard(boolean create) {
    if (!jta.isActive()) {
      return null;
    }
    Enlisted.Member member = create ? member() : Enlisted.existingMember(jta, source);
    return member == null ? null : member.handle().commitGuard();
  }

  @Override
  public @Nullable HandOpenedConnection connectionOf(Transaction transaction) {
    return source.isUpToDate() ? new HandOpenedHandle(jta, source, transaction) : null;
  }

  @Override
  public Enlistment enlistment(Connection connection) throws SQLException {
    return source.enlistment().of(jta, connection);
  }

  @Override
  public void warnUnlessEnlisted(Connection connection) throws SQLException {
    if (jta.isActive()) {
      source.enlistment().warnUnlessEnlisted(jta, connection);
    }
  }

  private Enlisted.Member member() {
    return Enlisted.in(jta).member(jta, source, source.configuration().getDefaultExecutorType());
  }

  private static boolean mayBeEnlisted(Transaction transaction) {
    return !(transaction instanceof Handle handle) || handle.isEnlisted();
  }
}
