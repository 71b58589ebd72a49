package dev.spoonbill.internal.expression;

/** Tells validation what an expression's {@code .name} can read. */
public final class ReadableProperties {
  private ReadableProperties() {}

  public static boolean canRead(Class<?> type, String name) {
    return Getters.find(type, name) != null || IndexedProperty.find(type, name) != null;
  }
}
