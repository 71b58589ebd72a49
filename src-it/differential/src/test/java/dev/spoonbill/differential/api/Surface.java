package dev.spoonbill.differential.api;

import static java.util.stream.Collectors.joining;

import dev.spoonbill.internal.bean.Supertypes;
import dev.spoonbill.internal.scan.PackageScanner;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What an application can link against, spelt alike for both engines. */
final class Surface {
  private static final String OWN = "dev.spoonbill.";
  private static final String REFERENCE = "org.apache.ibatis.";

  private Surface() {}

  /** The public and protected types of mapper-core outside its internal packages. */
  static List<Class<?>> types() {
    return PackageScanner.classesIn("dev.spoonbill").stream()
        .filter(type -> type.getProtectionDomain() == Configuration.class.getProtectionDomain())
        .filter(Surface::isApi)
        .toList();
  }

  /** MyBatis's visible type of the same name. */
  static Optional<Class<?>> counterpart(Class<?> own) {
    try {
      Class<?> type = Class.forName(REFERENCE + name(own), false, Surface.class.getClassLoader());
      return isVisible(type) ? Optional.of(type) : Optional.empty();
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  /** The public constructors, methods and fields, inherited ones included. */
  static Set<String> publicMembers(Class<?> type) {
    List<Member> members = new ArrayList<>(List.of(type.getConstructors()));
    members.addAll(List.of(type.getFields()));
    Arrays.stream(type.getMethods())
        .filter(method -> !method.isBridge() || method.getDeclaringClass() == type)
        .forEach(members::add);
    return new TreeSet<>(members.stream().map(Surface::describe).toList());
  }

  /** What the type promises beyond MyBatis's of the same name, and beyond its API supertypes. */
  static Set<String> additions(Class<?> type) {
    Set<String> added = promises(type);
    counterpart(type)
        .ifPresentOrElse(
            reference -> added.removeAll(promises(reference)), () -> added.add("exists"));
    Stream.concat(Supertypes.of(type).stream().skip(1), Stream.of(Object.class))
        .filter(Surface::isApi)
        .flatMap(ancestor -> promises(ancestor).stream())
        .filter(promise -> !promise.matches("(protected )?new\\(.*"))
        .forEach(added::remove);
    return added;
  }

  /** The visible supertypes, and the public and protected members, inherited ones included. */
  private static Set<String> promises(Class<?> type) {
    Set<String> found = new TreeSet<>();
    List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    members.addAll(List.of(Object.class.getDeclaredMethods()));
    for (Class<?> ancestor : Supertypes.of(type)) {
      if (ancestor != type && isVisible(ancestor)) {
        found.add("is " + name(ancestor));
      }
      members.addAll(List.of(ancestor.getDeclaredFields()));
      members.addAll(List.of(ancestor.getDeclaredMethods()));
    }
    for (Member member : members) {
      if (!member.isSynthetic() && isVisible(member.getModifiers())) {
        found.add(
            (Modifier.isProtected(member.getModifiers()) ? "protected " : "") + describe(member));
      }
    }
    return found;
  }

  static String name(Class<?> type) {
    return type.getTypeName()
        .replace(OWN, "")
        .replace(REFERENCE, "")
        .replaceFirst("^java\\.([a-z]+\\.)+", "");
  }

  private static boolean isApi(Class<?> type) {
    return isVisible(type) && !type.getName().contains(".internal.");
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String describe(Member member) {
    if (member instanceof Method method) {
      return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
          + name(method.getReturnType())
          + " "
          + method.getName()
          + names(method.getParameterTypes());
    }
    return member instanceof Constructor<?> constructor
        ? "new" + names(constructor.getParameterTypes())
        : name(((Field) member).getType()) + " " + member.getName();
  }

  private static String names(Class<?>[] types) {
    return Arrays.stream(types).map(Surface::name).collect(joining(", ", "(", ")"));
  }
}
