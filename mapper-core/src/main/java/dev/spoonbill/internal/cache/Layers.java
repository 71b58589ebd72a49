package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;

/** Forwards to {@link CacheStack#storeOf} until its caller has moved there. */
public final class Layers {
  private Layers() {}

  public static Cache storeOf(Cache cache) {
    return CacheStack.storeOf(cache);
  }
}
