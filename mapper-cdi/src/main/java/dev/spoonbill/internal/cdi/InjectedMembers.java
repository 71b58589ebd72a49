package dev.spoonbill.internal.cdi;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The members of a class and its superclasses through which a container would inject. */
final class InjectedMembers {
  /** By name, since an application need not have all these APIs. */
  private static final Set<String> ANNOTATIONS =
      Set.of(
          "jakarta.inject.Inject",
          "jakarta.annotation.Resource",
          "jakarta.ejb.EJB",
          "jakarta.persistence.PersistenceContext",
          "jakarta.persistence.PersistenceUnit");

  private final List<Field> fields = new ArrayList<>();
  private final List<Member> points = new ArrayList<>();

  InjectedMembers(Class<?> type) {
    addPoints(type.getDeclaredConstructors());
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      fields.addAll(List.of(each.getDeclaredFields()));
      addPoints(each.getDeclaredFields());
      addPoints(each.getDeclaredMethods());
    }
    fields.removeIf(field -> Modifier.isStatic(field.getModifiers()));
  }

  private <M extends AccessibleObject & Member> void addPoints(M[] members) {
    for (M member : members) {
      if (!Modifier.isStatic(member.getModifiers())
          && Arrays.stream(member.getAnnotations())
              .anyMatch(each -> ANNOTATIONS.contains(each.annotationType().getName()))) {
        points.add(member);
      }
    }
  }

  /** As a message gives them, such as {@code audit} and {@code setClock()}. */
  List<String> names() {
    return points.stream()
        .map(point -> point.getName() + (point instanceof Field ? "" : "()"))
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Whether the instance shows that nothing was injected: it has fields that an injection would
   * fill, and all are null. One null among others proves nothing, since a producer may return null.
   */
  boolean areEmptyIn(Object instance) {
    List<Field> targets =
        points.stream()
            .flatMap(this::fieldsFilledBy)
            .filter(field -> !field.getType().isPrimitive())
            .toList();
    return !targets.isEmpty() && targets.stream().allMatch(field -> isNull(field, instance));
  }

  /** A method or constructor is taken to fill the fields that have its parameters' types. */
  private Stream<Field> fieldsFilledBy(Member point) {
    if (point instanceof Executable initializer) {
      List<Class<?>> types = List.of(initializer.getParameterTypes());
      return fields.stream().filter(field -> types.contains(field.getType()));
    }
    return Stream.of((Field) point);
  }

  private static boolean isNull(Field field, Object instance) {
    try {
      return field.trySetAccessible() && field.get(instance) == null;
    } catch (IllegalAccessException e) {
      return false;
    }
  }
}
