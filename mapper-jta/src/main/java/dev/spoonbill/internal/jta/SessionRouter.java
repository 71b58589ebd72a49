package dev.spoonbill.internal.jta;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.executor.BatchResult;
import dev.spoonbill.internal.run.Session;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.SqlSessionException;
import dev.spoonbill.transaction.TransactionException;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the session in which a call on one factory belongs, and runs the call there. */
final class SessionRouter {
  private final FactoryEnvironment environment;
  private final @Nullable Jta jta;
  private final Supplier<ThreadContext> contexts;

  SessionRouter(
      FactoryEnvironment environment, @Nullable Jta jta, Supplier<ThreadContext> contexts) {
    this.environment = environment;
    this.jta = jta;
    this.contexts = contexts;
  }

  FactoryEnvironment environment() {
    return environment;
  }

  <T extends @Nullable Object> T read(Function<Session, T> work) {
    TransactionSession session = transactionSession(contexts.get(), false);
    return session != null
        ? session.call(CallKind.READ, work)
        : new AutoCommitSession(environment).callAndCommit(CallKind.READ, work);
  }

  int write(Function<Session, Integer> work) {
    ThreadContext context = contexts.get();
    TransactionSession session = transactionSession(context, true);
    if (session != null) {
      boolean batching = context.batch() != null || executorType(context) == ExecutorType.BATCH;
      return session.call(batching ? CallKind.BATCHED_WRITE : CallKind.WRITE, work);
    }
    return context.batch() != null && canBatchWithoutTransaction()
        ? context.batch().queue(environment, work)
        : new AutoCommitSession(environment).callAndCommit(CallKind.WRITE, work);
  }

  private boolean canBatchWithoutTransaction() {
    return jta == null || jta.server().keepsStatementsWithoutTransaction();
  }

  <T> Cursor<T> openCursor(Function<Session, Cursor<T>> work) {
    TransactionSession session = transactionSession(contexts.get(), false);
    if (session != null) {
      return new GuardedCursor<>(session.call(CallKind.READ, work), session, null, () -> {});
    }
    AutoCommitSession autoCommit = new AutoCommitSession(environment);
    return new GuardedCursor<>(
        autoCommit.callAndKeepOpen(CallKind.READ, work),
        autoCommit.session(),
        jta,
        autoCommit::closeAfterCursor);
  }

  List<BatchResult> flush() {
    ThreadContext context = contexts.get();
    AutoCommitSession batched =
        context.batch() == null || environment.inJtaTransaction()
            ? null
            : context.batch().take(environment);
    if (batched != null) {
      return batched.callAndCommit(CallKind.FLUSH, Session::flushStatements);
    }
    TransactionSession session = transactionSession(context, false);
    return session == null
        ? new ArrayList<>()
        : session.call(CallKind.FLUSH, Session::flushStatements);
  }

  Connection lendConnection() {
    TransactionSession session = transactionSession(contexts.get(), false);
    if (session == null) {
      throw new SqlSessionException(
          "getConnection() on a shared session needs a transaction, at whose end the connection"
              + " is released. Begin one, or open a session from the SqlSessionFactory.");
    }
    return session.lendConnection();
  }

  /**
   * Takes the transaction's connection now, so that its isolation level is set before its first
   * use.
   */
  void enlist() {
    transactionSession(contexts.get(), false);
  }

  /** The session of the running transaction, or null when there is none. */
  private @Nullable TransactionSession transactionSession(ThreadContext context, boolean writing) {
    boolean active = jta != null && jta.isActive();
    boolean inJta = active || environment.inJtaTransaction();
    AutoCommitBatch batch = context.batch();
    boolean joinsBatch = writing && !(inJta && environment.isManaged());
    if (batch != null && !joinsBatch) {
      batch.commit(jta);
    }
    TransactionalCall call = context.transactionalCall();
    if (environment.isManaged()) {
      if (jta != null && inJta) {
        if (!active || batch != null) {
          jta.requireActive();
        }
        return jtaSession(jta, context);
      }
      if (call != null && !call.hasJta()) {
        throw new TransactionException(
            environment
                + " is MANAGED, so @Transactional needs JTA, and neither JNDI nor CDI has a"
                + " TransactionSynchronizationRegistry. Without JTA, use <transactionManager"
                + " type=\"JDBC\"/>.");
      }
      return null;
    }
    if (jta != null && inJta) {
      environment.enlistmentCheck().requireNotEnlisted(jta);
    }
    if (call == null) {
      return null;
    }
    TransactionSession session = call.local().sessionFor(environment);
    call.requireIsolation(session);
    return session;
  }

  private TransactionSession jtaSession(Jta jta, ThreadContext context) {
    TransactionSession session =
        TransactionResources.of(jta).sessionFor(jta, environment, executorType(context));
    TransactionalCall call = context.transactionalCall();
    if (call != null && call.runsInCurrentTransaction(jta)) {
      session.managedConnection().requestIsolation(call.isolationToSet());
      call.requireIsolation(session);
    }
    return session;
  }

  /** A {@code @Transactional} method's choice holds in its own transaction only. */
  private ExecutorType executorType(ThreadContext context) {
    TransactionalCall call = context.transactionalCall();
    return call != null
            && (!environment.isManaged() || (jta != null && call.runsInCurrentTransaction(jta)))
        ? call.executorType()
        : environment.configuration().getDefaultExecutorType();
  }
}
