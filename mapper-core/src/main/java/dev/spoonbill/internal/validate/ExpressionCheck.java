package dev.spoonbill.internal.validate;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.expression.ChainStep;
import dev.spoonbill.internal.expression.Expression;
import dev.spoonbill.internal.expression.Operator;
import dev.spoonbill.internal.expression.Parser;
import dev.spoonbill.internal.expression.Syntax;
import dev.spoonbill.internal.text.Location;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks one expression: its syntax, the names that it reads, and the comparisons that mislead. */
final class ExpressionCheck {
  /**
   * An expression with one of these tests the class or the database, so the SQL behind it may use
   * properties that the declared types lack.
   */
  private static final Pattern GUARD =
      Pattern.compile("instanceof|containsKey|[cC]lass\\b|_databaseId");

  private final StatementNames names;
  private final String text;
  private final StatementNames.NameUsage use;

  ExpressionCheck(StatementNames names, String verb, String text, Location location) {
    this.names = names;
    this.text = text;
    this.use = new StatementNames.NameUsage(verb + " \"" + text + "\"", location);
  }

  boolean isGuard() {
    return GUARD.matcher(text).find();
  }

  /** Runs the checks, and returns the type of a plain path. */
  @Nullable Type type() {
    Syntax syntax;
    try {
      syntax = Parser.parse(text);
    } catch (BuilderException e) {
      names
          .element()
          .error(
              "syntax", use.location(), "has an expression that cannot be read. " + e.getMessage());
      return null;
    }
    List<@Nullable Type> found = new ArrayList<>(1);
    names.guarded(isGuard(), () -> found.add(typeOf(syntax)));
    return found.get(0);
  }

  private @Nullable Type typeOf(Syntax syntax) {
    if (syntax instanceof Syntax.Name name) {
      return names.root(name.name(), use);
    }
    if (syntax instanceof Syntax.Chain chain) {
      return chain(chain);
    }
    if (syntax instanceof Syntax.Binary binary) {
      binary(binary);
    } else if (syntax instanceof Syntax.Assignment assignment) {
      if (assignment.target() instanceof Syntax.Name name) {
        names.declare(name.name());
      }
      typeOf(assignment.value());
    } else {
      operands(syntax).forEach(this::typeOf);
    }
    return null;
  }

  private static List<Syntax> operands(Syntax syntax) {
    if (syntax instanceof Syntax.Unary unary) {
      return List.of(unary.operand());
    }
    if (syntax instanceof Syntax.Conditional conditional) {
      return List.of(conditional.condition(), conditional.then(), conditional.otherwise());
    }
    if (syntax instanceof Syntax.CommaList sequence) {
      return sequence.items();
    }
    if (syntax instanceof Syntax.ListLiteral list) {
      return list.items();
    }
    return syntax instanceof Syntax.StaticCall call ? call.arguments() : List.of();
  }

  private @Nullable Type chain(Syntax.Chain chain) {
    Type type = typeOf(chain.start());
    for (ChainStep step : chain.steps()) {
      if (step instanceof ChainStep.PropertyAccess property) {
        type =
            names.property(
                type, property.name(), use, each -> Expression.canRead(each, property.name()));
      } else {
        if (step instanceof ChainStep.MethodCall call) {
          call.arguments().forEach(this::typeOf);
        }
        type = null;
      }
    }
    return type;
  }

  private void binary(Syntax.Binary binary) {
    Type first = typeOf(binary.first());
    for (Syntax.Operation operation : binary.rest()) {
      Type second = typeOf(operation.operand());
      if (binary.rest().size() == 1
          && (operation.operator() == Operator.EQUAL
              || operation.operator() == Operator.NOT_EQUAL)) {
        compare(binary.first(), first, operation.operand());
        compare(operation.operand(), second, binary.first());
      }
    }
  }

  private void compare(Syntax value, @Nullable Type type, Syntax other) {
    if (!(other instanceof Syntax.Constant literal)) {
      return;
    }
    Class<?> raw = type == null ? Object.class : Generics.boxed(Generics.raw(type));
    if ("".equals(literal.value())
        && (Number.class.isAssignableFrom(raw) || raw == Boolean.class)) {
      warn(
          "number-vs-empty",
          "which compares a %s with ''. %s equals '', so it counts as absent. Test only for null."
              .formatted(raw.getSimpleName(), raw == Boolean.class ? "False" : "Zero"));
    } else if (literal.value() instanceof Character letter
        && (raw == String.class || (raw == Object.class && value instanceof Syntax.Name))) {
      warn(
          "string-vs-char",
          "where '%s' is a char, which no string equals. Write \"%s\".".formatted(letter, letter));
    }
  }

  private void warn(String rule, String problem) {
    names.element().warning(rule, use.location(), use.text() + ", " + problem);
  }
}
