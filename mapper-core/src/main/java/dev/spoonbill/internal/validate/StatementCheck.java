package dev.spoonbill.internal.validate;

import dev.spoonbill.executor.keygen.Jdbc3KeyGenerator;
import dev.spoonbill.executor.keygen.SelectKeyGenerator;
import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.internal.definition.StatementDef;
import dev.spoonbill.internal.link.ParsedSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.SqlCommandType;
import dev.spoonbill.reflection.ParamNameResolver;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks one statement against the types of its caller. */
record StatementCheck(
    TypeInspector inspector,
    MappedStatement statement,
    StatementDef definition,
    List<MethodCheck.Caller> callers,
    CheckedElement element) {
  private static final Pattern QUERY =
      Pattern.compile("\\s*select\\b(?!.*\\binto\\b).*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  void run() {
    List<SqlNode> nodes = nodesOf(statement);
    if (statement.getSqlCommandType() == SqlCommandType.SELECT
        && statement.getResultMaps().isEmpty()
        && QUERY.matcher(WhereClause.longest(nodes)).matches()) {
      element.error(
          "no-result-type",
          definition.location(),
          "has neither a resultType nor a resultMap for its rows.");
    }
    boolean changesRows =
        statement.getSqlCommandType() == SqlCommandType.UPDATE
            || statement.getSqlCommandType() == SqlCommandType.DELETE;
    if (changesRows && WhereClause.canVanish(nodes)) {
      element.warning(
          "vanishing-where",
          definition.location(),
          "changes every row when none of its conditions applies. Add one that always does.");
    }
    StatementNames names = names();
    String keyId = statement.getId() + SelectKeyGenerator.SELECT_KEY_SUFFIX;
    if (statement.getKeyGenerator() instanceof SelectKeyGenerator
        && statement.getConfiguration().hasStatement(keyId, false)) {
      MappedStatement select = statement.getConfiguration().getMappedStatement(keyId, false);
      new SqlCheck(names).run(nodesOf(select));
      keyProperties(select).forEach(property -> checkSelectedKey(names, property));
    } else if (statement.getKeyGenerator() instanceof Jdbc3KeyGenerator) {
      keyProperties(statement).forEach(property -> checkGeneratedKey(names, property));
    }
    new SqlCheck(names).run(nodes);
  }

  /**
   * Overloads share a statement whose branches may each serve one, so types count only with a
   * single method.
   */
  private StatementNames names() {
    boolean oneSignature = callers.stream().map(MethodCheck.Caller::method).distinct().count() == 1;
    boolean stockBinding =
        statement.getLang().getClass().getName().startsWith("dev.spoonbill.scripting.");
    if (!oneSignature || !stockBinding) {
      return StatementNames.ofParameterType(
          inspector,
          element,
          callers.isEmpty() && stockBinding ? statement.getParameterMap().getType() : null);
    }
    return StatementNames.of(
        inspector,
        element,
        callers.stream()
            .filter(caller -> statement.getId().startsWith(caller.mapper().getName() + "."))
            .findFirst()
            .orElse(callers.get(0)));
  }

  static List<SqlNode> nodesOf(MappedStatement statement) {
    return statement.getSqlSource() instanceof ParsedSql parsed ? parsed.nodes() : List.of();
  }

  private static List<String> keyProperties(MappedStatement statement) {
    return statement.getKeyProperties() == null ? List.of() : List.of(statement.getKeyProperties());
  }

  private void checkSelectedKey(StatementNames names, String property) {
    Map<String, Type> arguments = names.arguments();
    int dot = property.indexOf('.');
    if (arguments == null) {
      checkWritable(names, names.loneArgument(), property, property);
    } else if (dot < 0) {
      // It becomes an argument of the statement.
      names.declare(property);
    } else {
      checkWritable(
          names, arguments.get(property.substring(0, dot)), property.substring(dot + 1), property);
    }
  }

  private void checkGeneratedKey(StatementNames names, String property) {
    Map<String, Type> arguments = names.arguments();
    int dot = property.indexOf('.');
    if (arguments == null) {
      checkWritable(names, names.loneArgument(), property, property);
    } else if (dot > 0 && arguments.containsKey(property.substring(0, dot))) {
      checkWritable(
          names,
          SqlCheck.elementOrItself(arguments.get(property.substring(0, dot))),
          property.substring(dot + 1),
          property);
    } else if (arguments.containsKey(ParamNameResolver.GENERIC_NAME_PREFIX + 2)) {
      element.error(
          "unknown-property",
          definition.location(),
          "has the keyProperty "
              + property
              + ", but its method has several parameters. Start it with one of "
              + new TreeSet<>(arguments.keySet())
              + " and a dot.");
    } else {
      checkWritable(
          names,
          SqlCheck.elementOrItself(arguments.values().iterator().next()),
          property,
          property);
    }
  }

  private void checkWritable(
      StatementNames names, @Nullable Type owner, String path, String written) {
    StatementNames.NameUsage use =
        new StatementNames.NameUsage("sets its key on " + written, definition.location());
    Type type = owner;
    String[] steps = path.contains("[") ? new String[0] : path.split("\\.", -1);
    for (int i = 0; i < steps.length; i++) {
      String step = steps[i];
      boolean last = i == steps.length - 1;
      type =
          names.property(
              type,
              step,
              use,
              each ->
                  (last
                          ? inspector.properties().writeType(each, step)
                          : inspector.properties().readType(each, step))
                      != null);
    }
  }
}
