package dev.spoonbill.internal.compile.row;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiled mappings that set the properties of one class of results from a row. */
final class PropertyMappings {
  /** The JIT inlines only so much into one method, so a wide row gets several. */
  private static final int COLUMNS_PER_METHOD = 24;

  private final Class<?> type;
  private final Step[] steps;
  private final RowWriter[] writers;
  private final Join[] joins;
  private final int[] firstJoinOfTarget;
  private final @Nullable PropertyMappings afterJoins;

  /** One mapping. Reading and writing are apart, since the object may be created after its rows. */
  interface Step {
    @Nullable Object read(ResultSet row, RowContext context) throws SQLException;

    /** Tells whether the property has a value, or will have one. */
    boolean write(Object target, @Nullable Object value, RowContext context);
  }

  /** A property that one column sets. */
  record ColumnStep(ColumnReader column, ResultProperty property) implements Step {
    @Override
    public @Nullable Object read(ResultSet row, RowContext context) {
      return column.read(row);
    }

    @Override
    public boolean write(Object target, @Nullable Object value, RowContext context) {
      return property.offer(target, value);
    }
  }

  /** Runs one step, or several neighbouring columns, and tells whether there was a value. */
  interface RowWriter {
    boolean write(ResultSet row, Object target, RowContext context) throws SQLException;
  }

  PropertyMappings(
      Class<?> type, List<Step> steps, List<Join> joins, @Nullable PropertyMappings afterJoins) {
    this.type = type;
    this.steps = steps.toArray(Step[]::new);
    this.joins = joins.toArray(Join[]::new);
    this.afterJoins = afterJoins;
    firstJoinOfTarget =
        joins.stream()
            .mapToInt(join -> (int) joins.stream().takeWhile(it -> !it.hasTargetOf(join)).count())
            .toArray();
    List<RowWriter> compiled = new ArrayList<>();
    for (int next = 0; next < steps.size(); ) {
      List<ColumnStep> columns =
          steps.subList(next, steps.size()).stream()
              .takeWhile(ColumnStep.class::isInstance)
              .limit(COLUMNS_PER_METHOD)
              .map(ColumnStep.class::cast)
              .toList();
      if (columns.isEmpty()) {
        Step step = steps.get(next++);
        compiled.add(
            (row, target, context) -> step.write(target, step.read(row, context), context));
      } else {
        compiled.add(RowBytecode.writer(columns));
        next += columns.size();
      }
    }
    writers = compiled.toArray(RowWriter[]::new);
  }

  Class<?> type() {
    return type;
  }

  /** The constructor's joins, then the properties'. */
  Join[] joins() {
    return joins;
  }

  /** The first join into the same property or argument. Such joins share one list of children. */
  int firstJoinOfTarget(int join) {
    return firstJoinOfTarget[join];
  }

  /** The mappings that write into an object that a join supplies; null if there are none. */
  @Nullable PropertyMappings afterJoins() {
    return afterJoins;
  }

  /** Sets the properties in the order of the mappings, and tells whether any got a value. */
  boolean apply(ResultSet row, Object target, RowContext context) throws SQLException {
    boolean found = false;
    for (RowWriter writer : writers) {
      found |= writer.write(row, target, context);
    }
    return found;
  }

  /** Reads the values that {@link #write} takes once the row is gone. */
  @Nullable Object[] read(ResultSet row, RowContext context) throws SQLException {
    @Nullable Object[] values = new Object[steps.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = steps[i].read(row, context);
    }
    return values;
  }

  void write(Object target, @Nullable Object[] values, RowContext context) {
    for (int i = 0; i < values.length; i++) {
      steps[i].write(target, values[i], context);
    }
  }
}
