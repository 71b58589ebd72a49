package dev.spoonbill.internal.compile.row;

import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a row reader needs from the session that it runs in. */
public interface RowContext {
  MappedStatement statement();

  /** Runs a nested select now, and returns its results as the mapping's type. */
  @Nullable Object select(ResultMapping mapping, Object parameter);

  /** Fills a property from a nested select, now or later. False if it is known to stay null. */
  boolean selectInto(
      ResultMapping mapping, Object parameter, Object target, ResultProperty property);

  /**
   * Asks for the target's rows from the mapping's later result set. With none, nothing is called.
   */
  void awaitRows(
      ResultMapping mapping,
      ForeignKeyColumns.Value key,
      Object target,
      Consumer<List<Object>> receiver);

  /**
   * Whether an object of this call still lacks a property: one from a later result set, or from a
   * circular nested select. The next three methods may be called only then.
   */
  boolean hasIncompleteResults();

  /** Delays a write until the objects read so far have their missing properties. */
  void postpone(Runnable write);

  /** Delays a task until all postponed writes are done. */
  void postponeToEnd(Runnable task);

  /** Does the postponed writes whose values are known, for a constructor that can't wait. */
  void writePostponedNow();

  /** Reads and closes a result set that a column held. */
  List<@Nullable Object> readCursor(ResultSet rows, ResultMap resultMap) throws SQLException;
}
