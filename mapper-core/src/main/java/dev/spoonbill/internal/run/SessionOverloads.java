package dev.spoonbill.internal.run;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.session.SqlSession;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of a session that only fill in defaults for another. */
@SuppressWarnings("rawtypes")
public abstract class SessionOverloads implements SqlSession {
  @Override
  public <T> @Nullable T selectOne(String statement) {
    return selectOne(statement, null);
  }

  @Override
  public <E> List<E> selectList(String statement) {
    return selectList(statement, null);
  }

  @Override
  public <E> List<E> selectList(String statement, @Nullable Object parameter) {
    return selectList(statement, parameter, RowBounds.DEFAULT);
  }

  @Override
  public <K, V> Map<K, V> selectMap(String statement, String mapKey) {
    return selectMap(statement, null, mapKey);
  }

  @Override
  public <K, V> Map<K, V> selectMap(String statement, @Nullable Object parameter, String mapKey) {
    return selectMap(statement, parameter, mapKey, RowBounds.DEFAULT);
  }

  @Override
  public void select(String statement, ResultHandler handler) {
    select(statement, null, handler);
  }

  @Override
  public void select(String statement, @Nullable Object parameter, ResultHandler handler) {
    select(statement, parameter, RowBounds.DEFAULT, handler);
  }

  @Override
  public <T> Cursor<T> selectCursor(String statement) {
    return selectCursor(statement, null);
  }

  @Override
  public <T> Cursor<T> selectCursor(String statement, @Nullable Object parameter) {
    return selectCursor(statement, parameter, RowBounds.DEFAULT);
  }

  @Override
  public int insert(String statement) {
    return update(statement, null);
  }

  @Override
  public int insert(String statement, @Nullable Object parameter) {
    return update(statement, parameter);
  }

  @Override
  public int delete(String statement) {
    return update(statement, null);
  }

  @Override
  public int delete(String statement, @Nullable Object parameter) {
    return update(statement, parameter);
  }

  @Override
  public int update(String statement) {
    return update(statement, null);
  }
}
