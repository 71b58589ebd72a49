package dev.spoonbill.internal.expression;

import dev.spoonbill.internal.bean.ClassMembers;
import dev.spoonbill.internal.bean.Getter;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.text.Spelling;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what {@code .name} reads on a class. */
final class Getters {
  private Getters() {}

  /** Tries a map's entries, names such as {@code size} that are no members, and then members. */
  static @Nullable Getter find(Class<?> type, String name) {
    if (Map.class.isAssignableFrom(type)) {
      return ofMap(name);
    }
    Getter pseudo = pseudoProperty(type, name);
    if (pseudo != null || name.isEmpty()) {
      return pseudo;
    }
    Member member = PropertyResolver.memberInExpression(type, name);
    return member == null ? null : reading(member, type);
  }

  /** Reads a static field; the getter ignores its argument. */
  static Getter ofStatic(Class<?> type, String name) {
    Field field = ClassMembers.field(type, name);
    if (field == null || !Modifier.isStatic(field.getModifiers())) {
      List<String> names = Arrays.stream(type.getFields()).map(Field::getName).toList();
      throw new EvaluationFailure(
          "%s has no static field %s.%s"
              .formatted(type.getTypeName(), name, Spelling.suggest(name, names)));
    }
    return reading(field, type);
  }

  /** The usual names of the class's properties, for a suggestion. */
  static Set<String> names(Class<?> type) {
    Set<String> names = new HashSet<>();
    for (Method method : type.getMethods()) {
      String name = method.getName().replaceFirst("^(get|is)(?=\\p{Lu})", "");
      if (method.getParameterCount() == 0 && method.getReturnType() != void.class) {
        names.add(Character.toLowerCase(name.charAt(0)) + name.substring(1));
      }
    }
    for (Field field : type.getDeclaredFields()) {
      names.add(field.getName());
    }
    return names;
  }

  private static Getter ofMap(String name) {
    return switch (name) {
      case "size" -> owner -> ((Map<?, ?>) owner).size();
      case "isEmpty" -> owner -> ((Map<?, ?>) owner).isEmpty();
      case "keys", "keySet" -> owner -> ((Map<?, ?>) owner).keySet();
      case "values" -> owner -> ((Map<?, ?>) owner).values();
      default -> owner -> ((Map<?, ?>) owner).get(name);
    };
  }

  private static @Nullable Getter pseudoProperty(Class<?> type, String name) {
    if (type.isArray() && name.equals("length")) {
      return Array::getLength;
    }
    if (name.equals("size")
        && (List.class.isAssignableFrom(type) || Set.class.isAssignableFrom(type))) {
      return owner -> ((Collection<?>) owner).size();
    }
    if (Enumeration.class.isAssignableFrom(type) && name.equals("next")) {
      return owner -> ((Enumeration<?>) owner).nextElement();
    }
    if (Enumeration.class.isAssignableFrom(type) && name.equals("hasNext")) {
      return owner -> ((Enumeration<?>) owner).hasMoreElements();
    }
    return null;
  }

  private static Getter reading(Member member, Class<?> type) {
    return Getter.of(
        MemberAccess.of(member, type),
        thrown -> EvaluationFailure.thrownBy(ClassMembers.describe(member), thrown));
  }
}
