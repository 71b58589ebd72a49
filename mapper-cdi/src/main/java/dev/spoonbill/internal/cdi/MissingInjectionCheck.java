package dev.spoonbill.internal.cdi;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.cache.CacheStack;
import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.session.Configuration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Warns, once for each class, of a factory's components that ask for injections and got none. */
final class MissingInjectionCheck {
  private static final String MAKE_IT_A_BEAN =
      "It is no CDI bean. Give it a scope such as @Dependent, and put it in a bean archive.";
  private static final String LIST_THE_HANDLER =
      "Make it a CDI bean with a constructor that takes no class, and list it under <typeHandlers>"
          + " in the configuration file.";
  private static final String INJECT_INTO_THE_PRODUCER =
      "Spoonbill takes components from CDI only in the factories that it builds itself. Inject it"
          + " into the producer of the factory, and give that instance to the Configuration instead"
          + " of naming its class.";
  private static final String LOOK_BEANS_UP =
      "Spoonbill never takes this kind of component from CDI. Let it look its beans up with"
          + " CDI.current() when it is used.";

  private final Set<Class<?>> classesWithoutBean = ConcurrentHashMap.newKeySet();
  private final Set<Class<?>> reported = ConcurrentHashMap.newKeySet();

  /** The configuration file names this class, and CDI had no bean for it. */
  void noteNoBean(Class<?> type) {
    classesWithoutBean.add(type);
  }

  /**
   * Checks the factory's components now, and the type handlers of dynamic SQL once they exist.
   *
   * @param produced whether the application built the factory
   */
  void run(Configuration configuration, boolean produced) {
    String remedy = produced ? INJECT_INTO_THE_PRODUCER : MAKE_IT_A_BEAN;
    for (Object component : componentsThatMayBeBeans(configuration).toList()) {
      boolean createdBySpoonbill = !produced && classesWithoutBean.contains(component.getClass());
      check(configuration, component, createdBySpoonbill, remedy);
    }
    String handlerRemedy = produced ? INJECT_INTO_THE_PRODUCER : LIST_THE_HANDLER;
    configuration
        .getTypeHandlerRegistry()
        .table()
        .unregistered()
        .listen(handler -> check(configuration, handler, true, handlerRemedy));
    componentsThatAreNeverBeans(configuration)
        .forEach(component -> check(configuration, component, false, LOOK_BEANS_UP));
  }

  /** The kinds of component that are taken from CDI when Spoonbill reads the configuration file. */
  private static Stream<Object> componentsThatMayBeBeans(Configuration configuration) {
    return Stream.of(
            configuration.getInterceptors(),
            configuration.getTypeHandlerRegistry().getTypeHandlers(),
            List.of(
                configuration.getObjectFactory(),
                configuration.getObjectWrapperFactory(),
                configuration.getReflectorFactory()))
        .flatMap(kind -> kind.stream());
  }

  private static Stream<Object> componentsThatAreNeverBeans(Configuration configuration) {
    Environment environment = requireNonNull(configuration.getEnvironment());
    return Stream.of(
            Stream.of(environment.getTransactionFactory()),
            configuration.getCaches().stream().map(CacheStack::storeOf),
            configuration.engine().catalog().statements().values().stream()
                .map(MappedStatement::getLang)
                .filter(Objects::nonNull)
                .distinct())
        .flatMap(kind -> kind);
  }

  /**
   * {@code createdBySpoonbill} means that nothing was injected, so the component's fields need no
   * inspection.
   */
  private void check(
      Configuration configuration, Object component, boolean createdBySpoonbill, String remedy) {
    Class<?> type = component.getClass();
    if (reported.contains(type)) {
      return;
    }
    InjectedMembers points;
    try {
      points = new InjectedMembers(type);
    } catch (LinkageError e) {
      // A member's type is in a library that the application lacks, so no container could inject.
      return;
    }
    if (!points.names().isEmpty()
        && (createdBySpoonbill || (!isGenerated(type) && points.areEmptyIn(component)))
        && reported.add(type)) {
      Logs.create(configuration.getLogImpl(), "dev.spoonbill.cdi")
          .warn(
              type.getName()
                  + " got no injection for "
                  + String.join(", ", points.names())
                  + ", because CDI did not create it. "
                  + remedy);
    }
  }

  /** A container's proxy has no class file. Its own fields are null, but not those of its bean. */
  private static boolean isGenerated(Class<?> type) {
    return type.getResource("/" + type.getName().replace('.', '/') + ".class") == null;
  }
}
