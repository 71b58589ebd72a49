package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;

/** Keeps a number of entries, and evicts the one that came first. */
public class FifoCache extends BoundedLayer {
  public FifoCache(Cache delegate) {
    super(delegate, false);
  }
}
