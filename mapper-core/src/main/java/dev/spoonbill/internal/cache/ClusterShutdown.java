package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Takes an application that is stopping out of its cluster. */
public final class ClusterShutdown {
  private ClusterShutdown() {}

  /** Takes all the application's caches at once, since they may share a manager. */
  public static void release(Stream<Cache> caches) {
    List<Region> regions =
        caches.map(Hatch.CLUSTER::of).filter(Objects::nonNull).map(ClusterCache::region).toList();
    regions.forEach(Region::settle);
    regions.forEach(Region::close);
  }
}
