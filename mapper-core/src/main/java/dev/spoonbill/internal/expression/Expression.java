package dev.spoonbill.internal.expression;

import dev.spoonbill.builder.BuilderException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression, safe to share between threads.
 *
 * <p>A missing member or a failed call is a {@link BuilderException}. As in MyBatis, operands that
 * don't fit their operator give the JDK's exception for that fault, such as {@link
 * NumberFormatException}. Every message holds the expression, and none holds a value.
 */
public final class Expression {
  private static final @Nullable Object[] NO_VARIABLES = {};

  private final String text;
  private final Evaluator node;
  private final @Nullable Condition condition;
  private final int variables;

  private Expression(String text, Evaluator node, int variables) {
    this.text = text;
    this.node = node;
    this.condition = node instanceof Condition c ? c : null;
    this.variables = variables;
  }

  /**
   * Compiles the text.
   *
   * @param roots asked now for the top-level names. Only an expression that computes a name, as
   *     {@code #root[key]} does, asks again while it runs.
   * @throws BuilderException if the text is no expression
   */
  public static Expression compile(String text, Function<String, TopLevelName> roots) {
    EvaluatorCompiler compiler = new EvaluatorCompiler(roots);
    Evaluator node = compiler.compile(Parser.parse(text), NameScope.FRAME);
    return new Expression(text, node, compiler.variableCount());
  }

  /** Whether {@code .name} can be read from objects of this class. */
  public static boolean canRead(Class<?> type, String name) {
    return Getters.find(type, name) != null || IndexedProperty.find(type, name) != null;
  }

  /** The expression's value in that frame. */
  public @Nullable Object evaluate(Object frame) {
    try {
      return node.value(frame, null, newVariables());
    } catch (EvaluationFailure fault) {
      throw fault.report(text);
    }
  }

  /** Whether an {@code <if>} takes its branch: it does unless the value is null, false or zero. */
  public boolean test(Object frame) {
    try {
      return condition != null
          ? condition.holds(frame, null, newVariables())
          : Truthiness.ofTest(node.value(frame, null, newVariables()));
    } catch (EvaluationFailure fault) {
      throw fault.report(text);
    }
  }

  @Override
  public String toString() {
    return text;
  }

  private @Nullable Object[] newVariables() {
    return variables == 0 ? NO_VARIABLES : new Object[variables];
  }
}
