package dev.spoonbill.internal.compile.row;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the top-level objects of a join together from its rows. */
public final class JoinedResults {
  private final ResultMapReader mapReader;
  private final RowContext context;
  private DistinctResults results = new DistinctResults();
  private ResultMapReader rowReader;
  private @Nullable Object rowKey;

  public JoinedResults(ResultMapReader mapReader, RowContext context) {
    this.mapReader = mapReader;
    this.context = context;
    this.rowReader = mapReader;
  }

  /**
   * Adds the row to the result that it continues. False if it starts one, which {@link #start}
   * does.
   */
  @SuppressWarnings("ReferenceEquality")
  public boolean extend(ResultSet row) throws SQLException {
    rowReader = mapReader.discriminate(row);
    rowKey = rowReader.keyReader().read(row, rowReader != mapReader);
    Object known = rowKey == null ? null : results.find(rowKey);
    if (known instanceof JoinedObject joined) {
      joined.readChildren(row, false, context);
    }
    return known != null;
  }

  /** Starts a result with the row for which {@link #extend} has just returned false. */
  public void start(ResultSet row) throws SQLException {
    results.add(rowKey, JoinedObject.readFirstRow(rowReader, null, 0, row, context));
  }

  /** The number of results since the last {@link #drain}. */
  public int size() {
    return results.size();
  }

  /** Completes the results so far, and forgets them. */
  public List<@Nullable Object> drain() {
    List<@Nullable Object> complete = results.complete(context);
    results = new DistinctResults();
    return complete;
  }
}
