package dev.spoonbill.it.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.exceptions.PersistenceException;
import dev.spoonbill.exceptions.StatementTimeoutException;
import dev.spoonbill.it.contract.app.CachedNotes;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.contract.app.Spy;
import dev.spoonbill.it.contract.app.Step;
import dev.spoonbill.jta.JtaSessions;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionException;
import dev.spoonbill.session.SqlSessionFactory;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.TransactionManager;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.transaction.xa.XAException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** What holds with no transaction, under {@code UserTransaction}, and when time runs out. */
public abstract class SessionContract extends Contract {
  @Test
  void aCallWithNoTransactionCommitsAndReleasesItsConnection() throws Exception {
    assertThat(app.notes.add("managed")).isEqualTo(1);
    assertThat(app.local.add("local")).isEqualTo(1);
    assertThatThrownBy(() -> app.notes.add("managed")).isInstanceOf(PersistenceException.class);
    assertThat(Observer.committed()).containsExactly("local", "managed");
  }

  @Test
  void aCursorWithNoTransactionKeepsItsConnectionUntilItIsExhaustedOrClosed() throws Exception {
    Observer.execute("insert into note values ('a'), ('b')");
    Cursor<String> cursor = app.notes.cursor();
    Stream<String> stream = app.notes.stream();
    assertThat(Spy.openConnections()).isEqualTo(2);
    List<String> rows = new ArrayList<>();
    cursor.forEach(rows::add);
    assertThat(rows).containsExactly("a", "b");
    assertThat(Spy.openConnections()).isEqualTo(1);
    stream.close();
  }

  @Test
  void theInjectedSessionRefusesToBeEnded() {
    List<Step> calls =
        List.of(
            app.session::commit,
            () -> app.session.commit(true),
            app.session::rollback,
            () -> app.session.rollback(true),
            app.session::close);
    for (Step call : calls) {
      assertThatThrownBy(call::run)
          .isInstanceOf(SqlSessionException.class)
          .hasMessageContaining("not allowed");
    }
    assertThatThrownBy(app.session::getConnection).hasMessageContaining("needs a transaction");
  }

