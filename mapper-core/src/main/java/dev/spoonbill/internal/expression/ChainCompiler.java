package dev.spoonbill.internal.expression;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles paths such as {@code order.lines[0].total()}. */
final class ChainCompiler {
  private final NodeCompiler compiler;

  ChainCompiler(NodeCompiler compiler) {
    this.compiler = compiler;
  }

  Node compile(Syntax.Chain chain, Scope scope) {
    if (scope == Scope.FRAME) {
      return path(chain, scope);
    }
    if (chain.start() instanceof Syntax.This start
        && start.implied()
        && chain.steps().size() == 1) {
      Link only = link(chain.steps().get(0), false);
      return (frame, self, variables) -> only.follow(self, frame, variables);
    }
    // In OGNL every chain is null while #this is, even one that starts elsewhere.
    Node path = path(chain, scope);
    return (frame, self, variables) -> self == null ? null : path.value(frame, self, variables);
  }

  private Node path(Syntax.Chain written, Scope scope) {
    Syntax plain = normalize(written, scope);
    if (!(plain instanceof Syntax.Chain chain)) {
      return compiler.compile(plain, Scope.FRAME);
    }
    Node start = start(chain, scope);
    Link[] links = links(chain.steps());
    return (frame, self, variables) -> {
      Object value = start.value(frame, self, variables);
      for (Link link : links) {
        if (value == null && link.stopsAtNull()) {
          return null;
        }
        value = link.follow(value, frame, variables);
      }
      return value;
    };
  }

  /** The target for a chain that is still one when normalized. */
  Target target(Syntax.Chain written, Scope scope) {
    Syntax.Chain chain = (Syntax.Chain) normalize(written, scope);
    Node start = start(chain, scope);
    Link[] links = links(chain.steps());
    int last = links.length - 1;
    return (frame, self, variables, value) -> {
      Object owner = start.value(frame, self, variables);
      for (int i = 0; i < last && owner != null; i++) {
        owner = links[i].follow(owner, frame, variables);
      }
      if (owner == null) {
        throw new Fault("the path on the left of = passes through null. Test for null first.");
      }
      links[last].assign(owner, frame, variables, value);
    };
  }

  /**
   * An equal chain, or a lone name, in which a leading {@link Syntax.Name} is always a top-level
   * one, however that was written: {@code a}, {@code #root.a} or {@code #root["a"]}.
   */
  static Syntax normalize(Syntax.Chain chain, Scope scope) {
    List<Step> steps = chain.steps();
    if (scope == Scope.SELF && chain.start() instanceof Syntax.Name name) {
      List<Step> longer = new ArrayList<>(steps);
      longer.add(0, new Step.Property(name.name()));
      return new Syntax.Chain(new Syntax.This(true), longer);
    }
    boolean atTop =
        chain.start() instanceof Syntax.Top
            || (scope == Scope.FRAME && chain.start() instanceof Syntax.This);
    String name = atTop ? fixedName(steps.get(0)) : null;
    if (name == null) {
      return chain;
    }
    Syntax start = new Syntax.Name(name);
    return steps.size() == 1 ? start : new Syntax.Chain(start, steps.subList(1, steps.size()));
  }

  private static @Nullable String fixedName(Step step) {
    if (step instanceof Step.Property property) {
      return property.name();
    }
    return step instanceof Step.Index index
            && index.index() instanceof Syntax.Literal literal
            && literal.value() instanceof String name
        ? name
        : null;
  }

  private Node start(Syntax.Chain chain, Scope scope) {
    return compiler.compile(
        chain.start(), chain.start() instanceof Syntax.Name ? Scope.FRAME : scope);
  }

  private Link[] links(List<Step> steps) {
    Link[] links = new Link[steps.size()];
    for (int i = 0; i < links.length; i++) {
      links[i] = link(steps.get(i), i + 1 < links.length && steps.get(i + 1) instanceof Step.Index);
    }
    return links;
  }

  private Link link(Step step, boolean indexFollows) {
    if (step instanceof Step.Property property) {
      return new PropertyLink(property.name(), indexFollows);
    }
    if (step instanceof Step.Call call) {
      return call(call);
    }
    if (step instanceof Step.Index index) {
      return new IndexLink(
          compiler.compile(index.index(), Scope.FRAME), index.index() instanceof Syntax.Literal);
    }
    if (step instanceof Step.Subscript subscript) {
      return new IndexLink((frame, self, variables) -> subscript.part(), true);
    }
    if (step instanceof Step.Projection projection) {
      return projection(compiler.compile(projection.body(), Scope.SELF));
    }
    if (step instanceof Step.Selection selection) {
      return selection(selection.part(), compiler.compile(selection.body(), Scope.SELF));
    }
    Node body = compiler.compile(((Step.Nested) step).body(), Scope.SELF);
    return (source, frame, variables) -> body.value(frame, source, variables);
  }

  private Link call(Step.Call call) {
    String name = call.name();
    Node[] arguments = compiler.compile(call.arguments(), Scope.FRAME);
    Invoker invoker = Invoker.ofMethod(name);
    return (source, frame, variables) -> {
      @Nullable Object[] values = Node.values(arguments, frame, null, variables);
      if (source == null) {
        throw new Fault(
            NullPointerException::new, name + "() is called on null. Test for null first.");
      }
      return invoker.invoke(source.getClass(), source, values);
    };
  }

  private static Link projection(Node body) {
    return (source, frame, variables) -> {
      List<@Nullable Object> values = new ArrayList<>();
      for (Iterator<?> elements = Elements.of(source); elements.hasNext(); ) {
        values.add(body.value(frame, elements.next(), variables));
      }
      return values;
    };
  }

  private static Link selection(Step.Part part, Node body) {
    return (source, frame, variables) -> {
      List<@Nullable Object> matches = new ArrayList<>();
      for (Iterator<?> elements = Elements.of(source); elements.hasNext(); ) {
        Object element = elements.next();
        if (body.holds(frame, element, variables)) {
          if (part == Step.Part.LAST) {
            matches.clear();
          }
          matches.add(element);
          if (part == Step.Part.FIRST) {
            break;
          }
        }
      }
      return matches;
    };
  }
}
