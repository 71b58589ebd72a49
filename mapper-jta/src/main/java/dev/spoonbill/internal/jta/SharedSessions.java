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
public final class SharedSessions {
  private final @Nullable Jta jta;
  private final Map<Configuration, SessionRouter> routers = new ConcurrentHashMap<>();

  // It is set only while a batched or transactional call is on the stack.
  @SuppressWarnings("ThreadLocalUsage") // A static one would join separate applications.
  private final ThreadLocal<ThreadContext> contexts = new ThreadLocal<>();

  /** The application's code, run inside a batch or a transaction. */
  public interface ApplicationCode<E extends Exception> {
    @Nullable Object run() throws E;
  }

  /** With a null {@code jta}, only local transactions are possible. */
  public SharedSessions(@Nullable Jta jta) {
    this.jta = jta;
  }

  /** The configuration's thread-safe session. */
  public SqlSession of(Configuration configuration) {
    return new SharedSession(routers.computeIfAbsent(configuration, this::newRouter));
  }

  /** Lets the sessions that the application opens from the configuration follow JTA. */
  public void watch(Configuration configuration) {
    if (jta != null && configuration.getEnvironment() != null) {
      environmentOf(configuration);
    }
  }

  private SessionRouter newRouter(Configuration configuration) {
    return new SessionRouter(environmentOf(configuration), jta, this::currentContext);
  }

  @SuppressWarnings("ReferenceEquality")
  private FactoryEnvironment environmentOf(Configuration configuration) {
    if (configuration.engine().outerTransactions() instanceof HandOpenedSessions watched
        && watched.jta() == jta
        && watched.environment().isUpToDate()) {
      return watched.environment();
    }
    FactoryEnvironment environment = new FactoryEnvironment(configuration, jta);
    if (jta != null && environment.isManaged()) {
      configuration.engine().setOuterTransactions(new HandOpenedSessions(jta, environment));
    }
    return environment;
  }

  /** Batches the writes that the work makes, and sends them when it ends, however it ends. */
  public <E extends Exception> @Nullable Object batched(ApplicationCode<E> work) throws E {
    ThreadContext outer = currentContext();
    AutoCommitBatch batch = outer.batch() != null ? outer.batch() : new AutoCommitBatch();
    ThreadContext inner = new ThreadContext(batch, outer.transactionalCall());
    return runInContext(inner, outer, work, thrown -> flush(inner));
  }

  private void flush(ThreadContext context) {
    commitAutoCommitBatch(context);
    TransactionResources.sessions(jta).forEach(TransactionSession::flush);
    if (context.transactionalCall() != null) {
      context.transactionalCall().local().flush();
    }
  }

  /** Runs the work in the current transaction, or in a new one that ends with it. */
  public @Nullable Object transactional(
      TransactionAttributes attributes, ApplicationCode<Exception> work) throws Exception {
    ThreadContext outer = currentContext();
    commitAutoCommitBatch(outer);
    List<SessionRouter> managed =
        routers.values().stream().filter(r -> r.environment().isManaged()).toList();
    TransactionalCall transactionalCall =
        new TransactionalCall(
            attributes, outer.transactionalCall(), managed.isEmpty() ? null : jta);
    ApplicationCode<Exception> body =
        () -> {
          // A driver may commit when the level changes, so set it before plain JDBC or JPA work.
          // Of several data sources, only those that the method uses may be enlisted.
          if (transactionalCall.isolationToSet() != null && managed.size() == 1) {
            managed.get(0).enlist();
          }
          return attributes.executorType() == ExecutorType.BATCH ? batched(work) : work.run();
        };
    return runInContext(
        new ThreadContext(outer.batch(), transactionalCall), outer, body, transactionalCall::end);
  }

  /** Keeps writes that were batched outside any transaction out of one that is about to begin. */
  public void beforeTransaction() {
    commitAutoCommitBatch(currentContext());
  }

  /**
   * Sends the batch of the transaction that Jakarta's {@code @Transactional} is about to suspend,
   * and keeps its handles in it until undone.
   */
  public Undo beforeNewTransaction() {
    beforeTransaction();
    TransactionResources.sessions(jta).forEach(TransactionSession::releaseStatements);
    return beforeSuspension();
  }

  /** Keeps open handles in the transaction that is about to be suspended, until undone. */
  public Undo beforeSuspension() {
    TransactionResources resources = jta == null ? null : TransactionResources.existing(jta);
    return jta == null || resources == null
        ? Undo.NOTHING
        : jta.server()
            .beforeSuspend(
                resources.sessions().stream().anyMatch(TransactionSession::holdsConnection));
  }

  /** Has connections enlist in the transaction that {@code @Transactional} may just have begun. */
  public Undo afterTransactionBegan() {
    return jta == null ? Undo.NOTHING : jta.server().afterBegin();
  }

  private void commitAutoCommitBatch(ThreadContext context) {
    if (context.batch() != null) {
      context.batch().commit(jta);
    }
  }

  private <E extends Exception> @Nullable Object runInContext(
      ThreadContext inner,
      ThreadContext outer,
      ApplicationCode<E> work,
      Consumer<@Nullable Throwable> end)
      throws E {
    contexts.set(inner);
    Object result;
    try {
      result = work.run();
    } catch (RuntimeException | Error e) {
      restore(outer);
      Cleanup.afterFailure(e, () -> end.accept(e));
      throw e;
    } catch (Throwable e) {
      // After a checked exception the caller assumes that the work was kept. So if the flush or
      // commit fails, that failure is thrown, with the checked exception suppressed.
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

  private ThreadContext currentContext() {
    ThreadContext context = contexts.get();
    return context == null ? ThreadContext.NONE : context;
  }

  private void restore(ThreadContext outer) {
    if (outer.equals(ThreadContext.NONE)) {
      contexts.remove();
    } else {
      contexts.set(outer);
    }
  }
}
