package dev.spoonbill.internal.jta;

import dev.spoonbill.internal.jta.server.Undo;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.SqlSession;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An application's shared sessions, and the batches and transactions that span them. */
public final class Sessions {
  private final @Nullable Jta jta;
  private final Map<Configuration, Router> routers = new ConcurrentHashMap<>();

  // It is set only while a batched or transactional call is on the stack.
  @SuppressWarnings("ThreadLocalUsage") // A static one would join separate applications.
  private final ThreadLocal<Scope> scopes = new ThreadLocal<>();

  /** With a null {@code jta}, only local transactions are possible. */
  public Sessions(@Nullable Jta jta) {
    this.jta = jta;
  }

  /** The configuration's thread-safe session. */
  public SqlSession of(Configuration configuration) {
    return new SharedSession(routers.computeIfAbsent(configuration, this::newRouter));
  }

  /** Lets the sessions that the application opens from the configuration follow JTA. */
  public void watch(Configuration configuration) {
    if (jta != null && configuration.getEnvironment() != null) {
      sourceOf(configuration);
    }
  }

  private Router newRouter(Configuration configuration) {
    return new Router(sourceOf(configuration), jta, this::scope);
  }

  @SuppressWarnings("ReferenceEquality")
  private Source sourceOf(Configuration configuration) {
    if (configuration.engine().outerTransactions() instanceof HandOpenedSessions watched
        && watched.jta() == jta
        && watched.source().isUpToDate()) {
      return watched.source();
    }
    Source source = new Source(configuration, jta);
    if (jta != null && source.isManaged()) {
      configuration.engine().setOuterTransactions(new HandOpenedSessions(jta, source));
    }
    return source;
  }

  /** Batches the writes that the work makes, and sends them when it ends, however it ends. */
  public <E extends Exception> @Nullable Object batched(Work<E> work) throws E {
    Scope outer = scope();
    LooseWrites batch = outer.batch() != null ? outer.batch() : new LooseWrites();
    Scope inner = new Scope(batch, outer.demarcation());
    return within(inner, outer, work, thrown -> flush(inner));
  }

  private void flush(Scope scope) {
    commitLooseWrites(scope);
    Enlisted.units(jta).forEach(Unit::flush);
    if (scope.demarcation() != null) {
      scope.demarcation().local().flush();
    }
  }

  /** Runs the work in the current transaction, or in a new one that ends with it. */
  public @Nullable Object transactional(Rules rules, Work<Exception> work) throws Exception {
    Scope outer = scope();
    commitLooseWrites(outer);
    List<Router> managed = routers.values().stream().filter(r -> r.source().isManaged()).toList();
    Demarcation demarcation =
        new Demarcation(rules, outer.demarcation(), managed.isEmpty() ? null : jta);
    Work<Exception> body =
        () -> {
          // A driver may commit when the level changes, so set it before plain JDBC or JPA work.
          // Of several data sources, only those that the method uses may be enlisted.
          if (demarcation.isolationToSet() != null && managed.size() == 1) {
            managed.get(0).enlist();
          }
          return rules.executorType() == ExecutorType.BATCH ? batched(work) : work.run();
        };
    return within(new Scope(outer.batch(), demarcation), outer, body, demarcation::end);
  }

  /** Keeps writes that were batched outside any transaction out of one that is about to begin. */
  public void beforeTransaction() {
    commitLooseWrites(scope());
  }

  /**
   * Sends the batch of the transaction that Jakarta's {@code @Transactional} is about to suspend,
   * and keeps its handles in it until undone.
   */
  public Undo beforeNewTransaction() {
    beforeTransaction();
    Enlisted.units(jta).forEach(Unit::letGo);
    return beforeSuspension();
  }

  /** Keeps open handles in the transaction that is about to be suspended, until undone. */
  public Undo beforeSuspension() {
    Enlisted enlisted = jta == null ? null : Enlisted.existing(jta);
    return jta == null || enlisted == null
        ? Undo.NOTHING
        : jta.server().beforeSuspend(enlisted.units().stream().anyMatch(Unit::holdsHandle));
  }

  /** Has connections enlist in the transaction that {@code @Transactional} may just have begun. */
  public Undo afterTransactionBegan() {
    return jta == null ? Undo.NOTHING : jta.server().afterBegin();
  }

  private void commitLooseWrites(Scope scope) {
    if (scope.batch() != null) {
      scope.batch().commit(jta);
    }
  }

  private <E extends Exception> @Nullable Object within(
      Scope inner, Scope outer, Work<E> work, Consumer<@Nullable Throwable> end) throws E {
    scopes.set(inner);
    Object result;
    try {
      result = work.run();
    } catch (RuntimeException | Error e) {
      restore(outer);
      Cleanup.after(e, () -> end.accept(e));
      throw e;
    } catch (Throwable e) {
      // A checked exception lets the work stand, so the caller must learn first of all if it
      // didn't.
      restore(outer);
      try {
        end.accept(e);
      } catch (RuntimeException lost) {
        lost.addSuppressed(e);
        throw lost;
      }
      throw e;
    }
    restore(outer);
    end.accept(null);
    return result;
  }

  private Scope scope() {
    Scope scope = scopes.get();
    return scope == null ? Scope.NONE : scope;
  }

  private void restore(Scope outer) {
    if (outer.equals(Scope.NONE)) {
      scopes.remove();
    } else {
      scopes.set(outer);
    }
  }
}
