package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import java.util.stream.Stream;

/** Forwards to the class of this name in {@code cluster} until its caller has moved there. */
public final class ClusterShutdown {
  private ClusterShutdown() {}

  public static void release(Stream<Cache> caches) {
    dev.spoonbill.internal.cache.cluster.ClusterShutdown.release(caches);
  }
}
