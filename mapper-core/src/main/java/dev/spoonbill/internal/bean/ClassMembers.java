package dev.spoonbill.internal.bean;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a class's methods and fields by name, of any visibility, declared or inherited. */
public final class ClassMembers {
  private ClassMembers() {}

  /** One method for each parameter list, a public one if there is one. */
  public static List<Method> methods(Class<?> type, String name) {
    List<Method> candidates = new ArrayList<>(Arrays.asList(type.getMethods()));
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      if (owner.getModule().isOpen(owner.getPackageName(), ClassMembers.class.getModule())) {
        candidates.addAll(Arrays.asList(owner.getDeclaredMethods()));
      }
    }
    Map<List<Class<?>>, Method> found = new LinkedHashMap<>();
    for (Method method : candidates) {
      if (method.getName().equals(name)) {
        found.putIfAbsent(List.of(method.getParameterTypes()), method);
      }
    }
    return List.copyOf(found.values());
  }

  public static @Nullable Field field(Class<?> type, String name) {
    for (Class<?> owner : Supertypes.of(type)) {
      for (Field field : owner.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return field;
        }
      }
    }
    return null;
  }

  public static String capitalize(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  public static String describe(Member member) {
    String owner = member.getDeclaringClass().getTypeName();
    return member instanceof Constructor
        ? "new " + owner + "()"
        : owner + "." + member.getName() + (member instanceof Method ? "()" : "");
  }
}
