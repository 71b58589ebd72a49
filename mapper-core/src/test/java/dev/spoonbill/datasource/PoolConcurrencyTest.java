package dev.spoonbill.datasource;

import static dev.spoonbill.datasource.Fixtures.blockedIn;
import static dev.spoonbill.datasource.Fixtures.inThread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.datasource.pooled.PoolState;
import dev.spoonbill.datasource.pooled.PooledDataSource;
import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No wait here ends by a timer, so a lost wake-up or slot shows as a test that never ends. */
@Timeout(60)
class PoolConcurrencyTest {
  private interface Listener {
    void before(String method) throws Exception;
  }

  private final AtomicInteger open = new AtomicInteger();
  private final AtomicInteger peak = new AtomicInteger();
  private volatile Listener listener = method -> {};

  private final PooledDataSource pool =
      new PooledDataSource(
          new UnpooledDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
              tell("connect");
              peak.accumulateAndGet(open.incrementAndGet(), Math::max);
              return connection();
            }
          });

  private final PoolState state = pool.getPoolState();

  @BeforeEach
  void switchOffTheTimers() {
    pool.setPoolMaximumCheckoutTime(Integer.MAX_VALUE);
    pool.setPoolTimeToWait(0);
  }

  private void tell(String method) throws SQLException {
    try {
      listener.before(method);
    } catch (Exception e) {
      throw new SQLException("Simulated failure", e);
    }
  }

  /** Remembers its settings, and does nothing else. */
  private Connection connection() {
    Map<String, Object> settings =
        new HashMap<>(
            Map.of(
                "AutoCommit", true,
                "ReadOnly", false,
                "Closed", false,
                "Valid", true,
                "TransactionIsolation", 2,
                "Holdability", 1,
                "NetworkTimeout", 0));
    return (Connection)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Connection.class},
            (self, method, args) -> {
              String name = method.getName();
              if (method.getDeclaringClass() == Object.class) {
                return name.equals("equals") ? self == args[0] : System.identityHashCode(self);
              }
              if (name.equals("close")) {
                open.decrementAndGet();
              }
              tell(name);
              if (name.startsWith("set")) {
                settings.put(name.substring(3), args[args.length - 1]);
              }
              return settings.get(name.substring(name.startsWith("is") ? 2 : 3));
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void failuresAbortsAndClosesLoseNoSlotAndShareNoConnection(int maximum) throws Exception {
    pool.setPoolMaximumActiveConnections(maximum);
    pool.setPoolMaximumIdleConnections(maximum - 1);
    pool.setPoolPingEnabled(true);
    Random failures = new Random(maximum);
    listener =
        method -> {
          if (failures.nextInt(40) == 0) {
            throw new SQLException(method);
          }
        };
    Set<Connection> inUse = ConcurrentHashMap.newKeySet();
    List<Future<?>> workers = new ArrayList<>();
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      workers.add(inThread(() -> work(random, inUse)));
    }
    for (Future<?> worker : workers) {
      worker.get();
    }
    assertThat(peak.get()).isBetween(1, maximum);
    assertThat(state.getActiveConnectionCount()).isZero();
    assertThat(state.getIdleConnectionCount()).isEqualTo(open.get());
    listener = method -> {};
    for (int i = 0; i < maximum; i++) {
      pool.getConnection();
    }
    pool.close();
    assertThat(open).hasValue(0);
  }

  private Void work(Random random, Set<Connection> inUse) {
    for (int i = 0; i < 500; i++) {
      int choice = random.nextInt(100);
      try (Connection connection = pool.getConnection()) {
        Connection physical = PooledDataSource.unwrapConnection(connection);
        assertThat(inUse.add(physical)).isTrue();
        Thread.yield();
        inUse.remove(physical);
        assertThat(connection.getAutoCommit()).isTrue();
        connection.setAutoCommit(false);
        if (choice == 0) {
          pool.forceCloseAll();
        } else if (choice < 10) {
          connection.abort(Runnable::run);
        }
      } catch (SQLException e) {
        assertThat(e.getMessage()).containsAnyOf("Simulated failure", "pool was closed");
      }
    }
    return null;
  }

  @Test
  void waitersAreServedInTheirOrder() throws Exception {
    pool.setPoolMaximumActiveConnections(1);
    Connection held = pool.getConnection();
    List<Integer> served = new CopyOnWriteArrayList<>();
    List<Future<?>> waiters = new ArrayList<>();
    for (int number : List.of(1, 2, 3, 4)) {
      waiters.add(
          blockedIn(
              () -> {
                try (Connection connection = pool.getConnection()) {
                  return served.add(number) && connection.isValid(0);
                }
              }));
    }
    waiters.remove(0).cancel(true);
    while (state.getHadToWaitCount() == 0) {
      Thread.yield();
    }
    held.close();
    pool.getConnection().close();
    assertThat(served).containsExactly(2, 3, 4);
  }

  @Test
  void aSlowLoginHoldsUpNoOtherRequestAndIsClosedWithThePool() throws Exception {
    CountDownLatch entered = new CountDownLatch(1);
    CountDownLatch proceed = new CountDownLatch(1);
    listener =
        method -> {
          listener = later -> {};
          entered.countDown();
          proceed.await();
        };
    Future<Connection> slow = inThread(pool::getConnection);
    entered.await();
    pool.getConnection().close();
    Future<?> closing =
        blockedIn(
            () -> {
              pool.close();
              return null;
            });
    proceed.countDown();
    closing.get();
    assertThat(slow.get().isClosed()).isTrue();
    assertThat(open).hasValue(0);
  }

  @Test
  void noMonitorIsHeldDuringACallToTheDriver() throws Exception {
    Set<String> calls = ConcurrentHashMap.newKeySet();
    Set<String> underMonitor = ConcurrentHashMap.newKeySet();
    listener =
        method -> {
          long[] id = {Thread.currentThread().getId()};
          var thread = ManagementFactory.getThreadMXBean().getThreadInfo(id, true, false)[0];
          (thread.getLockedMonitors().length == 0 ? calls : underMonitor).add(method);
        };
    pool.setPoolMaximumActiveConnections(1);
    pool.setPoolMaximumCheckoutTime(0);
    pool.setPoolPingEnabled(true);
    inThread(
            () -> {
              pool.getConnection().setAutoCommit(false);
              pool.getConnection().close();
              pool.close();
              return null;
            })
        .get();
    assertThat(calls).contains("connect", "isValid", "rollback", "clearWarnings", "close");
    assertThat(underMonitor).isEmpty();
  }

  @Test
  void everyHolderStartsWithTheSettingsOfANewConnection() throws SQLException {
    for (int holder = 0; holder < 3; holder++) {
      try (Connection connection = pool.getConnection()) {
        assertThat(connection.isReadOnly()).isFalse();
        assertThat(connection.getTransactionIsolation()).isEqualTo(2);
        assertThat(connection.getHoldability()).isOne();
        assertThat(connection.getNetworkTimeout()).isZero();
        connection.setReadOnly(true);
        connection.setTransactionIsolation(4);
        connection.setTransactionIsolation(8);
        connection.setHoldability(2);
        connection.setNetworkTimeout(Runnable::run, 5);
      }
    }
    assertThat(peak).hasValue(1);
    assertThat(state.getBadConnectionCount()).isZero();
  }
}
