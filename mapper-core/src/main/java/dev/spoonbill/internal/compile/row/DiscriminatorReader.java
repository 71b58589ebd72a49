package dev.spoonbill.internal.compile.row;

import dev.spoonbill.mapping.Discriminator;
import dev.spoonbill.mapping.ResultMapping;
import java.lang.reflect.Type;
import java.sql.ResultSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads a discriminator's column, and finds the result map of its case. */
final class DiscriminatorReader {
  private final RowPlan plan;
  private final Discriminator discriminator;
  private final Type resultType;
  private final String prefix;
  private final boolean inJoin;
  private final ColumnReader column;
  private final Map<String, ResultMapReader> mapReaders = new ConcurrentHashMap<>();

  DiscriminatorReader(
      RowPlan plan, Discriminator discriminator, Type resultType, String prefix, boolean inJoin) {
    this.plan = plan;
    this.discriminator = discriminator;
    this.resultType = resultType;
    this.prefix = prefix;
    this.inJoin = inJoin;
    ResultMapping mapping = discriminator.getResultMapping();
    column = ColumnReader.of(plan, prefix + mapping.getColumn(), mapping.getTypeHandler());
  }

  /** The shape for the row's value, or null when no case has it. */
  @Nullable ResultMapReader choose(ResultSet row) {
    String value = String.valueOf(column.read(row));
    ResultMapReader mapReader = mapReaders.get(value);
    if (mapReader == null) {
      String id = discriminator.getMapIdFor(value);
      if (id == null || !plan.configuration().hasResultMap(id)) {
        return null;
      }
      mapReader =
          plan.mapReader(
              GenericResultMap.of(plan.configuration().getResultMap(id), resultType),
              prefix,
              inJoin);
      mapReaders.put(value, mapReader);
    }
    return mapReader;
  }
}
