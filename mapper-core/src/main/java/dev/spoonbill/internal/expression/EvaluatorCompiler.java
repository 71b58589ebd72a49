package dev.spoonbill.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns the syntax tree of one expression into nodes. */
final class EvaluatorCompiler {
  private final Function<String, TopLevelName> roots;
  private final Map<String, Integer> slots = new HashMap<>();

  EvaluatorCompiler(Function<String, TopLevelName> roots) {
    this.roots = roots;
  }

  int variableCount() {
    return slots.size();
  }

  TopLevelName root(String name) {
    return roots.apply(name);
  }

  int slot(Syntax.Variable variable) {
    slots.putIfAbsent(variable.name(), slots.size());
    return slots.get(variable.name());
  }

  Evaluator[] compile(List<Syntax> items, NameScope scope) {
    return items.stream().map(item -> compile(item, scope)).toArray(Evaluator[]::new);
  }

  Evaluator compile(Syntax syntax, NameScope scope) {
    if (syntax instanceof Syntax.Constant literal) {
      Object value = literal.value();
      return (frame, self, variables) -> value;
    }
    if (syntax instanceof Syntax.Name name) {
      return name(name.name(), scope);
    }
    if (syntax instanceof Syntax.Binary binary) {
      return new OperatorCompiler(this, scope).binary(binary);
    }
    if (syntax instanceof Syntax.Unary unary) {
      return new OperatorCompiler(this, scope).unary(unary);
    }
    if (syntax instanceof Syntax.Chain chain) {
      return new ChainCompiler(this).compile(chain, scope);
    }
    if (syntax instanceof Syntax.This && scope == NameScope.SELF) {
      return (frame, self, variables) -> self;
    }
    if (syntax instanceof Syntax.This || syntax instanceof Syntax.RootReference) {
      Function<String, TopLevelName> names = roots;
      return (frame, self, variables) -> new TopLevelNames(names, frame);
    }
    if (syntax instanceof Syntax.Variable variable) {
      int slot = slot(variable);
      return (frame, self, variables) -> variables[slot];
    }
    if (syntax instanceof Syntax.Conditional conditional) {
      Evaluator condition = compile(conditional.condition(), scope);
      Evaluator then = compile(conditional.then(), scope);
      Evaluator otherwise = compile(conditional.otherwise(), scope);
      return (frame, self, variables) ->
          (condition.holds(frame, self, variables) ? then : otherwise)
              .value(frame, self, variables);
    }
    if (syntax instanceof Syntax.Assignment assignment) {
      return new AssignmentCompiler(this, scope).compile(assignment);
    }
    if (syntax instanceof Syntax.CommaList sequence) {
      Evaluator[] items = compile(sequence.items(), scope);
      return (frame, self, variables) ->
          Evaluator.values(items, frame, self, variables)[items.length - 1];
    }
    if (syntax instanceof Syntax.ListLiteral list) {
      Evaluator[] items = compile(list.items(), scope);
      return (frame, self, variables) ->
          new ArrayList<>(Arrays.asList(Evaluator.values(items, frame, self, variables)));
    }
    return new ClassUseCompiler(this, scope).compile(syntax);
  }

  private Evaluator name(String name, NameScope scope) {
    if (scope == NameScope.FRAME) {
      TopLevelName root = root(name);
      return (frame, self, variables) -> root.get(frame);
    }
    CompiledStep property = new PropertyStep(name, false);
    return (frame, self, variables) -> property.follow(self, frame, variables);
  }
}
