package dev.spoonbill.internal.bean;

import java.util.ArrayList;
import java.util.List;

/** Walks a class's ancestry. */
public final class Supertypes {
  private Supertypes() {}

  /** The class, its superclasses short of Object, then all their interfaces; the nearest first. */
  public static List<Class<?>> of(Class<?> type) {
    List<Class<?>> found = new ArrayList<>();
    for (Class<?> c = type; c != null && c != Object.class; c = c.getSuperclass()) {
      found.add(c);
    }
    for (int i = 0; i < found.size(); i++) {
      for (Class<?> implemented : found.get(i).getInterfaces()) {
        if (!found.contains(implemented)) {
          found.add(implemented);
        }
      }
    }
    return found;
  }

  /**
   * The class behind a container's proxy, which is a synthetic subclass that lacks its annotations.
   */
  public static Class<?> unproxied(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return type.isSynthetic() && parent != null && parent != Object.class
        ? unproxied(parent)
        : type;
  }
}
