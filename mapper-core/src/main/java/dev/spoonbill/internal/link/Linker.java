package dev.spoonbill.internal.link;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.builder.IncompleteElementException;
import dev.spoonbill.internal.definition.CacheDef;
import dev.spoonbill.internal.definition.MapperDef;
import dev.spoonbill.internal.definition.ParameterMapDef;
import dev.spoonbill.internal.definition.StatementDef;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.mapping.ParameterMap;
import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.validation.ValidationMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Links each definition as soon as all that it refers to is there, so files load in any order. */
final class Linker {
  private final Configuration configuration;
  private final Catalog catalog;
  private final CacheLinker caches;
  private final ResultMapLinker resultMaps;
  private final StatementLinker statements;
  private final Declarations declared = new Declarations();
  private final List<Declarations.LinkError> faults = new ArrayList<>();
  private boolean collecting;
  private List<PendingLink> waiting = new ArrayList<>();

  private record PendingLink(
      String subject, Location location, Runnable link, MissingReference missing) {}

  Linker(Configuration configuration, Catalog catalog, SqlSourceFactory sources) {
    this.configuration = configuration;
    this.catalog = catalog;
    caches = new CacheLinker(configuration, catalog);
    resultMaps = new ResultMapLinker(configuration, catalog, declared, this::attempt);
    statements = new StatementLinker(configuration, catalog, sources);
  }

  /** Gives a namespace its interface, which no class loader need then find by name. */
  void addInterface(Class<?> mapperInterface) {
    statements.addInterface(mapperInterface);
  }

  void add(MapperDef mapper) {
    CacheDef cache = mapper.cache();
    MapperDef.CacheRef cacheRef = mapper.cacheRef();
    if (cache != null) {
      attempt(
          mapper.namespace().name(),
          cache.location(),
          () -> caches.link(mapper.namespace(), cache));
    } else if (cacheRef != null) {
      caches.declare(mapper.namespace(), cacheRef);
      attempt(mapper.namespace().name(), cacheRef.location(), () -> caches.of(mapper));
    }
    forThisDatabase(mapper.fragments(), MapperDef.Fragment::databaseId)
        .forEach(fragment -> collect(fragment.id(), () -> addFragment(fragment)));
    for (ParameterMapDef map : mapper.parameterMaps()) {
      attempt(map.id(), map.location(), () -> linkParameterMap(map));
    }
    mapper.resultMaps().forEach(resultMaps::add);
    forThisDatabase(mapper.statements(), StatementDef::databaseId)
        .forEach(statement -> collect(statement.id(), () -> addStatement(mapper, statement)));
    linkAvailable();
  }

  /** The definitions for the current database, and after them those with no databaseId. */
  private <T> List<T> forThisDatabase(List<T> all, Function<T, @Nullable String> databaseOf) {
    String current = configuration.getDatabaseId();
    return Stream.concat(
            all.stream().filter(each -> current != null && current.equals(databaseOf.apply(each))),
            all.stream().filter(each -> databaseOf.apply(each) == null))
        .toList();
  }

  private void addFragment(MapperDef.Fragment fragment) {
    MapperDef.Fragment earlier = catalog.fragments().get(fragment.id());
    if (earlier != null && Objects.equals(earlier.databaseId(), fragment.databaseId())) {
      throw fragment
          .location()
          .error(NameTable.declaredTwice("fragment", fragment.id(), earlier.location()));
    }
    if (earlier == null || fragment.databaseId() != null) {
      catalog.fragments().put(fragment.id(), fragment);
    }
  }

