package dev.spoonbill.internal.validate;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.bean.Generics;
import dev.spoonbill.internal.bean.PathStep;
import dev.spoonbill.internal.definition.ParameterDef;
import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.internal.link.TypeResolver;
import dev.spoonbill.internal.read.ParameterToken;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Tokens;
import dev.spoonbill.mapping.ParameterMode;
import dev.spoonbill.type.JdbcType;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Goes through a statement's SQL, and checks each parameter, substitution and tag. */
final class SqlCheck {
  private final StatementNames names;
  private final TypeInspector inspector;
  private final CheckedElement element;

  SqlCheck(StatementNames names) {
    this.names = names;
    this.inspector = names.inspector();
    this.element = names.element();
  }

  void run(List<SqlNode> nodes) {
    declareBinds(nodes);
    check(nodes);
  }

  /** A bound name may be used before its tag. */
  private void declareBinds(List<SqlNode> nodes) {
    for (SqlNode node : nodes) {
      if (node instanceof SqlNode.Bind bind) {
        names.declare(bind.name());
      }
      declareBinds(node.children());
    }
  }

  private void check(List<SqlNode> nodes) {
    for (SqlNode node : nodes) {
      if (node instanceof SqlNode.Sql sql) {
        text(sql);
      } else if (node instanceof SqlNode.If branch) {
        names.guarded(condition(branch), () -> check(branch.body()));
      } else if (node instanceof SqlNode.Choose choose) {
        branches(choose);
      } else if (node instanceof SqlNode.ForEach loop) {
        loop(loop);
      } else if (node instanceof SqlNode.Bind bind) {
        new ExpressionCheck(names, "binds", bind.value(), bind.location()).type();
      } else {
        check(node.children());
      }
    }
  }

  /** Returns whether the test guards what follows it. */
  private boolean condition(SqlNode.If branch) {
    ExpressionCheck test = new ExpressionCheck(names, "tests", branch.test(), branch.location());
    test.type();
    return test.isGuard();
  }

  /** A test that guards its own branch guards the later ones too. */
  private void branches(SqlNode.Choose choose) {
    AtomicBoolean guarded = new AtomicBoolean();
    for (SqlNode.If branch : choose.branches()) {
      names.guarded(guarded.get(), () -> guarded.compareAndSet(false, condition(branch)));
      names.guarded(guarded.get(), () -> check(branch.body()));
    }
    names.guarded(guarded.get(), () -> check(choose.otherwise()));
  }

  private void loop(SqlNode.ForEach loop) {
    Type type =
        new ExpressionCheck(names, "goes through", loop.collection(), loop.location()).type();
    Class<?> raw = type == null ? Object.class : Generics.boxed(Generics.raw(type));
    Type item = null;
    Type index = null;
    if (type != null && Map.class.isAssignableFrom(raw)) {
      index = Generics.argumentsOf(type, Map.class)[0];
      item = Generics.argumentsOf(type, Map.class)[1];
    } else if (type != null && (raw.isArray() || Iterable.class.isAssignableFrom(raw))) {
      item = Generics.elementOf(type);
      item = Generics.raw(item) == Map.Entry.class ? null : item;
    } else if (Modifier.isFinal(raw.getModifiers()) && names.areTypesCertain()) {
      element.error(
          "not-a-collection",
          loop.location(),
          "goes through %s, which is a %s and no collection, array or map."
              .formatted(loop.collection(), raw.getSimpleName()));
    }
    Type itemType = item;
    names.with(
        loop.index(), index, () -> names.with(loop.item(), itemType, () -> check(loop.body())));
  }

  /** What a collection or array holds; any other type as it is. */
  static @Nullable Type elementOrItself(@Nullable Type type) {
    return type != null
            && (Generics.raw(type).isArray() || Iterable.class.isAssignableFrom(Generics.raw(type)))
        ? Generics.elementOf(type)
        : type;
  }

  private void text(SqlNode.Sql sql) {
    if (sql.text().indexOf('{') < 0) {
      return;
    }
    for (Tokens.Piece piece : Tokens.split(sql.text(), "${")) {
      if (piece.token()) {
        Location location = sql.locate(piece.offset());
        if (new ExpressionCheck(names, "substitutes", piece.text(), location).type()
            == String.class) {
          element.warning(
              "text-substitution",
              location,
              "puts the String ${"
                  + piece.text()
                  + "} into its SQL as it is. Use #{} for a value, and an enum or <choose> for a name.");
        }
      }
    }
    for (Tokens.Piece piece : Tokens.split(sql.text(), "#{")) {
      if (piece.token() && !piece.text().contains("${")) {
        parameter(piece.text(), sql.locate(piece.offset()));
      }
    }
  }

  private void parameter(String token, Location location) {
    ParameterDef parameter;
    try {
      parameter = ParameterToken.read(token, location);
      TypeResolver types = new TypeResolver(inspector.configuration());
      types.resolveOrNull(parameter.javaType(), location);
      types.resolveOrNull(parameter.typeHandler(), location);
    } catch (BuilderException e) {
      element.error(
          "syntax",
          location,
          "has a parameter that cannot be read. "
              + String.valueOf(e.getMessage()).replace(location + ": ", ""));
      return;
    }
    if (parameter.mode() == ParameterMode.OUT) {
      return;
    }
    Type type =
        typeOf(
            parameter.property(),
            new StatementNames.NameUsage("reads #{" + parameter.property() + "}", location));
    if (type != null
        && parameter.javaType() == null
        && parameter.typeHandler() == null
        && isUnbindable(type, parameter.jdbcType())) {
      element.add(
          names.areTypesCertain()
              && inspector.absenceOf(Generics.raw(type), null, inspector::isScalar)
                  == TypeInspector.Absence.CERTAIN,
          "no-handler",
          location,
          "binds #{%s}, a %s, which has no type handler. Register one, or bind its properties."
              .formatted(parameter.property(), Generics.raw(type).getName()));
    }
  }

  private @Nullable Type typeOf(String path, StatementNames.NameUsage use) {
    List<PathStep> steps = PathStep.parse(path);
    Type loneArgument = names.loneArgument();
    if (loneArgument != null
        && inspector.isScalar(Generics.raw(loneArgument))
        && !names.isVariable(steps.get(0).name())) {
      return null;
    }
    Type type = null;
    for (int i = 0; i < steps.size(); i++) {
      String name = steps.get(i).name();
      type =
          i == 0
              ? names.root(name, use)
              : names.property(
                  type, name, use, each -> inspector.properties().readType(each, name) != null);
      if (type != null && steps.get(i).index() != null) {
        type = Map.class.isAssignableFrom(Generics.raw(type)) ? null : elementOrItself(type);
      }
    }
    return type;
  }

  /**
   * With no handler a value goes to the driver, which may know JDK types, its own, and how to
   * serialize.
   */
  private boolean isUnbindable(Type type, @Nullable JdbcType jdbcType) {
    Class<?> raw = Generics.raw(type);
    return !raw.isPrimitive()
        && !raw.isArray()
        && !raw.isInterface()
        && !raw.getPackageName().startsWith("java")
        && !Serializable.class.isAssignableFrom(raw)
        && Arrays.stream(raw.getInterfaces())
            .noneMatch(each -> each.getPackageName().equals("java.sql"))
        && !inspector.configuration().getTypeHandlerRegistry().hasTypeHandler(type, jdbcType);
  }
}
