package dev.spoonbill.datasource;

import static dev.spoonbill.datasource.Fixtures.blockedIn;
import static dev.spoonbill.datasource.Fixtures.inThread;
import static dev.spoonbill.datasource.SpiedDatabase.ask;
import static dev.spoonbill.datasource.SpiedDatabase.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.datasource.pooled.PoolState;
import dev.spoonbill.datasource.pooled.PooledDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PooledDataSourceTest {
  private static final String PING = "select next value for pings";

  private final SpiedDatabase database = new SpiedDatabase();
  private final PooledDataSource pool = new PooledDataSource(database);
  private final PoolState state = pool.getPoolState();

  /** With the default, a holder that stalls on a busy machine would lose its connection. */
  @BeforeEach
  void noConnectionIsOverdueUnlessATestSaysSo() {
    pool.setPoolMaximumCheckoutTime(600_000);
  }

  @AfterEach
  void closingThePoolClosesEveryConnection() throws SQLException {
    pool.close();
    assertThat(database.ask("select count(*) from information_schema.sessions")).isOne();
    database.close();
  }

  @Test
  void aConnectionIsReusedAndItsOldHandleIsDead() throws SQLException {
    Connection first = pool.getConnection();
    Connection physical = PooledDataSource.unwrapConnection(first);
    Statement statement = first.createStatement();
    assertThat(statement.getConnection()).isEqualTo(first);
    first.close();

    try (Connection second = pool.getConnection()) {
      first.close();
      assertThat(PooledDataSource.unwrapConnection(second)).isSameAs(physical);
      assertThat(first.isClosed()).isTrue();
      assertThatThrownBy(first::commit).isInstanceOf(SQLException.class);
      assertThatThrownBy(() -> statement.execute("select 1")).isInstanceOf(SQLException.class);
      assertThat(state.getActiveConnectionCount()).isOne();
      assertThat(state.getRequestCount()).isEqualTo(2);
    }
  }

  @Test
  void uncommittedWorkIsRolledBackBeforeTheSettingsAreReset() throws SQLException {
    try (Connection connection = pool.getConnection()) {
      connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
      connection.setAutoCommit(false);
      run(connection, "insert into t values 1");
    }
    try (Connection connection = pool.getConnection()) {
      assertThat(ask(connection, "select count(*) from t")).isZero();
      assertThat(connection.getAutoCommit()).isTrue();
      assertThat(connection.getTransactionIsolation())
          .isEqualTo(Connection.TRANSACTION_READ_COMMITTED);
    }
    assertThat(database.opened).hasValue(1);
  }

  @Test
  void aConnectionThatCannotRollBackIsClosedWithoutAReset() throws SQLException {
    try (Connection connection = pool.getConnection()) {
      connection.setAutoCommit(false);
      run(connection, "insert into t values 1");
      database.failOnce.add("rollback");
    }
    assertThat(database.rows()).isZero();
    assertThat(database.open).hasValue(0);
    assertThat(state.getBadConnectionCount()).isOne();
  }

  @Test
  void aConnectionWhoseSettingsCannotBeResetIsNotHandedOutAgain() throws SQLException {
    try (Connection connection = pool.getConnection()) {
      connection.setTransactionIsolation(Connection.TRANSACTION_READ_UNCOMMITTED);
      database.failOnce.add("setTransactionIsolation");
    }
    assertThat(database.open).hasValue(0);
    assertThat(state.getIdleConnectionCount()).isZero();
    assertThat(pool.getConnection().getTransactionIsolation())
        .isEqualTo(Connection.TRANSACTION_READ_COMMITTED);
  }

  @Test
  void aSqlErrorDoesNotCostTheConnection() throws SQLException {
    try (Connection connection = pool.getConnection()) {
      assertThatThrownBy(() -> connection.prepareStatement("nonsense"))
          .isInstanceOf(SQLException.class);
    }
    assertThat(state.getIdleConnectionCount()).isOne();
  }

  @Test
  void autoCommitFromTheUrlHoldsOnEveryCheckout() throws SQLException {
    pool.setUrl(pool.getUrl() + ";AUTOCOMMIT=OFF");
    for (int i = 0; i < 2; i++) {
      try (Connection connection = pool.getConnection()) {
        run(connection, "insert into t values 1");
      }
    }
    assertThat(database.rows()).isZero();
  }

  @Test
  void atTheMaximumARequestWaitsForAReturnOrADiscard() throws Exception {
    pool.setPoolMaximumActiveConnections(1);
    Connection held = pool.getConnection();
    Future<Connection> waiter = blockedIn(pool::getConnection);
    held.close();
    held = waiter.get();
    assertThat(database.opened).hasValue(1);

    waiter = blockedIn(pool::getConnection);
    held.abort(Runnable::run);
    assertThat(ask(waiter.get(), "select 1")).isOne();
    assertThat(database.peak).hasValue(1);
    assertThat(state.getHadToWaitCount()).isEqualTo(2);
    assertThat(state.getClaimedOverdueConnectionCount()).isZero();
  }

  @Test
  void connectionsBeyondTheIdleMaximumAreClosed() throws SQLException {
    pool.setPoolMaximumIdleConnections(2);
    for (Connection connection : borrow(5)) {
      connection.close();
    }
    assertThat(state.getIdleConnectionCount()).isEqualTo(2);
    assertThat(database.open).hasValue(2);
  }

  @Test
  void anOverdueConnectionIsRolledBackAndClosedForAWaiter() throws SQLException {
    pool.setPoolMaximumActiveConnections(1);
    pool.setPoolMaximumCheckoutTime(30);
    Connection overdue = pool.getConnection();
    overdue.setAutoCommit(false);
    PreparedStatement insert = overdue.prepareStatement("insert into t values 1");
    insert.execute();
    ResultSet rows = overdue.createStatement().executeQuery("select * from t");
    database.calls.clear();

    try (Connection next = pool.getConnection()) {
      assertThat(database.calls).startsWith("rollback", "close");
      assertThatThrownBy(insert::execute)
          .isInstanceOf(SQLException.class)
          .hasMessageContaining("poolMaximumCheckoutTime");
      assertThatThrownBy(overdue::commit).hasMessageContaining("poolMaximumCheckoutTime");
      assertThatThrownBy(rows::next).isInstanceOf(SQLException.class);
      overdue.close();
      assertThat(ask(next, "select count(*) from t")).isZero();
      assertThat(state.getActiveConnectionCount()).isOne();
    }
    assertThat(database.peak).hasValue(1);
    assertThat(state.getClaimedOverdueConnectionCount()).isOne();
    assertThat(state.getAverageOverdueCheckoutTime()).isGreaterThanOrEqualTo(30);
  }

  @Test
  void anOverdueConnectionThatNobodyNeedsIsLeftAlone() throws SQLException {
    pool.setPoolMaximumActiveConnections(2);
    pool.setPoolMaximumCheckoutTime(0);
    Connection overdue = pool.getConnection();
    pool.getConnection().close();
    assertThat(ask(overdue, "select 1")).isOne();
  }

  @Test
  void theRunningStatementOfAnOverdueHolderIsCancelled() throws Exception {
    pool.setPoolMaximumActiveConnections(1);
    pool.setPoolMaximumCheckoutTime(0);
    Connection overdue = pool.getConnection();
    Future<Long> endless =
        inThread(() -> ask(overdue, "select sum(x % 7) from system_range(1, 999999999999)"));
    while (database.ask(
            "select count(*) from information_schema.sessions where executing_statement like 'select sum%'")
        == 0) {
      Thread.yield();
    }
    assertThat(ask(pool.getConnection(), "select 1")).isOne();
    assertThatThrownBy(endless::get).hasMessageContaining("poolMaximumCheckoutTime");
  }

  @Test
  void aWaiterReportsThePoolAtEveryTimeToWaitAndKeepsWaiting() throws Exception {
    pool.setPoolMaximumActiveConnections(1);
    pool.setPoolTimeToWait(5);
    try (Warnings warnings = new Warnings()) {
      Connection held = pool.getConnection();
      Future<Connection> waiter = inThread(pool::getConnection);
      assertThat(List.of(warnings.lines().take(), warnings.lines().take()))
          .allMatch(line -> line.contains("1 of 1 are in use"));
      held.close();
      assertThat(ask(waiter.get(), "select 1")).isOne();
    }
  }

  @Test
  void anInterruptedWaiterFailsAndStaysInterrupted() throws SQLException {
    pool.setPoolMaximumActiveConnections(1);
    Connection held = pool.getConnection();
    Thread.currentThread().interrupt();
    assertThatThrownBy(pool::getConnection).hasMessageContaining("Interrupted");
    assertThat(Thread.interrupted()).isTrue();
    held.close();
    assertThat(ask(pool.getConnection(), "select 1")).isOne();
  }

  @Test
  void thePingQueryRunsOnlyWhenEnabledAndAfterTheIdleTime() throws Exception {
    pool.setPoolPingQuery(PING);
    assertThat(pingsInTwoCheckouts()).isZero();
    pool.setPoolPingEnabled(true);
    assertThat(pingsInTwoCheckouts()).isEqualTo(2);
    pool.setPoolPingConnectionsNotUsedFor(1);
    assertThat(pingsInTwoCheckouts()).isOne();
    pool.setPoolPingConnectionsNotUsedFor(600_000);
    assertThat(pingsInTwoCheckouts()).isZero();
    pool.setPoolPingConnectionsNotUsedFor(-1);
    assertThat(pingsInTwoCheckouts()).isZero();
  }

  private long pingsInTwoCheckouts() throws Exception {
    long before = database.ask(PING);
    pool.getConnection().close();
    Thread.sleep(2); // The idle time itself is what decides the ping.
    pool.getConnection().close();
    return database.ask(PING) - before - 1;
  }

  @Test
  void aConnectionThatDiedInThePoolIsReplaced() throws SQLException {
    long session;
    try (Connection connection = pool.getConnection()) {
      session = ask(connection, "call session_id()");
    }
    database.ask("call abort_session(" + session + ")");
    assertThat(ask(pool.getConnection(), "call session_id()")).isNotEqualTo(session);
    assertThat(state.getBadConnectionCount()).isOne();
  }

  @Test
  void withoutAPingQueryTheDriverChecks() throws SQLException {
    pool.setPoolPingEnabled(true);
    database.failOnce.add("isValid");
    assertThat(ask(pool.getConnection(), "select 1")).isOne();
    assertThat(state.getBadConnectionCount()).isOne();
  }

  @Test
  void aRequestGivesUpAfterTheToleratedBadConnections() {
    pool.setPoolMaximumIdleConnections(1);
    pool.setPoolMaximumLocalBadConnectionTolerance(2);
    pool.setPoolPingEnabled(true);
    pool.setPoolPingQuery("select * from missing");
    assertThatThrownBy(pool::getConnection)
        .isInstanceOf(SQLException.class)
        .hasMessageContainingAll("4 connections", "MISSING");
    assertThat(database.opened).hasValue(4);
    assertThat(database.peak).hasValue(1);
  }

  @Test
  void aFailedLoginUsesUpNoPlace() throws SQLException {
    pool.setPoolMaximumActiveConnections(1);
    database.setPassword("wrong");
    assertThatThrownBy(pool::getConnection)
        .isInstanceOfSatisfying(
            SQLException.class, e -> assertThat(e.getSQLState()).isEqualTo("28000"));
    database.setPassword("hunter2-pw");
    assertThat(ask(pool.getConnection(), "select 1")).isOne();
  }

  @Test
  void otherCredentialsAreRefused() throws SQLException {
    assertThat(ask(pool.getConnection("sa", "hunter2-pw"), "select 1")).isOne();
    assertThatThrownBy(() -> pool.getConnection("bob", "x"))
        .isInstanceOf(SQLFeatureNotSupportedException.class);
  }

  @Test
  void aSettingChangedInUseTakesEffectAlsoForWaiters() throws Exception {
    pool.setPoolMaximumActiveConnections(1);
    Connection held = pool.getConnection();
    Future<Connection> waiter = blockedIn(pool::getConnection);
    pool.setDefaultAutoCommit(false);
    assertThat(waiter.get().getAutoCommit()).isFalse();
    assertThatThrownBy(held::createStatement).hasMessageContaining("new settings");
    assertThat(database.peak).hasValue(1);

    pool.setPoolMaximumActiveConnections(3);
    borrow(3);
    assertThat(state.getActiveConnectionCount()).isEqualTo(3);
  }

  @Test
  void forceCloseAllRollsBackAndThePoolRestartsWithoutAThread() throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    pool.setPoolMaximumIdleConnections(1);
    List<Connection> connections = borrow(3);
    connections.get(0).close();
    connections.get(1).close();
    connections.get(2).setAutoCommit(false);
    run(connections.get(2), "insert into t values 1");
    List<Thread> started =
        Thread.getAllStackTraces().keySet().stream().filter(t -> !before.contains(t)).toList();
    assertThat(started).isEmpty();

    pool.forceCloseAll();

    assertThat(database.open).hasValue(0);
    assertThat(ask(pool.getConnection(), "select count(*) from t")).isZero();
  }

  @Test
  void startingAPoolLeavesTheLoginTimeoutAlone() throws SQLException {
    int before = DriverManager.getLoginTimeout();
    pool.setLoginTimeout(17);
    try {
      pool.getConnection().close();
      assertThat(DriverManager.getLoginTimeout()).isEqualTo(17);
    } finally {
      DriverManager.setLoginTimeout(before);
    }
  }

  @Test
  void underContentionEveryTransactionIsWholeOrAbsentAndTheMaximumHolds() throws Exception {
    pool.setPoolMaximumActiveConnections(3);
    pool.setPoolMaximumIdleConnections(1);
    pool.setPoolMaximumCheckoutTime(3);
    AtomicInteger ids = new AtomicInteger();
    Set<Integer> committed = ConcurrentHashMap.newKeySet();
    List<Future<?>> workers = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      workers.add(
          inThread(
              () -> {
                // On a busy machine, few transactions end before they are overdue.
                for (int i = 0; i < 100 || committed.isEmpty(); i++) {
                  transact(ids.incrementAndGet(), random, committed);
                }
                return null;
              }));
    }
    for (Future<?> worker : workers) {
      worker.get();
    }
    pool.forceCloseAll();
    assertThat(database.peak).hasValue(3);
    assertThat(state.getClaimedOverdueConnectionCount()).isPositive();
    assertThat(committed).isNotEmpty();
    assertThat(database.rows()).isEqualTo(2L * committed.size());
    assertThat(database.ask("select sum(abs(id)) from t"))
        .isEqualTo(committed.stream().mapToLong(id -> 2L * id).sum());
  }

  private void transact(int id, Random random, Set<Integer> committed) throws SQLException {
    int choice = random.nextInt(100);
    Connection connection = pool.getConnection();
    try {
      connection.setAutoCommit(false);
      run(connection, "insert into t values " + id);
      if (choice < 10) {
        return; // Leaks it.
      }
      if (choice == 10) {
        pool.forceCloseAll();
      }
      run(connection, "insert into t values " + -id);
      if (choice < 80) {
        connection.commit();
        committed.add(id);
      }
    } catch (SQLException takenAway) {
      assertThat(takenAway.getSQLState()).isEqualTo("08003");
    }
    connection.close();
  }

  @Test
  void aBusyPoolNeverGivesOneConnectionToTwoThreads() throws Exception {
    pool.setPoolMaximumActiveConnections(2);
    Set<Connection> inUse = ConcurrentHashMap.newKeySet();
    List<Future<?>> workers = new ArrayList<>();
    for (int n = 0; n < 6; n++) {
      workers.add(
          inThread(
              () -> {
                for (int i = 0; i < 1_000; i++) {
                  try (Connection connection = pool.getConnection()) {
                    Connection physical = connection.unwrap(org.h2.jdbc.JdbcConnection.class);
                    assertThat(inUse.add(physical)).isTrue();
                    Thread.yield();
                    inUse.remove(physical);
                  }
                }
                return null;
              }));
    }
    for (Future<?> worker : workers) {
      worker.get();
    }
    assertThat(database.opened.get()).isLessThanOrEqualTo(2);
    assertThat(state.getIdleConnectionCount()).isEqualTo(database.open.get());
  }

  private List<Connection> borrow(int count) throws SQLException {
    List<Connection> connections = new ArrayList<>();
    while (connections.size() < count) {
      connections.add(pool.getConnection());
    }
    return connections;
  }
}
