package dev.spoonbill.internal.cdi;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.cdi.Database;
import dev.spoonbill.cdi.SessionFactoryProvider;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Named;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decides which factories the application has, and gives the container their beans. */
final class BeanRegistration {
  private final AfterBeanDiscovery container;
  private final BeanManager beans;
  private final DiscoveryResults discovery;
  private final ApplicationFactories factories;
  private final List<LazySessionFactory> all = new ArrayList<>();
  private final Map<Class<?>, Set<Type>> mappers = new LinkedHashMap<>();

  BeanRegistration(
      AfterBeanDiscovery container,
      BeanManager beans,
      DiscoveryResults discovery,
      ApplicationFactories factories) {
    this.container = container;
    this.beans = beans;
    this.discovery = discovery;
    this.factories = factories;
  }

  void register() {
    addProducedFactories();
    addMappers(discovery.mappers());
    // A file that only the application's producer reads may not load without that producer, so it
    // is read only if a factory must be built from it.
    boolean buildsDefault =
        all.isEmpty()
            || (!isProduced(Default.Literal.INSTANCE) && firstRequestForDefault().isPresent());
    if (buildsDefault || !namedEnvironments().isEmpty()) {
      DeclaredEnvironments environments = new DeclaredEnvironments(ExternalSettings.find());
      addMappers(environments.listedMappers());
      addConfigured(environments, buildsDefault);
    }
    for (LazySessionFactory factory : all) {
      addBean(
          SqlSession.class,
          Set.of(SqlSession.class),
          factory.qualifiers(),
          factory,
          factory::session);
      mappers.keySet().forEach(mapper -> addMapperBean(mapper, factory));
    }
  }

  private void addProducedFactories() {
    Map<Set<Annotation>, Set<Bean<?>>> groups = new LinkedHashMap<>();
    for (Bean<?> bean : discovery.beansOf(SqlSessionFactory.class)) {
      groups
          .computeIfAbsent(Qualifiers.withoutAny(bean.getQualifiers()), key -> new HashSet<>())
          .add(bean);
    }
    groups.forEach(
        (qualifiers, group) -> {
          LazySessionFactory factory = factories.addProduced(group, qualifiers);
          if (group.stream()
              .anyMatch(b -> b.getStereotypes().contains(SessionFactoryProvider.class))) {
            factory.requireAtStartup();
          }
          all.add(factory);
        });
  }

  private void addMappers(Collection<Class<?>> types) {
    for (Class<?> type : types) {
      // A generic interface is no bean itself; it only declares methods for the mappers that extend
      // it.
      if (type.getTypeParameters().length == 0) {
        mappers.put(type, new HashSet<>(beans.createAnnotatedType(type).getTypeClosure()));
      }
    }
    // A mapper that another one extends must not become ambiguous.
    mappers.forEach(
        (type, own) -> own.removeIf(other -> other != type && mappers.containsKey(other)));
  }

  private void addConfigured(DeclaredEnvironments environments, boolean buildsDefault) {
    Map<String, Location> named = namedEnvironments();
    named.forEach(environments::require);
    Set<String> ids = new TreeSet<>(named.keySet());
    String defaultId = buildsDefault ? environments.defaultId() : null;
    if (defaultId != null) {
      ids.add(defaultId);
    } else if (buildsDefault && firstRequestForDefault().isPresent()) {
      throw environments.noDefault(firstRequestForDefault().orElseThrow());
    }
    for (String id : ids) {
      Set<Annotation> qualifiers = new LinkedHashSet<>();
      if (!isProduced(Database.Literal.of(id))) {
        qualifiers.add(Database.Literal.of(id));
      }
      if (id.equals(defaultId)) {
        qualifiers.add(Default.Literal.INSTANCE);
      }
      LazySessionFactory factory = factories.addConfigured(environments, id, qualifiers);
      if (environments.hasFile() || !mappers.isEmpty()) {
        factory.requireAtStartup();
      }
      all.add(factory);
      addBean(
          SqlSessionFactory.class,
          Set.of(SqlSessionFactory.class),
          qualifiers,
          factory,
          factory::factory);
    }
  }

  /**
   * The environments that a {@code @Database} names and no producer supplies, with one such place.
   */
  private Map<String, Location> namedEnvironments() {
    Map<String, Location> named = new TreeMap<>();
    for (InjectionRequest request : discovery.injectionRequests()) {
      String id = request.database();
      if (id != null && needsOurBean(request)) {
        named.putIfAbsent(id, request.location());
      }
    }
    for (Class<?> mapper : mappers.keySet()) {
      Database database = mapper.getAnnotation(Database.class);
      if (database != null) {
        named.putIfAbsent(database.value(), Location.of(mapper.getName()));
      }
    }
    named.keySet().removeIf(id -> isProduced(Database.Literal.of(id)));
    return named;
  }

