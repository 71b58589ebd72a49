package dev.spoonbill.internal.validate;

import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.scan.PackageScanner;
import dev.spoonbill.reflection.wrapper.DefaultObjectWrapperFactory;
import dev.spoonbill.reflection.wrapper.ObjectWrapper;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers what a declared type has, and how sure it is that an object of that type lacks something.
 */
final class TypeInspector {
  private final Configuration configuration;
  private final PropertyResolver properties;
  private final Map<String, List<Class<?>>> classesByRoot = new HashMap<>();

  /** How a name that a type lacks is to be reported. */
  enum Absence {
    CERTAIN,
    LIKELY,
    MAY_BE_IN_SUBCLASS
  }

  TypeInspector(Configuration configuration) {
    this.configuration = configuration;
    this.properties = PropertyResolver.of(configuration);
  }

  Configuration configuration() {
    return configuration;
  }

  /** Whether the class does not tell which names can be read from its objects. */
  boolean acceptsAnyName(Class<?> type) {
    return type == Object.class
        || Map.class.isAssignableFrom(type)
        || ObjectWrapper.class.isAssignableFrom(type)
        || configuration.getObjectWrapperFactory().getClass() != DefaultObjectWrapperFactory.class;
  }

  boolean isScalar(Class<?> type) {
    return type != Object.class
        && configuration.getTypeHandlerRegistry().hasTypeHandler(Generics.boxed(type));
  }

  PropertyResolver properties() {
    return properties;
  }

  /**
   * Whether a subclass may have what the type lacks. Subclasses are looked for in the packages that
   * share their first two names with the type's or the mapper's.
   */
  Absence absenceOf(Class<?> type, @Nullable Class<?> mapper, Predicate<Class<?>> has) {
    if (Modifier.isFinal(type.getModifiers()) && !type.isArray()) {
      return Absence.CERTAIN;
    }
    if (type.getPackageName().startsWith("java.")) {
      return Absence.MAY_BE_IN_SUBCLASS;
    }
    Stream<Class<?>> candidates =
        Stream.of(
                Stream.of(type.getNestHost().getNestMembers()),
                configuration.getTypeAliasRegistry().getTypeAliases().values().stream(),
                classesNear(type),
                mapper == null ? Stream.<Class<?>>empty() : classesNear(mapper))
            .flatMap(Function.identity());
    if (candidates.anyMatch(
        each -> each != type && type.isAssignableFrom(each) && has.test(each))) {
      return Absence.MAY_BE_IN_SUBCLASS;
    }
    return Modifier.isAbstract(type.getModifiers()) && !type.isSealed()
        ? Absence.LIKELY
        : Absence.CERTAIN;
  }

  private Stream<Class<?>> classesNear(Class<?> type) {
    String root =
        Arrays.stream(type.getPackageName().split("\\.", -1))
            .limit(2)
            .collect(Collectors.joining("."));
    return root.isEmpty()
        ? Stream.empty()
        : classesByRoot.computeIfAbsent(root, PackageScanner::classesIn).stream();
  }
}
