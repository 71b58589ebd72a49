package dev.spoonbill.internal.expression;

import java.util.List;

/**
 * One move along a {@link Syntax.Chain}. A property or index of null ends the whole chain with
 * null. Arguments and indexes see the top level, wherever the chain stands; a body sees the object
 * that it works on.
 */
public sealed interface ChainStep {
  /** {@code .name}. */
  record PropertyAccess(String name) implements ChainStep {}

  /** {@code [index]}. */
  record Index(Syntax index) implements ChainStep {}

  /** {@code [^]}, {@code [|]}, {@code [$]} or {@code [*]}. */
  record Subscript(Position part) implements ChainStep {}

  /** {@code .name(arguments)}. */
  record MethodCall(String name, List<Syntax> arguments) implements ChainStep {}

  /** <code>.{body}</code>: the list of the body's values for each element. */
  record Projection(Syntax body) implements ChainStep {}

  /** <code>.{? body}</code>, or with {@code ^} or {@code $}: a list of matching elements. */
  record Selection(Position part, Syntax body) implements ChainStep {}

  /** {@code .(body)}. */
  record Nested(Syntax body) implements ChainStep {}

  /** Which elements a subscript or selection takes. A selection has no middle. */
  enum Position {
    FIRST,
    MIDDLE,
    LAST,
    ALL
  }
}
