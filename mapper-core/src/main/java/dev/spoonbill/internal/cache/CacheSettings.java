package dev.spoonbill.internal.cache;

import dev.spoonbill.internal.properties.PropertyOwner;

/** Checks the numbers that a cache is given. */
public final class CacheSettings {
  private CacheSettings() {}

  /** The value of a setting that can't be negative. */
  public static long notNegative(String setting, long value) {
    if (value < 0) {
      throw PropertyOwner.CACHE.fault(
          setting, setting + " is " + value + ", but must be at least 0.");
    }
    return value;
  }
}
