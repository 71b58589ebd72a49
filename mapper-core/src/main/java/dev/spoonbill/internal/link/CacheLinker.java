package dev.spoonbill.internal.link;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.JCache;
import dev.spoonbill.cache.decorators.LruCache;
import dev.spoonbill.internal.definition.CacheDef;
import dev.spoonbill.internal.definition.MapperDef;
import dev.spoonbill.internal.definition.Namespace;
import dev.spoonbill.internal.definition.TypeRef;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.mapping.CacheBuilder;
import dev.spoonbill.session.Configuration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds each namespace's cache, and follows references to it. */
final class CacheLinker {
  private final Configuration configuration;
  private final Catalog catalog;
  private final Map<String, String> declaredRefs = new HashMap<>();

  CacheLinker(Configuration configuration, Catalog catalog) {
    this.configuration = configuration;
    this.catalog = catalog;
  }

  void link(Namespace namespace, CacheDef cache) {
    TypeResolver types = new TypeResolver(configuration);
    Properties properties = new Properties();
    properties.putAll(cache.properties());
    catalog.caches().declare(namespace.name(), cache.location());
    Class<? extends Cache> store =
        isJCache(cache.implementation())
            ? JCache.class
            : types.resolve(cache.implementation(), Cache.class, cache.location());
    Class<? extends Cache> eviction =
        cache.eviction() != null
            ? types.resolve(cache.eviction(), Cache.class, cache.location())
            : store == JCache.class ? null : LruCache.class;
    configuration.addCache(
        new CacheBuilder(namespace.name())
            .implementation(store)
            .addDecorator(eviction)
            .clearInterval(cache.flushInterval())
            .size(cache.size())
            .readWrite(cache.readWrite())
            .blocking(cache.blocking())
            .properties(properties)
            .build());
  }

  /** The name is no registered alias, so that an application may go on using it as its own. */
  private boolean isJCache(TypeRef type) {
    return type instanceof TypeRef.ByName named
        && named.name().equalsIgnoreCase("JCACHE")
        && !configuration.getTypeAliasRegistry().getTypeAliases().containsKey("jcache");
  }

  void declare(Namespace namespace, MapperDef.CacheRef ref) {
    declaredRefs.put(namespace.name(), ref.namespace());
  }

  /** The cache that the mapper's statements use. */
  @Nullable Cache of(MapperDef mapper) {
    String own = mapper.namespace().name();
    if (mapper.cache() != null) {
      return configuration.getCache(own);
    }
    MapperDef.CacheRef ref = mapper.cacheRef();
    String target = ref != null ? ref.namespace() : catalog.cacheRefs().get(own);
    if (target == null) {
      return null;
    }
    Cache cache = follow(target);
    if (cache == null) {
      Location location = ref != null ? ref.location() : Location.of(mapper.resource());
      throw new MissingReference(
          catalog.caches().kind(),
          target,
          () -> follow(target) != null,
          () -> location + ": " + catalog.caches().missing(target));
    }
    return cache;
  }

  private @Nullable Cache follow(String namespace) {
    Set<String> seen = new HashSet<>();
    for (String at = namespace; at != null && seen.add(at); at = declaredRefs.get(at)) {
      Cache cache = catalog.caches().find(at);
      if (cache != null) {
        return cache;
      }
    }
    return null;
  }
}
