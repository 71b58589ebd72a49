package dev.spoonbill.internal.compile.row;

import dev.spoonbill.internal.compile.BoundedMap;
import dev.spoonbill.internal.lazy.LazyProxies;
import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Type;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The row readers of one configuration, kept within a bound. */
public final class RowPlans {
  private static final int REMEMBERED_STATEMENTS = 20_000;
  private static final int REMEMBERED_PLANS = 2_000;

  private final Configuration configuration;
  private final Catalog catalog;
  private final LazyProxies proxies;
  private final BoundedMap<String, LastPlan> lastByStatement =
      new BoundedMap<>(REMEMBERED_STATEMENTS);
  private final BoundedMap<PlanKey, RowPlan> plans = new BoundedMap<>(REMEMBERED_PLANS);

  /** {@code namedBy} is the template, if its SQL names the plan's columns. */
  private record LastPlan(ResultMap map, Class<?> type, RowPlan plan, @Nullable SqlSource namedBy) {
    /** A plan watches only maps that have mappings, so the type is compared here. */
    @SuppressWarnings("ReferenceEquality")
    boolean isFor(ResultMap resultMap) {
      return map == resultMap && type == map.getType() && plan.isCurrent();
    }
  }

  private record PlanKey(Object resultMap, Type type, Columns columns) {}

  /**
   * All that matters of a result map with no mappings. Plugins make such maps anew for each call.
   */
  private record AutomaticMap(Class<?> type, @Nullable Boolean autoMapping) {}

  public RowPlans(Configuration configuration, Catalog catalog, LazyProxies proxies) {
    this.catalog = catalog;
    this.configuration = configuration;
    this.proxies = proxies;
  }

  /**
   * The reader for a result set of a statement.
   *
   * @param source the template whose SQL, unchanged, has returned these rows as its first; null if
   *     that is not certain
   */
  @SuppressWarnings("ReferenceEquality")
  public ResultMapReader find(
      MappedStatement statement, ResultMap resultMap, ResultSet rows, @Nullable SqlSource source)
      throws SQLException {
    LastPlan last = lastByStatement.get(statement.getId());
    if (last != null && last.isFor(resultMap)) {
      Columns columns = last.plan.columns();
      boolean certain = source != null && last.namedBy == source && columns.isDecidedByLabels();
      if (certain || columns.matches(rows.getMetaData())) {
        return last.plan.root();
      }
    }
    RowPlan plan =
        plan(
            GenericResultMap.of(resultMap, catalog.typesOf(statement).result()),
            rows.getMetaData());
    boolean named = source != null && SelectList.names(source, plan.columns().labels());
    lastByStatement.put(
        statement.getId(),
        new LastPlan(resultMap, resultMap.getType(), plan, named ? source : null));
    return plan.root();
  }

  /** Has the statement's next call look at its columns again, in case they are why it failed. */
  public void forgetColumns(MappedStatement statement) {
    lastByStatement.remove(statement.getId());
  }

  private RowPlan plan(GenericResultMap generic, ResultSetMetaData metaData) throws SQLException {
    ResultMap resultMap = generic.map();

    boolean automatic =
        resultMap.getResultMappings().isEmpty() && resultMap.getDiscriminator() == null;
    PlanKey key =
        new PlanKey(
            automatic
                ? new AutomaticMap(resultMap.getType(), resultMap.getAutoMapping())
                : resultMap,
            generic.type(),
            new Columns(metaData, configuration.isUseColumnLabel()));
    RowPlan plan = plans.get(key);
    if (plan == null || !plan.isCurrent()) {
      plan = new RowPlan(configuration, proxies, generic, key.columns);
      plans.put(key, plan);
    }
    return plan;
  }
}
