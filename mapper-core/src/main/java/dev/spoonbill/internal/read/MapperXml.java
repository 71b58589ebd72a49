package dev.spoonbill.internal.read;

import dev.spoonbill.internal.definition.CacheDef;
import dev.spoonbill.internal.definition.MapperDef;
import dev.spoonbill.internal.definition.Namespace;
import dev.spoonbill.internal.definition.ParameterDef;
import dev.spoonbill.internal.definition.ParameterMapDef;
import dev.spoonbill.internal.definition.ResultMapDef;
import dev.spoonbill.internal.definition.StatementDef;
import dev.spoonbill.internal.definition.TypeRef;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.mapping.ParameterMode;
import dev.spoonbill.type.JdbcType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a mapper file. */
public record MapperXml(Namespace namespace, @Nullable Properties variables) {
  private static final Set<String> CHILDREN =
      Attributes.names("cache cache-ref parameterMap resultMap sql select insert update delete");
  private static final Set<String> CACHE =
      Attributes.names("type eviction flushInterval size readOnly blocking");
  private static final Set<String> PARAMETER =
      Attributes.names("property javaType jdbcType typeHandler mode scale numericScale resultMap");
  private static final Set<String> FRAGMENT = Attributes.names("id lang databaseId");

  public static MapperDef read(Element root, String resource, @Nullable Properties variables) {
    if (!root.name().equals("mapper")) {
      throw root.location().error("A mapper file starts with <mapper>, not <" + root.name() + ">.");
    }
    Namespace namespace =
        new Namespace(new Attributes(root, variables, Set.of("namespace")).required("namespace"));
    return new MapperXml(namespace, variables).mapper(root, resource);
  }

  private MapperDef mapper(Element root, String resource) {
    CacheDef cache = null;
    MapperDef.CacheRef cacheRef = null;
    List<MapperDef.Fragment> fragments = new ArrayList<>();
    List<ParameterMapDef> parameterMaps = new ArrayList<>();
    List<ResultMapDef> resultMaps = new ArrayList<>();
    List<StatementDef> statements = new ArrayList<>();
    ResultMapXml resultMapXml = new ResultMapXml(namespace, variables);
    StatementXml statementXml = new StatementXml(namespace, variables);
    for (Element child : root.childrenWithoutText()) {
      switch (child.name()) {
        case "cache" -> cache = first(child, cache, this::cache);
        case "cache-ref" -> cacheRef = first(child, cacheRef, this::cacheRef);
        case "sql" -> fragments.add(fragment(child));
        case "parameterMap" -> parameterMaps.add(parameterMap(child));
        case "resultMap" -> resultMaps.add(resultMapXml.read(child));
        case "select", "insert", "update", "delete" -> statements.add(statementXml.read(child));
        default -> throw child.unexpected("mapper", CHILDREN);
      }
    }
    return new MapperDef(
        namespace, resource, cache, cacheRef, fragments, parameterMaps, resultMaps, statements);
  }

  private static <T> T first(Element element, @Nullable T earlier, Function<Element, T> read) {
    if (earlier == null) {
      return read.apply(element);
    }
    MapperWarnings.warn(
        element.location().error("A mapper has only one <" + element.name() + ">."),
        "The first one counts.");
    return earlier;
  }

  private CacheDef cache(Element element) {
    Attributes attributes = new Attributes(element, variables, CACHE);
    Map<String, String> properties = new LinkedHashMap<>();
    for (Element child : element.childrenAmong(List.of("property"))) {
      Attributes property = new Attributes(child, variables, Set.of("name", "value"));
      properties.put(property.required("name"), property.verbatim("value"));
    }
    return new CacheDef(
        Objects.requireNonNullElse(attributes.type("type"), new TypeRef.ByName("PERPETUAL")),
        attributes.type("eviction"),
        attributes.longInteger("flushInterval"),
        attributes.integer("size"),
        !MapperWarnings.flag(attributes, "readOnly"),
        MapperWarnings.flag(attributes, "blocking"),
        properties,
        element.location());
  }

  private MapperDef.CacheRef cacheRef(Element element) {
    element.requireEmpty();
    return new MapperDef.CacheRef(
        new Attributes(element, variables, Set.of("namespace")).required("namespace"),
        element.location());
  }

  private MapperDef.Fragment fragment(Element element) {
    Attributes attributes = new Attributes(element, variables, FRAGMENT);
    return new MapperDef.Fragment(
        namespace.declare(attributes.required("id"), element.location()),
        namespace,
        attributes.text("databaseId"),
        element.content(),
        element.location());
  }

  private ParameterMapDef parameterMap(Element element) {
    Attributes attributes = new Attributes(element, variables, Set.of("id", "type"));
    List<ParameterDef> parameters = new ArrayList<>();
    for (Element child : element.childrenAmong(List.of("parameter"))) {
      Attributes parameter = new Attributes(child, variables, PARAMETER);
      parameters.add(
          new ParameterDef(
              parameter.required("property"),
              parameter.type("javaType"),
              parameter.constant("jdbcType", JdbcType.class),
              parameter.type("typeHandler"),
              parameter.constantOr("mode", ParameterMode.IN),
              parameter.integer(parameter.text("scale") != null ? "scale" : "numericScale"),
              namespace.referOrNull(parameter.text("resultMap")),
              null,
              child.location()));
    }
    return new ParameterMapDef(
        namespace.declare(attributes.required("id"), element.location()),
        new TypeRef.ByName(attributes.required("type")),
        parameters,
        element.location());
  }
}
