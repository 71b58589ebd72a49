package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.compile.BoundedMap;
import dev.spoonbill.internal.compile.sql.CompiledForEach.ElementTypes;
import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.internal.expression.Expression;
import dev.spoonbill.internal.link.ErrorLocation;
import dev.spoonbill.internal.read.ParameterToken;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The compiled form of dynamic SQL. */
final class Template {
  private static final int REMEMBERED_TEXTS = 128;
  private static final Pattern MAP_VIEW = Pattern.compile("(.+)\\.(entrySet|keySet|values)\\(\\)");
  private static final Pattern PATH = Pattern.compile("[\\p{L}_](\\.?[\\p{L}\\d_]|\\[\\d+])*+");

  private final Configuration configuration;
  private final Type parameterType;
  private final Variables variables;
  private final BoundedMap<String, Snippet> substitutedSnippets =
      new BoundedMap<>(REMEMBERED_TEXTS);
  private final BoundedMap<String, ParameterSlot> substitutedSlots =
      new BoundedMap<>(REMEMBERED_TEXTS);
  private final RecentSql texts;
  private final CompiledNode body;
  private final ConditionTree conditions;

  Template(Configuration configuration, List<SqlNode> nodes, Type parameterType) {
    this.parameterType = parameterType;
    this.configuration = configuration;
    this.variables = new Variables(nodes);
    this.texts = new RecentSql(configuration);
    this.body = sequence(nodes);
    this.conditions = new ConditionTree(body);
  }

  Configuration configuration() {
    return configuration;
  }

  RecentSql texts() {
    return texts;
  }

  Variables variables() {
    return variables;
  }

  RenderedSql render(@Nullable Object parameter) {
    return conditions.render(new Rendering(this, parameter, variables.namesIterations()));
  }

  BoundSql renderForPlugins(@Nullable Object parameter) {
    Rendering out = new Rendering(this, parameter, true);
    out.begin(null);
    body.render(out);
    return out.finishForPlugins();
  }

  /** The snippet for text that is known only during a call, such as that of a <code>${}</code>. */
  Snippet snippetOf(String text, Location location) {
    Function<String, Snippet> split =
        key ->
            Snippet.of(
                key,
                location,
                token -> substitutedSlots.get(token.text(), each -> slot(each, location)));
    return text.length() > RecentSql.MAX_LENGTH
        ? split.apply(text)
        : substitutedSnippets.get(text, split);
  }

  private ParameterSlot slot(String token, Location location) {
    return ParameterSlot.dynamic(
        configuration, ParameterToken.read(token, location), variables, parameterType);
  }

  private CompiledNode sequence(List<SqlNode> nodes) {
    CompiledNode[] parts = nodes.stream().map(this::part).toArray(CompiledNode[]::new);
    if (parts.length == 1) {
      return parts[0];
    }
    return out -> {
      for (CompiledNode part : parts) {
        part.render(out);
      }
    };
  }

  /**
   * A mistake in a branch fails only the calls that take it, as applications may depend on that.
   */
  private CompiledNode part(SqlNode node) {
    try {
      return compile(node);
    } catch (BuilderException mistake) {
      return out -> compile(node).render(out);
    }
  }

  private CompiledNode compile(SqlNode node) {
    if (node instanceof SqlNode.Sql sql) {
      return TextSubstitution.isNeededBy(sql.text())
          ? new TextSubstitution(this, sql)
          : snippet(sql);
    }
    if (node instanceof SqlNode.If branch) {
      Predicate<Rendering> test = test(branch);
      CompiledNode then = sequence(branch.body());
      return out -> {
        if (test.test(out)) {
          then.render(out);
        }
      };
    }
    if (node instanceof SqlNode.Choose choose) {
      return firstOf(choose);
    }
    if (node instanceof SqlNode.Trim trim) {
      return new CompiledTrim(
          attribute(trim.prefix(), trim),
          trim.prefixOverrides(),
          attribute(trim.suffix(), trim),
          trim.suffixOverrides(),
          sequence(trim.body()));
    }
    if (node instanceof SqlNode.ForEach loop) {
      return new CompiledForEach(
          loop,
          expression(loop.collection(), loop.location()),
          elementTypes(loop.collection()),
          Objects.requireNonNullElse(loop.nullable(), configuration.isNullableOnForEach()),
          variables,
          text -> attribute(text, loop),
          sequence(loop.body()));
    }
    SqlNode.Bind bind = (SqlNode.Bind) node;
    Expression value = expression(bind.value(), bind.location());
    int variable = variables.indexOf(bind.name());
    Function<Rendering, Type> type = typeOf(bind.value(), declared -> declared);
    return out -> {
      out.dependsOnValues();
      out.store(variable, Variables.wrap(value.evaluate(out), type.apply(out)));
    };
  }

  /** A view of a map, such as {@code prices.values()}, takes its types from that map. */
  private Function<Rendering, ElementTypes> elementTypes(String collection) {
    Matcher view = MAP_VIEW.matcher(collection.strip());
    return view.matches()
        ? typeOf(view.group(1), map -> ElementTypes.of(map).ofView(view.group(2)))
        : typeOf(collection, ElementTypes::of);
  }

  private CompiledNode firstOf(SqlNode.Choose choose) {
    List<Predicate<Rendering>> tests = choose.branches().stream().map(this::test).toList();
    List<CompiledNode> bodies =
        choose.branches().stream().map(branch -> sequence(branch.body())).toList();
    CompiledNode otherwise = sequence(choose.otherwise());
    return out -> {
      int taken = 0;
      while (taken < tests.size() && !tests.get(taken).test(out)) {
        taken++;
      }
      (taken < bodies.size() ? bodies.get(taken) : otherwise).render(out);
    };
  }

  private Predicate<Rendering> test(SqlNode.If branch) {
    try {
      Expression test = expression(branch.test(), branch.location());
      return out -> out.test(test);
    } catch (BuilderException mistake) {
      return out -> out.test(expression(branch.test(), branch.location()));
    }
  }

  private @Nullable Snippet attribute(@Nullable String text, SqlNode owner) {
    return text == null ? null : snippet(new SqlNode.Sql(text, owner.location()));
  }

  private Snippet snippet(SqlNode.Sql sql) {
    return Snippet.of(
        sql.text(), sql.location(), token -> slot(token.text(), sql.locate(token.offset())));
  }

  /** Gives what follows from an expression's declared type, which only a plain path has. */
  private <R> Function<Rendering, R> typeOf(String expression, Function<Type, R> meaning) {
    if (!PATH.matcher(expression.strip()).matches()) {
      R unknown = meaning.apply(Object.class);
      return out -> unknown;
    }
    TypedPath.Rule<R> rule =
        new TypedPath.Rule<>(declared -> false, (declared, valueClass) -> meaning.apply(declared));
    TypedPath<R> path =
        new TypedPath<>(
            configuration, expression.strip(), variables, parameterType, (start, variable) -> rule);
    return out -> path.result(out.parameter(), out.stored(path.variable(), path.rootName()));
  }

  Expression expression(String text, Location location) {
    return ErrorLocation.get(
        location,
        () ->
            Expression.compile(
                text, name -> new RootName(configuration, name, variables.indexOf(name))));
  }
}
