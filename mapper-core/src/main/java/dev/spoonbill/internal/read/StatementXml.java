package dev.spoonbill.internal.read;

import dev.spoonbill.internal.definition.Namespace;
import dev.spoonbill.internal.definition.StatementDef;
import dev.spoonbill.internal.text.Literals;
import dev.spoonbill.internal.xml.Content;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.mapping.ResultSetType;
import dev.spoonbill.mapping.SqlCommandType;
import dev.spoonbill.mapping.StatementType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a statement element. */
record StatementXml(Namespace namespace, @Nullable Properties variables) {
  private static final String COMMON =
      "id parameterMap parameterType timeout flushCache statementType databaseId lang";
  private static final Set<String> SELECT =
      Attributes.names(
          COMMON
              + " resultMap resultType resultSetType fetchSize useCache resultOrdered resultSets affectData");
  private static final Set<String> WRITE =
      Attributes.names(COMMON + " keyProperty keyColumn useGeneratedKeys");
  private static final Set<String> DELETE = Attributes.names(COMMON);
  private static final Set<String> SELECT_KEY =
      Attributes.names("resultType statementType keyProperty keyColumn order databaseId");

  private enum SelectKeyOrder {
    BEFORE,
    AFTER
  }

  StatementDef read(Element element) {
    SqlCommandType command = SqlCommandType.valueOf(element.name().toUpperCase(Locale.ROOT));
    boolean select = command == SqlCommandType.SELECT;
    boolean hasKeys = !select && command != SqlCommandType.DELETE;
    Attributes attributes =
        new Attributes(element, variables, hasKeys ? WRITE : select ? SELECT : DELETE);
    List<Content> body = new ArrayList<>();
    List<StatementDef.SelectKeyDef> selectKeys = new ArrayList<>();
    for (Content item : element.content()) {
      if (hasKeys && item instanceof Element child && child.name().equals("selectKey")) {
        selectKeys.add(selectKey(child));
      } else {
        body.add(item);
      }
    }
    StatementDef.ExecutionOptions options =
        new StatementDef.ExecutionOptions(
            attributes.constantOr("statementType", StatementType.PREPARED),
            attributes.constant("resultSetType", ResultSetType.class),
            attributes.integer("fetchSize"),
            attributes.integer("timeout"),
            attributes.flag("flushCache", !select),
            attributes.flag("useCache", select),
            attributes.flag("resultOrdered", false),
            attributes.text("resultSets"),
            attributes.flag("affectData", false));
    return new StatementDef(
        namespace.declare(attributes.required("id"), element.location()),
        command,
        new StatementDef.XmlBody(body),
        attributes.text("databaseId"),
        attributes.type("lang"),
        attributes.type("parameterType"),
        namespace.referOrNull(attributes.text("parameterMap")),
        attributes.type("resultType"),
        Literals.toList(attributes.text("resultMap")).stream().map(namespace::refer).toList(),
        options,
        new StatementDef.KeyOptions(
            attributes.flag("useGeneratedKeys"),
            attributes.text("keyProperty"),
            attributes.text("keyColumn"),
            selectKeys),
        element.location());
  }

  private StatementDef.SelectKeyDef selectKey(Element element) {
    Attributes attributes = new Attributes(element, variables, SELECT_KEY);
    return new StatementDef.SelectKeyDef(
        new StatementDef.XmlBody(element.content()),
        attributes.text("databaseId"),
        attributes.type("resultType"),
        attributes.constantOr("statementType", StatementType.PREPARED),
        attributes.text("keyProperty"),
        attributes.text("keyColumn"),
        attributes.constantOr("order", SelectKeyOrder.AFTER) == SelectKeyOrder.BEFORE,
        element.location());
  }
}