  @Test
  void injectedObjectsWorkAfterSerialization() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new Object[] {app.notes, app.session, app.factory});
    }
    Object[] copies =
        (Object[])
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    ((Notes) copies[0]).add("a");
    assertThat(((SqlSession) copies[1]).getMapper(Notes.class).all()).containsExactly("a");
    assertThat(((SqlSessionFactory) copies[2]).getConfiguration())
        .isSameAs(app.factory.getConfiguration());
  }

  @Test
  void aBatchThatIsPendingAtCommitIsSentFirst() throws Exception {
    app.spoonbill.batchedOnly(
        () -> {
          userTransaction().begin();
          app.notes.add("a");
          assertThat(Spy.calls("executeBatch")).isZero();
          userTransaction().commit();
          assertThat(Observer.committed()).containsExactly("a");
        });
  }

  @Test
  void aBatchThatFailsAtCommitRollsBackAndItsCauseReachesTheCaller() throws Exception {
    app.spoonbill.batchedOnly(
        () -> {
          userTransaction().begin();
          List.of("a", "twice", "twice").forEach(app.notes::add);
          assertThatThrownBy(userTransaction()::commit)
              .isInstanceOf(RollbackException.class)
              .hasStackTraceContaining("BatchUpdateException");
        });
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void aWriteFromALaterSynchronizationIsNotLeftInTheBatch() throws Exception {
    app.spoonbill.batchedOnly(
        () -> {
          userTransaction().begin();
          app.notes.add("a");
          beforeCommit(() -> app.notes.add("late"));
          userTransaction().commit();
          assertThat(Observer.committed()).containsExactly("a", "late");
        });
  }

  @Test
  void aBatchOpenedByHandIsNeverSentAfterItsTransactionRolledBack() throws Exception {
    userTransaction().begin();
    try (SqlSession own = app.factory.openSession(ExecutorType.BATCH)) {
      own.getMapper(Notes.class).add("a");
      userTransaction().rollback();
      assertThatThrownBy(own::commit).hasMessageContaining("batched writes of a JTA transaction");
    }

    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void aRollbackDropsTheBatchUnsent() throws Exception {
    app.spoonbill.batchedOnly(
        () -> {
          userTransaction().begin();
          app.notes.add("a");
          userTransaction().rollback();
        });
    assertThat(Spy.calls("executeBatch")).isZero();
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void aCallInADoomedTransactionFailsAndSaysWhy() throws Exception {
    userTransaction().begin();
    userTransaction().setRollbackOnly();
    assertThatThrownBy(() -> app.notes.add("a")).hasMessageContaining("marked for rollback");
    userTransaction().rollback();
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void aSessionOpenedByHandNeverWritesInADoomedTransaction() throws Exception {
    userTransaction().begin();
    try (SqlSession own = app.factory.openSession()) {
      own.getMapper(Notes.class).add("a");
      userTransaction().setRollbackOnly();
      assertThatThrownBy(() -> own.getMapper(Notes.class).add("b"))
          .hasMessageContaining("marked for rollback");
    }
    userTransaction().rollback();
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void aTransactionThatTheManagerBeginsIsJoined() throws Exception {
    TransactionManager manager = Container.current().transactionManager();
    for (Writer writer : Writer.values()) {
      manager.begin();
      writer.add(app, "lost");
      manager.rollback();
      manager.begin();
      writer.add(app, writer.name());
      manager.commit();
    }
    assertThat(Observer.committed()).hasSameSizeAs(Writer.values()).doesNotContain("lost");
  }

  @Test
  void aSessionThatOutlivesItsTransactionPublishesNoRolledBackValue() throws Exception {
    userTransaction().begin();
    try (SqlSession own = app.factory.openSession()) {
      own.getMapper(CachedNotes.class).add("uncommitted");
      assertThat(own.getMapper(CachedNotes.class).all()).containsExactly("uncommitted");
      userTransaction().rollback();
      own.commit();
    }
    assertThat(app.cached.all()).isEmpty();
  }

  /** H2 ignores {@code Connection.abort}, so the connection and its locks would stay for good. */
  boolean survivesATimeout() {
    return Store.of(getClass()).vendor() != Vendor.H2
        || !Container.current().abortsConnectionsAtTimeout();
  }

  @Test
  @EnabledIf("survivesATimeout")
  void aTimeoutReleasesEverythingAndLaterCallsNeverAutoCommit() throws Exception {
    app.spoonbill.batchedOnly(
        () -> {
          ShortTimeout.begin(
              1,
              () -> {
                app.notes.add("sent");
                app.notes.cursor();
                app.notes.add("pending");
              });
          awaitTimeoutOfOnlyTransaction();
          assertThatThrownBy(() -> app.notes.add("late")).hasMessageContaining("time");
          assertThatThrownBy(userTransaction()::commit).isInstanceOf(RollbackException.class);
        });
    app.notes.add("next request");
    assertThat(Observer.committed()).containsExactly("next request");
  }

  @Test
  @EnabledIf("survivesATimeout")
  void theDeadlineCutsALongStatementShort() throws Exception {
    // Where the server aborts it, a statement is cut short about a second sooner.
    ShortTimeout.begin(
        Container.current().abortsConnectionsAtTimeout() ? 3 : 2, () -> app.notes.add("a"));
    assertThatThrownBy(app.notes::slow).isInstanceOf(StatementTimeoutException.class);
    awaitTimeoutOfOnlyTransaction();
    assertThatThrownBy(userTransaction()::commit).isInstanceOf(RollbackException.class);
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void spoonbillsTransactionalJoinsJakartasAndMarksItOnFailure() throws Exception {
    userTransaction().begin();
    app.spoonbill.plain(() -> app.notes.add("a"));
    assertThat(Observer.committed()).isEmpty();
    expectBoom(() -> app.spoonbill.plain(failingAfter(() -> app.notes.add("b"))));
    assertThatThrownBy(userTransaction()::commit).isInstanceOf(RollbackException.class);
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void sessionsWorkWithoutCdi() throws Exception {
    JtaSessions sessions = JtaSessions.fromJndi();
    Notes notes = sessions.session(app.factory).getMapper(Notes.class);
    userTransaction().begin();
    sessions.batched(() -> List.of("a", "b").forEach(notes::add));
    assertThat(Spy.calls("executeBatch")).isEqualTo(1);
    assertThat(app.notes.all()).containsExactly("a", "b");
    userTransaction().rollback();
    assertThat(Observer.committed()).isEmpty();
  }

  /** On Payara, a non-XA connection shares its transaction with nothing. */
  boolean takesASecondResource() {
    return Store.of(getClass()).isXa() || !Container.current().isGlassFishOrPayara();
  }

  @Test
  @EnabledIf("takesASecondResource")
  void aHeuristicOutcomeClearsTheTouchedCaches() throws Exception {
    userTransaction().begin();
    app.cached.add("a");
    assertThat(app.cached.all()).containsExactly("a");
    Container.current().enlist(new HeuristicXaResource(XAException.XA_HEURMIX));
    assertThatThrownBy(userTransaction()::commit).isInstanceOf(HeuristicMixedException.class);
    Observer.execute("delete from note");
    assertThat(app.cached.all()).isEmpty();
  }

  @Test
  @EnabledIf("takesASecondResource")
  void aHeuristicRollbackOfAnotherResourceLeavesNoStaleValue() throws Exception {
    assertThat(app.cached.all()).isEmpty();
    userTransaction().begin();
    app.cached.add("a");
    Container.current().enlist(new HeuristicXaResource(XAException.XA_HEURRB));
    // An XA database has voted by then, which makes the outcome mixed.
    assertThatThrownBy(userTransaction()::commit)
        .isInstanceOfAny(RollbackException.class, HeuristicMixedException.class);
    // WildFly has committed its non-XA database by then, whatever the caller is told.
    // Agroal hasn't.
    assertThat(app.cached.all()).isEqualTo(Observer.committed());
  }
}
