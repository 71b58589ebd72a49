package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The engine's way to a private part of a public cache class, where an accessor would become API.
 * That class opens the hatch as it is initialized, and so before it has an instance.
 */
public final class Hatch<T> {
  /** The cache beneath one of our decorators. */
  public static final Hatch<Cache> DELEGATE = new Hatch<>();

  /** The owner of a {@code SerializedCache}. */
  public static final Hatch<Owner> OWNER = new Hatch<>();

  /** The inside of a {@code JCache}. */
  public static final Hatch<ClusterCache> CLUSTER = new Hatch<>();

  private volatile Function<Cache, @Nullable T> reach = cache -> null;

  private Hatch() {}

  /** Says how to get the part from the caches of that class. */
  public <C extends Cache> void open(Class<C> type, Function<C, T> part) {
    reach = cache -> type.isInstance(cache) ? part.apply(type.cast(cache)) : null;
  }

  /** The part, or null if the cache is of another class. */
  @Nullable T of(Cache cache) {
    return reach.apply(cache);
  }
}
