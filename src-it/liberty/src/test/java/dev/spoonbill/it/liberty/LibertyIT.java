package dev.spoonbill.it.liberty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.exceptions.PersistenceException;
import dev.spoonbill.it.contract.Contract;
import dev.spoonbill.it.contract.Observer;
import dev.spoonbill.it.contract.On;
import dev.spoonbill.it.contract.Store;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.contract.app.Step;
import dev.spoonbill.it.contract.app.Warnings;
import dev.spoonbill.it.server.Archives;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.TransactionIsolationLevel;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.naming.InitialContext;
import javax.sql.DataSource;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What follows from the ways in which Liberty's pools differ from others. */
@ExtendWith(ArquillianExtension.class)
public class LibertyIT extends Contract {
  @On(Store.POSTGRES)
  public static class PostgresIT extends LibertyIT {}

  @Deployment
  static WebArchive deployment() {
    return Archives.contract();
  }

  private static Connection connect() throws Exception {
    return InitialContext.<DataSource>doLookup(Store.current().enlisted()).getConnection();
  }

  private static void addByJdbc(String text) throws Exception {
    try (Connection connection = connect();
        PreparedStatement statement = connection.prepareStatement("insert into note values (?)")) {
      statement.setString(1, text);
      statement.execute();
    }
  }

  @Test
  void aConnectionThatReportsAutoCommitIsKnownToBeEnlisted() throws Exception {
    userTransaction().begin();
    app.notes.add("alone");
    try (Connection connection = connect()) {
      assertThat(connection.getAutoCommit()).isTrue();
      app.notes.add("beside another handle");
    }
    userTransaction().rollback();
    assertThat(Observer.committed()).isEmpty();
    assertThat(Warnings.about("no sign")).isEmpty();
  }

  @Test
  void aChangeOfIsolationNeverCommitsTheWorkOfPlainJdbc() throws Exception {
    userTransaction().begin();
    addByJdbc("jdbc");
    assertThatThrownBy(
            () -> {
              try (SqlSession session =
                  app.factory.openSession(TransactionIsolationLevel.SERIALIZABLE)) {
                session.getMapper(Notes.class).add("mapper");
              }
            })
        .hasMessageContaining("isolation");
    userTransaction().rollback();
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void anIsolationLevelLastsWhileOtherHandlesAndTransactionsComeAndGo() throws Exception {
    Step work =
        () -> {
          attributes("ejb").required(() -> app.notes.add("first"));
          addByJdbc("jdbc");
          attributes("ejb").requiresNew(() -> app.notes.add("new"));
          addByJdbc("after an EJB");
          attributes("cdi").notSupported(() -> app.notes.add("none"));
          addByJdbc("after a bean");
          assertThat(app.faults.isolation()).isEqualTo("serializable");
        };
    expectBoom(() -> app.spoonbill.serializable(failingAfter(work)));
    assertThat(Observer.committed()).containsExactly("new", "none");
  }

  @Test
  void theIsolationLevelOfASessionOpenedByHandLastsAfterItCloses() throws Exception {
    userTransaction().begin();
    try (SqlSession session = app.factory.openSession(TransactionIsolationLevel.SERIALIZABLE)) {
      session.getMapper(Notes.class).add("by hand");
    }
    addByJdbc("jdbc");
    assertThat(app.faults.isolation()).isEqualTo("serializable");
    userTransaction().rollback();
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void spoonbillsTransactionalBeginsOneInAnEjbThatHasNone() throws Exception {
    attributes("ejb")
        .notSupported(
            () -> {
              app.notes.add("before");
              app.spoonbill.plain(() -> app.notes.add("kept"));
              expectBoom(() -> app.spoonbill.plain(failingAfter(() -> app.notes.add("lost"))));
              app.notes.add("later");
            });
    assertThat(Observer.committed()).containsExactly("before", "kept", "later");
  }

  @Test
  void aStreamStaysOpenWhileSpoonbillsTransactionalBeginsTransactions() throws Exception {
    List.of("a", "b").forEach(app.notes::add);
    try (Stream<String> notes = app.notes.stream()) {
      for (Iterator<String> i = notes.iterator(); i.hasNext(); ) {
        String n = i.next();
        app.spoonbill.plain(() -> app.notes.add(n + "1"));
      }
    }
    assertThat(Observer.committed()).containsExactly("a", "a1", "b", "b1");
  }

  @Test
  void aStreamThatAnEjbReturnsWithNoTransactionFailsRatherThanEndsEarly() throws Exception {
    List.of("a", "b").forEach(app.notes::add);
    AtomicReference<Stream<String>> returned = new AtomicReference<>();
    attributes("ejb").notSupported(() -> returned.set(app.notes.stream()));
    try (Stream<String> notes = returned.get()) {
      expectClosed(notes);
    }
  }

  @Test
  void aStreamThatUserTransactionClosesFailsAndLeavesTheTransactionAlone() throws Exception {
    List.of("a", "b").forEach(app.notes::add);
    try (Stream<String> notes = app.notes.stream()) {
      userTransaction().begin();
      app.notes.add("c");
      expectClosed(notes);
    }
    assertThat(Observer.committed()).containsExactly("a", "b");
    userTransaction().commit();
    assertThat(Observer.committed()).containsExactly("a", "b", "c");
  }

  private static void expectClosed(Stream<String> notes) {
    assertThatThrownBy(notes::toList)
        .isInstanceOf(PersistenceException.class)
        .hasMessageContaining("ResultSet is closed");
  }
}
