package dev.spoonbill.jdbc;

import dev.spoonbill.jdbc.Clauses.Clause;
import dev.spoonbill.jdbc.Clauses.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The methods of {@link SQL}, for a builder of your own that returns its own type. */
public abstract class AbstractSQL<T> {
  private final Clauses clauses = new Clauses();

  /** Receives each element in {@link #applyForEach}. */
  @FunctionalInterface
  public interface ForEachConsumer<T, E> {
    void accept(T builder, E element, int elementIndex);
  }

  /** What each method returns. */
  public abstract T getSelf();

  private T add(Clause clause, String... items) {
    clauses.add(clause, items);
    return getSelf();
  }

  private T begin(Kind kind, Clause clause, String... items) {
    clauses.setKind(kind);
    return add(clause, items);
  }

  /** Makes the statement an update. */
  public T UPDATE(String table) {
    return begin(Kind.UPDATE, Clause.TABLE, table);
  }

  /** Makes the statement an insert. */
  public T INSERT_INTO(String table) {
    return begin(Kind.INSERT, Clause.TABLE, table);
  }

  /** Makes the statement a delete. */
  public T DELETE_FROM(String table) {
    return begin(Kind.DELETE, Clause.TABLE, table);
  }

  /** Makes the statement a select, and adds to its columns. */
  public T SELECT(String columns) {
    return SELECT(new String[] {columns});
  }

  public T SELECT(String... columns) {
    return begin(Kind.SELECT, Clause.SELECT, columns);
  }

  /** As {@link #SELECT(String)}, with {@code DISTINCT}. */
  public T SELECT_DISTINCT(String columns) {
    return SELECT_DISTINCT(new String[] {columns});
  }

  public T SELECT_DISTINCT(String... columns) {
    clauses.distinct();
    return SELECT(columns);
  }

  /** Adds an assignment to an update. */
  public T SET(String sets) {
    return SET(new String[] {sets});
  }

  public T SET(String... sets) {
    return add(Clause.SET, sets);
  }

  /** Adds a table to a select. */
  public T FROM(String tables) {
    return FROM(new String[] {tables});
  }

  public T FROM(String... tables) {
    return add(Clause.TABLE, tables);
  }

  /** Adds a table with its condition. */
  public T JOIN(String joins) {
    return JOIN(new String[] {joins});
  }

  public T JOIN(String... joins) {
    return add(Clause.JOIN, joins);
  }

  /** Adds a table with its condition. */
  public T INNER_JOIN(String joins) {
    return INNER_JOIN(new String[] {joins});
  }

  public T INNER_JOIN(String... joins) {
    return add(Clause.INNER_JOIN, joins);
  }

  /** Adds a table with its condition. */
  public T LEFT_OUTER_JOIN(String joins) {
    return LEFT_OUTER_JOIN(new String[] {joins});
  }

  public T LEFT_OUTER_JOIN(String... joins) {
    return add(Clause.LEFT_OUTER_JOIN, joins);
  }

  /** Adds a table with its condition. */
  public T RIGHT_OUTER_JOIN(String joins) {
    return RIGHT_OUTER_JOIN(new String[] {joins});
  }

  public T RIGHT_OUTER_JOIN(String... joins) {
    return add(Clause.RIGHT_OUTER_JOIN, joins);
  }

  /** Adds a table with its condition. */
  public T OUTER_JOIN(String joins) {
    return OUTER_JOIN(new String[] {joins});
  }

  public T OUTER_JOIN(String... joins) {
    return add(Clause.OUTER_JOIN, joins);
  }

  /** Adds a condition on rows. */
  public T WHERE(String conditions) {
    return WHERE(new String[] {conditions});
  }

  public T WHERE(String... conditions) {
    return add(Clause.WHERE, conditions);
  }

  /** Adds a condition on groups. */
  public T HAVING(String conditions) {
    return HAVING(new String[] {conditions});
  }

  public T HAVING(String... conditions) {
    return add(Clause.HAVING, conditions);
  }

  /** Adds a grouping column. */
  public T GROUP_BY(String columns) {
    return GROUP_BY(new String[] {columns});
  }

  public T GROUP_BY(String... columns) {
    return add(Clause.GROUP_BY, columns);
  }

  /** Adds a sorting column. */
  public T ORDER_BY(String columns) {
    return ORDER_BY(new String[] {columns});
  }

  public T ORDER_BY(String... columns) {
    return add(Clause.ORDER_BY, columns);
  }

  /** Adds to an insert's columns. */
  public T INTO_COLUMNS(String... columns) {
    return add(Clause.COLUMNS, columns);
  }

  /** Adds to the values of an insert's current row. */
  public T INTO_VALUES(String... values) {
    return add(Clause.VALUES, values);
  }

  /** Adds columns to an insert, with their values. */
  public T VALUES(String columns, String values) {
    INTO_COLUMNS(columns);
    return INTO_VALUES(values);
  }

  /** Starts another row of an insert. */
  public T ADD_ROW() {
    clauses.addRow();
    return getSelf();
  }

  /** Closes the group of conditions that was last added to, and starts another after {@code OR}. */
  public T OR() {
    clauses.startGroup("OR");
    return getSelf();
  }

  /**
   * Closes the group of conditions that was last added to, and starts another after {@code AND}.
   */
  public T AND() {
    clauses.startGroup("AND");
    return getSelf();
  }

  /** Sets the limit, in the {@code LIMIT} form. */
  public T LIMIT(String variable) {
    clauses.limit(variable, false);
    return getSelf();
  }

  public T LIMIT(int value) {
    return LIMIT(String.valueOf(value));
  }

  /** Sets the offset, in the {@code LIMIT} form. */
  public T OFFSET(String variable) {
    clauses.offset(variable, false);
    return getSelf();
  }

  public T OFFSET(long value) {
    return OFFSET(String.valueOf(value));
  }

  /** Sets the limit, in the standard form. */
  public T FETCH_FIRST_ROWS_ONLY(String variable) {
    clauses.limit(variable, true);
    return getSelf();
  }

  public T FETCH_FIRST_ROWS_ONLY(int value) {
    return FETCH_FIRST_ROWS_ONLY(String.valueOf(value));
  }

  /** Sets the offset, in the standard form. */
  public T OFFSET_ROWS(String variable) {
    clauses.offset(variable, true);
    return getSelf();
  }

  public T OFFSET_ROWS(long value) {
    return OFFSET_ROWS(String.valueOf(value));
  }

  /** Runs the steps if the condition holds. */
  public T applyIf(boolean applyCondition, Consumer<T> sqlConsumer) {
    if (applyCondition) {
      sqlConsumer.accept(getSelf());
    }
    return getSelf();
  }

  public T applyIf(BooleanSupplier applyConditionSupplier, Consumer<T> sqlConsumer) {
    return applyIf(applyConditionSupplier.getAsBoolean(), sqlConsumer);
  }

  /** Runs the steps for each element. */
  public <E> T applyForEach(Iterable<E> iterable, ForEachConsumer<T, E> forEachSqlConsumer) {
    int index = 0;
    for (E element : iterable) {
      forEachSqlConsumer.accept(getSelf(), element, index++);
    }
    return getSelf();
  }

  /** Appends the SQL, and returns what it was appended to. */
  public <A extends Appendable> A usingAppender(A a) {
    try {
      a.append(clauses.toString());
      return a;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The SQL, with a line for each clause. */
  @Override
  public String toString() {
    return clauses.toString();
  }
}
