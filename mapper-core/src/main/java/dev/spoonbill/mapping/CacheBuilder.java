package dev.spoonbill.mapping;

import dev.spoonbill.builder.InitializingObject;
import dev.spoonbill.cache.Cache;
import dev.spoonbill.cache.CacheException;
import dev.spoonbill.cache.JCache;
import dev.spoonbill.cache.decorators.BlockingCache;
import dev.spoonbill.cache.decorators.LoggingCache;
import dev.spoonbill.cache.decorators.LruCache;
import dev.spoonbill.cache.decorators.ScheduledCache;
import dev.spoonbill.cache.decorators.SerializedCache;
import dev.spoonbill.cache.decorators.SynchronizedCache;
import dev.spoonbill.cache.impl.PerpetualCache;
import dev.spoonbill.internal.properties.GivenProperties;
import dev.spoonbill.internal.properties.PropertyOwner;
import dev.spoonbill.internal.text.Secrets;
import dev.spoonbill.logging.Log;
import dev.spoonbill.logging.LogFactory;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Builds a namespace's second-level cache. The built-in store gets eviction, expiry, copying and
 * blocking as asked. A cache class of the application's own gets its properties, and does the rest
 * itself. A {@link JCache} refuses the settings that it can't honour.
 */
public class CacheBuilder {
  private final Log log = LogFactory.getLog(CacheBuilder.class);

  private final String id;
  private final List<Class<? extends Cache>> decorators = new ArrayList<>();
  private @Nullable Class<? extends Cache> implementation;
  private @Nullable Integer size;
  private @Nullable Long clearInterval;
  private @Nullable Properties properties;
  private boolean readWrite;
  private boolean blocking;

  public CacheBuilder(String id) {
    this.id = id;
  }

  /** The store; null for the built-in one. */
  public CacheBuilder implementation(@Nullable Class<? extends Cache> implementation) {
    this.implementation = implementation;
    return this;
  }

  /** Adds a layer, such as an eviction policy, around those added before. Null adds none. */
  public CacheBuilder addDecorator(@Nullable Class<? extends Cache> decorator) {
    if (decorator != null) {
      decorators.add(decorator);
    }
    return this;
  }

  public CacheBuilder size(@Nullable Integer size) {
    this.size = size;
    return this;
  }

  /** The milliseconds after which the cache is emptied; null for never. */
  public CacheBuilder clearInterval(@Nullable Long clearInterval) {
    this.clearInterval = clearInterval;
    return this;
  }

  /** Whether every reader gets a copy of its own. */
  public CacheBuilder readWrite(boolean readWrite) {
    this.readWrite = readWrite;
    return this;
  }

  /** Whether readers of a missing entry wait for the first one to load it. */
  public CacheBuilder blocking(boolean blocking) {
    this.blocking = blocking;
    return this;
  }

  /** Each is set on every part of the cache that has a setter for it. */
  public CacheBuilder properties(@Nullable Properties properties) {
    this.properties = properties;
    return this;
  }

  public Cache build() {
    if (implementation == JCache.class) {
      return clustered();
    }
    PropertyAssigner assigner = new PropertyAssigner();
    Class<? extends Cache> type = implementation == null ? PerpetualCache.class : implementation;
    Cache store = assigner.configure(create(type, String.class, id));
    Cache cache = type == PerpetualCache.class ? wrapBuiltIn(store, assigner) : wrapCustom(store);
    assigner.warnOfUnused();
    return cache;
  }

  private Cache clustered() {
    refuseIf(size != null, "size", "Set the bound in the provider's configuration.");
    refuseIf(!decorators.isEmpty(), "eviction", "Set the policy in the provider's configuration.");
    refuseIf(blocking, "blocking", "JCache has no locks across nodes, so leave it out.");
    refuseIf(
        !readWrite,
        "readOnly",
        "It always hands out copies: leave readOnly out, or in Java set readWrite to true.");
    return new JCache(id, properties, clearInterval);
  }

