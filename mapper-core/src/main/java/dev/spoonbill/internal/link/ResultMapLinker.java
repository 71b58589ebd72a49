package dev.spoonbill.internal.link;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.definition.MappingDef;
import dev.spoonbill.internal.definition.MappingDef.Nesting;
import dev.spoonbill.internal.definition.ResultMapDef;
import dev.spoonbill.internal.text.Literals;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.mapping.Discriminator;
import dev.spoonbill.mapping.ResultFlag;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.ResultMapping;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.TypeHandler;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a result map's definition, and those written inside it, into {@link ResultMap}s. */
final class ResultMapLinker {
  private final Configuration configuration;
  private final Catalog catalog;
  private final TypeResolver types;
  private final Declarations declarations;
  private final LinkSteps steps;
  private final Map<String, String> parents = new HashMap<>();

  /** Runs a step that may have to wait, or whose mistake may be noted instead of thrown. */
  interface LinkSteps {
    void run(String subject, Location location, Runnable step);
  }

  ResultMapLinker(
      Configuration configuration, Catalog catalog, Declarations declarations, LinkSteps steps) {
    this.declarations = declarations;
    this.configuration = configuration;
    this.catalog = catalog;
    this.types = new TypeResolver(configuration);
    this.steps = steps;
  }

  void add(ResultMapDef map) {
    add(map, Object.class, List.of());
  }

  private void add(ResultMapDef map, Class<?> impliedType, List<ResultMapping> enclosing) {
    if (map.parent() != null) {
      parents.put(map.id(), map.parent());
    }
    declarations.resultMaps().putIfAbsent(map.id(), map);
    steps.run(
        map.id(),
        map.location(),
        () -> {
          refuseCycle(map);
          link(map, impliedType, enclosing);
        });
  }

  private void refuseCycle(ResultMapDef map) {
    List<String> path = new ArrayList<>(List.of(map.id()));
    for (String at = map.parent(); at != null; at = parents.get(at)) {
      path.add(at);
      if (at.equals(map.id())) {
        parents.remove(map.id());
        throw map.location()
            .error("Result maps extend each other in a cycle: " + String.join(" -> ", path) + ".");
      }
    }
  }

  private void link(ResultMapDef map, Class<?> impliedType, List<ResultMapping> enclosing) {
    ResultMap parent =
        map.parent() == null ? null : catalog.resultMaps().await(map.parent(), map.location());
    Class<?> type = map.type() == null ? impliedType : types.resolve(map.type(), map.location());
    Iterator<Type> argumentTypes =
        ConstructorChoice.argumentTypes(
                configuration, type, map.mappings().stream().filter(MappingDef::argument).toList())
            .iterator();
    List<ResultMapping> own = new ArrayList<>();
    for (MappingDef mapping : map.mappings()) {
      Type declared =
          mapping.argument()
              ? argumentTypes.next()
              : mapping.property() == null
                  ? null
                  : types.resultPropertyType(type, mapping.property());
      steps.run(map.id(), mapping.location(), () -> own.add(mapping(mapping, type, declared)));
    }
    boolean hasConstructor = own.stream().anyMatch(ResultMapLinker::isArgument);
    List<ResultMapping> mappings = new ArrayList<>();
    enclosing.stream().filter(each -> !(hasConstructor && isArgument(each))).forEach(mappings::add);
    mappings.addAll(own);
    if (parent != null) {
      parent.getResultMappings().stream()
          .filter(each -> !own.contains(each) && !(hasConstructor && isArgument(each)))
          .forEach(mappings::add);
    }
    ResultMapDef.DiscriminatorDef choice = map.discriminator();
    catalog.resultMaps().declare(map.id(), map.location());
    configuration.addResultMap(
        new ResultMap.Builder(configuration, map.id(), type, mappings, map.autoMapping())
            .discriminator(choice == null ? null : discriminator(choice, type))
            .build());
    for (ResultMapDef.CaseDef each :
        choice == null ? List.<ResultMapDef.CaseDef>of() : choice.cases()) {
      ResultMapDef inline = each.inline();
      if (inline != null) {
        add(
            inline,
            type,
            inline.parent() != null
                ? List.of()
                : Stream.concat(enclosing.stream(), own.stream()).toList());
      }
    }
  }

  private static boolean isArgument(ResultMapping mapping) {
    return mapping.getFlags().contains(ResultFlag.CONSTRUCTOR);
  }

