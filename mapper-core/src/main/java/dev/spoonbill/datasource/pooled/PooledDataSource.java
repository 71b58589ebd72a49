package dev.spoonbill.datasource.pooled;

import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import dev.spoonbill.internal.datasource.BorrowedConnection;
import dev.spoonbill.internal.datasource.ConnectionPool;
import dev.spoonbill.internal.datasource.PoolCounters;
import dev.spoonbill.internal.datasource.PoolSettings;
import dev.spoonbill.internal.properties.PropertyOwner;
import dev.spoonbill.internal.text.Secrets;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * A connection pool, which starts on first use and runs no thread. Changing a setting has the
 * effect of {@link #forceCloseAll}, so the next request starts it with the new value.
 */
public class PooledDataSource implements DataSource, AutoCloseable {
  private static final String NO_PING_QUERY = "NO PING QUERY SET";

  protected int poolMaximumActiveConnections = 10;
  protected int poolMaximumIdleConnections = 5;
  protected int poolMaximumCheckoutTime = 20_000;
  protected int poolTimeToWait = 20_000;
  protected int poolMaximumLocalBadConnectionTolerance = 3;
  protected String poolPingQuery = NO_PING_QUERY;
  protected boolean poolPingEnabled;
  protected int poolPingConnectionsNotUsedFor;

  final PoolCounters counters = new PoolCounters();

  private final UnpooledDataSource source;
  private final PoolState state = new PoolState(this);

  /** Held to start or close a pool, so that a new one never overlaps the old. */
  private final ReentrantLock lifecycle = new ReentrantLock();

  private volatile @Nullable ConnectionPool running;

  public PooledDataSource() {
    this(new UnpooledDataSource());
  }

  public PooledDataSource(UnpooledDataSource dataSource) {
    this.source = dataSource;
  }

  public PooledDataSource(
      @Nullable String driver, String url, @Nullable String username, @Nullable String password) {
    this(new UnpooledDataSource(driver, url, username, password));
  }

  public PooledDataSource(
      @Nullable String driver, String url, @Nullable Properties driverProperties) {
    this(new UnpooledDataSource(driver, url, driverProperties));
  }

  public PooledDataSource(
      @Nullable ClassLoader driverClassLoader,
      @Nullable String driver,
      String url,
      @Nullable String username,
      @Nullable String password) {
    this(new UnpooledDataSource(driverClassLoader, driver, url, username, password));
  }

  public PooledDataSource(
      @Nullable ClassLoader driverClassLoader,
      @Nullable String driver,
      String url,
      @Nullable Properties driverProperties) {
    this(new UnpooledDataSource(driverClassLoader, driver, url, driverProperties));
  }

  /** The driver's own connection behind a pooled one. Any other is returned as it is. */
  public static Connection unwrapConnection(Connection connection) {
    return BorrowedConnection.unwrap(connection);
  }

  @Override
  public Connection getConnection() throws SQLException {
    while (true) {
      ConnectionPool pool = running;
      Connection connection = (pool == null ? start() : pool).borrow();
      if (connection != null) {
        return connection;
      }
    }
  }

  /** All of a pool's connections belong to one user, so any other credentials are refused. */
  @Override
  public Connection getConnection(@Nullable String username, @Nullable String password)
      throws SQLException {
    if (!Objects.equals(username, getUsername()) || !Objects.equals(password, getPassword())) {
      throw new SQLFeatureNotSupportedException(
          "This pool connects only with its own username and password. Give another user a data source of their own.");
    }
    return getConnection();
  }

  private ConnectionPool start() {
    lifecycle.lock();
    try {
      ConnectionPool pool = running;
      if (pool == null) {
        pool = new ConnectionPool(source, settings(), counters);
        running = pool;
      }
      return pool;
    } finally {
      lifecycle.unlock();
    }
  }

  private PoolSettings settings() {
    return new PoolSettings(
        poolMaximumActiveConnections,
        poolMaximumIdleConnections,
        poolMaximumCheckoutTime,
        poolTimeToWait,
        poolMaximumLocalBadConnectionTolerance,
        NO_PING_QUERY.equals(poolPingQuery) ? null : poolPingQuery,
        poolPingEnabled ? poolPingConnectionsNotUsedFor : -1,
        secrets());
  }

  private Secrets secrets() {
    return Secrets.in(Objects.requireNonNullElseGet(getDriverProperties(), Properties::new))
        .and(getPassword())
        .andThoseIn(getUrl());
  }

  @Nullable ConnectionPool runningPool() {
    return running;
  }

  /**
   * Rolls back and closes every connection, also those in use. The next request starts the pool
   * again.
   */
  public void forceCloseAll() {
    lifecycle.lock();
    try {
      ConnectionPool pool = running;
      running = null;
      if (pool != null) {
        pool.close();
      }
    } finally {
      lifecycle.unlock();
    }
  }

  /** The same as {@link #forceCloseAll}. */
  @Override
  public void close() {
    forceCloseAll();
  }

  public PoolState getPoolState() {
    return state;
  }

  public @Nullable String getDriver() {
    return source.getDriver();
  }

  public void setDriver(@Nullable String driver) {
    source.setDriver(driver);
    forceCloseAll();
  }

  public @Nullable String getUrl() {
    return source.getUrl();
  }

  public void setUrl(@Nullable String url) {
    source.setUrl(url);
    forceCloseAll();
  }

  public @Nullable String getUsername() {
    return source.getUsername();
  }

  public void setUsername(@Nullable String username) {
    source.setUsername(username);
    forceCloseAll();
  }

  public @Nullable String getPassword() {
    return source.getPassword();
  }

  public void setPassword(@Nullable String password) {
    source.setPassword(password);
    forceCloseAll();
  }

  /** The mode in which connections are handed out; true, as in JDBC, unless it was set. */
  public boolean isAutoCommit() {
    return !Boolean.FALSE.equals(source.isAutoCommit());
  }

  /** The same as {@link #setDefaultAutoCommit}, under the name that the unpooled source uses. */
  public void setAutoCommit(boolean autoCommit) {
    setDefaultAutoCommit(autoCommit);
  }

  public void setDefaultAutoCommit(boolean autoCommit) {
    source.setAutoCommit(autoCommit);
    forceCloseAll();
  }

  public @Nullable Integer getDefaultTransactionIsolationLevel() {
    return source.getDefaultTransactionIsolationLevel();
  }

  public void setDefaultTransactionIsolationLevel(@Nullable Integer level) {
    source.setDefaultTransactionIsolationLevel(level);
    forceCloseAll();
  }

  public @Nullable Properties getDriverProperties() {
    return source.getDriverProperties();
  }

  public void setDriverProperties(@Nullable Properties driverProperties) {
    source.setDriverProperties(driverProperties);
    forceCloseAll();
  }

  public @Nullable Integer getDefaultNetworkTimeout() {
    return source.getDefaultNetworkTimeout();
  }

  public void setDefaultNetworkTimeout(@Nullable Integer milliseconds) {
    source.setDefaultNetworkTimeout(milliseconds);
    forceCloseAll();
  }

  public int getPoolMaximumActiveConnections() {
    return poolMaximumActiveConnections;
  }

  /** The most connections that are ever open at once. */
  public void setPoolMaximumActiveConnections(int count) {
    poolMaximumActiveConnections = atLeast(1, "poolMaximumActiveConnections", count);
    forceCloseAll();
  }

  public int getPoolMaximumIdleConnections() {
    return poolMaximumIdleConnections;
  }

  /** The most connections that stay open unused. */
  public void setPoolMaximumIdleConnections(int count) {
    poolMaximumIdleConnections = atLeast(0, "poolMaximumIdleConnections", count);
    forceCloseAll();
  }

  public int getPoolMaximumLocalBadConnectionTolerance() {
    return poolMaximumLocalBadConnectionTolerance;
  }

  /** How many bad connections one request may meet, beyond the most that can be idle. */
  public void setPoolMaximumLocalBadConnectionTolerance(int count) {
    poolMaximumLocalBadConnectionTolerance =
        atLeast(0, "poolMaximumLocalBadConnectionTolerance", count);
    forceCloseAll();
  }

  public int getPoolMaximumCheckoutTime() {
    return poolMaximumCheckoutTime;
  }

  /** How long a connection may be held before a waiting thread can have it closed. */
  public void setPoolMaximumCheckoutTime(int milliseconds) {
    poolMaximumCheckoutTime = atLeast(0, "poolMaximumCheckoutTime", milliseconds);
    forceCloseAll();
  }

  public int getPoolTimeToWait() {
    return poolTimeToWait;
  }

  /** How often a waiting thread logs the pool's state and tries again; 0 for no log. */
  public void setPoolTimeToWait(int milliseconds) {
    poolTimeToWait = atLeast(0, "poolTimeToWait", milliseconds);
    forceCloseAll();
  }

  public String getPoolPingQuery() {
    return poolPingQuery;
  }

  /** The statement that checks a connection. Without one, the driver's own check is used. */
  public void setPoolPingQuery(String sql) {
    poolPingQuery = sql;
    forceCloseAll();
  }

  public boolean isPoolPingEnabled() {
    return poolPingEnabled;
  }

  /** Whether a connection is checked before it is handed out. */
  public void setPoolPingEnabled(boolean enabled) {
    poolPingEnabled = enabled;
    forceCloseAll();
  }

  public int getPoolPingConnectionsNotUsedFor() {
    return poolPingConnectionsNotUsedFor;
  }

  /** How long a connection must have been idle to be checked; 0 for always, negative for never. */
  public void setPoolPingConnectionsNotUsedFor(int milliseconds) {
    poolPingConnectionsNotUsedFor = milliseconds;
    forceCloseAll();
  }

  private static int atLeast(int minimum, String property, int value) {
    PropertyOwner.DATA_SOURCE.atLeast(minimum, property, value);
    return value;
  }

  /** Sets the timeout of the whole JVM, since drivers read it from {@code DriverManager}. */
  @Override
  public void setLoginTimeout(int seconds) {
    source.setLoginTimeout(seconds);
  }

  @Override
  public int getLoginTimeout() {
    return source.getLoginTimeout();
  }

  /** Sets the writer of the whole JVM, since drivers read it from {@code DriverManager}. */
  @Override
  public void setLogWriter(@Nullable PrintWriter out) {
    source.setLogWriter(out);
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return source.getLogWriter();
  }

  @Override
  public Logger getParentLogger() {
    return source.getParentLogger();
  }

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    if (!type.isInstance(this)) {
      throw new SQLException(getClass().getName() + " is no " + type.getName() + ".");
    }
    return type.cast(this);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type.isInstance(this);
  }

  @Override
  public String toString() {
    return "PooledDataSource[" + secrets().hide(getUrl()) + "]";
  }
}
