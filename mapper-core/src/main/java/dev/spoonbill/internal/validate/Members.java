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
final class Members {
  private final Configuration configuration;
  private final PropertyResolver properties;
  private final Map<String, List<Class<?>>> classesByRoot = new HashMap<>();

  /** How a name that a type lacks is to be reported. */
  enum Lack {
    CERTAIN,
    LIKELY,
    EXPLAINED
  }

  Members(Configuration configuration) {
    this.configuration = configuration;
    this.properties = PropertyResolver.of(configuration);
  }

  Configuration configuration() {
    return configuration;
  }

  /** Whether any name may be read from it, as far as its class tells. */
  boolean isOpen(Class<?> type) {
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
  Lack lack(Class<?> type, @Nullable Class<?> mapper, Predicate<Class<?>> has) {
    if (Modifier.isFinal(type.getModifiers()) && !type.isArray()) {
      return Lack.CERTAIN;
    }
    if (type.getPackageName().startsWith("java.")) {
      return Lack.EXPLAINED;
    }
    Stream<Class<?>> candidates =
        Stream.of(
                Stream.of(type.getNestHost().getNestMembers()),
                configuration.getTypeAliasRegistry().getTypeAliases().values().stream(),
                near(type),
                mapper == null ? Stream.<Class<?>>empty() : near(mapper))
            .flatMap(Function.identity());
    if (candidates.anyMatch(
        each -> each != type && type.isAssignableFrom(each) && has.test(each))) {
      return Lack.EXPLAINED;
    }
    return Modifier.isAbstract(type.getModifiers()) && !type.isSealed()
        ? Lack.LIKELY
        : Lack.CERTAIN;
  }

  private Stream<Class<?>> near(Class<?> type) {
    String root =
        Arrays.stream(type.getPackageName().split("\\.", -1))
            .limit(2)
            .collect(Collectors.joining("."));
    return root.isEmpty()
        ? Stream.empty()
        : classesByRoot.computeIfAbsent(root, PackageScanner::classesIn).stream();
  }
}