  @SuppressWarnings(
      "ReferenceEquality") // Compared by identity, since two files may hold equal definitions.
  private void addStatement(MapperDef mapper, StatementDef statement) {
    String id = statement.id();
    StatementDef earlier = declared.statements().get(id);
    if (earlier != null && !Objects.equals(earlier.databaseId(), statement.databaseId())) {
      if (statement.databaseId() == null) {
        return;
      }
      statements.unlink(id);
    } else if (earlier != null) {
      String problem = NameTable.declaredTwice("statement", id, earlier.location());
      IllegalArgumentException twice =
          new IllegalArgumentException(statement.location() + ": " + problem);
      throw statement.body() instanceof StatementDef.XmlBody
          ? statement.location().error(problem, twice)
          : twice;
    }
    declared.statements().put(id, statement);
    attempt(
        id,
        statement.location(),
        () -> {
          if (declared.statements().get(id) == statement) {
            statements.link(mapper, statement, caches.of(mapper));
          }
        });
  }

  private void linkParameterMap(ParameterMapDef map) {
    TypeResolver types = new TypeResolver(configuration);
    Class<?> type = types.resolve(map.type(), map.location());
    List<ParameterMapping> mappings =
        map.parameters().stream()
            .map(parameter -> ParameterLinker.of(configuration, parameter, type).link())
            .toList();
    catalog.parameterMaps().declare(map.id(), map.location());
    configuration.addParameterMap(
        new ParameterMap.Builder(configuration, map.id(), type, mappings).build());
  }

  /** Runs a step, which must change nothing before it finds an element missing. */
  private void attempt(String subject, Location location, Runnable link) {
    try {
      collect(subject, () -> ErrorLocation.run(location, link));
    } catch (MissingReference missing) {
      waiting.add(new PendingLink(subject, location, link, missing));
    }
  }

  private void collect(String subject, Runnable step) {
    try {
      step.run();
    } catch (BuilderException | IllegalArgumentException mistake) {
      // When start-up is going to fail anyway, it can wait until every mistake is known.
      if (!collecting && configuration.getValidation() != ValidationMode.FAIL) {
        throw mistake;
      }
      faults.add(new Declarations.LinkError(subject, String.valueOf(mistake.getMessage())));
    }
  }

  void collectErrors() {
    collecting = true;
  }

  Declarations declared() {
    return declared;
  }

  /**
   * Why elements are left out. An element that only waits for another left-out one is not listed.
   */
  List<Declarations.LinkError> unlinked() {
    linkAvailable();
    Map<String, Declarations.LinkError> byMessage = new LinkedHashMap<>();
    faults.forEach(fault -> byMessage.putIfAbsent(fault.message(), fault));
    for (PendingLink each : waiting) {
      if (!isDeclaredResultMap(each.missing())) {
        byMessage.computeIfAbsent(
            each.missing().describe(),
            message -> new Declarations.LinkError(each.subject(), message));
      }
    }
    return List.copyOf(byMessage.values());
  }

  private boolean isDeclaredResultMap(MissingReference missing) {
    return missing.kind().equals(catalog.resultMaps().kind())
        && declared.resultMaps().containsKey(missing.id());
  }

  void linkAvailable() {
    while (true) {
      Map<Boolean, List<PendingLink>> byArrival =
          waiting.stream().collect(Collectors.partitioningBy(each -> each.missing().hasArrived()));
      List<PendingLink> ready = byArrival.getOrDefault(true, List.of());
      if (ready.isEmpty()) {
        return;
      }
      waiting = new ArrayList<>(byArrival.getOrDefault(false, List.of()));
      retry(new ArrayDeque<>(ready));
    }
  }

  /** If one element fails to link, those after it stay pending. */
  private void retry(Queue<PendingLink> ready) {
    try {
      while (!ready.isEmpty()) {
        PendingLink next = ready.remove();
        attempt(next.subject(), next.location(), next.link());
      }
    } finally {
      waiting.addAll(ready);
    }
  }

  void linkAll() {
    if (!waiting.isEmpty() || !faults.isEmpty()) {
      List<Declarations.LinkError> left = unlinked();
      if (!left.isEmpty()) {
        throw new IncompleteElementException(
            left.stream().map(Declarations.LinkError::message).collect(Collectors.joining("\n")));
      }
    }
  }
}
