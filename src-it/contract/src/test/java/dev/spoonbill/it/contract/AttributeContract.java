package dev.spoonbill.it.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.spoonbill.it.contract.app.Attributes;
import dev.spoonbill.it.contract.app.Boom;
import dev.spoonbill.it.contract.app.CachedNotes;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.contract.app.Spy;
import dev.spoonbill.it.contract.app.Step;
import dev.spoonbill.it.contract.app.Warnings;
import dev.spoonbill.it.contract.bank.Causes;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.transaction.TransactionException;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** What holds in container transactions, whether an EJB or a CDI bean begins them. */
public abstract class AttributeContract extends Contract {
  /** The name of the {@link Attributes} bean under test. */
  protected abstract String style();

  private Attributes tx() {
    return attributes(style());
  }

  /** Runs the step under REQUIRED, in a method that then fails. */
  private void rolledBack(Step step) {
    expectBoom(() -> tx().required(failingAfter(step)));
  }

  @Test
  void bothJndiFormsCommitWithTheTransactionAndNotBefore() throws Exception {
    tx().required(
            () -> {
              app.direct.add("direct");
              app.nested.add("nested");
              assertThat(Observer.committed()).isEmpty();
            });
    assertThat(Observer.committed()).containsExactly("direct", "nested");
  }

