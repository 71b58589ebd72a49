package dev.spoonbill.datasource.pooled;

import dev.spoonbill.internal.datasource.ConnectionPool;
import java.util.Locale;

/** A live view of a pool's counts. Times are in milliseconds. */
public class PoolState {
  protected PooledDataSource dataSource;

  public PoolState(PooledDataSource dataSource) {
    this.dataSource = dataSource;
  }

  /** How many connections were handed out. */
  public long getRequestCount() {
    return dataSource.counters.requests().count();
  }

  public long getAverageRequestTime() {
    return dataSource.counters.requests().averageMillis();
  }

  /** How many requests found every connection in use, and waited. */
  public long getHadToWaitCount() {
    return dataSource.counters.waits().count();
  }

  public long getAverageWaitTime() {
    return dataSource.counters.waits().averageMillis();
  }

  /**
   * How many connections were discarded because they were closed, or failed a ping, rollback or
   * reset.
   */
  public long getBadConnectionCount() {
    return dataSource.counters.bad().sum();
  }

  /** How many connections were taken from their holders for a waiting thread. */
  public long getClaimedOverdueConnectionCount() {
    return dataSource.counters.overdue().count();
  }

  public long getAverageOverdueCheckoutTime() {
    return dataSource.counters.overdue().averageMillis();
  }

  public long getAverageCheckoutTime() {
    return dataSource.counters.checkouts().averageMillis();
  }

  public int getIdleConnectionCount() {
    ConnectionPool pool = dataSource.runningPool();
    return pool == null ? 0 : pool.idleCount();
  }

  public int getActiveConnectionCount() {
    ConnectionPool pool = dataSource.runningPool();
    return pool == null ? 0 : pool.activeCount();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s: %d active of at most %d, %d idle of at most %d; %d requests, %d waited (%d ms on average), %d overdue, %d bad",
        dataSource,
        getActiveConnectionCount(),
        dataSource.getPoolMaximumActiveConnections(),
        getIdleConnectionCount(),
        dataSource.getPoolMaximumIdleConnections(),
        getRequestCount(),
        getHadToWaitCount(),
        getAverageWaitTime(),
        getClaimedOverdueConnectionCount(),
        getBadConnectionCount());
  }
}
