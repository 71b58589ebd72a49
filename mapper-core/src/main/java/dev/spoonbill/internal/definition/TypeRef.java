package dev.spoonbill.internal.definition;

/** A type as it was written. */
public sealed interface TypeRef {
  /** An alias or a class name. */
  record ByName(String name) implements TypeRef {}

  /** A class literal. */
  record ByClass(Class<?> type) implements TypeRef {}
}
