package dev.spoonbill.executor;

import dev.spoonbill.internal.run.SharedCacheExecutor;
import dev.spoonbill.session.Configuration;

/** Puts the second-level caches in front of another executor. */
public class CachingExecutor extends SharedCacheExecutor {
  public CachingExecutor(Executor delegate) {
    super(delegate, Configuration::engine);
  }
}