  @Test
  void bothJndiFormsRollBack() throws Exception {
    rolledBack(
        () -> {
          app.direct.add("direct");
          app.nested.add("nested");
        });
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void anInnerCommitSurvivesTheOuterRollback() throws Exception {
    rolledBack(
        () -> {
          app.notes.add("before");
          tx().requiresNew(() -> app.notes.add("inner"));
          app.notes.add("after");
        });
    assertThat(Observer.committed()).containsExactly("inner");
  }

  @Test
  void anInnerRollbackLeavesTheOuterWork() throws Exception {
    tx().required(
            () -> {
              app.notes.add("before");
              expectBoom(() -> tx().requiresNew(failingAfter(() -> app.notes.add("inner"))));
              app.notes.add("after");
            });
    assertThat(Observer.committed()).containsExactly("after", "before");
  }

  @Test
  void innerWorkNeverSeesTheOuterSessionWhichResumesIntact() throws Exception {
    tx().required(
            () -> {
              app.notes.add("outer");
              assertThat(app.notes.all()).containsExactly("outer");
              tx().requiresNew(() -> assertThat(app.notes.all()).isEmpty());
              tx().notSupported(() -> assertThat(app.notes.all()).isEmpty());
              assertThat(app.notes.all()).containsExactly("outer");
            });
  }

  @Test
  void aWriteUnderNotSupportedCommitsAtOnce() throws Exception {
    rolledBack(
        () -> {
          app.notes.add("outer");
          tx().notSupported(() -> app.notes.add("alone"));
        });
    assertThat(Observer.committed()).containsExactly("alone");
  }

  @Test
  void closeConnectionTrueHoldsNoHandleBetweenCalls() throws Exception {
    tx().required(
            () -> {
              app.notes.add("a");
              assertThat(Spy.open()).isZero();
              app.notes.add("b");
            });
    assertThat(Spy.calls("getConnection")).isEqualTo(2);
    assertThat(Observer.committed()).containsExactly("a", "b");
  }

  @Test
  void closeConnectionFalseTakesOneHandleForEachTransactionAndClosesNone() throws Exception {
    tx().required(
            () -> {
              app.unclosed.add("a");
              app.unclosed.add("b");
              app.unclosed.all();
            });
    rolledBack(() -> app.unclosed.add("c"));
    assertThat(Observer.committed()).containsExactly("a", "b");
    assertThat(Spy.calls("getConnection")).isEqualTo(2);
    assertThat(Spy.openConnections()).isEqualTo(2);
    assertThat(Warnings.about("closeConnection=false"))
        .singleElement()
        .asString()
        .contains("unclosed", "reclaim");
    // On GlassFish, only the component that took a handle may close it.
    tx().notSupported(Spy::reset);
  }

  @Test
  void aHundredBatchedInsertsMakeOneRoundTrip() throws Exception {
    tx().batched(() -> IntStream.range(0, 100).forEach(i -> app.notes.add("n" + i)));
    assertThat(Spy.calls("executeBatch")).isEqualTo(1);
    assertThat(Spy.calls("prepareStatement")).isEqualTo(1);
    assertThat(Observer.committed()).hasSize(100);
  }

  @Test
  void batchedAndPlainCallsShareATransactionAndKeepTheirOrder() throws Exception {
    rolledBack(
        () -> {
          assertThat(app.notes.add("a")).isEqualTo(1);
          tx().batched(
                  () -> {
                    app.notes.add("b");
                    assertThat(app.notes.all()).containsExactly("a", "b");
                    app.notes.add("c");
                  });
          assertThat(Spy.calls("executeBatch")).isEqualTo(2);
          assertThat(app.notes.add("d")).isEqualTo(1);
          assertThat(app.notes.all()).containsExactly("a", "b", "c", "d");
        });
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void aFailedFlushRollsEverythingBackEvenIfTheCallerCatchesIt() throws Exception {
    tx().required(
            () -> {
              app.notes.add("plain");
              assertThatThrownBy(
                      () ->
                          app.spoonbill.batchedOnly(
                              () -> {
                                app.notes.add("twice");
                                app.notes.add("twice");
                              }))
                  .hasStackTraceContaining("BatchUpdateException");
              assertThat(registry().getRollbackOnly()).isTrue();
              // Containers differ on whether they then throw, unless the bean itself asks.
              registry().setRollbackOnly();
            });
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void aPendingBatchSurvivesAnInnerTransaction() throws Exception {
    tx().batched(
            () -> {
              app.notes.add("before");
              expectBoom(() -> tx().requiresNew(failingAfter(() -> app.notes.add("lost"))));
              tx().requiresNew(() -> app.notes.add("inner"));
              assertThat(Observer.committed()).containsExactly("inner");
              app.notes.add("after");
            });
    assertThat(Observer.committed()).containsExactly("after", "before", "inner");
  }

  @Test
  void writesBatchedOutsideATransactionStayOutOfALaterOne() throws Exception {
    app.spoonbill.batchedOnly(
        () -> {
          app.notes.add("a");
          app.notes.add("b");
          rolledBack(
              () -> {
                assertThat(app.notes.all()).containsExactly("a", "b");
                app.notes.add("lost");
              });
          app.notes.add("c");
        });
    assertThat(Observer.committed()).containsExactly("a", "b", "c");
  }

  @Test
  void aCursorWorksUntilTheTransactionEndsAndThenSaysSo() throws Exception {
    Observer.execute("insert into note values ('a'), ('b'), ('c')");
    List<Iterator<String>> escaped = new ArrayList<>();
    tx().required(
            () -> {
              Iterator<String> rows = app.notes.cursor().iterator();
              assertThat(rows.next()).isEqualTo("a");
              app.notes.countOthers("x");
              assertThat(rows.next()).isEqualTo("b");
              escaped.add(rows);
            });
    assertThatThrownBy(escaped.get(0)::hasNext).hasMessageContaining("The transaction has ended");
  }

  @Test
  void aClosedStreamGivesItsHandleBack() throws Exception {
    tx().required(
            () -> {
              app.notes.add("a");
              app.notes.add("b");
              try (Stream<String> rows = app.notes.stream()) {
                assertThat(rows.findFirst()).contains("a");
                assertThat(Spy.openConnections()).isEqualTo(1);
              }
              assertThat(Spy.open()).isZero();
            });
  }

  @Test
  void aLazyPropertyLoadsInTheTransactionThatReadsIt() throws Exception {
    tx().required(
            () -> {
              Notes.Neighbours first = app.notes.neighbours("x");
              Notes.Neighbours second = app.notes.neighbours("y");
              app.notes.add("a");
              assertThat(first.getOthers()).isEqualTo(1);
              assertThat(Spy.open()).isZero();
              tx().requiresNew(() -> assertThat(second.getOthers()).isZero());
            });
  }

  @Test
  void theSecondLevelCacheNeverHoldsARolledBackValue() throws Exception {
    rolledBack(
        () -> {
          app.cached.add("uncommitted");
          assertThat(app.cached.all()).containsExactly("uncommitted");
          tx().requiresNew(() -> assertThat(app.cached.all()).isEmpty());
        });
    assertThat(app.cached.all()).isEmpty();
  }

  @Test
  void theSecondLevelCacheChangesAtCommit() throws Exception {
    assertThat(app.cached.all()).isEmpty();
    tx().required(
            () -> {
              app.cached.add("a");
              assertThat(app.cached.all()).containsExactly("a");
            });
    // What a transaction reads after its own write is not published, so this call fills the cache.
    assertThat(app.cached.all()).containsExactly("a");
    Observer.execute("insert into note values ('behind the cache')");
    assertThat(app.cached.all()).containsExactly("a");
  }

  @Test
  void aSessionOpenedByHandSharesTheTransactionsViewOfTheCache() throws Exception {
    assertThat(app.cached.all()).isEmpty();
    rolledBack(
        () -> {
          try (SqlSession own = app.factory.openSession()) {
            own.getMapper(CachedNotes.class).add("uncommitted");
            own.getMapper(CachedNotes.class).all();
            own.commit();
          }
          assertThat(app.cached.all()).containsExactly("uncommitted");
        });
    assertThat(app.cached.all()).isEmpty();
  }

  @Test
  void plainJdbcOnTheSessionsConnectionSharesTheTransaction() throws Exception {
    expectBoom(
        () ->
            tx().batched(
                    failingAfter(
                        () -> {
                          app.notes.add("a");
                          try (Connection connection = app.session.getConnection();
                              Statement statement = connection.createStatement()) {
                            assertThat(statement.executeUpdate("update note set text = 'b'"))
                                .isEqualTo(1);
                          }
                          assertThat(app.notes.all()).containsExactly("b");
                        })));
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  void theJdbcManagerOnAPlainDataSourceCommitsByItselfAndWarnsOnce() throws Exception {
    rolledBack(
        () -> {
          app.local.add("a");
          app.local.add("b");
        });
    assertThat(Observer.committed()).containsExactly("a", "b");
    assertThat(Warnings.about("is not enlisted")).hasSize(1);
  }

  @Test
  void theJdbcManagerOnAnEnlistedDataSourceIsRefusedAndCommitsNothing() throws Exception {
    rolledBack(
        () -> {
          app.notes.add("outer");
          assertThatThrownBy(() -> app.localButEnlisted.add("a")).hasMessageContaining("MANAGED");
        });
    assertThat(Observer.committed()).isEmpty();
  }

  boolean showsEnlistment() {
    return Store.of(getClass()).vendor().showsEnlistment();
  }

  @Test
  @EnabledIf("showsEnlistment")
  void everyKindOfWriteAndLockOnAPlainDataSourceIsRefusedAndReadsAreNot() throws Exception {
    SqlSession plain = app.managedButPlainSession;
    for (Writer writer : Writer.values()) {
      tx().required(
              () ->
                  assertThatThrownBy(() -> writer.add(plain, "a"), "%s", writer)
                      .isInstanceOf(TransactionException.class)
                      .hasMessageContaining("takes no part in the JTA transaction"));
    }
    tx().required(
            () -> {
              assertThatThrownBy(() -> app.managedButPlain.lock("a"))
                  .hasMessageContaining("takes no part in the JTA transaction");
              assertThat(app.managedButPlain.all()).isEmpty();
            });
    assertThat(Observer.committed()).isEmpty();
  }

  @Test
  @EnabledIf("showsEnlistment")
  void aSessionFromBeforeTheTransactionNeverKeepsARolledBackWrite() throws Exception {
    try (SqlSession own = app.factory.openSession()) {
      Notes notes = own.getMapper(Notes.class);
      notes.add("before");
      // Some servers enlist its connection now. On the others the write is refused, by Spoonbill or
      // by Agroal.
      Throwable thrown = catchThrowable(() -> tx().required(failingAfter(() -> notes.add("a"))));
      if (!(thrown instanceof Boom)) {
        assertThat(Causes.of(thrown))
            .containsAnyOf("do so inside the transaction", "Deferred enlistment");
      }
    }
    assertThat(Observer.committed()).containsExactly("before");
  }

  @Test
  void aSessionOpenedByHandDoesNotWriteForAnInnerTransaction() throws Exception {
    tx().required(
            () -> {
              try (SqlSession own = app.factory.openSession()) {
                Notes notes = own.getMapper(Notes.class);
                notes.add("before");
                tx().requiresNew(
                        () ->
                            assertThatThrownBy(() -> notes.add("inner"))
                                .hasMessageContaining("is suspended"));
                notes.add("after");
              }
            });

    assertThat(Observer.committed()).containsExactly("after", "before");
  }

  @Test
  void aNewTransactionCommitsNothingOfOneThatIsMarkedForRollback() throws Exception {
    rolledBack(
        () -> {
          try (SqlSession own = app.factory.openSession()) {
            own.getMapper(Notes.class).add("doomed");
            registry().setRollbackOnly();
            attributes("cdi").requiresNew(() -> app.notes.add("audit"));
          }
        });

    assertThat(Observer.committed()).containsExactly("audit");
  }

  @Test
  void aStreamFromBeforeTheTransactionLeavesItAlone() throws Exception {
    Observer.execute("insert into note values ('a'), ('b')");
    try (Stream<String> rows = app.notes.stream()) {
      rolledBack(() -> rows.forEach(text -> app.notes.add("lost " + text)));
    }
    try (Stream<String> rows = app.notes.stream()) {
      tx().required(
              () -> {
                app.notes.add("first");
                rows.forEach(text -> app.notes.add("copy " + text));
                assertThat(Observer.committed()).containsExactly("a", "b");
              });
    }
    assertThat(Observer.committed()).containsExactly("a", "b", "copy a", "copy b", "first");
  }

  @Test
  void aCursorLeftOpenDoesNotHarmLaterTransactions() throws Exception {
    for (int i = 0; i < 10; i++) {
      String text = "n" + i;
      tx().required(app.notes::cursor);
      rolledBack(app.notes::cursor);
      rolledBack(() -> app.notes.add("lost"));
      tx().required(() -> app.notes.add(text));
    }
    assertThat(Observer.committed()).hasSize(10).doesNotContain("lost");
  }

  @Test
  void aWriteAfterTheCommitHasBegunEndsWithTheTransaction() throws Exception {
    for (Writer writer : Writer.values()) {
      Observer.execute("delete from note");
      Step late =
          () -> {
            app.notes.add("early");
            beforeCommit(() -> assertThatNoException().isThrownBy(() -> writer.add(app, "late")));
          };
      Step failing =
          () -> {
            late.run();
            beforeCommit(
                () -> {
                  throw new IllegalStateException("The commit fails.");
                });
          };
      assertThatThrownBy(() -> tx().required(failing)).isInstanceOf(Exception.class);
      assertThat(Observer.committed()).as("%s", writer).isEmpty();
      // The suspended transaction must not get the write either.
      rolledBack(() -> tx().requiresNew(late));
      assertThat(Observer.committed()).as("%s", writer).containsExactly("early", "late");
    }
  }

  @Test
  void writesBatchedInAMethodWithNoTransactionOutliveIt() throws Exception {
    app.spoonbill.batchedOnly(
        () -> {
          app.notes.add("a");
          tx().notSupported(() -> app.notes.add("b"));
          tx().notSupported(() -> app.notes.add("c"));
        });
    expectBoom(() -> tx().batched(failingAfter(() -> tx().notSupported(() -> app.notes.add("d")))));
    assertThat(Observer.committed()).containsExactly("a", "b", "c", "d");
  }

  @Test
  void heldHandlesStayInTheirTransactionWhileOthersBeginAndEnd() throws Exception {
    Attributes cdi = attributes("cdi");
    rolledBack(
        () -> {
          app.unclosed.add("unclosed");
          Writer.GET_CONNECTION.add(app, "lent");
          cdi.requiresNew(() -> app.notes.add("new"));
          cdi.notSupported(() -> cdi.required(() -> app.notes.add("below none")));
          cdi.notSupported(() -> app.spoonbill.plain(() -> app.notes.add("ours")));
          app.unclosed.add("resumed");
        });
    assertThat(Observer.committed()).containsExactly("below none", "new", "ours");
    // On GlassFish, only the component that took a handle may close it.
    tx().notSupported(Spy::reset);
  }

  @Test
  void managedOnAPlainDataSourceRefusesAWriteThatCouldNotRollBackOrWarnsOnce() throws Exception {
    if (Store.current().vendor().showsEnlistment()) {
      tx().required(
              () ->
                  assertThatThrownBy(() -> app.managedButPlain.add("a"))
                      .hasMessageContaining("takes no part in the JTA transaction"));
      assertThat(Observer.committed()).isEmpty();
    } else {
      rolledBack(() -> List.of("a", "b").forEach(app.managedButPlain::add));
      assertThat(Observer.committed()).containsExactly("a", "b");
      assertThat(Warnings.about("writes will survive a rollback"))
          .filteredOn(warning -> warning.contains("managedButPlain"))
          .hasSize(1);
    }
  }
}
