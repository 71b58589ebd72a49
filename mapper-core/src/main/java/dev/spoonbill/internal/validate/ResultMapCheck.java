package dev.spoonbill.internal.validate;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PathStep;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.definition.MappingDef;
import dev.spoonbill.internal.definition.ResultMapDef;
import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.internal.link.Declarations;
import dev.spoonbill.internal.link.TypeResolver;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.reflection.factory.DefaultObjectFactory;
import dev.spoonbill.reflection.wrapper.DefaultObjectWrapperFactory;
import dev.spoonbill.reflection.wrapper.ObjectWrapper;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the properties and references of result maps. */
record ResultMapCheck(
    Configuration configuration, Catalog catalog, Declarations declared, FindingCollector report) {

  void run() {
    Map<String, Set<Class<?>>> extendingTypes = new HashMap<>();
    for (ResultMapDef definition : declared.resultMaps().values()) {
      ResultMap map = catalog.resultMaps().find(definition.id());
      for (ResultMapDef at = definition;
          map != null && at != null && at.parent() != null;
          at = declared.resultMaps().get(at.parent())) {
        if (!extendingTypes
            .computeIfAbsent(at.parent(), id -> new HashSet<>())
            .add(map.getType())) {
          break;
        }
      }
    }
    for (ResultMapDef definition : declared.resultMaps().values()) {
      ResultMap map = catalog.resultMaps().find(definition.id());
      if (map != null) {
        CheckedElement element = report.about("result map", definition.id(), definition.location());
        element.attempt(
            () ->
                check(
                    definition,
                    map,
                    extendingTypes.getOrDefault(definition.id(), Set.of()),
                    element));
      }
    }
  }

  private void check(
      ResultMapDef definition,
      ResultMap map,
      Set<Class<?>> extendingTypes,
      CheckedElement element) {
    List<Class<?>> others = new ArrayList<>(extendingTypes);
    ResultMapDef.DiscriminatorDef choice = definition.discriminator();
    if (choice != null) {
      for (ResultMapDef.CaseDef each : choice.cases()) {
        checkResultMapExists(each.resultMap(), choice.column().location(), element);
        Optional.ofNullable(catalog.resultMaps().find(each.resultMap()))
            .ifPresent(chosen -> others.add(chosen.getType()));
      }
    }
    for (MappingDef mapping : definition.mappings()) {
      String select = mapping.nesting().select();
      if (select != null
          && !catalog.statements().has(select)
          && !declared.statements().containsKey(select)) {
        element.error(
            "not-linked",
            mapping.location(),
            "has a nested select that is missing. " + catalog.statements().missing(select));
      }
      checkResultMapExists(mapping.nesting().resultMap(), mapping.location(), element);
      String property = mapping.property();
      // A map that others extend may name their properties, and never be used by itself.
      if (property != null
          && !mapping.argument()
          && !canSet(map.getType(), property)
          && others.stream().noneMatch(type -> canSet(type, property))) {
        String suggestion =
            PropertyResolver.of(configuration)
                .suggest(map.getType(), property, !map.getType().isRecord());
        // A mapping whose column is never selected is never applied, so it cannot fail.
        boolean certain =
            !suggestion.isEmpty()
                || mapping.column() == null
                || !mayLackColumn(definition.id(), mapping.column());
        element.add(
            certain,
            "unknown-property",
            mapping.location(),
            "sets %s, but %s has no such property.%s"
                .formatted(property, map.getType().getSimpleName(), suggestion));
      }
    }
  }

  /** Whether statements use the map, and none of them names the column. */
  private boolean mayLackColumn(String mapId, String column) {
    List<String> users =
        catalog.statements().values().stream()
            .filter(
                statement ->
                    statement.getResultMaps().stream()
                        .anyMatch(map -> reaches(map.getId(), mapId, new HashSet<>())))
            .map(
                statement ->
                    WhereClause.longest(StatementCheck.nodesOf(statement)).toLowerCase(Locale.ROOT))
            .toList();
    return !users.isEmpty()
        && users.stream().noneMatch(sql -> sql.contains(column.toLowerCase(Locale.ROOT)));
  }

  private boolean reaches(@Nullable String from, String target, Set<String> seen) {
    ResultMapDef map = declared.resultMaps().get(from);
    if (map == null || !seen.add(map.id())) {
      return false;
    }
    ResultMapDef.DiscriminatorDef choice = map.discriminator();
    return map.id().equals(target)
        || reaches(map.parent(), target, seen)
        || map.mappings().stream()
            .anyMatch(mapping -> reaches(mapping.nesting().resultMap(), target, seen))
        || (choice != null
            && choice.cases().stream().anyMatch(each -> reaches(each.resultMap(), target, seen)));
  }

  private void checkResultMapExists(
      @Nullable String id, Location location, CheckedElement element) {
    if (id != null && !catalog.resultMaps().has(id) && !declared.resultMaps().containsKey(id)) {
      element.error(
          "not-linked",
          location,
          "has a nested result map that is missing. " + catalog.resultMaps().missing(id));
    }
  }

  /** True also where the class doesn't tell, since something else creates or fills the object. */
  private boolean canSet(Class<?> type, String path) {
    if (configuration.getObjectFactory().getClass() != DefaultObjectFactory.class
        || configuration.getObjectWrapperFactory().getClass() != DefaultObjectWrapperFactory.class
        || configuration.getTypeHandlerRegistry().hasTypeHandler(type)
        || Map.class.isAssignableFrom(type)
        || ObjectWrapper.class.isAssignableFrom(type)) {
      return true;
    }
    PathStep first = PathStep.parse(path).get(0);
    if (first.name().equals(path)) {
      return new TypeResolver(configuration).resultPropertyType(type, path) != null;
    }
    Type holder = PropertyResolver.of(configuration).readType(type, first.name());
    return holder != null
        && (first.index() != null
            || Modifier.isAbstract(Generics.raw(holder).getModifiers())
            || canSet(Generics.raw(holder), path.substring(first.text().length() + 1)));
  }
}
