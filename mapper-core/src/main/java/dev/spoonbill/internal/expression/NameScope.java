package dev.spoonbill.internal.expression;

/** What a bare name refers to, which is known when it is compiled. */
enum NameScope {
  /** A top-level name, read through its {@link TopLevelName}. */
  FRAME,
  /** A property of the object that a projection, selection or {@code .(body)} works on. */
  SELF
}
