package dev.spoonbill.internal.cache.cluster;

import dev.spoonbill.cache.CacheException;
import dev.spoonbill.cache.JCache;
import dev.spoonbill.internal.text.Secrets;
import dev.spoonbill.logging.Log;
import dev.spoonbill.logging.LogFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One namespace's part of the cluster's store: its generation, and the entries stamped with it.
 * After a failed invalidation it serves no entry until a later one has succeeded.
 */
final class NamespaceEntries {
  /** The current generation, and the entry's content if it has one in that generation. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record LookupResult(Generation generation, byte @Nullable [] content) {}

  /** A new generation, and the one before it, unless a write may have come between the two. */
  record Renewal(Generation generation, @Nullable Generation previous) {
    boolean directlyFollows(@Nullable Generation other) {
      return other != null && other.equals(previous);
    }
  }

  private final String namespace;
  private final String generationKey;
  private final String prefix;
  private final JCacheStore store;
  private final @Nullable Long flushInterval;
  private final Secrets secrets;

  private final AtomicLong failedInvalidations = new AtomicLong();

  /** How many of the failed invalidations a later one has made up for. */
  private final AtomicLong repairedInvalidations = new AtomicLong();

  private final AtomicBoolean down = new AtomicBoolean();
  private final AtomicBoolean probing = new AtomicBoolean();
  private final AtomicBoolean warnedOfEncoding = new AtomicBoolean();

  NamespaceEntries(
      String namespace, JCacheStore store, @Nullable Long flushInterval, Secrets secrets) {
    this.namespace = namespace;
    this.generationKey = Generation.key(namespace);
    this.prefix = Generation.entryPrefix(namespace);
    this.store = store;
    this.flushInterval = flushInterval;
    this.secrets = secrets;
  }

  /** Null if the store can't be used. While it is down, one thread at a time waits for it. */
  @Nullable LookupResult find(String digest) {
    boolean probe = !isUsable();
    if (probe && !probing.compareAndSet(false, true)) {
      return null;
    }
    try {
      LookupResult found =
          needsInvalidation()
              ? new LookupResult(renew().generation(), null)
              : lookUp(prefix + digest);
      if (probe) {
        down.set(false);
      }
      return found;
    } catch (RuntimeException e) {
      markDown(e);
      return null;
    } finally {
      if (probe) {
        probing.set(false);
      }
    }
  }

  private LookupResult lookUp(String key) {
    Map<Object, Object> stored = store.getAll(generationKey, key);
    Generation generation = unexpiredGeneration(stored.get(generationKey));
    return generation == null
        ? new LookupResult(renew().generation(), null)
        : new LookupResult(generation, generation.contentOf(stored.get(key)));
  }

  private @Nullable Generation unexpiredGeneration(@Nullable Object stored) {
    Generation generation = Generation.read(stored);
    if (stored != null && generation == null && !warnedOfEncoding.getAndSet(true)) {
      log()
          .warn(
              "The cache "
                  + namespace
                  + " did not get back the bytes that it stored under "
                  + generationKey
                  + ", so reads go to the database. Give the provider's cache an encoding that keeps"
                  + " byte arrays as they are.");
    }
    return generation == null
            || (flushInterval != null
                && System.currentTimeMillis() - generation.begunAt() >= flushInterval)
        ? null
        : generation;
  }

  /** Stores contents by digest, if the store can be used. */
  void publish(Generation stamp, Map<String, byte[]> contents) {
    if (!isUsable()) {
      return;
    }
    Map<String, byte[]> entries = new HashMap<>();
    contents.forEach((digest, content) -> entries.put(prefix + digest, stamp.stamp(content)));
    try {
      store.putAll(entries);
    } catch (RuntimeException e) {
      markDown(e);
    }
  }

  /** Ends the generation. A failure is logged, is retried at the next use, and gives null. */
  @Nullable Renewal invalidate() {
    // The database has committed, so an interrupt must not keep the provider from its work.
    boolean interrupted = Thread.interrupted();
    Renewal renewal = null;
    try {
      renewal = renew();
      down.set(false);
    } catch (RuntimeException e) {
      log()
          .error(
              "The cache "
                  + namespace
                  + " could not be invalidated, so other nodes may read stale rows. This node reads the"
                  + " database, and tries again whenever it uses the cache.",
              secrets.scrub(e));
    } finally {
      if (renewal == null) {
        failedInvalidations.incrementAndGet();
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    return renewal;
  }

  private Renewal renew() {
    long repairedBefore = repairedInvalidations.get();
    long failures = failedInvalidations.get();
    Generation next = Generation.next();
    Generation previous = Generation.read(store.getAndPut(generationKey, next.bytes()));
    repairedInvalidations.accumulateAndGet(failures, Math::max);
    return new Renewal(next, repairedBefore == failures ? previous : null);
  }

  void remove(String digest) {
    try {
      store.remove(prefix + digest);
    } catch (RuntimeException e) {
      throw failure("remove an entry", e);
    }
  }

  /** Counts the current entries, by going through the whole store. */
  int size() {
    try {
      Generation generation = unexpiredGeneration(store.getAll(generationKey).get(generationKey));
      return generation == null
          ? 0
          : store.count(
              (key, value) -> key.startsWith(prefix) && generation.contentOf(value) != null);
    } catch (RuntimeException e) {
      throw failure("count its entries", e);
    }
  }

  /** Tries once more, if the last invalidation failed. */
  void retryFailedInvalidation() {
    if (needsInvalidation()) {
      invalidate();
    }
  }

  void close() {
    try {
      store.close();
    } catch (RuntimeException e) {
      log()
          .error("The cache " + namespace + " could not close its CacheManager.", secrets.scrub(e));
    }
  }

  private static Log log() {
    return LogFactory.getLog(JCache.class);
  }

  private boolean needsInvalidation() {
    return repairedInvalidations.get() < failedInvalidations.get();
  }

  private boolean isUsable() {
    return !down.get() && !needsInvalidation();
  }

  private void markDown(RuntimeException cause) {
    if (!down.getAndSet(true)) {
      log()
          .warn(
              "The cache "
                  + namespace
                  + " is down, so reads go to the database until it answers: "
                  + secrets.hide(cause.toString()));
    }
  }

  private CacheException failure(String action, RuntimeException cause) {
    return new CacheException(
        "The cache " + namespace + " could not " + action + ": " + secrets.hide(cause.toString()),
        secrets.scrub(cause));
  }
}
