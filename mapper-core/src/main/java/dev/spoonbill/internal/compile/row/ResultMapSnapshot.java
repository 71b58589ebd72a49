package dev.spoonbill.internal.compile.row;

import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a result map that plugins replace by reflection, such as a mapping's handler, as
 * they were when a reader was compiled from it.
 */
record ResultMapSnapshot(
    ResultMap map, Class<?> type, List<ResultMapping> properties, List<MappingSnapshot> mappings) {

  record MappingSnapshot(
      ResultMapping mapping,
      @Nullable Object handler,
      @Nullable String column,
      @Nullable String property) {}

  static ResultMapSnapshot of(ResultMap map) {
    return new ResultMapSnapshot(
        map,
        map.getType(),
        map.getPropertyResultMappings(),
        map.getResultMappings().stream()
            .map(
                each ->
                    new MappingSnapshot(
                        each, each.getTypeHandler(), each.getColumn(), each.getProperty()))
            .toList());
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isCurrent() {
    for (int i = 0; i < mappings.size(); i++) {
      MappingSnapshot was = mappings.get(i);
      if (was.handler != was.mapping.getTypeHandler()
          || was.column != was.mapping.getColumn()
          || was.property != was.mapping.getProperty()) {
        return false;
      }
    }
    return type == map.getType() && properties == map.getPropertyResultMappings();
  }
}
