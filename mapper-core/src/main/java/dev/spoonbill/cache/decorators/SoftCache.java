package dev.spoonbill.cache.decorators;

import dev.spoonbill.cache.Cache;

/** Gives up entries when memory runs short, except those most recently read. */
public class SoftCache extends ReferenceLayer {
  public SoftCache(Cache delegate) {
    super(delegate, true);
  }
}
