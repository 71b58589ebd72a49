package dev.spoonbill.internal.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression as written. Runs of operators and of steps are lists, so the tree is only as deep
 * as the text's nesting, which the {@link Parser} bounds. Class names are not resolved.
 */
public sealed interface Syntax {
  /** Null, or a Boolean, Character, String or Number. */
  record Constant(@Nullable Object value) implements Syntax {}

  /**
   * A top-level name or, within a {@link ChainStep} that has a body, a property of {@link This}.
   */
  record Name(String name) implements Syntax {}

  /**
   * {@code #this}: the object that the nearest enclosing body works on, else the top level.
   *
   * @param implied whether it only stands before a bare call or index
   */
  record This(boolean implied) implements Syntax {}

  /** {@code #root}: the top level. */
  record RootReference() implements Syntax {}

  /** {@code #name}: null until it is assigned, and gone when the evaluation ends. */
  record Variable(String name) implements Syntax {}

  /** {@code start.a[0].b()}. A call or an index with nothing before it starts at {@link This}. */
  record Chain(Syntax start, List<ChainStep> steps) implements Syntax {}

  /** {@code !a}, {@code -a} or {@code ~a}. */
  record Unary(Prefix operator, Syntax operand) implements Syntax {}

  /** Operators of one precedence, applied from the left: {@code a + b - c}. */
  record Binary(Syntax first, List<Operation> rest) implements Syntax {}

  /** {@code operand instanceof className}. */
  record InstanceOf(Syntax operand, String className) implements Syntax {}

  /** {@code condition ? then : otherwise}. */
  record Conditional(Syntax condition, Syntax then, Syntax otherwise) implements Syntax {}

  /** {@code target = value}. */
  record Assignment(Syntax target, Syntax value) implements Syntax {}

  /** {@code a, b}, whose value is the last one's. */
  record CommaList(List<Syntax> items) implements Syntax {}

  /** <code>{a, b}</code>. */
  record ListLiteral(List<Syntax> items) implements Syntax {}

  /** <code>#{k: v}</code>, or <code>#&#64;className&#64;{k: v}</code>. */
  record MapLiteral(@Nullable String className, List<Pair> entries) implements Syntax {}

  /** <code>&#64;className&#64;name</code>, where the name may be {@code class}. */
  record StaticField(String className, String name) implements Syntax {}

  /** <code>&#64;className&#64;name(arguments)</code>. The arguments see the top level. */
  record StaticCall(String className, String name, List<Syntax> arguments) implements Syntax {}

  /** {@code new className(arguments)}. The arguments see the top level. */
  record NewObject(String className, List<Syntax> arguments) implements Syntax {}

  /** {@code new className[content]}: a length, or a list of elements. It sees the top level. */
  record NewArray(String className, Syntax content) implements Syntax {}

  /** One operator of a {@link Binary}, with its right operand. */
  record Operation(Operator operator, Syntax operand) {}

  /** One entry of a {@link MapLiteral}. */
  record Pair(Syntax key, Syntax value) {}

  /** The operators with one operand. A leading {@code +} does nothing and leaves no node. */
  enum Prefix {
    NOT,
    NEGATE,
    COMPLEMENT
  }
}