  private void refuseIf(boolean given, String setting, String remedy) {
    if (given) {
      throw new CacheException(
          "The cache " + id + " is of type JCACHE, which does not take " + setting + ". " + remedy);
    }
  }

  private Cache wrapBuiltIn(Cache store, PropertyAssigner assigner) {
    Cache cache = store;
    boolean evictByDefault = decorators.isEmpty() && (implementation == null || size != null);
    boolean sized = false;
    for (Class<? extends Cache> type : evictByDefault ? List.of(LruCache.class) : decorators) {
      cache = assigner.configure(create(type, Cache.class, cache));
      sized |= resize(cache);
    }
    if (size != null && !sized) {
      log.warn("The cache " + id + " can't apply size, because its eviction class has no setSize.");
    }
    if (clearInterval != null) {
      ScheduledCache scheduled = new ScheduledCache(cache);
      scheduled.setClearInterval(clearInterval);
      cache = scheduled;
    }
    // Copying sits outside the lock, so that readers deserialize side by side.
    cache = new SynchronizedCache(cache);
    cache = new LoggingCache(readWrite ? new SerializedCache(cache) : cache);
    return blocking ? assigner.configure(new BlockingCache(cache)) : cache;
  }

  private boolean resize(Cache cache) {
    if (size == null) {
      return false;
    }
    Properties setting = new Properties();
    setting.setProperty("size", size.toString());
    return new GivenProperties(PropertyOwner.CACHE, setting).setOn(cache, "size");
  }

  private Cache wrapCustom(Cache store) {
    List<String> unused = new ArrayList<>();
    if (decorators.stream().anyMatch(type -> type != LruCache.class)) {
      unused.add("eviction");
    }
    if (size != null) {
      unused.add("size");
    }
    if (clearInterval != null) {
      unused.add("flushInterval");
    }
    if (blocking) {
      unused.add("blocking");
    }
    if (!unused.isEmpty()) {
      log.warn(
          "The cache "
              + id
              + " is a "
              + store.getClass().getName()
              + ", and only the built-in cache takes "
              + String.join(", ", unused)
              + ". Configure it through its properties instead.");
    }
    return store instanceof LoggingCache ? store : new LoggingCache(store);
  }

  private <A> Cache create(Class<? extends Cache> type, Class<A> parameter, A argument) {
    String subject = "The cache " + id + " could not create a " + type.getName();
    try {
      var constructor = type.getConstructor(parameter);
      constructor.trySetAccessible();
      return constructor.newInstance(argument);
    } catch (InvocationTargetException e) {
      throw new CacheException(subject + ": " + e.getCause(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new CacheException(
          subject
              + ". It must be a concrete class with a public constructor that takes a "
              + parameter.getSimpleName()
              + ".",
          e);
    }
  }

  /**
   * Hands the properties to each part of one cache, and notes those that no part has a setter for.
   */
  private final class PropertyAssigner {
    private final GivenProperties given = new GivenProperties(PropertyOwner.CACHE, properties);
    private final Set<String> unused = new TreeSet<>(given.names());
    private final Set<String> known = new TreeSet<>();

    Cache configure(Cache part) {
      for (String name : given.names()) {
        if (given.setOn(part, name)) {
          unused.remove(name);
        }
      }
      if (!unused.isEmpty()) {
        known.addAll(GivenProperties.settable(part));
      }
      if (part instanceof InitializingObject initializing) {
        try {
          initializing.initialize();
        } catch (Exception e) {
          Secrets secrets = given.secrets();
          throw new CacheException(
              "The cache " + id + " failed to initialize: " + secrets.hide(e.toString()),
              secrets.scrub(e));
        }
      }
      return part;
    }

    void warnOfUnused() {
      unused.forEach(name -> log.warn(GivenProperties.unknown("The cache " + id, name, known)));
    }
  }
}
