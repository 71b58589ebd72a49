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
final class Router {
  private final Source source;
  private final @Nullable Jta jta;
  private final Supplier<Scope> scopes;

  Router(Source source, @Nullable Jta jta, Supplier<Scope> scopes) {
    this.source = source;
    this.jta = jta;
    this.scopes = scopes;
  }

  Source source() {
    return source;
  }

  <T extends @Nullable Object> T read(Function<Session, T> work) {
    Unit unit = shared(scopes.get(), false);
    return unit != null ? unit.call(Access.READ, work) : new Lone(source).run(Access.READ, work);
  }

  int write(Function<Session, Integer> work) {
    Scope scope = scopes.get();
    Unit unit = shared(scope, true);
    if (unit != null) {
      boolean batching = scope.batch() != null || executorType(scope) == ExecutorType.BATCH;
      return unit.call(batching ? Access.QUEUE : Access.WRITE, work);
    }
    return scope.batch() != null && canBatchWithoutTransaction()
        ? scope.batch().queue(source, work)
        : new Lone(source).run(Access.WRITE, work);
  }

  private boolean canBatchWithoutTransaction() {
    return jta == null || jta.server().keepsStatementsWithoutTransaction();
  }

  <T> Cursor<T> open(Function<Session, Cursor<T>> work) {
    Unit unit = shared(scopes.get(), false);
    if (unit != null) {
      return new GuardedCursor<>(unit.call(Access.READ, work), unit, null, () -> {});
    }
    Lone lone = new Lone(source);
    return new GuardedCursor<>(lone.start(Access.READ, work), lone.unit(), jta, lone::endCursor);
  }

  List<BatchResult> flush() {
    Scope scope = scopes.get();
    Lone loose = scope.batch() == null || source.inJta() ? null : scope.batch().take(source);
    if (loose != null) {
      return loose.run(Access.FLUSH, Session::flushStatements);
    }
    Unit unit = shared(scope, false);
    return unit == null ? new ArrayList<>() : unit.call(Access.FLUSH, Session::flushStatements);
  }

  Connection lendConnection() {
    Unit unit = shared(scopes.get(), false);
    if (unit == null) {
      throw new SqlSessionException(
          "getConnection() on a shared session needs a transaction, at whose end the connection"
              + " is released. Begin one, or open a session from the SqlSessionFactory.");
    }
    return unit.lendConnection();
  }

  /** Gives the connection its isolation level before anything else can work on it. */
  void enlist() {
    shared(scopes.get(), false);
  }

  /** The session of the running transaction, or null when there is none. */
  private @Nullable Unit shared(Scope scope, boolean writing) {
    boolean active = jta != null && jta.isActive();
    boolean inJta = active || source.inJta();
    LooseWrites batch = scope.batch();
    boolean joinsBatch = writing && !(inJta && source.isManaged());
    if (batch != null && !joinsBatch) {
      batch.commit(jta);
    }
    Demarcation demarcation = scope.demarcation();
    if (source.isManaged()) {
      if (jta != null && inJta) {
        if (!active || batch != null) {
          jta.requireActive();
        }
        return enlisted(jta, scope);
      }
      if (demarcation != null && !demarcation.hasJta()) {
        throw new TransactionException(
            source
                + " is MANAGED, so @Transactional needs JTA, and neither JNDI nor CDI has a"
                + " TransactionSynchronizationRegistry. Without JTA, use <transactionManager"
                + " type=\"JDBC\"/>.");
      }
      return null;
    }
    if (jta != null && inJta) {
      source.enlistment().requireNotEnlisted(jta);
    }
    if (demarcation == null) {
      return null;
    }
    Unit unit = demarcation.local().unit(source);
    demarcation.requireIsolation(unit);
    return unit;
  }

  private Unit enlisted(Jta jta, Scope scope) {
    Enlisted.Member member = Enlisted.in(jta).member(jta, source, executorType(scope));
    Unit unit = member.unit();
    Demarcation demarcation = scope.demarcation();
    if (demarcation != null && demarcation.covers(jta)) {
      member.handle().isolate(demarcation.isolationToSet());
      demarcation.requireIsolation(unit);
    }
    return unit;
  }

  /** A {@code @Transactional} method's choice holds in its own transaction only. */
  private ExecutorType executorType(Scope scope) {
    Demarcation demarcation = scope.demarcation();
    boolean applies =
        demarcation != null && (!source.isManaged() || (jta != null && demarcation.covers(jta)));
    return demarcation != null && applies
        ? demarcation.executorType()
        : source.configuration().getDefaultExecutorType();
  }
}
