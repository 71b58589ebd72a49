package dev.spoonbill.internal.cache.cluster;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.JCache;
import dev.spoonbill.internal.cache.CacheStack;
import java.util.List;
import java.util.stream.Stream;

/** Takes an application that is stopping out of its cluster. */
public final class ClusterShutdown {
  private ClusterShutdown() {}

  /** Takes all the application's caches at once, since they may share a manager. */
  public static void release(Stream<Cache> caches) {
    List<NamespaceEntries> namespaces =
        caches
            .filter(JCache.class::isInstance)
            .map(cache -> ((ClusterCache) CacheStack.clusterOf((JCache) cache)).entries())
            .toList();
    namespaces.forEach(NamespaceEntries::retryFailedInvalidation);
    namespaces.forEach(NamespaceEntries::close);
  }
}
