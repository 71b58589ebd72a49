package dev.spoonbill.internal.cache.cluster;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheException;
import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cache.JCache;
import dev.spoonbill.internal.cache.CacheAccess;
import dev.spoonbill.internal.cache.CacheClock;
import dev.spoonbill.internal.cache.MultiJvmCache;
import dev.spoonbill.internal.cache.ResultDeserializer;
import dev.spoonbill.internal.cache.SerializedResult;
import dev.spoonbill.internal.properties.GivenProperties;
import dev.spoonbill.internal.properties.PropertyOwner;
import dev.spoonbill.logging.LogFactory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a {@link JCache}. It turns keys into digests and results into bytes, for {@link
 * NamespaceEntries}. Sessions use it through a {@link ClusterAccess}; the methods of {@link Cache}
 * act at once, outside any transaction.
 */
public final class ClusterCache implements MultiJvmCache {

  private final ResultDeserializer deserializer = new ResultDeserializer();
  private final Map<CacheClock, ClusterAccess> accesses = new ConcurrentHashMap<>();
  private final AtomicBoolean warnedOfKey = new AtomicBoolean();
  private final AtomicBoolean warnedOfValue = new AtomicBoolean();
  private final String id;
  private final Function<Object, String> digest;
  private final NamespaceEntries entries;

  /** The function gives a key's values, for which {@link CacheKey} has no public method. */
  public ClusterCache(
      String id,
      @Nullable Properties properties,
      @Nullable Long flushInterval,
      Function<CacheKey, List<?>> valuesOfKey) {
    this.id = id;
    this.digest = key -> KeyDigest.of(key, valuesOfKey);
    if (flushInterval != null) {
      PropertyOwner.CACHE.atLeast(0, "flushInterval", flushInterval);
    }
    GivenProperties given = new GivenProperties(PropertyOwner.CACHE, properties);
    requireApi(id);
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), ClusterCache.class.getClassLoader());
    entries =
        new NamespaceEntries(
            id, new JCacheLookup(id, given, loader).open(), flushInterval, given.secrets());
    // The entries may be of an earlier deployment, or of a node that died before it invalidated.
    entries.invalidate();
  }

  /** Comes before the first use of a class that would fail to link. */
  private static void requireApi(String id) {
    try {
      Class.forName("javax.cache.Caching", false, ClusterCache.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new CacheException(
          "The cache "
              + id
              + " is of type JCACHE, but the application has no JCache API. Add"
              + " javax.cache:cache-api and a provider, such as Hazelcast or Infinispan.",
          e);
    }
  }

  @Override
  public CacheAccess accessFor(CacheClock clock) {
    return accesses.computeIfAbsent(clock, unused -> new ClusterAccess(this, clock));
  }

  @Override
  public ResultDeserializer deserializer() {
    return deserializer;
  }

  NamespaceEntries entries() {
    return entries;
  }

  /** Null for a key that can't be shared. */
  @Nullable String storedKey(Object key) {
    try {
      return digest.apply(key);
    } catch (CacheException e) {
      report(
          warnedOfKey, "The cache " + id + " leaves a select to the database. " + e.getMessage());
      return null;
    }
  }

  /** Null also for content that this node can't read, such as another deployment's classes. */
  @Nullable Object deserialize(byte @Nullable [] content) {
    try {
      return content == null ? null : deserializer.read(content, id);
    } catch (RuntimeException | LinkageError e) {
      report(warnedOfValue, "An entry of the cache " + id + " counts as a miss: " + e);
      return null;
    }
  }

  private void report(AtomicBoolean warned, String message) {
    if (warned.getAndSet(true)) {
      LogFactory.getLog(JCache.class).debug(message);
    } else {
      LogFactory.getLog(JCache.class).warn(message + " Further cases are logged at debug level.");
    }
  }

  @Override
  public String getId() {
    return id;
  }

  @Override
  public void putObject(Object key, @Nullable Object value) {
    if (value == null) {
      removeObject(key);
      return;
    }
    String storedKey = digest.apply(key);
    NamespaceEntries.LookupResult found = entries.find(storedKey);
    if (found != null) {
      entries.publish(
          found.generation(), Map.of(storedKey, SerializedResult.of(value, id).bytes()));
    }
  }

  @Override
  public @Nullable Object getObject(Object key) {
    NamespaceEntries.LookupResult found = entries.find(digest.apply(key));
    return found == null ? null : deserialize(found.content());
  }

  @Override
  public @Nullable Object removeObject(Object key) {
    Object value = getObject(key);
    entries.remove(digest.apply(key));
    return value;
  }

  @Override
  public void clear() {
    if (entries.invalidate() == null) {
      throw new CacheException("The cache " + id + " could not be cleared. The log has the cause.");
    }
  }

  @Override
  public int getSize() {
    return entries.size();
  }
}
