package dev.spoonbill.it.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.it.contract.app.Notes;
import dev.spoonbill.it.contract.app.Spy;
import dev.spoonbill.it.contract.app.Step;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.transaction.TransactionException;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Both caches, while plain JDBC and transactions on other threads write. */
public abstract class CacheContract extends Contract {
  private static final int WRITES = 150;
  private static final int READERS = 3;

  /** Runs the task on another thread that has the application's context. */
  protected abstract <T> Future<T> elsewhere(Callable<T> task) throws Exception;

  private static void inTransaction(Step step) throws Exception {
    attributes("cdi").required(step);
  }

  private void inAnotherTransaction(Step step) throws Exception {
    elsewhere(
            () -> {
              inTransaction(step);
              return null;
            })
        .get();
  }

  @Test
  void aSlowReaderCannotPutBackWhatAWriteHasSinceInvalidated() throws Exception {
    inTransaction(
        () -> {
          assertThat(app.cached.all()).isEmpty();
          inAnotherTransaction(() -> app.cached.add("new"));
        });
    assertThat(app.cached.all()).containsExactly("new");
  }

  @Test
  void whatAnotherThreadCachedDuringAWriteIsGoneOnceItCommits() throws Exception {
    inTransaction(
        () -> {
          app.cached.add("new");
          assertThat(app.cached.all()).containsExactly("new");
          inAnotherTransaction(() -> assertThat(app.cached.all()).isEmpty());
        });
    assertThat(app.cached.all()).containsExactly("new");
  }

  /** Runs SQL as JPA would: on a handle of its own, in the thread's transaction. */
  private static void plainJdbc(String sql) throws Exception {
    try (Connection connection =
        Container.current().dataSource(Store.current().enlisted()).getConnection()) {
      Vendor.run(connection, sql);
    }
  }

  @Test
  void eachCallSeesWhatPlainJdbcAndOtherTransactionsHaveWritten() throws Exception {
    inTransaction(
        () -> {
          assertThat(app.notes.all()).isEmpty();
          plainJdbc("insert into note values ('jdbc')");
          assertThat(app.notes.all()).containsExactly("jdbc");
          Observer.execute("insert into note values ('other')");
          assertThat(app.notes.all()).containsExactly("jdbc", "other");
        });
  }

  @Test
  void soDoesACallFromAResultHandler() throws Exception {
    Observer.execute("insert into note values ('a'), ('b')");
    List<Integer> counts = new ArrayList<>();

    inTransaction(
        () ->
            app.notes.each(
                row -> {
                  counts.add(app.notes.countOthers(""));
                  String sql = "insert into note values ('" + row.getResultObject() + "2')";
                  assertThatNoException().isThrownBy(() -> plainJdbc(sql));
                }));

    assertThat(counts).containsExactly(2, 3);
  }

  @Test
  void aSessionOpenedByHandKeepsItsLocalCache() throws Exception {
    inTransaction(
        () -> {
          try (SqlSession own = app.factory.openSession()) {
            assertThat(own.getMapper(Notes.class).all()).isSameAs(own.getMapper(Notes.class).all());
          }
        });
  }

  @Test
  void theLastReadOfATransactionIsPublished() throws Exception {
    inTransaction(
        () -> {
          assertThat(app.cached.all()).isEmpty();
          plainJdbc("insert into note values ('jdbc')");
          assertThat(app.cached.all()).containsExactly("jdbc");
        });
    Observer.execute("delete from note");

    assertThat(app.cached.all()).containsExactly("jdbc");
  }

  @Test
  void aReadThatAnUnseenSavepointUndidIsNotPublished() throws Exception {
    for (Step write : List.<Step>of(() -> app.cached.add("a"), () -> app.notes.add("a"))) {
      inTransaction(
          () -> {
            plainJdbc("savepoint here");
            write.run();
            assertThat(app.cached.all()).containsExactly("a");
            plainJdbc("rollback to savepoint here");
          });

      assertThat(app.cached.all()).isEmpty();
      app.session.getConfiguration().getCaches().forEach(Cache::clear);
    }
  }

  @Test
  void aSelectThatWritesRunsEachTimeAndCountsAsAWrite() throws Exception {
    String sql = Store.current().vendor().insertingSelect();
    assertThat(app.cached.all()).isEmpty();

    expectBoom(() -> inTransaction(failingAfter(() -> app.cached.addBySelect(sql, "undone"))));
    inTransaction(
        () -> {
          app.cached.addBySelect(sql, "a");
          plainJdbc("delete from note");
          app.cached.addBySelect(sql, "a");
        });
    app.cached.addBySelect(sql, "alone");

    assertThat(Observer.committed()).containsExactly("a", "alone");
    assertThat(app.cached.all()).containsExactly("a", "alone");
  }

  boolean showsEnlistment() {
    return Store.of(getClass()).vendor().showsEnlistment();
  }

  @Test
  @EnabledIf("showsEnlistment")
  void aSelectThatWritesIsRefusedWhereItCouldNotRollBack() throws Exception {
    String sql = Store.current().vendor().insertingSelect();

    inTransaction(
        () ->
            assertThatThrownBy(() -> app.managedButPlain.addBySelect(sql, "a"))
                .isInstanceOf(TransactionException.class)
                .hasMessageContaining("takes no part in the JTA transaction"));

    assertThat(Observer.committed()).isEmpty();
  }

  /** The writer commits rising even numbers, and reads odd ones that it then rolls back. */
  @Test
  void readersNeverSeeARolledBackValueNorOneOlderThanTheLastCommit() throws Exception {
    app.cached.add("0");
    AtomicInteger acknowledged = new AtomicInteger();
    AtomicBoolean done = new AtomicBoolean();
    AtomicInteger reads = new AtomicInteger();
    List<Future<?>> readers = new ArrayList<>();
    try {
      for (int i = 0; i < READERS; i++) {
        readers.add(
            elsewhere(
                () -> {
                  while (!done.get()) {
                    int floor = acknowledged.get();
                    inTransaction(
                        () -> assertThat(number()).isEven().isGreaterThanOrEqualTo(floor));
                    reads.incrementAndGet();
                  }
                  return null;
                }));
      }
      for (int number = 1; number <= WRITES; number++) {
        if (number % 2 == 0) {
          inTransaction(writing(number));
          acknowledged.set(number);
        } else {
          Step doomed = failingAfter(writing(number));
          expectBoom(() -> inTransaction(doomed));
        }
        int goal = reads.get() + 2 * READERS;
        while (reads.get() < goal && readers.stream().noneMatch(Future::isDone)) {
          Thread.yield();
        }
      }
    } finally {
      done.set(true);
      for (Future<?> reader : readers) {
        reader.get();
      }
    }
    assertThat(Spy.calls("prepareStatement"))
        .as("statements, if the cache answers")
        .isLessThan(reads.get() + 2 * WRITES);
  }

  private Step writing(int number) {
    return () -> {
      app.cached.renameAll(Integer.toString(number));
      assertThat(number()).isEqualTo(number);
    };
  }

  private int number() {
    return Integer.parseInt(app.cached.all().get(0));
  }
}
