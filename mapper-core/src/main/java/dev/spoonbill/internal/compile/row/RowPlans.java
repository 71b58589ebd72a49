package dev.spoonbill.internal.compile.row;

import dev.spoonbill.internal.compile.BoundedMap;
import dev.spoonbill.internal.lazy.LazyProxies;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.session.Configuration;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The row readers of one configuration, kept within a bound. */
public final class RowPlans {
  private static final int REMEMBERED_STATEMENTS = 20_000;
  private static final int REMEMBERED_PLANS = 2_000;

  private final Configuration configuration;
  private final LazyProxies proxies;
  private final BoundedMap<String, Use> lastByStatement = new BoundedMap<>(REMEMBERED_STATEMENTS);
  private final BoundedMap<Key, RowPlan> plans = new BoundedMap<>(REMEMBERED_PLANS);

  /** {@code namedBy} is the statement, if its own SQL names the plan's columns. */
  private record Use(ResultMap resultMap, RowPlan plan, @Nullable MappedStatement namedBy) {}

  private record Key(Object resultMap, Columns columns) {}

  /**
   * All that matters of a result map with no mappings. Plugins make such maps anew for each call.
   */
  private record Automatic(Class<?> type, @Nullable Boolean autoMapping) {}

  public RowPlans(Configuration configuration, LazyProxies proxies) {
    this.configuration = configuration;
    this.proxies = proxies;
  }

  /**
   * The reader for a result set of a statement.
   *
   * @param asWritten whether the rows are the first that the statement's own SQL returns, which no
   *     plugin has changed
   */
  @SuppressWarnings("ReferenceEquality")
  public Shape find(
      MappedStatement statement, ResultMap resultMap, ResultSet rows, boolean asWritten)
      throws SQLException {
    Use last = lastByStatement.get(statement.getId());
    if (last != null && last.resultMap == resultMap) {
      Columns columns = last.plan.columns();
      boolean certain = asWritten && last.namedBy == statement && columns.isDecidedByLabels();
      if (certain || columns.matches(rows.getMetaData())) {
        return last.plan.root();
      }
    }
    RowPlan plan = plan(resultMap, rows.getMetaData());
    boolean named =
        asWritten && SelectList.names(statement.getSqlSource(), plan.columns().labels());
    lastByStatement.put(statement.getId(), new Use(resultMap, plan, named ? statement : null));
    return plan.root();
  }

  /** Has the statement's next call look at its columns again, in case they are why it failed. */
  public void doubt(MappedStatement statement) {
    lastByStatement.remove(statement.getId());
  }

  private RowPlan plan(ResultMap resultMap, ResultSetMetaData metaData) throws SQLException {

    boolean automatic =
        resultMap.getResultMappings().isEmpty() && resultMap.getDiscriminator() == null;
    Key key =
        new Key(
            automatic ? new Automatic(resultMap.getType(), resultMap.getAutoMapping()) : resultMap,
            new Columns(metaData, configuration.isUseColumnLabel()));
    return plans.get(key, each -> new RowPlan(configuration, proxies, resultMap, each.columns));
  }
}