  private Discriminator discriminator(ResultMapDef.DiscriminatorDef choice, Class<?> owner) {
    Map<String, String> cases = new LinkedHashMap<>();
    choice.cases().forEach(each -> cases.put(each.value(), each.resultMap()));
    return new Discriminator.Builder(
            configuration,
            ErrorLocation.get(
                choice.column().location(), () -> mapping(choice.column(), owner, null)),
            cases)
        .build();
  }

  private ResultMapping mapping(MappingDef mapping, Class<?> owner, @Nullable Type declared) {
    Location location = mapping.location();
    Nesting nesting = mapping.nesting();
    Class<?> named = types.resolveOrNull(mapping.javaType(), location);
    Type type =
        named != null && (declared == null || Generics.raw(declared) != named)
            ? named
            : Objects.requireNonNullElse(declared, Object.class);
    Class<?> javaType = Generics.raw(type);
    boolean untypedCollection = named == null && declared == null && nesting.collection();
    if (untypedCollection
        && (nesting.inline() != null || nesting.select() != null)
        && !Map.class.isAssignableFrom(owner)) {
      throw location.error(
          "%s has no property %s to hold the collection.%s"
              .formatted(
                  owner.getName(),
                  mapping.property(),
                  PropertyResolver.of(configuration)
                      .suggest(owner, String.valueOf(mapping.property()), true)));
    }
    if (untypedCollection && nesting.inline() != null) {
      javaType = List.class;
    }
    if (nesting.inline() != null) {
      add(
          nesting.inline(),
          nesting.collection() ? elementType(javaType, declared) : javaType,
          List.of());
    }
    List<ResultFlag> flags = new ArrayList<>();
    if (mapping.argument()) {
      flags.add(ResultFlag.CONSTRUCTOR);
    }
    if (mapping.id()) {
      flags.add(ResultFlag.ID);
    }
    return new ResultMapping.Builder(configuration, mapping.property(), mapping.column(), javaType)
        .jdbcType(mapping.jdbcType())
        .typeHandler(handler(mapping, type))
        .flags(flags)
        .nestedQueryId(nesting.select())
        .nestedResultMapId(nesting.resultMap())
        .columnPrefix(nesting.columnPrefix())
        .notNullColumns(new LinkedHashSet<>(nesting.notNullColumns()))
        .resultSet(nesting.resultSet())
        .foreignColumn(nesting.foreignColumn())
        .composites(nesting.select() == null ? List.of() : composites(mapping))
        .lazy(Objects.requireNonNullElse(nesting.lazy(), configuration.isLazyLoadingEnabled()))
        .build();
  }

  private @Nullable TypeHandler<?> handler(MappingDef mapping, Type type) {
    if (mapping.typeHandler() != null) {
      return types.handler(mapping.typeHandler(), type, mapping.location());
    }
    // For a column of a generic type, the builder would take a handler for other type arguments.
    return type instanceof Class<?>
            || mapping.nesting().select() != null
            || mapping.nesting().resultMap() != null
        ? configuration.getTypeHandlerRegistry().getTypeHandler(type, mapping.jdbcType())
        : types.requireHandler(
            type, mapping.jdbcType(), "The mapping of column " + mapping.column());
  }

  /** What a collection with no {@code ofType} holds. */
  private static Class<?> elementType(Class<?> javaType, @Nullable Type declared) {
    if (!Collection.class.isAssignableFrom(javaType)) {
      return javaType;
    }
    return declared == null ? Object.class : Generics.raw(Generics.elementOf(declared));
  }

  /** Reads <code>{property=column, ...}</code>. */
  private List<ResultMapping> composites(MappingDef mapping) {
    String column = mapping.column();
    if (column == null || (column.indexOf('=') < 0 && column.indexOf(',') < 0)) {
      return List.of();
    }
    List<String> words = Literals.toList(column.replaceAll("[{}=\\s]", ","));
    if (words.size() % 2 != 0) {
      throw mapping
          .location()
          .error(
              "The column " + column + " must have the form {property=column, property=column}.");
    }
    TypeHandler<Object> byColumn = configuration.getTypeHandlerRegistry().getUnknownTypeHandler();
    return IntStream.range(0, words.size() / 2)
        .mapToObj(
            i ->
                new ResultMapping.Builder(
                        configuration, words.get(2 * i), words.get(2 * i + 1), byColumn)
                    .build())
        .toList();
  }
}
