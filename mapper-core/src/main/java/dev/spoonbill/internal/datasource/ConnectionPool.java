package dev.spoonbill.internal.datasource;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.spoonbill.logging.Log;
import dev.spoonbill.logging.LogFactory;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientConnectionException;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Hands out connections, and takes back overdue ones. It has no thread. A permit is held from
 * before a connection is taken or opened until it is idle again or closed, which limits the open
 * ones.
 */
public final class ConnectionPool {
  private static final String CLOSED =
      "This connection was rolled back and closed, because its pool was closed or given new settings.";

  private final DataSource source;
  private final PoolSettings settings;
  private final PoolCounters counters;
  private final Semaphore permits;
  private final Deque<PhysicalConnection> idle = new ConcurrentLinkedDeque<>();

  /** The oldest first. */
  private final Queue<BorrowedConnection> borrowed = new ConcurrentLinkedQueue<>();

  private volatile boolean closed;

  public ConnectionPool(DataSource source, PoolSettings settings, PoolCounters counters) {
    this.source = source;
    this.settings = settings;
    this.counters = counters;
    this.permits = new Semaphore(settings.maxActive(), true);
  }

  /** Not kept in a field, since on some servers a logger keeps its creator's application alive. */
  static Log log() {
    return LogFactory.getLog(ConnectionPool.class);
  }

  /** A connection, as soon as one is free or overdue; null if this pool was closed meanwhile. */
  public @Nullable Connection borrow() throws SQLException {
    long start = System.nanoTime();
    if (permits.hasQueuedThreads() || !permits.tryAcquire()) {
      awaitPermit(start);
    }
    BorrowedConnection connection = null;
    try {
      if (closed) {
        return null;
      }
      connection = new BorrowedConnection(this, takeValid());
      borrowed.add(connection);
      counters.requests().recordSince(start);
      return connection.proxy;
    } finally {
      if (connection == null) {
        permits.release();
      }
    }
  }

  private void awaitPermit(long start) throws SQLException {
    long interval = settings.timeToWait() == 0 ? Long.MAX_VALUE : settings.timeToWait();
    long lastWarning = start;
    boolean waited = false;
    try {
      while (true) {
        BorrowedConnection oldest = borrowed.peek();
        long held = oldest == null ? 0 : millisSince(oldest.borrowedAt);
        long untilOverdue = settings.maxCheckoutTime() - held;
        if (oldest != null && untilOverdue <= 0 && (permits.tryAcquire() || takeOver(oldest))) {
          return;
        }
        if (millisSince(lastWarning) >= interval) {
          lastWarning = System.nanoTime();
          warnOfWait(start);
        }
        waited = true;
        long wait = Math.min(untilOverdue, interval - millisSince(lastWarning));
        if (permits.tryAcquire(Math.max(1, wait), MILLISECONDS)) {
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SQLTransientConnectionException(
          "Interrupted while waiting for a connection.", "08001", e);
    } finally {
      if (waited) {
        counters.waits().recordSince(start);
      }
    }
  }

  private void warnOfWait(long start) {
    String message =
        "Still waiting for a connection after %s ms: %s of %s are in use, and %s other threads wait."
            + " Close sessions sooner, or raise poolMaximumActiveConnections.";
    log()
        .warn(
            message.formatted(
                millisSince(start), activeCount(), settings.maxActive(), permits.getQueueLength()));
  }

  /** Closes an overdue connection, unless another thread was first. The caller gets its permit. */
  private boolean takeOver(BorrowedConnection overdue) {
    String reason =
        ("A connection was held for %s ms while another thread needed one, so the pool rolled it back"
                + " and closed it. Close sessions sooner, or raise poolMaximumCheckoutTime (%s ms).")
            .formatted(millisSince(overdue.borrowedAt), settings.maxCheckoutTime());
    if (!revoke(overdue, reason)) {
      return false;
    }
    counters.overdue().recordSince(overdue.borrowedAt);
    overdue.stopAndRollBack();
    overdue.physical.close();
    log().warn(reason);
    return true;
  }

  private PhysicalConnection takeValid() throws SQLException {
    long tolerated = (long) settings.maxIdle() + settings.badConnectionTolerance();
    for (long bad = 1; ; bad++) {
      PhysicalConnection reused = idle.poll();
      PhysicalConnection physical = reused != null ? reused : new PhysicalConnection(source);
      try {
        physical.validate(settings, reused == null ? 0 : millisSince(reused.idleSince));
        return physical;
      } catch (SQLException | RuntimeException | LinkageError e) {
        physical.close();
        counters.bad().increment();
        String reason = settings.secrets().hide(e.getMessage());
        if (bad > tolerated) {
          throw new SQLNonTransientConnectionException(
              bad
                  + " connections in a row were bad, which is more than poolMaximumIdleConnections"
                  + " plus poolMaximumLocalBadConnectionTolerance. Check the database and"
                  + " poolPingQuery. The last failure: "
                  + reason,
              "08001",
              settings.secrets().scrub(e));
        }
        log().warn("Discarded a bad connection: " + reason);
      }
    }
  }

  /** Takes the connection from its holder. The one caller that gets true has its permit. */
  boolean revoke(BorrowedConnection connection, String reason) {
    if (!borrowed.remove(connection)) {
      return false;
    }
    connection.closedBecause = reason;
    counters.checkouts().recordSince(connection.borrowedAt);
    return true;
  }

  /** Rolls back a revoked connection, makes it idle or closes it, and frees its permit. */
  void release(BorrowedConnection connection, boolean reuse) {
    try {
      boolean clean = connection.stopAndRollBack() && reuse && connection.physical.reset();
      if (reuse && !clean) {
        counters.bad().increment();
      }
      if (!clean || !keepIdle(connection.physical)) {
        connection.physical.close();
      }
    } finally {
      permits.release();
    }
  }

  /** Synchronized, so that two returns cannot both take the last idle place. */
  private synchronized boolean keepIdle(PhysicalConnection physical) {
    physical.idleSince = System.nanoTime();
    return (permits.hasQueuedThreads() || idle.size() < settings.maxIdle())
        && idle.offerFirst(physical);
  }

  /** Rolls back and closes every connection, and returns when none is left. */
  public void close() {
    closed = true;
    // A thread that has a permit but no connection yet is caught on a later round.
    while (!permits.tryAcquire(settings.maxActive())) {
      // All are revoked first, so that no holder goes on working while another is rolled back.
      borrowed.stream()
          .filter(connection -> revoke(connection, CLOSED))
          .toList()
          .forEach(connection -> release(connection, false));
      LockSupport.parkNanos(MILLISECONDS.toNanos(1));
    }
    idle.forEach(PhysicalConnection::close);
    idle.clear();
    permits.release(settings.maxActive());
  }

  public int activeCount() {
    return borrowed.size();
  }

  public int idleCount() {
    return idle.size();
  }

  private static long millisSince(long nanoTime) {
    return NANOSECONDS.toMillis(System.nanoTime() - nanoTime);
  }
}
