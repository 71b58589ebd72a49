package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.session.Configuration;

/** Forwards to {@link CacheStack#addedTo} until its caller has moved there. */
public final class Owner {
  private Owner() {}

  public static void record(Cache cache, Configuration configuration) {
    CacheStack.addedTo(cache, configuration);
  }
}
