package dev.spoonbill.internal.cache.cluster;

import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.internal.cache.CacheAccess;
import dev.spoonbill.internal.cache.CacheClock;
import dev.spoonbill.internal.cache.SerializedResult;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Access to a cache that other nodes invalidate too. A transaction stamps its values with a
 * generation that this node had seen before the transaction began. Any write that its snapshot
 * lacks ends that generation, so stamping needs neither a lock nor a call to the cluster.
 */
final class ClusterAccess implements CacheAccess {
  /** A generation, and the clock's time when this node first saw it. */
  private record SeenGeneration(Generation generation, long time) {}

  private final ClusterCache cache;
  private final NamespaceEntries entries;
  private final CacheClock clock;
  private volatile @Nullable SeenGeneration lastSeen;

  ClusterAccess(ClusterCache cache, CacheClock clock) {
    this.cache = cache;
    this.entries = cache.entries();
    this.clock = clock;
  }

  @Override
  public boolean storesCopies() {
    return true;
  }

  @Override
  public boolean locksMissedKeys() {
    return false;
  }

  /** Always, since a read is also what retries a provider that was down. */
  @Override
  public boolean isReadable() {
    return true;
  }

  @Override
  public @Nullable Object get(CacheKey key) {
    String storedKey = storedKey(key);
    NamespaceEntries.LookupResult found = storedKey == null ? null : entries.find(storedKey);
    if (found == null) {
      return null;
    }
    noteSeen(found.generation());
    return cache.deserialize(found.content());
  }

  /** Taken at once, because the caller may change its parameter before the commit. */
  @Override
  public @Nullable String storedKey(CacheKey key) {
    return cache.storedKey(key);
  }

  @Override
  public void commit(
      boolean invalidate, long startedAt, Map<Object, Object> values, Consumer<Object> unlocked) {
    SeenGeneration last = lastSeen;
    Generation stamp = last != null && last.time() <= startedAt ? last.generation() : null;
    if (invalidate) {
      NamespaceEntries.Renewal renewal = entries.invalidate();
      if (renewal != null) {
        noteSeen(renewal.generation());
      }
      stamp = renewal != null && renewal.directlyFollows(stamp) ? renewal.generation() : null;
    }
    if (stamp != null && !values.isEmpty()) {
      Map<String, byte[]> contents = new HashMap<>();
      values.forEach(
          (storedKey, value) ->
              contents.put((String) storedKey, ((SerializedResult) value).bytes()));
      entries.publish(stamp, contents);
    }
  }

  /**
   * If a race leaves an older generation here, values are stamped with it and never served, until
   * the next read corrects it.
   */
  private void noteSeen(Generation generation) {
    SeenGeneration last = lastSeen;
    if (last == null || !last.generation().equals(generation)) {
      lastSeen = new SeenGeneration(generation, clock.tick());
    }
  }
}
