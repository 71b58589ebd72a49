package dev.spoonbill.internal.run;

import dev.spoonbill.internal.compile.row.JoinedResults;
import dev.spoonbill.internal.compile.row.ResultMapReader;
import dev.spoonbill.logging.Log;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.session.RowBounds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The results of one result set, read as they are asked for. Lists, handlers and cursors all use
 * it.
 */
final class RowStream implements AutoCloseable {
  private static final int SEVERAL = 10;

  private final ResultSet rows;
  private final ResultMap map;
  private final NestedLoads context;
  private final @Nullable Log trace;
  private int toSkip;
  private int remaining;
  private int rowCount;
  private boolean exhausted;
  private @Nullable SqlSource source;
  private @Nullable ResultMapReader mapReader;
  private @Nullable JoinedResults joined;
  private Iterator<@Nullable Object> complete = Collections.emptyIterator();
  private @Nullable Object current;
  private @Nullable FirstRowListener listener;

  /** Sees the first row of each result, in the order of the results. */
  interface FirstRowListener {
    void see(ResultSet row) throws SQLException;
  }

  RowStream(ResultSet rows, ResultMap map, RowBounds bounds, NestedLoads context) {
    this.rows = rows;
    this.map = map;
    this.context = context;
    toSkip = bounds.getOffset();
    remaining = bounds.getLimit();
    Log log = context.statement().getStatementLog();
    trace = log.isTraceEnabled() ? log : null;
  }

  /** Names the template whose SQL, unchanged, has returned these rows as its first. */
  void setSource(@Nullable SqlSource template) {
    source = template;
  }

  void onFirstRow(FirstRowListener firstRows) {
    listener = firstRows;
  }

  /** All the results that are left. Many selects find one, whose list then has no spare room. */
  List<@Nullable Object> toList() throws SQLException {
    ArrayList<@Nullable Object> results = new ArrayList<>(1);
    while (advance()) {
      if (results.size() == 1) {
        results.ensureCapacity(SEVERAL);
      }
      results.add(current);
    }
    return results;
  }

  /** Moves to the next result; false at the end. */
  boolean advance() throws SQLException {
    if (remaining <= 0 || !(map.hasNestedResultMaps() ? advanceJoined() : advanceFlat())) {
      current = null;
      return false;
    }
    remaining--;
    return true;
  }

  @Nullable Object current() {
    return current;
  }

  private boolean advanceFlat() throws SQLException {
    if (!nextRow()) {
      return false;
    }
    announce();
    current = mapReader().read(rows, context);
    return true;
  }

  private boolean advanceJoined() throws SQLException {
    if (!complete.hasNext()) {
      complete = gather().iterator();
    }
    if (!complete.hasNext()) {
      return false;
    }
    current = complete.next();
    return true;
  }

  /**
   * Reads until results are complete: at the next result if rows are ordered, or else at the end.
   */
  private List<@Nullable Object> gather() throws SQLException {
    boolean ordered = context.statement().isResultOrdered();
    while (nextRow()) {
      JoinedResults results = joined != null ? joined : new JoinedResults(mapReader(), context);
      joined = results;
      if (!results.extend(rows)) {
        List<@Nullable Object> finished = ordered ? drain(results, true) : List.of();
        announce();
        results.start(rows);
        if (!finished.isEmpty()) {
          return finished;
        }
        if (!ordered && results.size() >= remaining) {
          break;
        }
      }
    }
    return joined == null ? List.of() : drain(joined, ordered);
  }

  /** Among ordered rows, one with no values is no result. A listener counts on every result. */
  private List<@Nullable Object> drain(JoinedResults results, boolean ordered) {
    List<@Nullable Object> finished = results.drain();
    if (ordered && listener == null) {
      finished.removeIf(Objects::isNull);
    }
    return finished;
  }

  private void announce() throws SQLException {
    if (listener != null) {
      listener.see(rows);
    }
  }

  /** Some drivers close a result set at its end, so none is asked to move after that. */
  private boolean nextRow() throws SQLException {
    if (toSkip > 0) {
      skip();
    }
    if (exhausted || !rows.next()) {
      exhausted = true;
      return false;
    }
    rowCount++;
    if (trace != null) {
      StatementLog.row(trace, rows);
    }
    return true;
  }

  private void skip() throws SQLException {
    if (rows.getType() != ResultSet.TYPE_FORWARD_ONLY) {
      exhausted = !rows.absolute(toSkip);
    } else {
      for (int i = 0; i < toSkip && !exhausted; i++) {
        exhausted = !rows.next();
      }
    }
    toSkip = 0;
  }

  private ResultMapReader mapReader() throws SQLException {
    if (mapReader == null) {
      mapReader = context.rowPlans().find(context.statement(), map, rows, source);
    }
    return mapReader;
  }

  @Override
  public void close() {
    JdbcStatements.close(rows);
    StatementLog.count(context.statement(), "Rows read", rowCount);
  }
}
