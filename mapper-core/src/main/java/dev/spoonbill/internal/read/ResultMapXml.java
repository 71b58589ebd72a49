package dev.spoonbill.internal.read;

import dev.spoonbill.internal.definition.MappingDef;
import dev.spoonbill.internal.definition.MappingDef.Nesting;
import dev.spoonbill.internal.definition.Namespace;
import dev.spoonbill.internal.definition.ResultMapDef;
import dev.spoonbill.internal.definition.TypeRef;
import dev.spoonbill.internal.text.Literals;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.mapping.FetchType;
import dev.spoonbill.type.JdbcType;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a {@code <resultMap>} and the maps written inside it. */
record ResultMapXml(Namespace namespace, @Nullable Properties variables) {
  private static final String COLUMN = "column javaType jdbcType typeHandler";
  private static final String NESTED =
      COLUMN
          + " property select resultMap notNullColumn columnPrefix resultSet foreignColumn autoMapping fetchType";
  private static final Set<String> RESULT_MAP = Attributes.names("id type extends autoMapping");
  private static final Set<String> CHILDREN =
      Attributes.names("constructor id result association collection discriminator");
  private static final Set<String> RESULT = Attributes.names(COLUMN + " property");
  private static final Set<String> ARGUMENT =
      Attributes.names(COLUMN + " name select resultMap columnPrefix");
  private static final Set<String> ASSOCIATION = Attributes.names(NESTED);
  private static final Set<String> COLLECTION = Attributes.names(NESTED + " ofType");
  private static final Set<String> DISCRIMINATOR = Attributes.names(COLUMN);
  private static final Set<String> CASE = Attributes.names("value resultMap resultType");

  ResultMapDef read(Element element) {
    Attributes attributes = new Attributes(element, variables, RESULT_MAP);
    return map(
        element,
        namespace.declare(attributes.required("id"), element.location()),
        new TypeRef.ByName(attributes.required("type")),
        namespace.referOrNull(attributes.text("extends")),
        attributes.flag("autoMapping"));
  }

  private ResultMapDef map(
      Element element,
      String id,
      @Nullable TypeRef type,
      @Nullable String parent,
      @Nullable Boolean autoMapping) {
    List<MappingDef> mappings = new ArrayList<>();
    ResultMapDef.DiscriminatorDef discriminator = null;
    for (Element child : element.childrenWithoutText()) {
      switch (child.name()) {
        case "constructor" -> {
          child.allowAttributes(List.of());
          for (Element argument : child.childrenAmong(List.of("idArg", "arg"))) {
            mappings.add(argument(argument));
          }
        }
        case "id", "result" -> mappings.add(result(child));
        case "association", "collection" ->
            mappings.add(nested(child, id + "[" + mappings.size() + "]"));
        case "discriminator" -> {
          if (discriminator != null) {
            throw child.location().error("A result map has only one <discriminator>.");
          }
          discriminator = discriminator(child, id);
        }
        default -> throw child.unexpected(element.name(), CHILDREN);
      }
    }
    return new ResultMapDef(
        id, type, parent, autoMapping, mappings, discriminator, element.location());
  }

  private MappingDef result(Element element) {
    element.requireEmpty();
    return mapping(new Attributes(element, variables, RESULT), Nesting.NONE);
  }

  private MappingDef argument(Element element) {
    element.requireEmpty();
    Attributes attributes = new Attributes(element, variables, ARGUMENT);
    String select = namespace.referOrNull(attributes.text("select"));
    String resultMap = namespace.referOrNull(attributes.text("resultMap"));
    return mapping(
        attributes, Nesting.of(false, select, resultMap, attributes.text("columnPrefix"), null));
  }

  private MappingDef nested(Element element, String inlineId) {
    boolean collection = element.name().equals("collection");
    Attributes attributes =
        new Attributes(element, variables, collection ? COLLECTION : ASSOCIATION);
    String select = namespace.referOrNull(attributes.text("select"));
    String resultMap = namespace.referOrNull(attributes.text("resultMap"));
    ResultMapDef inline = null;
    if (select == null && resultMap == null) {
      TypeRef type = attributes.type(collection ? "ofType" : "javaType");
      inline = map(element, inlineId, type, null, attributes.flag("autoMapping"));
      resultMap = inlineId;
    } else {
      MapperWarnings.warnOfIgnoredMappings(element, select != null ? "select" : "resultMap");
    }
    FetchType fetchType = attributes.constantOr("fetchType", FetchType.DEFAULT);
    attributes.required("property");
    return mapping(
        attributes,
        new Nesting(
            collection,
            select,
            resultMap,
            inline,
            attributes.text("columnPrefix"),
            Literals.toList(attributes.text("notNullColumn")),
            attributes.text("resultSet"),
            attributes.text("foreignColumn"),
            fetchType == FetchType.DEFAULT ? null : fetchType == FetchType.LAZY));
  }

  private ResultMapDef.DiscriminatorDef discriminator(Element element, String mapId) {
    List<ResultMapDef.CaseDef> cases = new ArrayList<>();
    for (Element child : element.childrenAmong(List.of("case"))) {
      Attributes attributes = new Attributes(child, variables, CASE);
      String resultMap = attributes.text("resultMap");
      String value = attributes.verbatim("value");
      if (resultMap != null) {
        MapperWarnings.warnOfIgnoredMappings(child, "resultMap");
        cases.add(new ResultMapDef.CaseDef(value, namespace.refer(resultMap), null));
      } else {
        String inlineId = mapId + "[case " + cases.size() + "]";
        ResultMapDef inline = map(child, inlineId, attributes.type("resultType"), null, null);
        cases.add(new ResultMapDef.CaseDef(value, inlineId, inline));
      }
    }
    return new ResultMapDef.DiscriminatorDef(
        mapping(new Attributes(element, variables, DISCRIMINATOR), Nesting.NONE), cases);
  }

  private static MappingDef mapping(Attributes attributes, Nesting nesting) {
    String element = attributes.elementName();
    boolean id = element.equals("id") || element.equals("idArg");
    boolean argument = element.equals("arg") || element.equals("idArg");
    return new MappingDef(
        attributes.text(argument ? "name" : "property"),
        attributes.text("column"),
        attributes.type("javaType"),
        attributes.constant("jdbcType", JdbcType.class),
        attributes.type("typeHandler"),
        id,
        argument,
        nesting,
        attributes.location());
  }
}
