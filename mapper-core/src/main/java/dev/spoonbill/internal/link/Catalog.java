package dev.spoonbill.internal.link;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.executor.keygen.KeyGenerator;
import dev.spoonbill.internal.definition.MapperDef;
import dev.spoonbill.mapping.Discriminator;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ParameterMap;
import dev.spoonbill.mapping.ResultMap;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Everything that has been linked into one configuration. */
public final class Catalog {
  private final NameTable<MappedStatement> statements = new NameTable<>("statement");
  private final NameTable<ResultMap> resultMaps = new NameTable<>("result map");
  private final NameTable<ParameterMap> parameterMaps = new NameTable<>("parameter map");
  private final NameTable<KeyGenerator> keyGenerators = new NameTable<>("key generator");
  private final NameTable<Cache> caches = new NameTable<>("cache");
  private final Map<String, MapperDef.Fragment> fragments = new ConcurrentHashMap<>();
  private final Map<String, String> cacheRefs = new ConcurrentHashMap<>();
  private final Set<String> loadedResources = ConcurrentHashMap.newKeySet();
  private final Map<String, List<ResultMap>> discriminatingTo = new HashMap<>();

  /** By a statement's id, and by each of the parts that were made for that statement alone. */
  private final Map<Object, StatementTypes> statementTypes = new ConcurrentHashMap<>();

  /**
   * The generic types that a mapper method gives a statement's parameter object and each result.
   */
  public record StatementTypes(Type parameter, Type result) {
    private static final StatementTypes UNKNOWN = new StatementTypes(Object.class, Object.class);
  }

  /**
   * A plugin's copy of a statement under a new id has the types of the one whose parts it shares.
   */
  public StatementTypes typesOf(MappedStatement statement) {
    StatementTypes types = statementTypes.get(statement.getId());
    if (types == null && statement.getParameterMap() != null) {
      types = statementTypes.get(statement.getParameterMap());
    }
    if (types == null && !statement.getResultMaps().isEmpty()) {
      types = statementTypes.get(statement.getResultMaps().get(0));
    }
    return types != null
        ? types
        : statementTypes.getOrDefault(statement.getSqlSource(), StatementTypes.UNKNOWN);
  }

  void declareTypes(MappedStatement statement, StatementTypes types) {
    statementTypes.put(statement.getId(), types);
    // A language driver may give several statements one source, which then tells nothing.
    statementTypes.merge(
        statement.getSqlSource(),
        types,
        (old, now) -> old.equals(now) ? old : StatementTypes.UNKNOWN);
    // A named map is left out, since statements of other types may use it too.
    String generated = statement.getId() + "-";
    if (statement.getParameterMap().getId().startsWith(generated)) {
      statementTypes.put(statement.getParameterMap(), types);
    }
    for (ResultMap resultMap : statement.getResultMaps()) {
      if (resultMap.getId().startsWith(generated)) {
        statementTypes.put(resultMap, types);
      }
    }
  }

  public NameTable<MappedStatement> statements() {
    return statements;
  }

  public NameTable<ResultMap> resultMaps() {
    return resultMaps;
  }

  public NameTable<ParameterMap> parameterMaps() {
    return parameterMaps;
  }

  public NameTable<KeyGenerator> keyGenerators() {
    return keyGenerators;
  }

  public NameTable<Cache> caches() {
    return caches;
  }

  public Map<String, MapperDef.Fragment> fragments() {
    return fragments;
  }

  /** For each namespace that Java code has pointed at another's cache, that other namespace. */
  public Map<String, String> cacheRefs() {
    return cacheRefs;
  }

  public Set<String> loadedResources() {
    return loadedResources;
  }

  /** Adds a result map. One whose discriminator can lead to a join becomes a join itself. */
  public synchronized void add(ResultMap resultMap) {
    resultMaps.add(resultMap.getId(), resultMap);
    Discriminator discriminator = resultMap.getDiscriminator();
    for (String caseId :
        discriminator == null ? List.<String>of() : discriminator.getDiscriminatorMap().values()) {
      discriminatingTo.computeIfAbsent(caseId, id -> new ArrayList<>()).add(resultMap);
      ResultMap target = resultMaps.find(caseId);
      if (target != null && target.hasNestedResultMaps()) {
        resultMap.forceNestedResultMaps();
      }
    }
    if (resultMap.hasNestedResultMaps()) {
      spreadJoin(resultMap);
    }
  }

  private void spreadJoin(ResultMap joined) {
    for (ResultMap discriminating : discriminatingTo.getOrDefault(joined.getId(), List.of())) {
      if (!discriminating.hasNestedResultMaps()) {
        discriminating.forceNestedResultMaps();
        spreadJoin(discriminating);
      }
    }
  }
}
