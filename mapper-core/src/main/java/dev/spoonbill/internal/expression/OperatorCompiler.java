package dev.spoonbill.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compiles operators, with short paths for the tests that mapper files are full of. */
record OperatorCompiler(EvaluatorCompiler compiler, NameScope scope) {

  Evaluator unary(Syntax.Unary unary) {
    Evaluator operand = compiler.compile(unary.operand(), scope);
    return switch (unary.operator()) {
      case NOT -> (Condition) (frame, self, variables) -> !operand.holds(frame, self, variables);
      case NEGATE ->
          (frame, self, variables) -> Arithmetic.negate(operand.value(frame, self, variables));
      case COMPLEMENT ->
          (frame, self, variables) -> Arithmetic.complement(operand.value(frame, self, variables));
    };
  }

  Evaluator binary(Syntax.Binary binary) {
    Operator operator = binary.rest().get(0).operator();
    List<Syntax> operands = operands(binary);
    if (operator == Operator.AND || operator == Operator.OR) {
      return logical(operands, operator == Operator.OR);
    }
    if (operands.size() == 2 && Comparison.supports(operator)) {
      return comparison(operands.get(0), operator, operands.get(1));
    }
    Evaluator[] nodes = compiler.compile(operands, scope);
    Operator[] operators =
        binary.rest().stream().map(Syntax.Operation::operator).toArray(Operator[]::new);
    boolean compares = Comparison.supports(operator);
    return (frame, self, variables) -> {
      Object left = nodes[0].value(frame, self, variables);
      for (int i = 0; i < operators.length; i++) {
        Object right = nodes[i + 1].value(frame, self, variables);
        left =
            compares
                ? Comparison.holds(left, operators[i], right)
                : Arithmetic.apply(left, operators[i], right);
      }
      return left;
    };
  }

  static List<Syntax> operands(Syntax.Binary binary) {
    List<Syntax> operands = new ArrayList<>();
    operands.add(binary.first());
    for (Syntax.Operation operation : binary.rest()) {
      operands.add(operation.operand());
    }
    return operands;
  }

  private Condition comparison(Syntax first, Operator operator, Syntax second) {
    if (second instanceof Syntax.Constant literal
        && literal.value() == null
        && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)) {
      return nullCheck(first, operator == Operator.EQUAL);
    }
    Evaluator left = compiler.compile(first, scope);
    if (second instanceof Syntax.Constant literal) {
      Object constant = literal.value();
      return (frame, self, variables) ->
          Comparison.holds(left.value(frame, self, variables), operator, constant);
    }
    Evaluator right = compiler.compile(second, scope);
    return (frame, self, variables) ->
        Comparison.holds(
            left.value(frame, self, variables), operator, right.value(frame, self, variables));
  }

  private Condition nullCheck(Syntax operand, boolean wantsNull) {
    if (scope == NameScope.FRAME && operand instanceof Syntax.Name name) {
      TopLevelName root = compiler.root(name.name());
      return (frame, self, variables) -> (root.get(frame) == null) == wantsNull;
    }
    Evaluator node = compiler.compile(operand, scope);
    return (frame, self, variables) -> (node.value(frame, self, variables) == null) == wantsNull;
  }

  /** The value is the first operand whose truth is {@code decisive}, or else the last. */
  private Evaluator logical(List<Syntax> operands, boolean decisive) {
    Evaluator[] nodes = decisive ? compiler.compile(operands, scope) : conjuncts(operands);
    int last = nodes.length - 1;
    if (last == 0) {
      return nodes[0];
    }
    if (Arrays.stream(nodes).allMatch(Condition.class::isInstance)) {
      return (Condition)
          (frame, self, variables) -> {
            for (Evaluator node : nodes) {
              if (node.holds(frame, self, variables) == decisive) {
                return decisive;
              }
            }
            return !decisive;
          };
    }
    return (frame, self, variables) -> {
      for (int i = 0; i < last; i++) {
        Object value = nodes[i].value(frame, self, variables);
        if (Truthiness.ofOperand(value) == decisive) {
          return value;
        }
      }
      return nodes[last].value(frame, self, variables);
    };
  }

  /** Compiles the operands of {@code and}; {@code x != null and x != ''} reads x only once. */
  private Evaluator[] conjuncts(List<Syntax> operands) {
    List<Evaluator> nodes = new ArrayList<>();
    int next = 0;
    while (next < operands.size()) {
      Syntax operand = operands.get(next++);
      String name = nameThatDiffersFrom(null, operand);
      if (name != null
          && next < operands.size()
          && name.equals(nameThatDiffersFrom("", operands.get(next)))) {
        nodes.add(filled(name));
        next++;
      } else {
        nodes.add(compiler.compile(operand, scope));
      }
    }
    return nodes.toArray(Evaluator[]::new);
  }

  private Condition filled(String name) {
    TopLevelName root = compiler.root(name);
    return (frame, self, variables) -> {
      Object value = root.get(frame);
      return value instanceof String text
          ? !text.isEmpty()
          : value != null && !Comparison.equal(value, "");
    };
  }

  private @Nullable String nameThatDiffersFrom(@Nullable String constant, Syntax syntax) {
    return scope == NameScope.FRAME
            && syntax instanceof Syntax.Binary binary
            && binary.first() instanceof Syntax.Name name
            && binary.rest().size() == 1
            && binary.rest().get(0).operator() == Operator.NOT_EQUAL
            && binary.rest().get(0).operand() instanceof Syntax.Constant literal
            && Objects.equals(literal.value(), constant)
        ? name.name()
        : null;
  }
}
