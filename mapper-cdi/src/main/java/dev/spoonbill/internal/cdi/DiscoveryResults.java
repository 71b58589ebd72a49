package dev.spoonbill.internal.cdi;

import dev.spoonbill.cdi.Mapper;
import dev.spoonbill.internal.jta.server.Server;
import dev.spoonbill.internal.jta.server.Servers;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.Vetoed;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** What the container's events reveal about the application. They may come on several threads. */
final class DiscoveryResults {
  private static final List<String> WEB_APIS =
      List.of("jakarta.servlet.", "jakarta.websocket.", "jakarta.ws.rs.", "jakarta.jws.");

  private final Set<Class<?>> mappers = ConcurrentHashMap.newKeySet();
  private final Queue<InjectionRequest> injectionRequests = new ConcurrentLinkedQueue<>();
  private final Queue<Bean<?>> beans = new ConcurrentLinkedQueue<>();
  private final Set<Class<?>> types = ConcurrentHashMap.newKeySet();

  private static boolean isMapperInterface(Class<?> type) {
    return type.isInterface()
        && !type.isAnnotation()
        && (type.isAnnotationPresent(Mapper.class)
            || type.isAnnotationPresent(dev.spoonbill.annotations.Mapper.class));
  }

  void addType(Class<?> type) {
    types.add(type);
  }

  void addIfMapper(Class<?> type) {
    if (isMapperInterface(type)) {
      mappers.add(type);
    }
  }

  void addInjectionRequest(InjectionRequest request) {
    injectionRequests.add(request);
    if (request.type() instanceof Class<?> type) {
      addIfMapper(type);
    }
  }

  void addBean(Bean<?> bean) {
    beans.add(bean);
  }

  /**
   * Adds what the container passes over in the annotated discovery mode: interfaces with the core's
   * {@code @Mapper}, and the injection points of web components that are no beans.
   */
  void scanArchives(BeanManager manager) {
    for (Class<?> type : ArchiveScan.classesThatUseSpoonbill(types)) {
      if (types.contains(type)
          || type.isAnnotationPresent(Vetoed.class)
          || type.getPackage().isAnnotationPresent(Vetoed.class)) {
        continue;
      }
      // Anything else that the container didn't report was excluded on purpose.
      if (isMapperInterface(type) && !isForTheContainerToFind(type)) {
        mappers.add(type);
      } else if (isWebComponent(type)) {
        addInjectionRequestsOf(type, manager);
      }
    }
  }

  private static boolean isForTheContainerToFind(Class<?> mapper) {
    if (!mapper.isAnnotationPresent(Mapper.class)) {
      return false;
    }
    Server server = OptionalApis.hasJta() ? Servers.ownerOf(mapper.getClassLoader()) : null;
    return server == null || server.discoversStereotypedInterfaces();
  }

  private static boolean isWebComponent(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .flatMap(
            level ->
                Stream.concat(
                    Stream.of(level.getInterfaces()),
                    Stream.of(level.getAnnotations()).map(Annotation::annotationType)))
        .anyMatch(mark -> WEB_APIS.stream().anyMatch(mark.getName()::startsWith));
  }

  private void addInjectionRequestsOf(Class<?> type, BeanManager manager) {
    for (Field field : type.getDeclaredFields()) {
      if (field.isAnnotationPresent(Inject.class)) {
        addInjectionPoint(field.getGenericType(), field, field, manager);
      }
    }
    List<Executable> executables = new ArrayList<>(List.of(type.getDeclaredMethods()));
    executables.addAll(List.of(type.getDeclaredConstructors()));
    for (Executable executable : executables) {
      if (executable.isAnnotationPresent(Inject.class)) {
        for (Parameter parameter : executable.getParameters()) {
          addInjectionPoint(parameter.getParameterizedType(), parameter, executable, manager);
        }
      }
    }
  }

  private void addInjectionPoint(
      Type type, AnnotatedElement point, Member member, BeanManager manager) {
    List<Annotation> qualifiers =
        Stream.of(point.getAnnotations())
            .filter(annotation -> manager.isQualifier(annotation.annotationType()))
            .toList();
    addInjectionRequest(
        InjectionRequest.of(
            type, qualifiers.isEmpty() ? List.of(Default.Literal.INSTANCE) : qualifiers, member));
  }

  /** The interfaces with a {@code @Mapper}, by name. */
  List<Class<?>> mappers() {
    return mappers.stream().sorted(Comparator.comparing(Class::getName)).toList();
  }

  Collection<InjectionRequest> injectionRequests() {
    return injectionRequests;
  }

  /** The application's own beans of this type. */
  List<Bean<?>> beansOf(Type type) {
    return beans.stream().filter(bean -> bean.getTypes().contains(type)).toList();
  }
}
