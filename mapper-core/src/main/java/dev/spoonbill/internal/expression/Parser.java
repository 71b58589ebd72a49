package dev.spoonbill.internal.expression;

import dev.spoonbill.builder.BuilderException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads an expression into a {@link Syntax} tree. It loads no class and evaluates nothing. */
public final class Parser {
  /**
   * How deeply brackets, prefix operators, conditionals and assignments may nest. A flat run of
   * operators, steps or items may have any length.
   */
  static final int MAX_DEPTH = 64;

  private final Lexer lexer;
  private Token token;
  private int depth = -1;

  private Parser(String text) {
    lexer = new Lexer(text);
    token = lexer.next();
  }

  /**
   * Parses the whole text.
   *
   * @throws BuilderException with the place and the cause, if it is no expression
   */
  public static Syntax parse(String text) {
    Parser parser = new Parser(text);
    Syntax syntax = parser.sequence();
    if (parser.token.kind() != Token.TokenKind.END) {
      throw parser.unexpected("an operator or the end");
    }
    return syntax;
  }

  private Syntax sequence() {
    List<Syntax> items = items();
    return items.size() == 1 ? items.get(0) : new Syntax.CommaList(items);
  }

  private List<Syntax> items() {
    List<Syntax> items = new ArrayList<>();
    do {
      items.add(assignment());
    } while (accept(","));
    return List.copyOf(items);
  }

  private List<Syntax> itemsUntil(String closer) {
    return accept(closer) ? List.of() : closedBy(items(), closer);
  }

  private Syntax assignment() {
    descend();
    Syntax left = conditional();
    if (token.is("=") && (left instanceof Syntax.This || left instanceof Syntax.RootReference)) {
      throw lexer.error(token.offset(), "#this and #root cannot be assigned. Use a #variable.");
    }
    return ascend(accept("=") ? new Syntax.Assignment(left, assignment()) : left);
  }

  private Syntax conditional() {
    Syntax condition = binary(1);
    if (!accept("?")) {
      return condition;
    }
    descend();
    Syntax then = closedBy(conditional(), ":");
    return ascend(new Syntax.Conditional(condition, then, conditional()));
  }

  private Syntax binary(int loosest) {
    Syntax left = unary();
    Operator operator = operator();
    while (operator != null && operator.precedence() >= loosest) {
      int precedence = operator.precedence();
      List<Syntax.Operation> rest = new ArrayList<>();
      while (operator != null && operator.precedence() == precedence) {
        advance();
        if (operator == Operator.NOT_IN) {
          expect("in");
        }
        append(operator, binary(precedence + 1), rest);
        operator = operator();
      }
      left = new Syntax.Binary(left, List.copyOf(rest));
    }
    return left;
  }

  /** OGNL drops the parentheses of {@code a + (b + c)}, so {@code "x" + (1 + 2)} is "x12". */
  private static void append(Operator operator, Syntax operand, List<Syntax.Operation> rest) {
    if (!operator.regroups() || !(operand instanceof Syntax.Binary inner)) {
      rest.add(new Syntax.Operation(operator, operand));
      return;
    }
    List<Syntax.Operation> operations = inner.rest();
    int kept = operations.size();
    while (kept > 0 && operations.get(kept - 1).operator() == operator) {
      kept--;
    }
    if (kept == 0) {
      append(operator, inner.first(), rest);
    } else {
      Syntax head = new Syntax.Binary(inner.first(), List.copyOf(operations.subList(0, kept)));
      rest.add(new Syntax.Operation(operator, head));
    }
    rest.addAll(operations.subList(kept, operations.size()));
  }

  private @Nullable Operator operator() {
    if (token.kind() != Token.TokenKind.SYMBOL) {
      return null;
    }
    return token.is("not") ? Operator.NOT_IN : Operator.spelt(token.text());
  }

  private Syntax unary() {
    if (accept("!") || accept("not")) {
      return new Syntax.Unary(Syntax.Prefix.NOT, prefixed());
    }
    if (accept("-")) {
      return new Syntax.Unary(Syntax.Prefix.NEGATE, prefixed());
    }
    if (accept("~")) {
      return new Syntax.Unary(Syntax.Prefix.COMPLEMENT, prefixed());
    }
    if (accept("+")) {
      return prefixed();
    }
    Syntax operand = chain();
    return accept("instanceof") ? new Syntax.InstanceOf(operand, className()) : operand;
  }

  private Syntax prefixed() {
    descend();
    return ascend(unary());
  }

  private Syntax chain() {
    Syntax start = primary();
    List<ChainStep> steps = new ArrayList<>();
    if (start instanceof Syntax.Chain inner) {
      start = inner.start();
      steps.addAll(inner.steps());
    }
    while (true) {
      if (accept(".")) {
        addDotted(steps);
      } else if (startsIndex()) {
        steps.add(index());
      } else if (token.is("(")) {
        throw lexer.error(
            token.offset(),
            "(a)(b) would run the value of a as an expression, and values are never evaluated.");
      } else {
        return steps.isEmpty() ? start : new Syntax.Chain(start, List.copyOf(steps));
      }
    }
  }

  private void addDotted(List<ChainStep> steps) {
    if (accept("{")) {
      steps.add(closedBy(overElements(), "}"));
    } else if (accept("(")) {
      addNested(closedBy(sequence(), ")"), steps);
    } else {
      String name = name();
      steps.add(
          accept("(")
              ? new ChainStep.MethodCall(name, itemsUntil(")"))
              : new ChainStep.PropertyAccess(name));
    }
  }

