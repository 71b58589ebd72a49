package dev.spoonbill.internal.expression;

import dev.spoonbill.io.Resources;
import org.jspecify.annotations.Nullable;

/**
 * A class that an expression names. It is loaded when first reached, so a branch that never runs
 * may name a class that is absent.
 */
final class NamedClass {

  private final String name;
  private volatile @Nullable Class<?> loaded;

  NamedClass(String name) {
    this.name = name;
  }

  Class<?> get() {
    Class<?> type = loaded;
    if (type == null) {
      type = load();
      loaded = type;
    }
    return type;
  }

  private Class<?> load() {
    for (Class<?> primitive : Conversions.BOXES.keySet()) {
      if (primitive.getName().equals(name)) {
        return primitive;
      }
    }
    try {
      return Resources.classForName(name);
    } catch (ClassNotFoundException absent) {
      if (name.indexOf('.') < 0) {
        try {
          return Resources.classForName("java.lang." + name);
        } catch (ClassNotFoundException alsoAbsent) {
          absent.addSuppressed(alsoAbsent);
        }
      }
      throw new EvaluationFailure(
          "there is no class " + name + ". Give its package, and a $ before a nested class.",
          absent);
    }
  }
}
