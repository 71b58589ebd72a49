package dev.spoonbill.datasource;

import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** A fresh H2 database with the table {@code t}. It records the calls on its connections. */
public final class SpiedDatabase extends UnpooledDataSource implements AutoCloseable {
  public final List<String> calls = new CopyOnWriteArrayList<>();
  public final AtomicInteger opened = new AtomicInteger();
  public final AtomicInteger open = new AtomicInteger();
  public final AtomicInteger peak = new AtomicInteger();

  /** Each of these connection methods fails once. */
  public final Set<String> failOnce = ConcurrentHashMap.newKeySet();

  private final Connection observer;

  public SpiedDatabase() {
    super("org.h2.Driver", "jdbc:h2:mem:" + UUID.randomUUID(), "sa", "hunter2-pw");
    try {
      observer = DriverManager.getConnection(getUrl(), "sa", "hunter2-pw");
      run(observer, "create table t(id int primary key); create sequence pings");
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Connection getConnection() throws SQLException {
    Connection real = super.getConnection();
    opened.incrementAndGet();
    peak.accumulateAndGet(open.incrementAndGet(), Math::max);
    var closed = new AtomicBoolean();
    return (Connection)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Connection.class},
            (proxy, method, args) -> {
              String name = method.getName();
              if (name.matches("commit|rollback|close|set.*")) {
                calls.add(name + (args == null ? "" : " " + args[args.length - 1]));
              }
              if (failOnce.remove(name)) {
                throw new SQLException(name + " failed");
              }
              try {
                return method.invoke(real, args);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              } finally {
                synchronized (closed) {
                  if (name.equals("close") && !closed.getAndSet(true)) {
                    open.decrementAndGet();
                  }
                }
              }
            });
  }

  /** The committed rows. */
  public long rows() throws SQLException {
    return ask("select count(*) from t");
  }

  public long ask(String sql) throws SQLException {
    return ask(observer, sql);
  }

  public static long ask(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(sql)) {
      result.next();
      return result.getLong(1);
    }
  }

  public static void run(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  @Override
  public void close() throws SQLException {
    observer.close();
  }
}
