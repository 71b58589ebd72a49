package dev.spoonbill.internal.cdi;

import dev.spoonbill.internal.cache.cluster.ClusterShutdown;
import dev.spoonbill.internal.jta.Jta;
import dev.spoonbill.internal.jta.JtaLookup;
import dev.spoonbill.internal.jta.SharedSessions;
import dev.spoonbill.internal.text.Causes;
import dev.spoonbill.logging.LogFactory;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.session.defaults.DefaultSqlSessionFactory;
import dev.spoonbill.validation.ValidationMode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.spi.CreationalContext;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/** The application's factories, from their first use to its shutdown. */
final class ApplicationFactories implements Application {
  private final List<LazySessionFactory> configured = new ArrayList<>();
  private final List<LazySessionFactory> produced = new ArrayList<>();
  private final Queue<Runnable> disposals = new ConcurrentLinkedQueue<>();
  private final Set<Configuration> configurations = ConcurrentHashMap.newKeySet();
  private final MissingInjectionCheck injections = new MissingInjectionCheck();
  private final BeanManager beans;
  private final MemoizingSupplier<SharedSessions> sessions;

  ApplicationFactories(BeanManager beans) {
    this.beans = beans;
    this.sessions = new MemoizingSupplier<>("JTA", () -> new SharedSessions(findJta()));
  }

  private @Nullable Jta findJta() {
    return OptionalApis.hasJta() ? JtaLookup.find(this::beanOrNull) : null;
  }

  private @Nullable Object beanOrNull(Class<?> type) {
    Bean<?> bean = beans.resolve(beans.getBeans(type));
    return bean == null ? null : reference(bean, type);
  }

  /** Adds the factory of an environment. */
  LazySessionFactory addConfigured(
      DeclaredEnvironments environments, String id, Set<Annotation> qualifiers) {
    Supplier<SqlSessionFactory> supplier =
        () -> {
          Configuration configuration = new Configuration();
          configurations.add(configuration);
          // Set before the mappers load, so that all their mistakes are collected.
          configuration.setValidation(ValidationMode.FAIL);
          disposals.add(environments.apply(id, configuration, this::component));
          return new DefaultSqlSessionFactory(configuration);
        };
    LazySessionFactory factory =
        new LazySessionFactory(
            "The factory of the environment " + id,
            qualifiers,
            supplier,
            built -> initialize(built, false));
    configured.add(factory);
    return factory;
  }

  /** Adds a factory that the application produces. Of several beans, an alternative wins. */
  LazySessionFactory addProduced(Set<Bean<?>> candidates, Set<Annotation> qualifiers) {
    Supplier<SqlSessionFactory> supplier =
        () -> reference(beans.resolve(candidates), SqlSessionFactory.class);
    LazySessionFactory factory =
        new LazySessionFactory(
            candidates.toString(), qualifiers, supplier, built -> initialize(built, true));
    produced.add(factory);
    return factory;
  }

  private SqlSession initialize(Configuration configuration, boolean produced) {
    configurations.add(configuration);
    SqlSession session = sessions().of(configuration);
    injections.run(configuration, produced);
    FactoryMonitoring.start(configuration, beans);
    return session;
  }

  /** The plugin, type handler or object factory as a bean, or null when its class is none. */
  private @Nullable Object component(Class<?> type) {
    Set<Bean<?>> candidates = new HashSet<>(beans.getBeans(type, Any.Literal.INSTANCE));
    // The configuration names an exact class, so a bean of a subclass counts only if it is an
    // alternative.
    candidates.removeIf(bean -> bean.getBeanClass() != type && isSubclassBean(type, bean));
    Bean<?> bean = beans.resolve(candidates);
    if (bean == null) {
      injections.noteNoBean(type);
      return null;
    }
    return bean.getScope() == ApplicationScoped.class ? unproxied(bean) : reference(bean, type);
  }

  private static boolean isSubclassBean(Class<?> type, Bean<?> bean) {
    return !bean.isAlternative() && type.isAssignableFrom(bean.getBeanClass());
  }

  /** A client proxy would lack the annotations of the class. */
  private <T> T unproxied(Bean<T> bean) {
    return beans.getContext(bean.getScope()).get(bean, beans.createCreationalContext(bean));
  }

  private <T> T reference(Bean<?> bean, Class<T> type) {
    CreationalContext<?> context = beans.createCreationalContext(bean);
    disposals.add(context::release);
    return type.cast(beans.getReference(bean, type, context));
  }

  @Override
  public SharedSessions sessions() {
    return sessions.get();
  }

  /**
   * Builds the factories of the configuration file, while CDI is starting. A server need not have
   * bound the application's JNDI names by then, so a factory that misses one is left for its first
   * use or for {@link #start}, where the failure is thrown.
   */
  void startEarly() {
    sessions.get();
    for (LazySessionFactory factory : configured) {
      try {
        factory.buildIfRequired();
      } catch (RuntimeException e) {
        if (Causes.of(e).stream().noneMatch(NamingException.class::isInstance)) {
          throw e;
        }
      }
    }
  }

  @Override
  public void start() {
    sessions.get();
    configured.forEach(LazySessionFactory::buildIfRequired);
    produced.forEach(LazySessionFactory::buildIfRequired);
  }

  void stop() {
    for (Runnable disposal = disposals.poll(); disposal != null; disposal = disposals.poll()) {
      try {
        disposal.run();
      } catch (RuntimeException e) {
        LogFactory.getLog(ApplicationFactories.class)
            .error("Could not release a factory's resource.", e);
      }
    }
    ClusterShutdown.release(configurations.stream().flatMap(each -> each.getCaches().stream()));
    configurations.clear();
  }
}
