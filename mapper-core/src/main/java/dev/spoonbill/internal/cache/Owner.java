package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.session.Configuration;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** The configuration that a cache belongs to, in which its copies load their lazy properties. */
public final class Owner {
  private final Set<Configuration> configurations = new CopyOnWriteArraySet<>();

  /** Notes that the cache was added to the configuration. */
  public static void record(Cache cache, Configuration configuration) {
    ClusterCache cluster = Hatch.CLUSTER.of(cache);
    Owner owner = cluster != null ? cluster.owner() : Hatch.OWNER.of(cache);
    Cache beneath = Hatch.DELEGATE.of(cache);
    if (owner != null) {
      owner.configurations.add(configuration);
    } else if (beneath != null) {
      record(beneath, configuration);
    }
  }

  /** Null when several share the cache, since each may have another database. */
  @Nullable Configuration only() {
    return configurations.size() == 1 ? configurations.iterator().next() : null;
  }
}
