package dev.spoonbill.internal.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles assignments. The right side is evaluated first, and is the value of the whole. */
record AssignmentCompiler(EvaluatorCompiler compiler, NameScope scope) {

  Evaluator compile(Syntax.Assignment assignment) {
    AssignmentTarget target = target(assignment.target());
    Evaluator source = compiler.compile(assignment.value(), scope);
    return (frame, self, variables) -> {
      Object value = source.value(frame, self, variables);
      target.assign(frame, self, variables, value);
      return value;
    };
  }

  private AssignmentTarget target(Syntax syntax) {
    if (syntax instanceof Syntax.Name name) {
      if (scope == NameScope.SELF) {
        return target(new Syntax.Chain(name, List.of()));
      }
      TopLevelName root = compiler.root(name.name());
      return (frame, self, variables, value) -> root.set(frame, value);
    }
    if (syntax instanceof Syntax.Variable variable) {
      int slot = compiler.slot(variable);
      return (frame, self, variables, value) -> variables[slot] = value;
    }
    if (syntax instanceof Syntax.Chain chain) {
      Syntax plain = ChainCompiler.normalize(chain, scope);
      return plain instanceof Syntax.Name name
          ? new AssignmentCompiler(compiler, NameScope.FRAME).target(name)
          : new ChainCompiler(compiler).target(chain, scope);
    }
    if (syntax instanceof Syntax.Conditional conditional) {
      Evaluator condition = compiler.compile(conditional.condition(), scope);
      AssignmentTarget then = target(conditional.then());
      AssignmentTarget otherwise = target(conditional.otherwise());
      return (frame, self, variables, value) ->
          (condition.holds(frame, self, variables) ? then : otherwise)
              .assign(frame, self, variables, value);
    }
    if (syntax instanceof Syntax.CommaList sequence) {
      return lastOf(sequence.items(), null);
    }
    if (syntax instanceof Syntax.Binary binary) {
      Operator operator = binary.rest().get(0).operator();
      if (operator == Operator.AND || operator == Operator.OR) {
        return lastOf(OperatorCompiler.operands(binary), operator == Operator.OR);
      }
    }
    return (frame, self, variables, value) -> {
      throw AssignmentTarget.unassignable();
    };
  }

  /**
   * Assigns the last operand, unless an earlier one ends the {@code and} or {@code or}. That is
   * what the typo {@code a != null and a = 1} does in MyBatis.
   */
  private AssignmentTarget lastOf(List<Syntax> items, @Nullable Boolean decisive) {
    Evaluator[] earlier = compiler.compile(items.subList(0, items.size() - 1), scope);
    AssignmentTarget last = target(items.get(items.size() - 1));
    return (frame, self, variables, value) -> {
      for (Evaluator node : earlier) {
        boolean truth = node.holds(frame, self, variables);
        if (decisive != null && truth == decisive) {
          return;
        }
      }
      last.assign(frame, self, variables, value);
    };
  }
}
