package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;

/** Gives up entries that nothing else refers to, except those most recently read. */
public class WeakCache extends ReferenceLayer {
  public WeakCache(Cache delegate) {
    super(delegate, false);
  }
}
