package dev.spoonbill.it.liberty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.exceptions.PersistenceException;
import dev.spoonbill.it.contract.Contract;
import dev.spoonbill.it.contract.Observer;
import dev.spoonbill.it.contract.Store;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.contract.app.Warnings;
import dev.spoonbill.it.server.Archives;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.TransactionIsolationLevel;
import java.sql.Connection;
import java.sql.Statement;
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
  @Deployment
  static WebArchive deployment() {
    return Archives.contract();
  }

  private static Connection connect() throws Exception {
    return InitialContext.<DataSource>doLookup(Store.current().enlisted()).getConnection();
  }

  @Test
  void aConnectionThatReportsAutoCommitIsKnownToBeEnlisted() throws Exception {
    userTransaction().begin();
    try (Connection connection = connect()) {
      assertThat(connection.getAutoCommit()).isTrue();
    }
    app.notes.add("a");
    userTransaction().rollback();
    assertThat(Observer.committed()).isEmpty();
    assertThat(Warnings.about("no sign")).isEmpty();
  }

  @Test
  void aChangeOfIsolationNeverCommitsTheWorkOfPlainJdbc() throws Exception {
    userTransaction().begin();
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute("insert into note values ('jdbc')");
    }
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
  void aBatchedCallLosesNoWriteOfAMethodWithoutATransaction() throws Exception {
    for (String style : List.of("ejb", "cdi")) {
      Observer.clear();
      app.spoonbill.batchedOnly(
          () -> {
            app.notes.add("a");
            attributes(style).notSupported(() -> app.notes.add("b"));
            app.notes.add("c");
          });
      expectBoom(
          () ->
              attributes(style)
                  .batched(
                      failingAfter(
                          () -> {
                            app.notes.add("lost");
                            attributes(style).notSupported(() -> app.notes.add("d"));
                            app.notes.add("lost too");
                          })));
      attributes(style)
          .batched(
              () -> {
                app.notes.add("e");
                attributes(style).notSupported(() -> app.notes.add("f"));
                app.notes.add("g");
              });
      assertThat(Observer.committed()).containsExactly("a", "b", "c", "d", "e", "f", "g");
    }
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
  void aStreamFeedsTransactionsThatBeginBelowIt() throws Exception {
    for (String style : List.of("ejb", "cdi")) {
      Observer.clear();
      List.of("a", "b").forEach(app.notes::add);
      try (Stream<String> notes = app.notes.stream()) {
        Iterator<String> rows = notes.iterator();
        attributes(style).required(() -> app.notes.add(rows.next() + "1"));
        expectBoom(
            () ->
                attributes(style)
                    .required(
                        failingAfter(
                            () -> {
                              app.notes.add(rows.next() + "1");
                              assertThat(rows.hasNext()).isFalse();
                              app.notes.add("lost");
                            })));
      }
      assertThat(Observer.committed()).containsExactly("a", "a1", "b");
    }
  }

  @Test
  void aStreamThatTheServerHasClosedFailsRatherThanEndsEarly() throws Exception {
    List.of("a", "b").forEach(app.notes::add);
    AtomicReference<Stream<String>> returned = new AtomicReference<>();
    attributes("ejb").notSupported(() -> returned.set(app.notes.stream()));
    try (Stream<String> notes = returned.get()) {
      assertThatThrownBy(notes::toList)
          .isInstanceOf(PersistenceException.class)
          .hasStackTraceContaining("closed");
    }
  }

  @Test
  void aStreamThatIsOpenWhenUserTransactionBegins() throws Exception {
    List.of("a", "b").forEach(app.notes::add);
    try (Stream<String> notes = app.notes.stream()) {
      userTransaction().begin();
      app.notes.add("c");
      assertThat(notes.toList()).containsExactly("a", "b");
    }
    userTransaction().rollback();
    assertThat(Observer.committed()).containsExactly("a", "b");
  }
}
