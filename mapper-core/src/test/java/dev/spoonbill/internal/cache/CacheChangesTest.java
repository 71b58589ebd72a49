package dev.spoonbill.internal.cache;

import static dev.spoonbill.datasource.Fixtures.blockedIn;
import static dev.spoonbill.datasource.Fixtures.inThread;
import static java.util.concurrent.Executors.callable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheException;
import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cache.impl.PerpetualCache;
import dev.spoonbill.datasource.Fixtures;
import dev.spoonbill.mapping.CacheBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class CacheChangesTest {
  private static final CacheKey KEY = new CacheKey(new Object[] {1});
  private static final CacheKey OTHER = new CacheKey(new Object[] {2});

  private final CacheClock clock = new CacheClock();
  private final Cache cache = new CacheBuilder("plain").readWrite(true).build();
  private final Cache blocking =
      new CacheBuilder("blocking").readWrite(true).blocking(true).build();

  private CacheChanges begin() {
    return new CacheChanges(clock, clock.now());
  }

  private static CacheChanges load(CacheChanges changes, Cache into, Object value) {
    changes.put(into, KEY, value);
    changes.seal();
    return changes;
  }

  private void invalidate(Cache target) {
    CacheChanges writer = begin();
    writer.clear(target);
    writer.commit();
  }

  @Test
  void valuesAndInvalidationsTakeEffectOnlyAtCommit() {
    CacheChanges reader = load(load(begin(), cache, "first"), cache, "second");
    assertThat(begin().get(cache, KEY)).isNull();
    assertThat(reader.hasInvalidations()).isFalse();
    reader.commit();

    CacheChanges writer = begin();
    writer.clear(cache);
    assertThat(writer.hasInvalidations()).isTrue();
    assertThat(writer.get(cache, KEY)).isNull();
    assertThat(begin().get(cache, KEY)).isEqualTo("second");
    writer.commit();
    assertThat(begin().get(cache, KEY)).isNull();
  }

  @Test
  void aRollbackChangesNothingEvenIfACommitFollows() {
    load(begin(), cache, "old").commit();
    CacheChanges writer = begin();
    writer.clear(cache);
    load(writer, cache, "uncommitted").rollback();
    load(writer, cache, "late").commit();
    assertThat(cache.getObject(KEY)).isEqualTo("old");
  }

  @Test
  void aWriterPublishesOnlyWhatItReadAfterItsWrite() {
    CacheChanges writer = begin();
    writer.put(cache, OTHER, "before");
    load(writer, cache, "before").clear(cache);
    load(writer, cache, "after").commit();
    assertThat(cache.getObject(KEY)).isEqualTo("after");
    assertThat(cache.getObject(OTHER)).isNull();
  }

  @Test
  void aChangeAfterTheSealNeverReachesTheCache() {
    List<String> result = new ArrayList<>();
    CacheChanges reader = begin();
    reader.put(cache, KEY, result);
    result.add("nested select");
    reader.seal();
    result.add("unsaved");
    reader.seal();
    reader.commit();
    assertThat(cache.getObject(KEY)).isEqualTo(List.of("nested select"));
  }

  @Test
  void halfBuiltValuesAreNeverPublished() {
    CacheChanges reader = begin();
    reader.put(cache, KEY, "nested in a failed select");
    reader.abandon(blocking, OTHER);
    reader.seal();
    reader.put(cache, OTHER, "still loading");
    reader.commit();
    assertThat(cache.getSize()).isZero();
  }

  @Test
  void aValueThatCannotBeCopiedFailsTheSealAndUnlocksItsKey() throws Exception {
    CacheChanges reader = begin();
    reader.get(blocking, KEY);
    Future<Object> waiter = blockedIn(() -> begin().get(blocking, KEY));
    assertThatThrownBy(() -> load(reader, blocking, List.of(new Object())))
        .isInstanceOf(CacheException.class)
        .hasMessageContainingAll("blocking", "java.lang.Object", "readOnly");
    assertThat(waiter.get()).isNull();
  }

  @Test
  void aSlowReaderLosesOnlyWhatAnotherInvalidatedSinceItsStart() {
    CacheChanges slow = begin();
    CacheChanges slowWriter = begin();
    slowWriter.clear(cache);
    invalidate(cache);
    load(load(slow, cache, "stale"), blocking, "sound").commit();
    assertThat(cache.getObject(KEY)).isNull();
    assertThat(blocking.getObject(KEY)).isEqualTo("sound");
    load(slowWriter, cache, "stale").commit();
    assertThat(cache.getObject(KEY)).isNull();
  }

  @Test
  void anInvalidationCannotSlipBetweenTheCheckAndThePublishing() throws Exception {
    CountDownLatch proceed = new CountDownLatch(1);
    Cache slow =
        new PerpetualCache("slow") {
          @Override
          public void putObject(Object key, Object value) {
            assertThatCode(() -> proceed.await(1, TimeUnit.MINUTES)).doesNotThrowAnyException();
            super.putObject(key, value);
          }
        };
    Future<?> reader = blockedIn(callable(() -> load(begin(), slow, "stale").commit()));
    Future<?> writer = inThread(callable(() -> invalidate(slow)));
    while (!writer.isDone() && !clock.lastInvalidationOf(slow).lock.hasQueuedThreads()) {
      Thread.yield();
    }
    proceed.countDown();
    reader.get();
    writer.get();
    assertThat(slow.getObject(KEY)).isNull();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void racingSessionsNeverReadAStaleOrRolledBackValue(boolean blocks) throws Exception {
    Cache shared = blocks ? blocking : cache;
    AtomicInteger database = new AtomicInteger();
    AtomicInteger acknowledged = new AtomicInteger();
    AtomicInteger hits = new AtomicInteger();
    List<Future<?>> sessions = new ArrayList<>();
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      sessions.add(
          inThread(
              () -> {
                for (int i = 0; i < 2_000; i++) {
                  int floor = acknowledged.get();
                  CacheChanges changes = begin();
                  int choice = random.nextInt(10);
                  if (choice == 0) {
                    changes.clear(shared);
                    int version = database.incrementAndGet();
                    changes.commit();
                    acknowledged.accumulateAndGet(version, Math::max);
                  } else if (choice == 1) {
                    changes.clear(shared);
                    load(changes, shared, -1).rollback();
                  } else if (changes.get(shared, KEY) instanceof Integer seen) {
                    assertThat(seen).isGreaterThanOrEqualTo(floor);
                    hits.incrementAndGet();
                  } else {
                    load(changes, shared, database.get());
                    Thread.yield();
                    changes.commit();
                  }
                }
                return null;
              }));
    }
    for (Future<?> session : sessions) {
      session.get();
    }
    assertThat(hits).hasPositiveValue();
  }

  @Test
  void anUnknownOutcomeClearsTheTouchedCachesAndStopsSlowReaders() {
    Cache untouched = new CacheBuilder("untouched").build();
    load(load(load(begin(), cache, "a"), blocking, "b"), untouched, "c").commit();
    CacheChanges slow = load(begin(), cache, "stale");
    CacheChanges doubtful = load(begin(), blocking, "doubtful");
    doubtful.clear(cache);
    doubtful.unknownOutcome();
    slow.commit();
    assertThat(List.of(cache.getSize(), blocking.getSize(), untouched.getSize()))
        .containsExactly(0, 0, 1);
  }

  @Test
  void aBlockedReaderGetsTheValueThatTheFirstOneCommits() throws Exception {
    CacheChanges first = begin();
    assertThat(first.get(blocking, KEY)).isNull();
    Future<Object> second = blockedIn(() -> begin().get(blocking, KEY));
    load(first, blocking, "loaded").commit();
    assertThat(second.get()).isEqualTo("loaded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"commit", "stale commit", "rollback", "unknown", "abandon", "clear"})
  void everyEndingUnlocksFromAnyThread(String ending) throws Exception {
    CacheChanges holder = begin();
    holder.get(blocking, KEY);
    Future<Object> waiter = blockedIn(() -> begin().get(blocking, KEY));
    inThread(
            () -> {
              switch (ending) {
                case "commit" -> holder.commit();
                case "rollback" -> holder.rollback();
                case "unknown" -> holder.unknownOutcome();
                case "abandon" -> holder.abandon(blocking, KEY);
                case "clear" -> holder.clear(blocking);
                default -> {
                  invalidate(blocking);
                  load(holder, blocking, "stale").commit();
                }
              }
              return null;
            })
        .get();
    assertThat(waiter.get()).isNull();
  }

  @Test
  void aSessionThatIsEndedWhileItWaitsKeepsNoLock() throws Exception {
    CacheChanges holder = begin();
    CacheChanges reaped = begin();
    holder.get(blocking, KEY);
    Future<Object> waiting = blockedIn(() -> reaped.get(blocking, KEY));
    reaped.rollback();
    holder.rollback();
    assertThat(waiting.get()).isNull();
    assertThat(begin().get(blocking, KEY)).isNull();
  }

  @Test
  void neitherASessionNorOneNestedInItWaitsForItsOwnKey() throws Exception {
    CacheChanges outer = begin();
    outer.get(blocking, KEY);
    assertThat(outer.get(blocking, KEY)).isNull();
    assertThat(inThread(() -> outer.get(blocking, KEY)).get()).isNull();
    assertThat(begin().get(blocking, KEY)).isNull();
  }

  @Test
  void twoSessionsThatWantEachOthersKeysBothFinish() throws Exception {
    CyclicBarrier bothHold = new CyclicBarrier(2);
    BiFunction<CacheKey, CacheKey, Future<Object>> session =
        (mine, theirs) ->
            inThread(
                () -> {
                  CacheChanges changes = begin();
                  changes.get(blocking, mine);
                  bothHold.await();
                  Object seen = changes.get(blocking, theirs);
                  changes.rollback();
                  return seen;
                });
    Future<Object> first = session.apply(KEY, OTHER);
    assertThat(session.apply(OTHER, KEY).get()).isNull();
    assertThat(first.get()).isNull();
  }

  private static final class Flaky extends PerpetualCache {
    boolean down = true;

    Flaky(String id) {
      super(id);
    }

    @Override
    public void clear() {
      if (down) {
        throw new IllegalStateException("down");
      }
      super.clear();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void failingCachesDoNotStopTheOthersAndAreAllReported(boolean known) throws Exception {
    load(begin(), cache, "old").commit();
    CacheChanges writer = begin();
    writer.get(blocking, KEY);
    Future<Object> waiter = blockedIn(() -> begin().get(blocking, KEY));
    List.of(new Flaky("one"), cache, new Flaky("two")).forEach(writer::clear);

    Throwable failure = catchThrowable(known ? writer::commit : writer::unknownOutcome);

    assertThat(failure).isInstanceOf(CacheException.class).hasRootCauseMessage("down");
    assertThat(Fixtures.stackTraceOf(failure)).contains("cache one", "cache two");
    assertThat(cache.getObject(KEY)).isNull();
    assertThat(waiter.get()).isNull();
  }

  @Test
  void aCacheThatMissedAnInvalidationIsNotReadUntilItHasBeenCleared() {
    Flaky flaky = new Flaky("flaky");
    flaky.putObject(OTHER, "stale");
    assertThatThrownBy(() -> invalidate(flaky)).isInstanceOf(CacheException.class);
    load(begin(), flaky, "fresh").commit();
    assertThat(begin().get(flaky, OTHER)).isNull();

    flaky.down = false;
    load(begin(), flaky, "fresh").commit();
    assertThat(begin().get(flaky, KEY)).isEqualTo("fresh");
    assertThat(begin().get(flaky, OTHER)).isNull();
  }
}
