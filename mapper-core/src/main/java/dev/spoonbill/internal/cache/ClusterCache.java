package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheException;
import dev.spoonbill.cache.JCache;
import dev.spoonbill.internal.properties.GivenProperties;
import dev.spoonbill.internal.properties.PropertyOwner;
import dev.spoonbill.logging.Log;
import dev.spoonbill.logging.LogFactory;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns keys and objects into a {@link Region}'s addresses and bytes. Sessions reach it through a
 * {@link ClusterOutlet}; the methods of {@link Cache} act at once, outside any transaction.
 */
public final class ClusterCache implements Cache {
  private final Log log = LogFactory.getLog(JCache.class);
  private final ClassLoader home =
      Objects.requireNonNullElse(
          Thread.currentThread().getContextClassLoader(), ClusterCache.class.getClassLoader());
  private final Owner owner = new Owner();
  private final AtomicBoolean warnedOfKey = new AtomicBoolean();
  private final AtomicBoolean warnedOfValue = new AtomicBoolean();

  private final String id;
  private final Function<Object, String> digest;
  private final Region region;

  public ClusterCache(
      String id,
      @Nullable Properties properties,
      @Nullable Long flushInterval,
      Function<Object, String> digest) {
    this.id = id;
    this.digest = digest;
    if (flushInterval != null) {
      PropertyOwner.CACHE.atLeast(0, "flushInterval", flushInterval);
    }
    GivenProperties given = new GivenProperties(PropertyOwner.CACHE, properties);
    requireApi(id);
    region =
        new Region(id, JCacheLookup.open(id, given, home), flushInterval, given.secrets(), log);
    // The entries may be of an earlier deployment, or of a node that died before it invalidated.
    region.invalidate();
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

  Owner owner() {
    return owner;
  }

  Region region() {
    return region;
  }

  /** Null for a key that can't be shared. */
  @Nullable String address(Object key) {
    try {
      return digest.apply(key);
    } catch (CacheException e) {
      report(
          warnedOfKey, "The cache " + id + " leaves a select to the database. " + e.getMessage());
      return null;
    }
  }

  /** Null also for content that this node can't read, such as another deployment's classes. */
  @Nullable Object restore(byte @Nullable [] content) {
    try {
      return content == null ? null : Snapshot.restore(content, home, owner, id);
    } catch (RuntimeException | LinkageError e) {
      report(warnedOfValue, "An entry of the cache " + id + " counts as a miss: " + e);
      return null;
    }
  }

  private void report(AtomicBoolean warned, String message) {
    if (warned.getAndSet(true)) {
      log.debug(message);
    } else {
      log.warn(message + " Further cases are logged at debug level.");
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
    String address = digest.apply(key);
    Region.Found found = region.find(address);
    if (found != null) {
      region.publish(found.generation(), Map.of(address, Snapshot.of(value, id).bytes()));
    }
  }

  @Override
  public @Nullable Object getObject(Object key) {
    Region.Found found = region.find(digest.apply(key));
    return found == null ? null : restore(found.content());
  }

  @Override
  public @Nullable Object removeObject(Object key) {
    Object value = getObject(key);
    region.remove(digest.apply(key));
    return value;
  }

  @Override
  public void clear() {
    if (region.invalidate() == null) {
      throw new CacheException("The cache " + id + " could not be cleared. The log has the cause.");
    }
  }

  @Override
  public int getSize() {
    return region.size();
  }
}
