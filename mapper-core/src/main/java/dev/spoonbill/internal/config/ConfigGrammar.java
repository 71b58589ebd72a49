package dev.spoonbill.internal.config;

import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks the elements and attributes of a whole configuration file, in use or not. */
final class ConfigGrammar {
  /** The attributes that an element must and may have, and the elements that it may contain. */
  private record Shape(List<String> required, List<String> optional, List<String> children) {}

  private static final List<String> NONE = List.of();

  private static final List<String> SECTIONS =
      List.of(
          "properties",
          "settings",
          "typeAliases",
          "typeHandlers",
          "objectFactory",
          "objectWrapperFactory",
          "reflectorFactory",
          "plugins",
          "environments",
          "databaseIdProvider",
          "mappers");

  private static final List<String> ENVIRONMENT_PARTS = List.of("transactionManager", "dataSource");

  private ConfigGrammar() {}

  static void check(Element root) {
    if (!root.name().equals("configuration")) {
      throw root.location()
          .error(
              "The root element is <%s>, but a configuration file starts with <configuration>."
                  .formatted(root.name()));
    }
    checkTree(root);
  }

  private static Shape shapeOf(String element) {
    return switch (element) {
      case "configuration" -> new Shape(NONE, NONE, SECTIONS);
      case "properties" -> new Shape(NONE, List.of("resource", "url"), List.of("property"));
      case "settings" -> new Shape(NONE, NONE, List.of("setting"));
      case "property", "setting" -> new Shape(List.of("name"), List.of("value"), NONE);
      case "typeAliases" -> new Shape(NONE, NONE, List.of("typeAlias", "package"));
      case "typeAlias" -> new Shape(List.of("type"), List.of("alias"), NONE);
      case "typeHandlers" -> new Shape(NONE, NONE, List.of("typeHandler", "package"));
      case "typeHandler" -> new Shape(List.of("handler"), List.of("javaType", "jdbcType"), NONE);
      case "package" -> new Shape(List.of("name"), NONE, NONE);
      case "objectWrapperFactory", "reflectorFactory" -> new Shape(List.of("type"), NONE, NONE);
      case "objectFactory", "transactionManager", "dataSource", "databaseIdProvider" ->
          new Shape(List.of("type"), NONE, List.of("property"));
      case "plugins" -> new Shape(NONE, NONE, List.of("plugin"));
      case "plugin" -> new Shape(List.of("interceptor"), NONE, List.of("property"));
      case "environments" -> new Shape(NONE, List.of("default"), List.of("environment"));
      case "environment" -> new Shape(List.of("id"), NONE, ENVIRONMENT_PARTS);
      case "mappers" -> new Shape(NONE, NONE, List.of("mapper", "package"));
      case "mapper" -> new Shape(NONE, List.of("resource", "url", "class"), NONE);
      default -> throw new IllegalStateException("There is no shape for <" + element + ">.");
    };
  }

  private static void checkTree(Element element) {
    Shape shape = shapeOf(element.name());
    element.allowAttributes(
        Stream.concat(shape.required().stream(), shape.optional().stream()).toList());
    List<Element> children = element.childrenAmong(shape.children());
    shape.required().forEach(element::required);
    long given = shape.optional().stream().filter(name -> element.optional(name) != null).count();
    switch (element.name()) {
      case "configuration" -> refuseRepeatedChildren(element);
      // The value must be there, but unlike a required attribute it may be empty.
      case "property", "setting" -> element.verbatim("value");
      case "properties" -> require(given <= 1, element, "takes resource or url, but not both");
      case "mapper" -> require(given == 1, element, "needs exactly one of resource, url and class");
      case "environments" -> refuseRepeatedIds(children);
      case "environment" -> {
        refuseRepeatedChildren(element);
        for (String part : ENVIRONMENT_PARTS) {
          require(element.child(part).isPresent(), element, "needs a <" + part + ">");
        }
      }
      default -> {}
    }
    children.forEach(ConfigGrammar::checkTree);
  }

  private static void require(boolean holds, Element element, String complaint) {
    if (!holds) {
      throw element.location().error("<" + element.name() + "> " + complaint + ".");
    }
  }

  private static void refuseRepeatedChildren(Element parent) {
    Map<String, Location> seen = new HashMap<>();
    for (Element child : parent.children()) {
      Location first = seen.putIfAbsent(child.name(), child.location());
      if (first != null) {
        throw child
            .location()
            .error(
                "<%s> already has a <%s>, at %s. Keep only one."
                    .formatted(parent.name(), child.name(), first));
      }
    }
  }

  private static void refuseRepeatedIds(List<Element> environments) {
    Map<String, Location> seen = new HashMap<>();
    for (Element environment : environments) {
      String id = environment.optional("id");
      Location first = id == null ? null : seen.putIfAbsent(id, environment.location());
      if (first != null) {
        throw environment
            .location()
            .error(
                "The environment %s is already declared at %s. Rename or remove one."
                    .formatted(id, first));
      }
    }
  }
}
