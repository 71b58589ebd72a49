package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;

/** A cache that other JVMs invalidate too, so that no lock here can order its invalidations. */
public interface MultiJvmCache extends Cache {
  /** The access for the transactions of the configuration that has this clock. */
  CacheAccess accessFor(CacheClock clock);

  ResultDeserializer deserializer();
}
