package dev.spoonbill.internal.cdi;

import dev.spoonbill.cdi.Database;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.BeanManager;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets of qualifiers, compared as the container compares them. */
final class Qualifiers {
  private Qualifiers() {}

  static Set<Annotation> withoutAny(Collection<Annotation> qualifiers) {
    Set<Annotation> rest = new LinkedHashSet<>(qualifiers);
    rest.remove(Any.Literal.INSTANCE);
    return rest;
  }

  static @Nullable String database(Collection<Annotation> qualifiers) {
    for (Annotation qualifier : qualifiers) {
      if (qualifier instanceof Database database) {
        return database.value();
      }
    }
    return null;
  }

  static boolean contains(BeanManager beans, Collection<Annotation> qualifiers, Annotation wanted) {
    return qualifiers.stream()
        .anyMatch(
            qualifier ->
                qualifier.annotationType() == wanted.annotationType()
                    && beans.areQualifiersEquivalent(qualifier, wanted));
  }

  /** Whether a bean with these qualifiers is the one that the injection point asks for. */
  static boolean satisfy(
      BeanManager beans, Collection<Annotation> qualifiers, InjectionRequest request) {
    return !request.qualifiers().isEmpty()
        && request.qualifiers().stream().allMatch(wanted -> contains(beans, qualifiers, wanted));
  }
}
