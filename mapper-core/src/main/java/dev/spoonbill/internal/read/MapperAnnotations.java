package dev.spoonbill.internal.read;

import dev.spoonbill.annotations.CacheNamespace;
import dev.spoonbill.annotations.CacheNamespaceRef;
import dev.spoonbill.annotations.NamedResultMap;
import dev.spoonbill.annotations.Property;
import dev.spoonbill.cache.JCache;
import dev.spoonbill.cache.decorators.LruCache;
import dev.spoonbill.internal.definition.CacheDef;
import dev.spoonbill.internal.definition.MapperDef;
import dev.spoonbill.internal.definition.Namespace;
import dev.spoonbill.internal.definition.ResultMapDef;
import dev.spoonbill.internal.definition.StatementDef;
import dev.spoonbill.internal.definition.TypeRef;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Placeholders;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Reads the annotations of a mapper interface. */
public final class MapperAnnotations {
  private static final int DEFAULT_CACHE_SIZE = 1024;

  private MapperAnnotations() {}

  /**
   * Where a method has annotations for several databases, those for {@code databaseId} are read.
   */
  public static MapperDef read(
      Class<?> type, @Nullable String databaseId, @Nullable Properties variables) {
    Namespace namespace = new Namespace(type.getName());
    Location location = Location.of(type.getName());
    List<ResultMapDef> resultMaps = new ArrayList<>();
    for (NamedResultMap named : type.getAnnotationsByType(NamedResultMap.class)) {
      resultMaps.add(new ResultAnnotations(namespace, location).named(named));
    }
    List<StatementDef> statements = new ArrayList<>();
    Method[] methods = type.getMethods();
    // Reflection's order differs between runs, and so would the first error.
    Arrays.sort(
        methods, Comparator.comparing(Method::getName).thenComparing(Method::getParameterCount));
    for (Method method : methods) {
      if (Modifier.isAbstract(method.getModifiers()) && !method.isBridge()) {
        new MethodAnnotations(type, method, databaseId).readInto(resultMaps, statements);
      }
    }
    return new MapperDef(
        namespace,
        type.getName(),
        cache(type.getAnnotation(CacheNamespace.class), variables, location),
        cacheRef(type.getAnnotation(CacheNamespaceRef.class), location),
        List.of(),
        List.of(),
        resultMaps,
        statements);
  }

  private static @Nullable CacheDef cache(
      @Nullable CacheNamespace cache, @Nullable Properties variables, Location location) {
    if (cache == null) {
      return null;
    }
    Map<String, String> properties = new LinkedHashMap<>();
    for (Property property : cache.properties()) {
      properties.put(property.name(), Placeholders.substitute(property.value(), variables));
    }
    // An annotation doesn't show whether its size was written or is the default. A JCache refuses
    // any size, so there the default value counts as no size.
    boolean clustered = cache.implementation() == JCache.class;
    boolean sized = cache.size() != 0 && !(clustered && cache.size() == DEFAULT_CACHE_SIZE);
    return new CacheDef(
        new TypeRef.ByClass(cache.implementation()),
        cache.eviction() == LruCache.class ? null : new TypeRef.ByClass(cache.eviction()),
        cache.flushInterval() == 0 ? null : cache.flushInterval(),
        sized ? cache.size() : null,
        cache.readWrite(),
        cache.blocking(),
        properties,
        location);
  }

  private static MapperDef.@Nullable CacheRef cacheRef(
      @Nullable CacheNamespaceRef ref, Location location) {
    if (ref == null) {
      return null;
    }
    if ((ref.value() == void.class) == ref.name().isEmpty()) {
      throw location.error("@CacheNamespaceRef needs either a value or a name, and not both.");
    }
    return new MapperDef.CacheRef(
        ref.name().isEmpty() ? ref.value().getName() : ref.name(), location);
  }
}
