package dev.spoonbill.datasource.unpooled;

import dev.spoonbill.internal.datasource.Connections;
import dev.spoonbill.internal.properties.PropertyOwner;
import dev.spoonbill.internal.text.Secrets;
import dev.spoonbill.io.Resources;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Opens a new connection for every request. */
public class UnpooledDataSource implements DataSource {
  private volatile @Nullable ClassLoader driverClassLoader;
  private volatile @Nullable Properties driverProperties;
  private volatile @Nullable String driver;
  private volatile @Nullable String url;
  private volatile @Nullable String username;
  private volatile @Nullable String password;
  private volatile @Nullable Boolean autoCommit;
  private volatile @Nullable Integer defaultTransactionIsolationLevel;
  private volatile @Nullable Integer defaultNetworkTimeout;

  /** Not registered with {@link DriverManager}, which would keep the application's classes. */
  private volatile @Nullable Driver loadedDriver;

  public UnpooledDataSource() {}

  public UnpooledDataSource(
      @Nullable String driver, String url, @Nullable String username, @Nullable String password) {
    this(null, driver, url, username, password);
  }

  public UnpooledDataSource(
      @Nullable String driver, String url, @Nullable Properties driverProperties) {
    this(null, driver, url, driverProperties);
  }

  public UnpooledDataSource(
      @Nullable ClassLoader driverClassLoader,
      @Nullable String driver,
      String url,
      @Nullable String username,
      @Nullable String password) {
    this(driverClassLoader, driver, url, null);
    this.username = username;
    this.password = password;
  }

  public UnpooledDataSource(
      @Nullable ClassLoader driverClassLoader,
      @Nullable String driver,
      String url,
      @Nullable Properties driverProperties) {
    this.driverClassLoader = driverClassLoader;
    this.driver = driver;
    this.url = url;
    this.driverProperties = driverProperties;
  }

  @Override
  public Connection getConnection() throws SQLException {
    return open(username, password);
  }

  @Override
  public Connection getConnection(@Nullable String username, @Nullable String password)
      throws SQLException {
    return open(username, password);
  }

  private Connection open(@Nullable String user, @Nullable String secret) throws SQLException {
    String target = url;
    if (target == null) {
      throw new SQLException("The data source has no url. Set that property.", "08001");
    }
    Properties login = new Properties();
    Properties extra = driverProperties;
    if (extra != null) {
      extra.stringPropertyNames().forEach(name -> login.put(name, extra.getProperty(name)));
      login.putAll(extra);
    }
    if (user != null) {
      login.put("user", user);
    }
    if (secret != null) {
      login.put("password", secret);
    }
    // Noted first, since a driver may remove what it has read.
    Secrets secrets = Secrets.in(login).andThoseIn(target);
    try {
      Driver named = namedDriver();
      Connection connection = named == null ? null : named.connect(target, login);
      return setUp(connection == null ? DriverManager.getConnection(target, login) : connection);
    } catch (SQLException e) {
      throw secrets.scrub(e);
    } catch (RuntimeException e) {
      throw new SQLException(
          "The driver failed to connect: " + secrets.hide(e.toString()), "08001", secrets.scrub(e));
    }
  }

  private @Nullable Driver namedDriver() throws SQLException {
    String name = driver;
    if (name == null || loadedDriver != null) {
      return loadedDriver;
    }
    ClassLoader loader = driverClassLoader;
    try {
      Class<?> type =
          loader == null ? Resources.classForName(name) : Class.forName(name, true, loader);
      loadedDriver = type.asSubclass(Driver.class).getDeclaredConstructor().newInstance();
      return loadedDriver;
    } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
      throw new SQLException(
          "The JDBC driver "
              + name
              + " could not be loaded. Check the name, and that its jar is on the class path. Cause: "
              + e,
          "08001",
          e);
    }
  }

  private Connection setUp(Connection connection) throws SQLException {
    Integer timeout = defaultNetworkTimeout;
    Integer isolation = defaultTransactionIsolationLevel;
    Boolean mode = autoCommit;
    try {
      if (timeout != null) {
        connection.setNetworkTimeout(Runnable::run, timeout);
      }
      if (isolation != null) {
        connection.setTransactionIsolation(isolation);
      }
      if (mode != null && mode != connection.getAutoCommit()) {
        connection.setAutoCommit(mode);
      }
      return connection;
    } catch (SQLException | RuntimeException e) {
      Connections.closeAfter(e, connection);
      throw e;
    }
  }

  public @Nullable ClassLoader getDriverClassLoader() {
    return driverClassLoader;
  }

  public void setDriverClassLoader(@Nullable ClassLoader driverClassLoader) {
    this.driverClassLoader = driverClassLoader;
    loadedDriver = null;
  }

  public @Nullable Properties getDriverProperties() {
    return driverProperties;
  }

  public void setDriverProperties(@Nullable Properties driverProperties) {
    this.driverProperties = driverProperties;
  }

  public @Nullable String getDriver() {
    return driver;
  }

  /** The driver's class name. Without one, {@link DriverManager} picks the driver by the URL. */
  public void setDriver(@Nullable String driver) {
    this.driver = driver;
    loadedDriver = null;
  }

  public @Nullable String getUrl() {
    return url;
  }

  public void setUrl(@Nullable String url) {
    this.url = url;
  }

  public @Nullable String getUsername() {
    return username;
  }

  public void setUsername(@Nullable String username) {
    this.username = username;
  }

  public @Nullable String getPassword() {
    return password;
  }

  public void setPassword(@Nullable String password) {
    this.password = password;
  }

  /** The mode of new connections; null leaves it to the driver. */
  public @Nullable Boolean isAutoCommit() {
    return autoCommit;
  }

  public void setAutoCommit(@Nullable Boolean autoCommit) {
    this.autoCommit = autoCommit;
  }

  public @Nullable Integer getDefaultTransactionIsolationLevel() {
    return defaultTransactionIsolationLevel;
  }

  /** One of {@link Connection}'s isolation constants; null leaves it to the driver. */
  public void setDefaultTransactionIsolationLevel(@Nullable Integer level) {
    this.defaultTransactionIsolationLevel = level;
  }

  public @Nullable Integer getDefaultNetworkTimeout() {
    return defaultNetworkTimeout;
  }

  /** How long to wait for the database's answer; null leaves it to the driver. */
  public void setDefaultNetworkTimeout(@Nullable Integer milliseconds) {
    if (milliseconds != null) {
      PropertyOwner.DATA_SOURCE.atLeast(0, "defaultNetworkTimeout", milliseconds);
    }
    this.defaultNetworkTimeout = milliseconds;
  }

  /** Sets the timeout of the whole JVM, since drivers read it from {@code DriverManager}. */
  @Override
  public void setLoginTimeout(int seconds) {
    DriverManager.setLoginTimeout(seconds);
  }

  @Override
  public int getLoginTimeout() {
    return DriverManager.getLoginTimeout();
  }

  /** Sets the writer of the whole JVM, since drivers read it from {@code DriverManager}. */
  @Override
  public void setLogWriter(@Nullable PrintWriter out) {
    DriverManager.setLogWriter(out);
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return DriverManager.getLogWriter();
  }

  @Override
  public Logger getParentLogger() {
    return Logger.getGlobal();
  }

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    if (!type.isInstance(this)) {
      throw new SQLException(getClass().getName() + " is no " + type.getName() + ".");
    }
    return type.cast(this);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) throws SQLException {
    return type.isInstance(this);
  }

  @Override
  public String toString() {
    return "UnpooledDataSource[" + Secrets.NONE.and(password).hide(url) + "]";
  }
}
