package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;

/** Keeps a number of entries, and evicts the one that has gone unused the longest. */
public class LruCache extends BoundedLayer {
  public LruCache(Cache delegate) {
    super(delegate, true);
  }
}
