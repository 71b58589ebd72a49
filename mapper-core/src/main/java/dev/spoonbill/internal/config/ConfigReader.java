package dev.spoonbill.internal.config;

import dev.spoonbill.internal.config.ConfigDefinition.AliasElement;
import dev.spoonbill.internal.config.ConfigDefinition.AliasEntry;
import dev.spoonbill.internal.config.ConfigDefinition.ComponentElement;
import dev.spoonbill.internal.config.ConfigDefinition.EnvironmentEntry;
import dev.spoonbill.internal.config.ConfigDefinition.EnvironmentsSection;
import dev.spoonbill.internal.config.ConfigDefinition.HandlerEntry;
import dev.spoonbill.internal.config.ConfigDefinition.MapperClass;
import dev.spoonbill.internal.config.ConfigDefinition.MapperEntry;
import dev.spoonbill.internal.config.ConfigDefinition.MapperFile;
import dev.spoonbill.internal.config.ConfigDefinition.PackageElement;
import dev.spoonbill.internal.config.ConfigDefinition.PropertyElement;
import dev.spoonbill.internal.config.ConfigDefinition.PropertySources;
import dev.spoonbill.internal.config.ConfigDefinition.TypeHandlerElement;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the tree of a configuration file, and checks the shape of all of it, used or not. */
final class ConfigReader {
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

  private ConfigReader() {}

  static ConfigDefinition read(Element root) {
    if (!root.name().equals("configuration")) {
      throw root.location()
          .error(
              "The root element is <"
                  + root.name()
                  + ">, but a configuration file starts with <configuration>.");
    }
    root.allowAttributes(List.of());
    Map<String, Element> sections = singleChildren(root, SECTIONS);
    return new ConfigDefinition(
        root.location(),
        propertySources(sections.get("properties")),
        list(sections.get("settings"), List.of("setting"), ConfigReader::property),
        list(sections.get("typeAliases"), List.of("typeAlias", "package"), ConfigReader::alias),
        list(
            sections.get("typeHandlers"), List.of("typeHandler", "package"), ConfigReader::handler),
        optionalComponent(sections.get("objectFactory"), true),
        optionalComponent(sections.get("objectWrapperFactory"), false),
        optionalComponent(sections.get("reflectorFactory"), false),
        list(
            sections.get("plugins"), List.of("plugin"), plugin -> component(plugin, "interceptor")),
        environments(sections.get("environments"), root.location()),
        optionalComponent(sections.get("databaseIdProvider"), true),
        list(sections.get("mappers"), List.of("mapper", "package"), ConfigReader::mapper));
  }

  private static @Nullable PropertySources propertySources(@Nullable Element element) {
    if (element == null) {
      return null;
    }
    element.allowAttributes(List.of("resource", "url"));
    String resource = element.optional("resource");
    String url = element.optional("url");
    if (resource != null && url != null) {
      throw element.location().error("<properties> takes resource or url, but not both.");
    }
    return new PropertySources(properties(element), resource, url, element.location());
  }

  private static List<PropertyElement> properties(Element parent) {
    return parent.childrenAmong(List.of("property")).stream().map(ConfigReader::property).toList();
  }

  private static PropertyElement property(Element element) {
    leaf(element, "name", "value");
    return new PropertyElement(
        element.required("name"), element.verbatim("value"), element.location());
  }

  private static AliasEntry alias(Element element) {
    if (element.name().equals("package")) {
      return scan(element);
    }
    leaf(element, "alias", "type");
    return new AliasElement(
        element.optional("alias"), element.required("type"), element.location());
  }

  private static HandlerEntry handler(Element element) {
    if (element.name().equals("package")) {
      return scan(element);
    }
    leaf(element, "handler", "javaType", "jdbcType");
    return new TypeHandlerElement(
        element.required("handler"),
        element.optional("javaType"),
        element.optional("jdbcType"),
        element.location());
  }

  private static MapperEntry mapper(Element element) {
    if (element.name().equals("package")) {
      return scan(element);
    }
    leaf(element, "resource", "url", "class");
    List<String> given =
        element.attributes().keySet().stream().filter(a -> element.optional(a) != null).toList();
    if (given.size() != 1) {
      throw element.location().error("<mapper> needs exactly one of resource, url and class.");
    }
    String kind = given.get(0);
    return kind.equals("class")
        ? new MapperClass(element.required(kind), element.location())
        : new MapperFile(element.required(kind), kind.equals("url"), element.location());
  }

  private static PackageElement scan(Element element) {
    leaf(element, "name");
    return new PackageElement(element.required("name"), element.location());
  }

  private static EnvironmentsSection environments(@Nullable Element element, Location root) {
    if (element == null) {
      return new EnvironmentsSection(null, List.of(), root);
    }
    element.allowAttributes(List.of("default"));
    List<EnvironmentEntry> entries = new ArrayList<>();
    Map<String, Location> seen = new HashMap<>();
    for (Element child : element.childrenAmong(List.of("environment"))) {
      EnvironmentEntry entry = environment(child);
      Location first = seen.putIfAbsent(entry.id(), entry.location());
      if (first != null) {
        throw entry
            .location()
            .error(
                "The environment "
                    + entry.id()
                    + " is already declared at "
                    + first
                    + ". Rename or remove one.");
      }
      entries.add(entry);
    }
    return new EnvironmentsSection(
        element.optional("default"), List.copyOf(entries), element.location());
  }

  private static EnvironmentEntry environment(Element element) {
    element.allowAttributes(List.of("id"));
    Map<String, Element> parts =
        singleChildren(element, List.of("transactionManager", "dataSource"));
    Function<String, ComponentElement> part =
        name -> {
          Element child = parts.get(name);
          if (child == null) {
            throw element.location().error("<environment> needs a <" + name + ">.");
          }
          return component(child, "type");
        };
    return new EnvironmentEntry(
        element.required("id"),
        part.apply("transactionManager"),
        part.apply("dataSource"),
        element.location());
  }

  private static @Nullable ComponentElement optionalComponent(
      @Nullable Element element, boolean takesProperties) {
    if (element == null) {
      return null;
    }
    if (!takesProperties) {
      leaf(element, "type");
    }
    return component(element, "type");
  }

  private static ComponentElement component(Element element, String typeAttribute) {
    element.allowAttributes(List.of(typeAttribute));
    return new ComponentElement(
        element.name(), element.required(typeAttribute), properties(element), element.location());
  }

  private static <T> List<T> list(
      @Nullable Element section, List<String> allowed, Function<Element, T> reader) {
    if (section == null) {
      return List.of();
    }
    section.allowAttributes(List.of());
    return section.childrenAmong(allowed).stream().map(reader).toList();
  }

  private static void leaf(Element element, String... attributes) {
    element.allowAttributes(List.of(attributes));
    element.requireEmpty();
  }

  private static Map<String, Element> singleChildren(Element parent, List<String> allowed) {
    Map<String, Element> byName = new HashMap<>();
    for (Element child : parent.childrenAmong(allowed)) {
      Element first = byName.putIfAbsent(child.name(), child);
      if (first != null) {
        throw child
            .location()
            .error(
                "<"
                    + parent.name()
                    + "> already has a <"
                    + child.name()
                    + ">, at "
                    + first.location()
                    + ". Keep only one.");
      }
    }
    return byName;
  }
}
