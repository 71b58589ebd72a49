package dev.spoonbill.internal.jta;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.executor.BatchResult;
import dev.spoonbill.internal.run.SessionOverloads;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.session.SqlSessionException;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The thread-safe session that applications see. It holds no state: each call is routed. */
@SuppressWarnings("rawtypes") // SqlSession takes a raw ResultHandler.
final class SharedSession extends SessionOverloads {
  private final SessionRouter router;

  SharedSession(SessionRouter router) {
    this.router = router;
  }

  @Override
  public <T> @Nullable T selectOne(String statement, @Nullable Object parameter) {
    return router.<@Nullable T>read(session -> session.selectOne(statement, parameter));
  }

  @Override
  public <E> List<E> selectList(String statement, @Nullable Object parameter, RowBounds rowBounds) {
    return router.read(session -> session.selectList(statement, parameter, rowBounds));
  }

  @Override
  public <K, V> Map<K, V> selectMap(
      String statement, @Nullable Object parameter, String mapKey, RowBounds rowBounds) {
    return router.read(session -> session.selectMap(statement, parameter, mapKey, rowBounds));
  }

  @Override
  public <T> Cursor<T> selectCursor(
      String statement, @Nullable Object parameter, RowBounds rowBounds) {
    return router.openCursor(session -> session.selectCursor(statement, parameter, rowBounds));
  }

  @Override
  public void select(
      String statement, @Nullable Object parameter, RowBounds rowBounds, ResultHandler handler) {
    router.read(
        session -> {
          session.select(statement, parameter, rowBounds, handler);
          return session;
        });
  }

  @Override
  public int update(String statement, @Nullable Object parameter) {
    return router.write(session -> session.update(statement, parameter));
  }

  @Override
  public List<BatchResult> flushStatements() {
    return router.flush();
  }

  @Override
  public void clearCache() {
    router.read(
        session -> {
          session.clearCache();
          return session;
        });
  }

  @Override
  public Connection getConnection() {
    return router.lendConnection();
  }

  @Override
  public Configuration getConfiguration() {
    return router.environment().configuration();
  }

  @Override
  public <T> T getMapper(Class<T> type) {
    return getConfiguration().getMapper(type, this);
  }

  @Override
  public void commit() {
    throw refusal("commit");
  }

  @Override
  public void commit(boolean force) {
    commit();
  }

  @Override
  public void rollback() {
    throw refusal("rollback");
  }

  @Override
  public void rollback(boolean force) {
    rollback();
  }

  @Override
  public void close() {
    throw refusal("close");
  }

  private static SqlSessionException refusal(String method) {
    return new SqlSessionException(
        method
            + "() is not allowed on a shared session, which commits, rolls back and closes with"
            + " the caller's transaction. To decide that yourself, open a session from the"
            + " SqlSessionFactory.");
  }
}
