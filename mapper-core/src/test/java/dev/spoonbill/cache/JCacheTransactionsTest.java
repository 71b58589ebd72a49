package dev.spoonbill.cache;

import static dev.spoonbill.datasource.Fixtures.inThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.internal.cache.cluster.ClusterShutdown;
import dev.spoonbill.session.SqlSession;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class JCacheTransactionsTest {
  private static final String GENERATION = "spoonbill:generation:shop";

  @RegisterExtension final Grid grid = new Grid();
  private final Grid.Node a = grid.node();
  private final Grid.Node b = grid.node();

  /** A node that has not seen the generation would publish nothing, and so pass most tests. */
  @BeforeEach
  void bothNodesKnowTheGeneration() {
    a.name();
    b.name();
    grid.entries.keySet().retainAll(List.of(GENERATION));
  }

  private void assertCached(Grid.Node node, String name) {
    grid.run("update item set name = 'uncached'");
    assertThat(node.name()).isEqualTo(name);
  }

  @Test
  void oneReadAfterAnotherNodesWriteFillsTheCacheForAll() {
    assertThat(a.name()).isEqualTo("pen");
    b.rename("ink");
    assertThat(a.name()).isEqualTo("ink");
    assertCached(b, "ink");
  }

  @Test
  void aWriteIsUnseenUntilItsCommitAndARollbackKeepsTheEntries() {
    a.name();
    try (SqlSession writer = a.open()) {
      writer.update("shop.rename", "ink");
      assertThat(writer.<String>selectOne("shop.name")).isEqualTo("ink");
      assertThat(b.name()).isEqualTo("pen");
      writer.rollback();
    }
    assertCached(b, "pen");
  }

  @Test
  void aWriterPublishesWhatItReadAfterItsWrite() {
    try (SqlSession writer = b.open()) {
      writer.update("shop.rename", "ink");
      writer.selectOne("shop.name");
      writer.commit();
    }
    assertCached(a, "ink");
  }

  @Test
  void aWriterDoesNotPublishWhatAnotherNodeHasSinceChanged() {
    try (SqlSession writer = b.open()) {
      writer.update("shop.touch");
      assertThat(writer.<String>selectOne("shop.name")).isEqualTo("pen");
      a.rename("ink");
      writer.commit();
    }
    assertThat(a.name()).isEqualTo("ink");
  }

  @Test
  void aSlowReaderCannotRestoreAValueEvenIfTheGenerationIsEvicted() {
    grid.entries.clear();
    try (SqlSession reader = a.open()) {
      reader.selectOne("shop.name");
      b.rename("ink");
      grid.entries.remove(GENERATION);
    }
    assertThat(b.name()).isEqualTo("ink");
  }

  /** The built-in cache has the same duty, within one node. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "statement",
        "connection",
        "idle commit",
        "local statement",
        "local connection",
        "local idle commit"
      })
  void aSnapshotFromBeforeAWriteIsNotPublished(String way) throws Exception {
    Grid.Node reading = a;
    Grid.Node writing = b;
    if (way.startsWith("local")) {
      reading = grid.new Node();
      reading.load("shop", "<cache/>");
      writing = reading;
    }
    try (SqlSession reader = reading.openSnapshot()) {
      if (way.endsWith("connection")) {
        reader.getConnection().createStatement().executeQuery("select * from item").close();
      } else {
        reader.selectOne("shop.count");
      }
      if (way.endsWith("idle commit")) {
        reader.commit();
      }
      writing.rename("ink");
      assertThat(reader.<String>selectOne("shop.name")).isEqualTo("pen");
    }
    assertThat(writing.name()).isEqualTo("ink");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSessionPublishesAgainOnceItHoldsNoOldSnapshot(boolean snapshot) {
    try (SqlSession reader = snapshot ? a.openSnapshot() : a.open()) {
      reader.selectOne("shop.count");
      reader.commit();
      reader.commit(snapshot);
      b.rename("ink");
      reader.selectOne("shop.name");
    }
    assertCached(b, "ink");
  }

  @Test
  void aHitCostsOneCallAndAnUncachedSelectNone() {
    a.name();
    a.link.calls.set(0);
    a.select("shop.count", null);
    assertThat(a.link.calls).hasValue(0);
    a.name();
    assertThat(a.link.calls).hasValue(1);
  }

  @Test
  void whileTheCacheIsDownReadsGoToTheDatabaseWithOneWarning() {
    a.name();
    a.link.down = true;
    b.rename("ink");
    assertThat(List.of(a.name(), a.name())).containsOnly("ink");
    assertThat(grid.warnings.lines())
        .singleElement()
        .asString()
        .contains("is down")
        .doesNotContain("hunter22");
    a.link.down = false;
    a.name();
    assertCached(a, "ink");
  }

  @Test
  void aFailureToPublishDoesNotFailTheCommit() {
    try (SqlSession reader = a.open()) {
      reader.selectOne("shop.name");
      a.link.down = true;
      reader.commit();
    }
    assertThat(grid.warnings.lines()).singleElement().asString().contains("is down");
  }

  @Test
  void onlyOneThreadWaitsForACacheThatIsDown() throws Exception {
    a.link.down = true;
    a.name();
    Semaphore entered = new Semaphore(0);
    Semaphore release = new Semaphore(0);
    a.link.beforeCall =
        method -> {
          entered.release();
          release.acquireUninterruptibly();
        };
    FutureTask<String> probe = inThread(a::name);
    entered.acquire();
    try {
      assertThat(inThread(a::name).get()).isEqualTo("pen");
    } finally {
      release.release(10);
    }
    assertThat(probe.get()).isEqualTo("pen");
  }

  @Test
  void aFailedInvalidationIsAnErrorAndIsMadeGoodBeforeTheNextHit() {
    a.name();
    a.link.down = true;
    a.rename("ink");
    assertThat(grid.warnings.errors())
        .singleElement()
        .asString()
        .contains("shop could not be invalidated", "No answer")
        .doesNotContain("hunter22");
    assertThat(a.name()).isEqualTo("ink");
    a.link.down = false;
    assertThat(a.name()).isEqualTo("ink");
    assertCached(b, "ink");
  }

  @Test
  void aWriterThatMakesGoodAFailedInvalidationDoesNotPublishOlderReads() {
    try (SqlSession writer = b.open()) {
      writer.update("shop.touch");
      writer.selectOne("shop.name");
      b.link.down = true;
      b.rename("ink");
      b.link.down = false;
      writer.commit();
    }
    assertThat(a.name()).isEqualTo("ink");
  }

  @Test
  void anInterruptedThreadStillInvalidates() {
    a.name();
    grid.run("update item set name = 'ink'");
    Thread.currentThread().interrupt();
    try {
      b.configuration.getCache("shop").clear();
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(a.name()).isEqualTo("ink");
  }

  @Test
  void aFailedClearByHandThrows() {
    a.link.down = true;
    assertThatThrownBy(a.configuration.getCache("shop")::clear)
        .isInstanceOf(CacheException.class)
        .hasMessageContaining("could not be cleared");
  }

  @Test
  void shutdownMakesGoodWhatIsOwedBeforeItClosesTheManager() {
    a.load("other", a.cache("", ""));
    b.name();
    a.link.down = true;
    a.rename("ink");
    a.link.down = false;
    ClusterShutdown.release(List.of("other", "shop").stream().map(a.configuration::getCache));
    assertThat(a.link.closed).isTrue();
    assertThat(b.name()).isEqualTo("ink");
  }

  @Test
  void aNodeThatStartsInvalidatesWhatAnEarlierOneLeft() {
    a.name();
    grid.run("update item set name = 'ink'");
    assertThat(grid.node().name()).isEqualTo("ink");
  }

  @Test
  void flushIntervalEndsAnOldGeneration() {
    Grid.Node hourly = grid.node("flushInterval='3600000'");
    hourly.name();
    assertCached(hourly, "pen");
    // Ages the generation by two hours, and its entry's stamp with it.
    grid.entries.forEach(
        (key, value) -> {
          ByteBuffer bytes = ByteBuffer.wrap((byte[]) value);
          int at = key.equals(GENERATION) ? 0 : 1;
          bytes.putLong(at, bytes.getLong(at) - 7_200_000);
        });
    assertThat(a.name()).isEqualTo("pen");
    assertThat(hourly.name()).isEqualTo("uncached");
  }

  @Test
  void noInterleavingLeavesAStaleEntry() {
    Random random = new Random(7);
    List<SqlSession> readers = new ArrayList<>();
    String committed = "pen";
    for (int step = 0; step < 1500; step++) {
      Grid.Node node = random.nextBoolean() ? a : b;
      int action = random.nextInt(8);
      if (action == 0) {
        committed = "v" + step;
        node.rename(committed);
      } else if (action == 1) {
        grid.entries.keySet().removeIf(key -> key.equals(GENERATION) == random.nextBoolean());
      } else if (readers.size() < 4) {
        readers.add(node.openSnapshot());
      } else {
        int index = random.nextInt(readers.size());
        switch (action) {
          case 2 -> readers.remove(index).close();
          case 3 -> readers.get(index).selectOne("shop.count");
          case 4 -> readers.get(index).commit(random.nextBoolean());
          case 5, 6 -> readers.get(index).selectOne("shop.name");
          default -> assertThat(node.name()).as("step %d", step).isEqualTo(committed);
        }
      }
    }
    readers.forEach(SqlSession::close);
  }
}
