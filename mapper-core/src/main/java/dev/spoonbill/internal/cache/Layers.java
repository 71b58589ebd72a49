package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;

/** Looks down a stack of our decorators. An application's own decorator ends the stack. */
public final class Layers {
  private Layers() {}

  /** Whether the stack has a cache of that kind. */
  static boolean has(Cache cache, Class<? extends Cache> kind) {
    Cache beneath = Hatch.DELEGATE.of(cache);
    return kind.isInstance(cache) || (beneath != null && has(beneath, kind));
  }

  /** The first cache in the stack that is no decorator of ours. */
  public static Cache storeOf(Cache cache) {
    Cache beneath = Hatch.DELEGATE.of(cache);
    return beneath == null ? cache : storeOf(beneath);
  }
}
