package dev.spoonbill.session;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.executor.BatchResult;
import java.io.InputStream;
import java.io.Reader;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A factory that is also a thread-safe session. A call runs in the session that its thread has
 * started, or else in one of its own that commits at once.
 */
@SuppressWarnings("rawtypes") // MyBatis's signatures take a raw ResultHandler.
public class SqlSessionManager implements SqlSessionFactory, SqlSession {
  private final SqlSessionFactory factory;

  @SuppressWarnings("ThreadLocalUsage") // Each manager has its own, which close() removes.
  private final ThreadLocal<SqlSession> started = new ThreadLocal<>();

  private SqlSessionManager(SqlSessionFactory factory) {
    this.factory = factory;
  }

  public static SqlSessionManager newInstance(SqlSessionFactory sqlSessionFactory) {
    return new SqlSessionManager(sqlSessionFactory);
  }

  public static SqlSessionManager newInstance(Reader reader) {
    return newInstance(new SqlSessionFactoryBuilder().build(reader));
  }

  public static SqlSessionManager newInstance(Reader reader, @Nullable String environment) {
    return newInstance(new SqlSessionFactoryBuilder().build(reader, environment));
  }

  public static SqlSessionManager newInstance(Reader reader, @Nullable Properties properties) {
    return newInstance(new SqlSessionFactoryBuilder().build(reader, properties));
  }

  public static SqlSessionManager newInstance(InputStream inputStream) {
    return newInstance(new SqlSessionFactoryBuilder().build(inputStream));
  }

  public static SqlSessionManager newInstance(
      InputStream inputStream, @Nullable String environment) {
    return newInstance(new SqlSessionFactoryBuilder().build(inputStream, environment));
  }

  public static SqlSessionManager newInstance(
      InputStream inputStream, @Nullable Properties properties) {
    return newInstance(new SqlSessionFactoryBuilder().build(inputStream, properties));
  }

  /** Opens the session that this thread uses until it calls {@link #close}. */
  public void startManagedSession() {
    started.set(openSession());
  }

  public void startManagedSession(boolean autoCommit) {
    started.set(openSession(autoCommit));
  }

  public void startManagedSession(Connection connection) {
    started.set(openSession(connection));
  }

  public void startManagedSession(@Nullable TransactionIsolationLevel level) {
    started.set(openSession(level));
  }

  public void startManagedSession(ExecutorType execType) {
    started.set(openSession(execType));
  }

  public void startManagedSession(ExecutorType execType, boolean autoCommit) {
    started.set(openSession(execType, autoCommit));
  }

  public void startManagedSession(
      ExecutorType execType, @Nullable TransactionIsolationLevel level) {
    started.set(openSession(execType, level));
  }

  public void startManagedSession(ExecutorType execType, Connection connection) {
    started.set(openSession(execType, connection));
  }

  public boolean isManagedSessionStarted() {
    return started.get() != null;
  }

  @Override
  public SqlSession openSession() {
    return factory.openSession();
  }

  @Override
  public SqlSession openSession(boolean autoCommit) {
    return factory.openSession(autoCommit);
  }

  @Override
  public SqlSession openSession(Connection connection) {
    return factory.openSession(connection);
  }

  @Override
  public SqlSession openSession(@Nullable TransactionIsolationLevel level) {
    return factory.openSession(level);
  }

  @Override
  public SqlSession openSession(ExecutorType execType) {
    return factory.openSession(execType);
  }

  @Override
  public SqlSession openSession(ExecutorType execType, boolean autoCommit) {
    return factory.openSession(execType, autoCommit);
  }

  @Override
  public SqlSession openSession(ExecutorType execType, @Nullable TransactionIsolationLevel level) {
    return factory.openSession(execType, level);
  }

  @Override
  public SqlSession openSession(ExecutorType execType, Connection connection) {
    return factory.openSession(execType, connection);
  }

  @Override
  public <T> @Nullable T selectOne(String statement) {
    return call(session -> session.selectOne(statement));
  }

  @Override
  public <T> @Nullable T selectOne(String statement, @Nullable Object parameter) {
    return call(session -> session.selectOne(statement, parameter));
  }

  @Override
  public <E> List<E> selectList(String statement) {
    return call(session -> session.selectList(statement));
  }

