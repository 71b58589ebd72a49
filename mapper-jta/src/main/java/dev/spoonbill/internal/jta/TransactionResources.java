package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.cache.CacheChanges;
import dev.spoonbill.internal.cache.CacheClock;
import dev.spoonbill.logging.LogFactory;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The sessions and cache changes of one JTA transaction. They are kept in its registry, so they are
 * suspended and resumed with it.
 */
final class TransactionResources {
  private final Map<Configuration, TransactionSession> sessions = new ConcurrentHashMap<>();
  private final Map<Configuration, CacheChanges> cacheViews = new ConcurrentHashMap<>();
  private final Queue<CacheChanges> pendingCacheChanges = new ConcurrentLinkedQueue<>();
  private final BooleanSupplier outcomeUncertain;
  private volatile boolean commitHasBegun;
  private volatile @Nullable TransactionOutcome outcome;

  private TransactionResources(BooleanSupplier outcomeUncertain) {
    this.outcomeUncertain = outcomeUncertain;
  }

  /** The resources of the thread's transaction, which must be active. */
  static TransactionResources of(Jta jta) {
    TransactionResources resources = jta.resource(TransactionResources.class);
    if (resources == null) {
      resources = new TransactionResources(jta.outcomeUncertainty());
      jta.onCompletion(resources::beforeCommit, resources::afterCompletion);
      jta.putResource(TransactionResources.class, resources);
    }
    return resources;
  }

  /** The sessions of the thread's transaction, or none if it can't commit. */
  static List<TransactionSession> sessions(@Nullable Jta jta) {
    TransactionResources resources =
        jta != null && jta.isActive() ? jta.resource(TransactionResources.class) : null;
    return resources == null ? List.of() : resources.sessions();
  }

  /** The resources of the thread's transaction, if it has one that has not begun to end. */
  static @Nullable TransactionResources existing(Jta jta) {
    return jta.isOpen() ? jta.resource(TransactionResources.class) : null;
  }

  /** Null until the transaction has ended. */
  @Nullable TransactionOutcome outcome() {
    return outcome;
  }

  List<TransactionSession> sessions() {
    return new ArrayList<>(sessions.values());
  }

  /** The environment's session in the thread's transaction, which must be active, if it has one. */
  static @Nullable TransactionSession existingSession(Jta jta, FactoryEnvironment environment) {
    TransactionResources resources = jta.resource(TransactionResources.class);
    return resources == null ? null : resources.sessions.get(environment.configuration());
  }

  /** The environment's session, opened with the default executor type if there is none yet. */
  TransactionSession sessionFor(Jta jta, FactoryEnvironment environment) {
    return sessionFor(jta, environment, environment.configuration().getDefaultExecutorType());
  }

  /** The environment's session, opened with this executor type if there is none yet. */
  TransactionSession sessionFor(Jta jta, FactoryEnvironment environment, ExecutorType type) {
    TransactionSession session = sessions.get(environment.configuration());
    if (session == null) {
      ManagedConnection connection = new ManagedConnection(environment, jta);
      session = new TransactionSession(environment, connection, type, jta::markForRollback);
      connection.routeLazyLoadsThrough(session);
      sessions.put(environment.configuration(), session);
      if (commitHasBegun) {
        session.beforeCommit();
      }
      completeIfAlreadyEnded();
    }
    return session;
  }

  /**
   * All of a factory's sessions share one view of the caches, so that each sees what the others
   * have invalidated.
   */
  CacheChanges cacheView(Configuration configuration) {
    CacheChanges view = cacheViews.get(configuration);
    if (view == null) {
      CacheClock clock = configuration.engine().clock();
      view = new CacheChanges(clock, clock.now());
      cacheViews.put(configuration, view);
      adopt(view);
    }
    return view;
  }

  void adopt(CacheChanges pending) {
    pendingCacheChanges.add(pending);
    completeIfAlreadyEnded();
  }

  private void beforeCommit() {
    commitHasBegun = true;
    sessions().forEach(TransactionSession::beforeCommit);
  }

  /** A reaper may have ended the transaction just before something was added to it. */
  private void completeIfAlreadyEnded() {
    TransactionOutcome result = outcome;
    if (result != null) {
      afterCompletion(result);
    }
  }

  private void afterCompletion(TransactionOutcome result) {
    outcome = result;
    for (CacheChanges pending = pendingCacheChanges.poll();
        pending != null;
        pending = pendingCacheChanges.poll()) {
      try {
        // A wrongly reported outcome matters only to caches that the transaction's writes affect.
        (pending.hasInvalidations() && outcomeUncertain.getAsBoolean()
                ? TransactionOutcome.UNKNOWN
                : result)
            .applyTo(pending);
      } catch (RuntimeException e) {
        // The transaction manager ignores exceptions from afterCompletion, so log it here.
        LogFactory.getLog("dev.spoonbill.jta").error("A second-level cache may be stale.", e);
      }
    }
    sessions().forEach(session -> session.afterCompletion(result));
  }
}
