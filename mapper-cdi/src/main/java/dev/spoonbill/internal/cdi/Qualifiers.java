package dev.spoonbill.internal.cdi;

import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.BeanManager;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

/** Sets of qualifiers, compared as the container compares them. */
final class Qualifiers {
  private Qualifiers() {}

  static Set<Annotation> withoutAny(Collection<Annotation> qualifiers) {
    Set<Annotation> rest = new LinkedHashSet<>(qualifiers);
    rest.remove(Any.Literal.INSTANCE);
    return rest;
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
