package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.mapping.ParameterMode;
import java.sql.PreparedStatement;
import org.jspecify.annotations.Nullable;

/** The SQL of one call, and the way to its values. */
public final class RenderedSql {
  private final String sql;
  private final @Nullable Object parameter;
  private final boolean scalar;
  private final Slot[] slots;
  private final @Nullable Object @Nullable [] roots;
  private final int count;

  RenderedSql(
      String sql,
      @Nullable Object parameter,
      boolean scalar,
      Slot[] slots,
      @Nullable Object @Nullable [] roots,
      int count) {
    this.sql = sql;
    this.parameter = parameter;
    this.scalar = scalar;
    this.slots = slots;
    this.roots = roots;
    this.count = count;
  }

  public String sql() {
    return sql;
  }

  /** Reads the value of each {@code ?}. */
  public @Nullable Object[] values() {
    @Nullable Object[] values = new Object[count];
    for (int i = 0; i < count; i++) {
      values[i] = value(i);
    }
    return values;
  }

  private @Nullable Object value(int position) {
    return slots[position].read(parameter, scalar, roots == null ? null : roots[position]);
  }

  /** Binds the values, or with null, reads each as its turn comes. */
  public void bind(PreparedStatement statement, @Nullable Object @Nullable [] values) {
    for (int i = 0; i < count; i++) {
      ValueBinder binder = slots[i].binder(parameter, roots == null ? null : roots[i]);
      if (binder.mapping().getMode() != ParameterMode.OUT) {
        binder.bind(statement, i + 1, values != null ? values[i] : value(i));
      }
    }
  }
}
