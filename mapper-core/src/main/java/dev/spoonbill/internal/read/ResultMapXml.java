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
          child
              .childrenAmong(List.of("idArg", "arg"))
              .forEach(argument -> mappings.add(argument(argument)));
        }
        case "id", "result" -> {
          child.requireEmpty();
          Attributes attributes = new Attributes(child, variables, RESULT);
          mappings.add(
              mapping(
                  attributes,
                  attributes.text("property"),
                  child.name().equals("id"),
                  false,
                  Nesting.NONE));
        }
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

  private MappingDef argument(Element element) {
    element.requireEmpty();
    Attributes attributes = new Attributes(element, variables, ARGUMENT);
    return mapping(
        attributes,
        attributes.text("name"),
        element.name().equals("idArg"),
        true,
        Nesting.of(
            false,
            namespace.referOrNull(attributes.text("select")),
            namespace.referOrNull(attributes.text("resultMap")),
            attributes.text("columnPrefix"),
            null));
  }

  private MappingDef nested(Element element, String inlineId) {
    boolean collection = element.name().equals("collection");
    Attributes attributes =
        new Attributes(element, variables, collection ? COLLECTION : ASSOCIATION);
    String select = namespace.referOrNull(attributes.text("select"));
    String resultMap = namespace.referOrNull(attributes.text("resultMap"));
    ResultMapDef inline = null;
    if (select == null && resultMap == null) {
      inline =
          map(
              element,
              inlineId,
              attributes.type(collection ? "ofType" : "javaType"),
              null,
              attributes.flag("autoMapping"));
      resultMap = inlineId;
    } else {
      MapperWarnings.warnOfIgnoredMappings(element, select != null ? "select" : "resultMap");
    }
    FetchType fetchType = attributes.constantOr("fetchType", FetchType.DEFAULT);
    return mapping(
        attributes,
        attributes.required("property"),
        false,
        false,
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
      if (resultMap != null) {
        MapperWarnings.warnOfIgnoredMappings(child, "resultMap");
      }
      String inlineId = mapId + "[case " + cases.size() + "]";
      cases.add(
          resultMap != null
              ? new ResultMapDef.CaseDef(
                  attributes.verbatim("value"), namespace.refer(resultMap), null)
              : new ResultMapDef.CaseDef(
                  attributes.verbatim("value"),
                  inlineId,
                  map(child, inlineId, attributes.type("resultType"), null, null)));
    }
    return new ResultMapDef.DiscriminatorDef(
        mapping(
            new Attributes(element, variables, DISCRIMINATOR), null, false, false, Nesting.NONE),
        cases);
  }

  private static MappingDef mapping(
      Attributes attributes,
      @Nullable String property,
      boolean id,
      boolean argument,
      Nesting nesting) {
    return new MappingDef(
        property,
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
