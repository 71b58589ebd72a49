package dev.spoonbill.internal.cdi;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.cdi.JtaTransactionInterceptor;
import dev.spoonbill.cdi.LocalTransactionInterceptor;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.session.defaults.DefaultSqlSessionFactory;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.context.spi.CreationalContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.AfterDeploymentValidation;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.BeforeBeanDiscovery;
import jakarta.enterprise.inject.spi.BeforeShutdown;
import jakarta.enterprise.inject.spi.Decorator;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;
import jakarta.enterprise.inject.spi.ProcessBean;
import jakarta.enterprise.inject.spi.ProcessInjectionPoint;
import jakarta.enterprise.inject.spi.ProcessProducer;
import jakarta.enterprise.inject.spi.ProcessSyntheticAnnotatedType;
import jakarta.enterprise.inject.spi.Producer;
import jakarta.interceptor.Interceptor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the container through an application's start-up and shutdown. */
public class SpoonbillExtension implements Extension {
  private DiscoveryResults discovery = new DiscoveryResults();
  private @Nullable ApplicationFactories factories;

  void addInterceptors(@Observes BeforeBeanDiscovery event) {
    List<Class<?>> interceptors =
        new ArrayList<>(
            List.of(
                BatchedInterceptor.class,
                TransactionalInterceptor.class,
                LocalTransactionInterceptor.class,
                JtaTransactionInterceptor.class));
    if (OptionalApis.hasJta()) {
      interceptors.addAll(Boundaries.interceptors());
    }
    for (Class<?> interceptor : interceptors) {
      event.addAnnotatedType(interceptor, interceptor.getName());
    }
  }

  <T> void noteType(@Observes ProcessAnnotatedType<T> event) {
    Class<T> type = event.getAnnotatedType().getJavaClass();
    if (!(event instanceof ProcessSyntheticAnnotatedType)) {
      discovery.addType(type);
    }
    discovery.addIfMapper(type);
  }

  void noteInjectionPoint(@Observes ProcessInjectionPoint<?, ?> event) {
    InjectionPoint point = event.getInjectionPoint();
    if (point.getMember() != null && !point.isDelegate()) {
      discovery.addInjectionRequest(
          InjectionRequest.of(point.getType(), point.getQualifiers(), point.getMember()));
    }
  }

  /**
   * Adds the JTA checks as soon as a factory is produced, before the application can open a
   * session.
   */
  <X extends SqlSessionFactory> void watchProducer(@Observes ProcessProducer<?, X> event) {
    Producer<X> producer = event.getProducer();
    event
        .configureProducer()
        .produceWith(
            (CreationalContext<X> context) -> {
              X factory = producer.produce(context);
              // An application's own kind of factory may have no configuration to give yet.
              if (factory != null && factory.getClass() == DefaultSqlSessionFactory.class) {
                requireNonNull(factories).sessions().watch(factory.getConfiguration());
              }
              return factory;
            });
  }

  void noteBean(@Observes ProcessBean<?> event) {
    if (!(event.getBean() instanceof Decorator)) {
      discovery.addBean(event.getBean());
    }
  }

  /** Late, so that the beans of other extensions count as the application's own. */
  void addBeans(
      @Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) AfterBeanDiscovery event,
      BeanManager beans) {
    ApplicationFactories created = new ApplicationFactories(beans);
    factories = created;
    // The events of our own beans go to a new object, so that what was discovered can be
    // garbage-collected.
    DiscoveryResults complete = discovery;
    discovery = new DiscoveryResults();
    event
        .addBean()
        .id("spoonbill:application")
        .beanClass(Application.class)
        .types(Application.class, Object.class)
        .scope(ApplicationScoped.class)
        .createWith(context -> created);
    try {
      complete.scanArchives(beans);
      new BeanRegistration(event, beans, complete, created).register();
    } catch (RuntimeException e) {
      event.addDefinitionError(e);
    }
  }

  void buildFactories(@Observes AfterDeploymentValidation event) {
    try {
      requireNonNull(factories).startEarly();
    } catch (RuntimeException e) {
      stop();
      event.addDeploymentProblem(e);
    }
  }

  /**
   * A producer may need EJBs, and any factory may need JNDI names. A server sets both up after CDI.
   */
  void buildRemainingFactories(
      @Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) @Initialized(ApplicationScoped.class)
          Object event) {
    requireNonNull(factories).start();
  }

  void release(@Observes BeforeShutdown event) {
    stop();
  }

  private void stop() {
    if (factories != null) {
      factories.stop();
    }
  }
}
