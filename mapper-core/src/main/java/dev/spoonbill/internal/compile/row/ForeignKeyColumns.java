package dev.spoonbill.internal.compile.row;

import dev.spoonbill.internal.text.Literals;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns that tie the rows of one result set to those of another. */
public final class ForeignKeyColumns {
  private final List<String> labels;

  /** The columns' values, as text, because the two sides may differ in type. */
  public record Value(List<@Nullable String> texts) {}

  /** The key made of the columns in a comma-separated list. */
  public ForeignKeyColumns(String prefix, @Nullable String columns) {
    labels = Literals.toList(columns).stream().map(column -> prefix + column).toList();
  }

  public Value read(ResultSet row) throws SQLException {
    List<@Nullable String> texts = new ArrayList<>(labels.size());
    for (String label : labels) {
      texts.add(row.getString(label));
    }
    return new Value(texts);
  }
}
