package dev.spoonbill.internal.cache.cluster;

import dev.spoonbill.internal.properties.GivenProperties;
import dev.spoonbill.internal.properties.PropertyOwner;
import dev.spoonbill.internal.text.Secrets;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import javax.cache.Cache;
import javax.cache.CacheManager;
import javax.cache.Caching;
import javax.cache.configuration.Configuration;
import javax.cache.spi.CachingProvider;
import org.jspecify.annotations.Nullable;

/** Finds the provider's cache that a namespace's properties name. */
final class JCacheLookup {
  private static final String PROVIDER = "provider";
  private static final String URI_NAME = "uri";
  private static final String CACHE_NAME = "cacheName";
  private static final String PASSED_ON = "provider.";
  private static final List<String> NAMES = List.of(PROVIDER, URI_NAME, CACHE_NAME);

  private final String subject;
  private final GivenProperties given;
  private final ClassLoader loader;

  JCacheLookup(String id, GivenProperties given, ClassLoader loader) {
    this.subject = "The cache " + id;
    this.given = given;
    this.loader = loader;
  }

  JCacheStore open() {
    Properties passedOn = given.takeGroup(PASSED_ON);
    for (String name : given.names()) {
      if (!NAMES.contains(name)) {
        throw PropertyOwner.CACHE.fault(name, GivenProperties.unknown(subject, name, NAMES));
      }
      if (String.valueOf(given.text(name)).isBlank()) {
        throw fault(name, "has an empty " + name + ". Give it a value, or leave it out.");
      }
    }
    URI uri = uri();
    CachingProvider provider = provider();
    // What the provider starts now inherits the context class loader, and may outlive us.
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(provider.getDefaultClassLoader());
    try {
      return connect(provider, uri, passedOn);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private JCacheStore connect(CachingProvider provider, @Nullable URI uri, Properties passedOn) {
    // Not the application's: Hazelcast puts any other loader's identity in the cache's name, which
    // gives each node a cache of its own.
    ClassLoader providers = provider.getDefaultClassLoader();
    boolean owned = providers == loader || providers == JCacheLookup.class.getClassLoader();
    CacheManager manager =
        ask(
            URI_NAME,
            "open its CacheManager",
            () -> provider.getCacheManager(uri, providers, passedOn));
    try {
      requireInEffect(passedOn, manager);
      return new JCacheStore(cache(manager), owned ? manager : null);
    } catch (RuntimeException e) {
      if (owned) {
        closeIfUnused(manager, passedOn, e);
      }
      throw e;
    }
  }

  private @Nullable URI uri() {
    String text = given.text(URI_NAME);
    try {
      return text == null ? null : new URI(text.strip());
    } catch (URISyntaxException e) {
      throw fault(URI_NAME, "has a malformed uri: " + e.getReason() + " at " + e.getIndex() + ".");
    }
  }

  private CachingProvider provider() {
    String name = given.text(PROVIDER);
    if (name != null) {
      return ask(
          PROVIDER,
          "load the provider " + name,
          () -> Caching.getCachingProvider(name.strip(), loader));
    }
    List<CachingProvider> found = new ArrayList<>();
    ask(PROVIDER, "list the providers", () -> Caching.getCachingProviders(loader))
        .forEach(found::add);
    if (found.isEmpty()) {
      throw fault(PROVIDER, "finds no JCache provider. Add one, such as Hazelcast or Infinispan.");
    }
    if (found.size() > 1) {
      List<String> names = found.stream().map(each -> each.getClass().getName()).toList();
      throw fault(
          PROVIDER, "finds several JCache providers. Set provider to one of " + names + ".");
    }
    return found.get(0);
  }

  /** A provider ignores the properties when it has a manager for the URI already. */
  private void requireInEffect(Properties passedOn, CacheManager manager) {
    for (String name : passedOn.stringPropertyNames()) {
      if (!Objects.equals(passedOn.get(name), manager.getProperties().getProperty(name))) {
        throw fault(
            PASSED_ON + name,
            "sets "
                + PASSED_ON
                + name
                + ", but the CacheManager for its uri is already open with another value or none."
                + " Give all its users the same properties.");
      }
    }
  }

  /** A cache that we created would have the provider's defaults: maybe no bound, and no cluster. */
  private Cache<Object, Object> cache(CacheManager manager) {
    String name = Objects.requireNonNullElse(given.text(CACHE_NAME), "spoonbill").strip();
    Cache<Object, Object> cache = ask(CACHE_NAME, "open " + name, () -> manager.getCache(name));
    if (cache == null) {
      throw fault(
          CACHE_NAME,
          "needs a cache named "
              + name
              + ", which the provider does not have at "
              + manager.getURI()
              + ". Define it in the provider's configuration, or set cacheName or uri.");
    }
    @SuppressWarnings("unchecked") // The API takes the class of a generic type.
    Configuration<?, ?> types = cache.getConfiguration(Configuration.class);
    if (!types.getKeyType().isAssignableFrom(String.class)
        || !types.getValueType().isAssignableFrom(byte[].class)) {
      throw fault(
          CACHE_NAME,
          "stores String keys and byte[] values, but "
              + name
              + " is defined for "
              + types.getKeyType().getTypeName()
              + " and "
              + types.getValueType().getTypeName()
              + ". Leave the types out of its definition.");
    }
    return cache;
  }

  /**
   * A start-up that fails must not leave a cluster member running. A manager has no other user if
   * it has no cache, or if it holds the very properties that we have just passed. The second sign
   * is for Infinispan, which lists every cache of its configuration, used or not.
   */
  @SuppressWarnings("ReferenceEquality")
  private static void closeIfUnused(
      CacheManager manager, Properties passedOn, RuntimeException failure) {
    try {
      if (manager.getProperties() == passedOn || !manager.getCacheNames().iterator().hasNext()) {
        manager.close();
      }
    } catch (RuntimeException e) {
      failure.addSuppressed(new IllegalStateException("Closing failed with a " + e.getClass()));
    }
  }

  private <T> T ask(String property, String action, Supplier<T> question) {
    try {
      return question.get();
    } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
      Secrets secrets = given.secrets();
      throw PropertyOwner.CACHE.fault(
          property, secrets.hide(subject + " could not " + action + ": " + e), secrets.scrub(e));
    }
  }

  private RuntimeException fault(String property, String complaint) {
    return PropertyOwner.CACHE.fault(property, given.secrets().hide(subject + " " + complaint));
  }
}
