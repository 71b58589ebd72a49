package dev.spoonbill.internal.run;

import dev.spoonbill.internal.dialect.SqlEffect;
import dev.spoonbill.internal.dialect.SqlEffects;
import dev.spoonbill.mapping.MappedStatement;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Tells a session's transaction and caches what its SQL does, such as a select that writes. */
final class SqlEffectTracker {
  private final ClassifiedSql classified;
  private final CommitGuard guard;
  private final LocalCache localCache;
  private @Nullable SharedCacheSession sharedCaches;
  private int selects;
  private int uncacheableSelects;

  SqlEffectTracker(ClassifiedSql classified, CommitGuard guard, LocalCache localCache) {
    this.classified = classified;
    this.guard = guard;
    this.localCache = localCache;
  }

  /** The second-level caches stand in front of the executor, and so don't see the rendered SQL. */
  void reportTo(SharedCacheSession caches) {
    sharedCaches = caches;
  }

  @Nullable SharedCacheSession sharedCaches() {
    return sharedCaches;
  }

  /** Grows with each select whose result no cache may keep, nor that of one it is nested in. */
  int uncacheableSelects() {
    return uncacheableSelects;
  }

  /** The running select has other values than its cache key was made of. */
  void cacheKeyOutdated() {
    uncacheableSelects++;
  }

  SelectCounts counts() {
    return new SelectCounts(selects, uncacheableSelects, localCache.reuses());
  }

  /** {@code queued} is true if the write only joins a batch for now. */
  void beforeWrite(StatementCall call, boolean queued) throws SQLException {
    guard.enlistment().requireEnlisted();
    SqlEffects effects = classified.ofWrite(call.statement(), call.sql());
    if (sharedCaches != null && effects.has(SqlEffect.TRANSACTION_CONTROL)) {
      sharedCaches.stopCachingReads();
    }
    if (!queued && effects.has(SqlEffect.PROCEDURE)) {
      guard.beforeSeveralStatements();
    }
  }

  void beforeSelect(MappedStatement ms, SqlEffects expected) throws SQLException {
    selects++;
    apply(ms, expected);
    if (expected.has(SqlEffect.PROCEDURE)) {
      guard.enlistment().warnUnlessEnlisted();
      guard.beforeSeveralStatements();
    }
  }

  /** A plugin may have changed the SQL on its way, as by adding {@code FOR UPDATE}. */
  void afterSelect(StatementCall call, String sql, SqlEffects expected) throws SQLException {
    guard.statementSucceeded(expected.has(SqlEffect.WRITE));
    String sent = call.sql();
    if (!sent.equals(sql)) {
      apply(call.statement(), call.effectsAsSelect());
    }
  }

  private void apply(MappedStatement ms, SqlEffects effects) throws SQLException {
    if (effects.allowCaching()) {
      return;
    }
    uncacheableSelects++;
    if (effects.has(SqlEffect.WRITE) || effects.has(SqlEffect.LOCK)) {
      guard.enlistment().requireEnlisted();
    }
    if (effects.has(SqlEffect.WRITE)) {
      guard.selectWrites();
      localCache.forgetResults();
      if (sharedCaches != null) {
        sharedCaches.wrote(ms, true);
      }
    }
    if (effects.has(SqlEffect.TRANSACTION_CONTROL)) {
      localCache.forgetResults();
      if (sharedCaches != null) {
        sharedCaches.stopCachingReads();
      }
    }
  }
}
