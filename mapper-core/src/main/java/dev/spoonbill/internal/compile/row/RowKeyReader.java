package dev.spoonbill.internal.compile.row;

import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.reflection.MetaClass;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.StringTypeHandler;
import java.sql.ResultSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which rows of a join belong to the same object. */
final class RowKeyReader {
  private final String mapId;
  private final ColumnReader[] columns;
  private final boolean allNullsAreAKey;

  RowKeyReader(ResultMapReader mapReader) {
    ResultMap map = mapReader.map();
    Configuration configuration = mapReader.configuration();
    mapId = map.getId();
    if (map.getIdResultMappings().isEmpty()) {
      MetaClass metaClass = MetaClass.forClass(map.getType(), configuration.getReflectorFactory());
      boolean anyColumn = Map.class.isAssignableFrom(map.getType());
      boolean camelCase = configuration.isMapUnderscoreToCamelCase();
      columns =
          mapReader.unmappedColumns().stream()
              .filter(
                  column ->
                      anyColumn
                          || metaClass.findProperty(mapReader.nameOf(column), camelCase) != null)
              .map(mapReader.plan().columns()::label)
              .map(label -> ColumnReader.of(mapReader.plan(), label, new StringTypeHandler()))
              .toArray(ColumnReader[]::new);
      allNullsAreAKey = false;
    } else {
      columns =
          map.getIdResultMappings().stream()
              .filter(mapping -> mapping.isSimple() && mapReader.hasColumnOf(mapping))
              .map(mapReader::readerOf)
              .toArray(ColumnReader[]::new);
      allNullsAreAKey = columns.length > 0 && configuration.isReturnInstanceForEmptyRow();
    }
  }

  /**
   * The row's key, or null when it has none, in which case the row always starts a new object.
   *
   * @param discriminated whether a discriminator chose the map, so that the key must name it
   */
  @Nullable Object read(ResultSet row, boolean discriminated) {
    if (columns.length == 1 && !discriminated) {
      Object value = columns[0].read(row);
      if (value == null) {
        return allNullsAreAKey ? this : null;
      }
      return value.getClass().isArray() ? new CacheKey(new Object[] {value}) : value;
    }
    @Nullable Object[] values = new Object[columns.length + 1];
    boolean found = allNullsAreAKey;
    for (int i = 0; i < columns.length; i++) {
      values[i] = columns[i].read(row);
      found |= values[i] != null;
    }
    values[columns.length] = mapId;
    return found ? new CacheKey(values) : null;
  }
}