  /** False where a bean of the application satisfies the injection point. */
  private boolean needsOurBean(InjectionRequest request) {
    return discovery.beansOf(request.type()).stream()
        .noneMatch(bean -> Qualifiers.satisfy(beans, bean.getQualifiers(), request));
  }

  private Optional<Location> firstRequestForDefault() {
    return discovery.injectionRequests().stream()
        .filter(request -> request.qualifiers().contains(Default.Literal.INSTANCE))
        .filter(request -> request.isForSessions() || wantsMapperWithoutDatabase(request))
        .filter(this::needsOurBean)
        .map(InjectionRequest::location)
        .findFirst();
  }

  private boolean wantsMapperWithoutDatabase(InjectionRequest request) {
    return mappers.entrySet().stream()
        .filter(mapper -> !mapper.getKey().isAnnotationPresent(Database.class))
        .anyMatch(mapper -> mapper.getValue().contains(request.type()));
  }

  private boolean isProduced(Annotation qualifier) {
    return discovery.beansOf(SqlSessionFactory.class).stream()
        .anyMatch(bean -> bean.getQualifiers().contains(qualifier));
  }

  private <T> void addMapperBean(Class<T> mapper, LazySessionFactory factory) {
    Set<Annotation> qualifiers = new LinkedHashSet<>(factory.qualifiers());
    Database database = mapper.getAnnotation(Database.class);
    if (database != null && qualifiers.contains(database)) {
      qualifiers.add(Default.Literal.INSTANCE);
    } else if (database != null) {
      qualifiers.remove(Default.Literal.INSTANCE);
    }
    Set<Type> types = requireNonNull(mappers.get(mapper));
    boolean injected = addBean(mapper, types, qualifiers, factory, () -> factory.mapper(mapper));
    boolean belongs = database != null ? qualifiers.contains(database) : isTheDefault(factory);
    if (injected || (belongs && !isInjectedElsewhere(mapper))) {
      factory.include(mapper);
    }
  }

  private boolean isTheDefault(LazySessionFactory factory) {
    return all.stream()
        .filter(other -> other.qualifiers().contains(Default.Literal.INSTANCE))
        .toList()
        .equals(List.of(factory));
  }

  /** Such a mapper may rely on aliases and handlers that only its own producer registers. */
  private boolean isInjectedElsewhere(Class<?> mapper) {
    return discovery.injectionRequests().stream()
        .anyMatch(d -> d.type() == mapper && d.database() == null && !d.qualifiers().isEmpty());
  }

  /**
   * Adds a bean with the wanted qualifiers that no bean of the application has. Returns whether an
   * injection point asks for it.
   */
  private boolean addBean(
      Class<?> type,
      Set<Type> types,
      Set<Annotation> wanted,
      LazySessionFactory factory,
      Supplier<?> instance) {
    Set<Annotation> qualifiers = new LinkedHashSet<>(wanted);
    for (Bean<?> own : discovery.beansOf(type)) {
      qualifiers.removeIf(qualifier -> Qualifiers.contains(beans, own.getQualifiers(), qualifier));
    }
    // The container would give @Default back to a bean that has only a name.
    boolean onlyNamed = qualifiers.stream().allMatch(Named.class::isInstance);
    if (qualifiers.isEmpty() || (onlyNamed && wanted.contains(Default.Literal.INSTANCE))) {
      return false;
    }
    container
        .addBean()
        .id(
            "spoonbill:"
                + type.getName()
                + qualifiers.stream().map(Object::toString).sorted().toList())
        .beanClass(type)
        .types(types)
        .addType(Object.class)
        .qualifiers(defaultLast(qualifiers))
        .scope(ApplicationScoped.class)
        .createWith(context -> instance.get());
    boolean injected =
        discovery.injectionRequests().stream()
            .anyMatch(d -> types.contains(d.type()) && Qualifiers.satisfy(beans, qualifiers, d));
    if (injected) {
      factory.requireAtStartup();
    }
    return injected;
  }

  /** Weld drops {@code @Default} whenever another qualifier is added after it. */
  private static Annotation[] defaultLast(Set<Annotation> qualifiers) {
    return Stream.concat(Stream.of(Any.Literal.INSTANCE), qualifiers.stream())
        .sorted(Comparator.comparing(Default.class::isInstance))
        .toArray(Annotation[]::new);
  }
}