  /** Parentheses around a path change nothing, not even how far a null cuts the chain short. */
  private static void addNested(Syntax body, List<ChainStep> steps) {
    if (body instanceof Syntax.Name name) {
      steps.add(new ChainStep.PropertyAccess(name.name()));
    } else if (body instanceof Syntax.Chain chain) {
      addNested(chain.start(), steps);
      steps.addAll(chain.steps());
    } else if (!(body instanceof Syntax.This)) {
      steps.add(new ChainStep.Nested(body));
    }
  }

  private ChainStep overElements() {
    if (accept("?")) {
      return new ChainStep.Selection(ChainStep.Position.ALL, sequence());
    }
    if (accept("^")) {
      return new ChainStep.Selection(ChainStep.Position.FIRST, sequence());
    }
    if (accept("$")) {
      return new ChainStep.Selection(ChainStep.Position.LAST, sequence());
    }
    return new ChainStep.Projection(sequence());
  }

  private boolean startsIndex() {
    return token.kind() == Token.TokenKind.SYMBOL && token.text().startsWith("[");
  }

  private ChainStep index() {
    return switch (advance().text()) {
      case "[^]" -> new ChainStep.Subscript(ChainStep.Position.FIRST);
      case "[|]" -> new ChainStep.Subscript(ChainStep.Position.MIDDLE);
      case "[$]" -> new ChainStep.Subscript(ChainStep.Position.LAST);
      case "[*]" -> new ChainStep.Subscript(ChainStep.Position.ALL);
      default -> new ChainStep.Index(closedBy(sequence(), "]"));
    };
  }

  private Syntax primary() {
    if (token.kind() == Token.TokenKind.LITERAL) {
      return new Syntax.Constant(advance().value());
    }
    if (token.kind() == Token.TokenKind.NAME) {
      String name = name();
      return accept("(")
          ? onThis(new ChainStep.MethodCall(name, itemsUntil(")")))
          : new Syntax.Name(name);
    }
    if (startsIndex()) {
      return onThis(index());
    }
    if (accept("(")) {
      return closedBy(sequence(), ")");
    }
    if (accept("{")) {
      return new Syntax.ListLiteral(itemsUntil("}"));
    }
    if (accept("#")) {
      return afterHash();
    }
    if (accept("@")) {
      String type = classReference();
      String name = name();
      return accept("(")
          ? new Syntax.StaticCall(type, name, itemsUntil(")"))
          : new Syntax.StaticField(type, name);
    }
    if (accept("new")) {
      return creation();
    }
    if (token.is(":")) {
      throw lexer.error(
          token.offset(),
          "expected a value, but found ':'. In place of a lambda, :[...], call a static method.");
    }
    throw unexpected("a value");
  }

  private static Syntax onThis(ChainStep step) {
    return new Syntax.Chain(new Syntax.This(true), List.of(step));
  }

  private Syntax afterHash() {
    if (token.is("{")) {
      return map(null);
    }
    if (accept("@")) {
      return map(classReference());
    }
    String name = name();
    return switch (name) {
      case "this" -> new Syntax.This(false);
      case "root" -> new Syntax.RootReference();
      default -> new Syntax.Variable(name);
    };
  }

  private Syntax map(@Nullable String className) {
    expect("{");
    List<Syntax.Pair> entries = new ArrayList<>();
    if (!token.is("}")) {
      do {
        Syntax key = assignment();
        entries.add(new Syntax.Pair(key, accept(":") ? assignment() : new Syntax.Constant(null)));
      } while (accept(","));
    }
    return closedBy(new Syntax.MapLiteral(className, List.copyOf(entries)), "}");
  }

  private Syntax creation() {
    String type = className();
    if (accept("(")) {
      return new Syntax.NewObject(type, itemsUntil(")"));
    }
    if (!accept("[")) {
      throw unexpected("'(' or '['");
    }
    if (accept("]")) {
      expect("{");
      return new Syntax.NewArray(type, new Syntax.ListLiteral(itemsUntil("}")));
    }
    return new Syntax.NewArray(type, closedBy(assignment(), "]"));
  }

  private String classReference() {
    return accept("@") ? Math.class.getName() : closedBy(className(), "@");
  }

  private String className() {
    StringBuilder name = new StringBuilder(name());
    while (accept(".")) {
      name.append('.').append(name());
    }
    return name.toString();
  }

  private String name() {
    if (token.kind() != Token.TokenKind.NAME) {
      throw unexpected("a name");
    }
    return advance().text();
  }

  private void descend() {
    if (++depth > MAX_DEPTH) {
      throw lexer.error(
          token.offset(),
          "it nests more than " + MAX_DEPTH + " levels deep. Move a part into a <bind>.");
    }
  }

  private Syntax ascend(Syntax parsed) {
    depth--;
    return parsed;
  }

  private <T> T closedBy(T parsed, String closer) {
    expect(closer);
    return parsed;
  }

  private void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  private boolean accept(String symbol) {
    boolean found = token.is(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  private Token advance() {
    Token current = token;
    token = lexer.next();
    return current;
  }

  private BuilderException unexpected(String wanted) {
    String found =
        token.kind() == Token.TokenKind.END ? "the end" : EvaluationFailure.quote(token.text());
    String lower = token.text().toLowerCase(Locale.ROOT);
    String hint = "";
    if (Operator.spelt(lower) != null && token.kind() == Token.TokenKind.NAME) {
      hint = " Operators are written in lower case: " + lower + ".";
    }
    return lexer.error(token.offset(), "expected " + wanted + ", but found " + found + "." + hint);
  }
}
