package dev.spoonbill.internal.cache;

import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.JCache;
import dev.spoonbill.cache.decorators.SerializedCache;
import dev.spoonbill.session.Configuration;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Looks through a stack of our decorators. An application's own decorator ends the stack.
 *
 * <p>It reads three private fields of the public cache classes, because an accessor or an internal
 * supertype there would become part of the API.
 */
public final class CacheStack {
  private static final Class<?> DECORATOR = SerializedCache.class.getSuperclass();
  private static final VarHandle DELEGATE = field(DECORATOR, "delegate", Cache.class);
  private static final VarHandle DESERIALIZER =
      field(SerializedCache.class, "deserializer", ResultDeserializer.class);
  private static final VarHandle CLUSTER = field(JCache.class, "cluster", MultiJvmCache.class);

  private CacheStack() {}

  /** Tells the part of the stack that makes copies, if any, which configuration uses the cache. */
  public static void addedTo(Cache cache, Configuration configuration) {
    for (Cache layer = cache; layer != null; layer = delegateOf(layer)) {
      if (layer instanceof SerializedCache serialized) {
        ((ResultDeserializer) DESERIALIZER.get(serialized)).addConfiguration(configuration);
      } else if (layer instanceof JCache jcache) {
        clusterOf(jcache).deserializer().addConfiguration(configuration);
      }
    }
  }

  /** The first cache in the stack that is no decorator of ours. */
  public static Cache storeOf(Cache cache) {
    Cache delegate = delegateOf(cache);
    return delegate == null ? cache : storeOf(delegate);
  }

  /** The cache to which a {@code JCache} passes its calls. */
  public static MultiJvmCache clusterOf(JCache cache) {
    return (MultiJvmCache) CLUSTER.get(cache);
  }

  /** Whether the stack has a cache of that kind. */
  static boolean has(Cache cache, Class<? extends Cache> kind) {
    Cache delegate = delegateOf(cache);
    return kind.isInstance(cache) || (delegate != null && has(delegate, kind));
  }

  private static @Nullable Cache delegateOf(Cache cache) {
    return DECORATOR.isInstance(cache) ? (Cache) DELEGATE.get(cache) : null;
  }

  private static VarHandle field(Class<?> owner, String name, Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
          .findVarHandle(owner, name, type);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
