package dev.spoonbill.internal.validate;

import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ResultFlag;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.JdbcType;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** Warns of each joined collection under a statement whose parent has no id. */
record JoinCheck(Configuration configuration, Catalog catalog) {
  void run(MappedStatement statement, CheckedElement element) {
    Set<String> seen = new HashSet<>();
    statement.getResultMaps().stream()
        .filter(ResultMap::hasNestedResultMaps)
        .forEach(map -> check(map, element, seen));
  }

  private void check(ResultMap map, CheckedElement element, Set<String> seen) {
    if (!seen.add(map.getId())) {
      return;
    }
    boolean hasId =
        map.getResultMappings().stream()
            .anyMatch(mapping -> mapping.getFlags().contains(ResultFlag.ID));
    for (ResultMapping mapping : map.getResultMappings()) {
      ResultMap nested =
          mapping.getResultSet() == null && mapping.getJdbcType() != JdbcType.CURSOR
              ? catalog.resultMaps().find(mapping.getNestedResultMapId())
              : null;
      if (nested == null) {
        continue;
      }
      if (!hasId
          && mapping.getJavaType() != null
          && configuration.getObjectFactory().isCollection(mapping.getJavaType())) {
        element.warning(
            "join-without-id",
            Objects.requireNonNullElse(
                catalog.resultMaps().locationOf(map.getId()), element.location()),
            "joins the collection "
                + mapping.getProperty()
                + " into "
                + map.getId()
                + ", which has no <id>, so parents that look alike are merged. Mark the key with <id>.");
      }
      check(nested, element, seen);
    }
  }
}
