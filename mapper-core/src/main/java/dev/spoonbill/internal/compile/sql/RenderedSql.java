package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.mapping.ParameterMode;
import java.sql.PreparedStatement;
import org.jspecify.annotations.Nullable;

/**
 * The SQL of one call, and where each of its values comes from: the slots of a template, or the
 * mappings of a {@link BoundSql}. Values are read anew each time, since a batch that is sent or a
 * plugin may change them up to the moment that they are bound.
 */
public final class RenderedSql {
  private static final ParameterSlot[] NO_SLOTS = {};

  private final String sql;
  private final @Nullable Object parameter;
  private final ParameterSlot[] slots;
  private final @Nullable Object @Nullable [] variables;
  private final int count;
  private final @Nullable BoundSqlParameters mapped;

  /** What stands in for the slots when the SQL comes from a {@link BoundSql}. */
  @SuppressWarnings("ArrayRecordComponent")
  private record BoundSqlParameters(
      BoundSql boundSql, ParameterMapping[] mappings, SqlSources sources) {}

  RenderedSql(String sql, @Nullable Object parameter, ParameterSlot[] slots) {
    this(sql, parameter, slots, null, slots.length);
  }

  /** {@code variables} holds, for each slot, the variable that its path starts with, if any. */
  RenderedSql(
      String sql,
      @Nullable Object parameter,
      ParameterSlot[] slots,
      @Nullable Object @Nullable [] variables,
      int count) {
    this.sql = sql;
    this.parameter = parameter;
    this.slots = slots;
    this.variables = variables;
    this.count = count;
    mapped = null;
  }

  RenderedSql(BoundSql boundSql, @Nullable Object parameter, SqlSources sources) {
    this.parameter = parameter;
    sql = boundSql.getSql();
    slots = NO_SLOTS;
    variables = null;
    mapped =
        new BoundSqlParameters(
            boundSql, boundSql.getParameterMappings().toArray(new ParameterMapping[0]), sources);
    count = mapped.mappings.length;
  }

  public String sql() {
    return sql;
  }

  /** Reads the value of each {@code ?}, which is null for an OUT parameter. */
  public @Nullable Object[] values() {
    @Nullable Object[] values = new Object[count];
    for (int i = 0; i < count; i++) {
      values[i] = isOut(i) ? null : value(i);
    }
    return values;
  }

  /** Binds the values, or with null, reads each as its turn comes. */
  public void bind(PreparedStatement statement, @Nullable Object @Nullable [] values) {
    for (int i = 0; i < count; i++) {
      if (isOut(i)) {
        continue;
      }
      if (mapped == null && values == null) {
        slots[i].readAndBind(statement, i + 1, parameter, variable(i));
      } else {
        binder(i).bind(statement, i + 1, values != null ? values[i] : value(i));
      }
    }
  }

  private boolean isOut(int position) {
    return mapped != null
        ? mapped.mappings[position].getMode() == ParameterMode.OUT
        : slots[position].isOut();
  }

  private ValueBinder binder(int position) {
    return mapped != null
        ? mapped.sources.binder(mapped.mappings[position])
        : slots[position].path().result(parameter, variable(position));
  }

  private @Nullable Object value(int position) {
    if (mapped == null) {
      return slots[position].read(parameter, variable(position));
    }
    String property = mapped.mappings[position].getProperty();
    if (mapped.boundSql.hasAdditionalParameter(property)) {
      return mapped.boundSql.getAdditionalParameter(property);
    }
    return mapped.sources.path(property).readParameter(parameter);
  }

  private @Nullable Object variable(int position) {
    return variables == null ? null : variables[position];
  }
}
