package dev.spoonbill.internal.compile.sql;

/** A compiled piece of a template. */
interface CompiledNode {
  /** Adds this piece's text and parameters for one call. */
  void render(Rendering out);
}