  @Override
  public <E> List<E> selectList(String statement, @Nullable Object parameter) {
    return call(session -> session.selectList(statement, parameter));
  }

  @Override
  public <E> List<E> selectList(String statement, @Nullable Object parameter, RowBounds rowBounds) {
    return call(session -> session.selectList(statement, parameter, rowBounds));
  }

  @Override
  public <K, V> Map<K, V> selectMap(String statement, String mapKey) {
    return call(session -> session.selectMap(statement, mapKey));
  }

  @Override
  public <K, V> Map<K, V> selectMap(String statement, @Nullable Object parameter, String mapKey) {
    return call(session -> session.selectMap(statement, parameter, mapKey));
  }

  @Override
  public <K, V> Map<K, V> selectMap(
      String statement, @Nullable Object parameter, String mapKey, RowBounds rowBounds) {
    return call(session -> session.selectMap(statement, parameter, mapKey, rowBounds));
  }

  @Override
  public <T> Cursor<T> selectCursor(String statement) {
    return call(session -> session.selectCursor(statement));
  }

  @Override
  public <T> Cursor<T> selectCursor(String statement, @Nullable Object parameter) {
    return call(session -> session.selectCursor(statement, parameter));
  }

  @Override
  public <T> Cursor<T> selectCursor(
      String statement, @Nullable Object parameter, RowBounds rowBounds) {
    return call(session -> session.selectCursor(statement, parameter, rowBounds));
  }

  @Override
  public int insert(String statement) {
    return call(session -> session.insert(statement));
  }

  @Override
  public int insert(String statement, @Nullable Object parameter) {
    return call(session -> session.insert(statement, parameter));
  }

  @Override
  public int update(String statement) {
    return call(session -> session.update(statement));
  }

  @Override
  public int update(String statement, @Nullable Object parameter) {
    return call(session -> session.update(statement, parameter));
  }

  @Override
  public int delete(String statement) {
    return call(session -> session.delete(statement));
  }

  @Override
  public int delete(String statement, @Nullable Object parameter) {
    return call(session -> session.delete(statement, parameter));
  }

  @Override
  public void select(String statement, ResultHandler handler) {
    run(session -> session.select(statement, handler));
  }

  @Override
  public void select(String statement, @Nullable Object parameter, ResultHandler handler) {
    run(session -> session.select(statement, parameter, handler));
  }

  @Override
  public void select(
      String statement, @Nullable Object parameter, RowBounds rowBounds, ResultHandler handler) {
    run(session -> session.select(statement, parameter, rowBounds, handler));
  }

  @Override
  public void commit() {
    managed("commit").commit();
  }

  @Override
  public void commit(boolean force) {
    managed("commit").commit(force);
  }

  @Override
  public void rollback() {
    managed("rollback").rollback();
  }

  @Override
  public void rollback(boolean force) {
    managed("rollback").rollback(force);
  }

  @Override
  public void clearCache() {
    managed("clearCache").clearCache();
  }

  @Override
  public List<BatchResult> flushStatements() {
    return managed("flushStatements").flushStatements();
  }

  @Override
  public Connection getConnection() {
    return managed("getConnection").getConnection();
  }

  @Override
  public void close() {
    SqlSession session = managed("close");
    started.remove();
    session.close();
  }

  @Override
  public Configuration getConfiguration() {
    return factory.getConfiguration();
  }

  @Override
  public <T> T getMapper(Class<T> type) {
    return getConfiguration().getMapper(type, this);
  }

  private SqlSession managed(String method) {
    SqlSession session = started.get();
    if (session == null) {
      throw new SqlSessionException(
          method + " needs a session on this thread. Call startManagedSession first.");
    }
    return session;
  }

  private void run(Consumer<SqlSession> work) {
    call(
        session -> {
          work.accept(session);
          return session;
        });
  }

  private <R extends @Nullable Object> R call(Function<SqlSession, R> work) {
    SqlSession session = started.get();
    if (session != null) {
      return work.apply(session);
    }
    // Closing rolls back what a failure has left.
    try (SqlSession own = openSession()) {
      R result = work.apply(own);
      own.commit();
      return result;
    }
  }
}
