package dev.spoonbill.cache;

import dev.spoonbill.internal.cache.MultiJvmCache;
import dev.spoonbill.internal.cache.cluster.ClusterCache;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * A second-level cache that the nodes of a cluster share through a JCache provider. Choose it with
 * {@code <cache type="JCACHE">} or {@code @CacheNamespace(implementation = JCache.class)}.
 *
 * <p>The provider's own configuration must define the cache, and decides its size and eviction.
 * Every reader gets a copy of a result. It takes no decorators. Its methods act at once, outside
 * any transaction.
 */
public final class JCache implements Cache {

  // CacheStack reads this field by name.
  private final MultiJvmCache cluster;

  /**
   * Connects to the provider, as seen from the thread's context class loader, and invalidates what
   * the cluster holds for this id.
   *
   * @param properties {@code provider}, {@code uri}, {@code cacheName}, and the provider's own with
   *     the prefix {@code provider.}; all are optional
   * @param flushInterval the milliseconds after which the cache is emptied; null for never
   * @throws CacheException if the JCache API, the provider or the cache is missing
   */
  public JCache(String id, @Nullable Properties properties, @Nullable Long flushInterval) {
    cluster = new ClusterCache(id, properties, flushInterval, CacheKey::parts);
  }

  @Override
  public String getId() {
    return cluster.getId();
  }

  @Override
  public void putObject(Object key, @Nullable Object value) {
    cluster.putObject(key, value);
  }

  @Override
  public @Nullable Object getObject(Object key) {
    return cluster.getObject(key);
  }

  @Override
  public @Nullable Object removeObject(Object key) {
    return cluster.removeObject(key);
  }

  /** Invalidates the namespace on every node. */
  @Override
  public void clear() {
    cluster.clear();
  }

  /** Goes through all that the provider's cache holds, so it is slow. */
  @Override
  public int getSize() {
    return cluster.getSize();
  }
}
