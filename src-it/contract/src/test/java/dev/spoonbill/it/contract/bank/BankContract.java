package dev.spoonbill.it.contract.bank;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.Store;
import dev.spoonbill.it.contract.bank.Transfer.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Transfers on 16 threads and a pool of 5, through faults. It runs outside the container. */
public abstract class BankContract {
  private static final int THREADS = 16;
  private static final int TRANSFERS = Integer.getInteger("bank.transfers", 800);
  private static final int KILL_EVERY = 100;

  private final Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
  private final Map<Integer, String> failed = new ConcurrentHashMap<>();
  private final Random random = new Random(20_000);
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private Books books;

  /** Has the {@link Teller} make the transfer: null if it did, else what it threw. */
  protected abstract String submit(Transfer transfer) throws Exception;

  /** Asks the {@link Teller}. */
  protected abstract int freeConnections() throws Exception;

  protected abstract String databaseUrl() throws Exception;

  protected abstract void restartDatabase(Runnable whileDown) throws Exception;

  @BeforeEach
  void openBooks() throws Exception {
    books = new Books(Store.of(getClass()).vendor(), databaseUrl());
    books.open();
  }

  @AfterEach
  void stopThreads() {
    threads.shutdownNow();
  }

  private Transfer transfer(int id, Fault fault) {
    List<String> styles = new ArrayList<>(Container.current().styles());
    styles.addAll(List.of("user", "spoonbill"));
    if (styles.contains("ejb")) {
      styles.addAll(List.of("cdiBelowEjb", "spoonbillBelowEjb"));
    }
    return new Transfer(
        id,
        random.nextInt(Books.ACCOUNTS),
        random.nextInt(Books.ACCOUNTS),
        1 + random.nextInt(100),
        styles.get(random.nextInt(styles.size())),
        random.nextInt(4) == 0,
        fault);
  }

  private Fault randomFault() {
    int draw = random.nextInt(400);
    if (draw < 4) {
      return draw < 2 ? Fault.TIME_OUT_IN_SQL : Fault.TIME_OUT_IN_JAVA;
    }
    return draw < 8 ? Fault.LOSE_CONNECTION : draw < 48 ? Fault.THROW : Fault.NONE;
  }

  private boolean run(Transfer transfer) throws Exception {
    String failure = submit(transfer);
    if (failure == null) {
      acknowledged.add(transfer.id());
    } else {
      failed.put(transfer.id(), failure);
    }
    return failure == null;
  }

  private void assertNothingLostOrHeld() throws Exception {
    assertThat(freeConnections()).isEqualTo(Teller.POOL_SIZE);
    books.assertWhole();
    Set<Integer> missing = new TreeSet<>(acknowledged);
    books.transfers().forEach(missing::remove);
    assertThat(missing).as("acknowledged transfers that don't exist").isEmpty();
  }

  @Test
  void rollbacksTimeoutsAndKilledConnectionsLoseNoMoney() throws Exception {
    List<Transfer> plan =
        IntStream.range(0, TRANSFERS).mapToObj(id -> transfer(id, randomFault())).toList();
    assertThat(plan).extracting(Transfer::fault).contains(Fault.values());
    AtomicInteger kills = new AtomicInteger();
    List<Callable<Boolean>> tasks = new ArrayList<>();
    for (Transfer transfer : plan) {
      tasks.add(
          () -> {
            if (transfer.id() % KILL_EVERY == KILL_EVERY - 1) {
              kills.addAndGet(books.killOne());
            }
            return run(transfer);
          });
    }
    for (Future<Boolean> done : threads.invokeAll(tasks)) {
      done.get();
    }

    Set<Integer> recorded = Set.copyOf(books.transfers());
    List<Transfer> faulty = plan.stream().filter(each -> each.fault() != Fault.NONE).toList();
    System.out.printf(
        "Bank: %d transfers, %d with a planned fault, %d random kills, %d acknowledged, %d recorded%n",
        TRANSFERS, faulty.size(), kills.get(), acknowledged.size(), recorded.size());
    assertNothingLostOrHeld();
    assertThat(faulty).noneMatch(each -> recorded.contains(each.id()));
    assertThat(failed.values())
        .as("failures in the slow statement")
        .anyMatch(failure -> failure.contains("Notes.slow"));
    assertThat(kills).hasPositiveValue();
    // A kill or a deadlock fails a sound transfer, and little else may.
    assertThat(acknowledged).hasSizeGreaterThan((TRANSFERS - faulty.size()) * 9 / 10);
  }

  @Test
  void callsFailClearlyWhileTheDatabaseRestartsAndThenRecover() throws Exception {
    AtomicInteger ids = new AtomicInteger();
    AtomicBoolean done = new AtomicBoolean();
    Callable<Void> load =
        () -> {
          while (!done.get()) {
            if (!run(transfer(ids.incrementAndGet(), Fault.NONE))) {
              // A client backs off, which leaves the database the processor for its start.
              Thread.sleep(200);
            }
          }
          return null;
        };
    List<Future<Void>> running =
        Stream.generate(() -> threads.submit(load)).limit(THREADS).toList();
    try {
      await(() -> acknowledged.size() >= 100);
      restartDatabase(
          () -> {
            int first = ids.get() + 1;
            await(() -> failed.containsKey(first));
            assertThat(failed.get(first)).contains("ConnectionFailureException: Statement");
          });
      int goal = acknowledged.size() + 200;
      await(() -> acknowledged.size() >= goal);
    } finally {
      done.set(true);
    }
    for (Future<Void> thread : running) {
      thread.get();
    }
    assertNothingLostOrHeld();
  }

  private static void await(BooleanSupplier condition) {
    for (int i = 0; i < 6000 && !condition.getAsBoolean(); i++) {
      LockSupport.parkNanos(20_000_000);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }
}
