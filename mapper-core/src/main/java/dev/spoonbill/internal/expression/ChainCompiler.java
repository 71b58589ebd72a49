package dev.spoonbill.internal.expression;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles paths such as {@code order.lines[0].total()}. */
record ChainCompiler(EvaluatorCompiler compiler) {

  Evaluator compile(Syntax.Chain chain, NameScope scope) {
    if (scope == NameScope.FRAME) {
      return path(chain, scope);
    }
    if (chain.start() instanceof Syntax.This start
        && start.implied()
        && chain.steps().size() == 1) {
      CompiledStep only = link(chain.steps().get(0), false);
      return (frame, self, variables) -> only.follow(self, frame, variables);
    }
    // In OGNL every chain is null while #this is, even one that starts elsewhere.
    Evaluator path = path(chain, scope);
    return (frame, self, variables) -> self == null ? null : path.value(frame, self, variables);
  }

  private Evaluator path(Syntax.Chain written, NameScope scope) {
    Syntax plain = normalize(written, scope);
    if (!(plain instanceof Syntax.Chain chain)) {
      return compiler.compile(plain, NameScope.FRAME);
    }
    Evaluator start = start(chain, scope);
    CompiledStep[] links = links(chain.steps());
    return (frame, self, variables) -> {
      Object value = start.value(frame, self, variables);
      for (CompiledStep link : links) {
        if (value == null && link.stopsAtNull()) {
          return null;
        }
        value = link.follow(value, frame, variables);
      }
      return value;
    };
  }

  /** The assignment target for a chain that does not normalize to a single name. */
  AssignmentTarget target(Syntax.Chain written, NameScope scope) {
    Syntax.Chain chain = (Syntax.Chain) normalize(written, scope);
    Evaluator start = start(chain, scope);
    CompiledStep[] links = links(chain.steps());
    int last = links.length - 1;
    return (frame, self, variables, value) -> {
      Object owner = start.value(frame, self, variables);
      for (int i = 0; i < last && owner != null; i++) {
        owner = links[i].follow(owner, frame, variables);
      }
      if (owner == null) {
        throw new EvaluationFailure(
            "the path on the left of = passes through null. Test for null first.");
      }
      links[last].assign(owner, frame, variables, value);
    };
  }

  /**
   * An equal chain, or a lone name, in which a leading {@link Syntax.Name} is always a top-level
   * one, however that was written: {@code a}, {@code #root.a} or {@code #root["a"]}.
   */
  static Syntax normalize(Syntax.Chain chain, NameScope scope) {
    List<ChainStep> steps = chain.steps();
    if (scope == NameScope.SELF && chain.start() instanceof Syntax.Name name) {
      List<ChainStep> longer = new ArrayList<>(steps);
      longer.add(0, new ChainStep.PropertyAccess(name.name()));
      return new Syntax.Chain(new Syntax.This(true), longer);
    }
    boolean atTop =
        chain.start() instanceof Syntax.RootReference
            || (scope == NameScope.FRAME && chain.start() instanceof Syntax.This);
    String name = atTop ? fixedName(steps.get(0)) : null;
    if (name == null) {
      return chain;
    }
    Syntax start = new Syntax.Name(name);
    return steps.size() == 1 ? start : new Syntax.Chain(start, steps.subList(1, steps.size()));
  }

  private static @Nullable String fixedName(ChainStep step) {
    if (step instanceof ChainStep.PropertyAccess property) {
      return property.name();
    }
    return step instanceof ChainStep.Index index
            && index.index() instanceof Syntax.Constant literal
            && literal.value() instanceof String name
        ? name
        : null;
  }

  private Evaluator start(Syntax.Chain chain, NameScope scope) {
    return compiler.compile(
        chain.start(), chain.start() instanceof Syntax.Name ? NameScope.FRAME : scope);
  }

  private CompiledStep[] links(List<ChainStep> steps) {
    CompiledStep[] links = new CompiledStep[steps.size()];
    for (int i = 0; i < links.length; i++) {
      links[i] =
          link(steps.get(i), i + 1 < links.length && steps.get(i + 1) instanceof ChainStep.Index);
    }
    return links;
  }

  private CompiledStep link(ChainStep step, boolean indexFollows) {
    if (step instanceof ChainStep.PropertyAccess property) {
      return new PropertyStep(property.name(), indexFollows);
    }
    if (step instanceof ChainStep.MethodCall call) {
      return call(call);
    }
    if (step instanceof ChainStep.Index index) {
      return new IndexStep(
          compiler.compile(index.index(), NameScope.FRAME),
          index.index() instanceof Syntax.Constant);
    }
    if (step instanceof ChainStep.Subscript subscript) {
      return new IndexStep((frame, self, variables) -> subscript.part(), true);
    }
    if (step instanceof ChainStep.Projection projection) {
      return projection(compiler.compile(projection.body(), NameScope.SELF));
    }
    if (step instanceof ChainStep.Selection selection) {
      return selection(selection.part(), compiler.compile(selection.body(), NameScope.SELF));
    }
    Evaluator body = compiler.compile(((ChainStep.Nested) step).body(), NameScope.SELF);
    return (source, frame, variables) -> body.value(frame, source, variables);
  }

  private CompiledStep call(ChainStep.MethodCall call) {
    String name = call.name();
    Evaluator[] arguments = compiler.compile(call.arguments(), NameScope.FRAME);
    MethodCaller invoker = MethodCaller.ofMethod(name);
    return (source, frame, variables) -> {
      @Nullable Object[] values = Evaluator.values(arguments, frame, null, variables);
      if (source == null) {
        throw new EvaluationFailure(
            NullPointerException::new, name + "() is called on null. Test for null first.");
      }
      return invoker.invoke(source.getClass(), source, values);
    };
  }

  private static CompiledStep projection(Evaluator body) {
    return (source, frame, variables) -> {
      List<@Nullable Object> values = new ArrayList<>();
      for (Iterator<?> elements = IterableValues.of(source); elements.hasNext(); ) {
        values.add(body.value(frame, elements.next(), variables));
      }
      return values;
    };
  }

  private static CompiledStep selection(ChainStep.Position part, Evaluator body) {
    return (source, frame, variables) -> {
      List<@Nullable Object> matches = new ArrayList<>();
      for (Iterator<?> elements = IterableValues.of(source); elements.hasNext(); ) {
        Object element = elements.next();
        if (body.holds(frame, element, variables)) {
          if (part == ChainStep.Position.LAST) {
            matches.clear();
          }
          matches.add(element);
          if (part == ChainStep.Position.FIRST) {
            break;
          }
        }
      }
      return matches;
    };
  }
}
