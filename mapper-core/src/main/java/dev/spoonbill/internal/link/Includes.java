package dev.spoonbill.internal.link;

import dev.spoonbill.builder.IncompleteElementException;
import dev.spoonbill.internal.definition.MapperDef;
import dev.spoonbill.internal.definition.Namespace;
import dev.spoonbill.internal.read.MapperWarnings;
import dev.spoonbill.internal.read.Substitution;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.internal.xml.Content;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.internal.xml.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts fragments and load-time variables into one statement's XML. */
public final class Includes {
  private static final int MAX_DEPTH = 200;
  private static final int MAX_SIZE = 32_000_000;
  private static final int NODE_SIZE = 32;

  private final Map<String, MapperDef.Fragment> fragments;
  private final @Nullable Namespace namespace;
  private final List<MapperDef.Fragment> open = new ArrayList<>();
  private long size;

  /** With no namespace, as in an annotation's script, fragments go by their full ids. */
  public Includes(Catalog catalog, @Nullable Namespace namespace) {
    this.fragments = catalog.fragments();
    this.namespace = namespace;
  }

  /** Counts what the file's other statements have taken towards the limit. */
  Includes after(long used) {
    size = used;
    return this;
  }

  long size() {
    return size;
  }

  public List<Content> expand(List<Content> content, @Nullable Properties variables) {
    List<Content> expanded = new ArrayList<>();
    expand(content, variables, expanded, 0);
    return expanded;
  }

  private void expand(
      List<Content> content, @Nullable Properties variables, List<Content> into, int depth) {
    for (Content item : content) {
      if (depth > MAX_DEPTH) {
        throw item.location()
            .error("Tags and includes are nested more than " + MAX_DEPTH + " deep here.");
      }
      if (item instanceof Text text) {
        Text replaced = Substitution.inText(text, variables);
        count(replaced.value().length(), text.location());
        into.add(replaced);
      } else if (item instanceof Element written) {
        Element element = Substitution.inAttributes(written, variables);
        count(
            element.attributes().values().stream().mapToInt(String::length).sum(),
            element.location());
        if (element.name().equals("include")) {
          include(element, variables, into, depth);
        } else {
          List<Content> inner = new ArrayList<>();
          expand(element.content(), variables, inner, depth + 1);
          into.add(new Element(element.name(), element.attributes(), inner, element.location()));
        }
      }
    }
  }

  private void count(int characters, Location location) {
    size += NODE_SIZE + characters;
    if (size > MAX_SIZE) {
      throw location.error(
          "With their includes, this file's SQL grows past " + MAX_SIZE + " characters here.");
    }
  }

  private void include(
      Element include, @Nullable Properties variables, List<Content> into, int depth) {
    include.allowAttributes(List.of("refid"));
    MapperDef.Fragment fragment = find(include.required("refid"), include.location());
    MapperWarnings.warnOfIgnoredText(include);
    // A fragment may include itself with other properties, so only the depth proves a cycle.
    if (depth >= MAX_DEPTH / 2 && open.stream().anyMatch(each -> each.id().equals(fragment.id()))) {
      List<String> ids = open.stream().map(MapperDef.Fragment::id).toList();
      String cycle = String.join(" -> ", ids.subList(ids.lastIndexOf(fragment.id()), ids.size()));
      throw include
          .location()
          .error("Includes form a cycle: %s -> %s.".formatted(cycle, fragment.id()));
    }
    open.add(fragment);
    expand(fragment.content(), withProperties(include, variables), into, depth + 1);
    open.remove(open.size() - 1);
  }

  /** A short id means the statement's namespace first, then that of the fragment it stands in. */
  private MapperDef.Fragment find(String refid, Location location) {
    String id = namespace == null ? refid : namespace.refer(refid);
    String neighbour = open.isEmpty() ? id : open.get(open.size() - 1).namespace().refer(refid);
    MapperDef.Fragment fragment = fragments.getOrDefault(id, fragments.get(neighbour));
    if (fragment != null) {
      return fragment;
    }
    MissingReference missing =
        new MissingReference(
            "fragment",
            id,
            () -> fragments.containsKey(id) || fragments.containsKey(neighbour),
            () ->
                "%s: There is no <sql> fragment with the id %s.%s"
                    .formatted(location, id, Spelling.suggest(id, fragments.keySet())));
    throw namespace == null ? new IncompleteElementException(missing.describe()) : missing;
  }

  private @Nullable Properties withProperties(Element include, @Nullable Properties variables) {
    List<Element> children = include.children();
    if (children.isEmpty()) {
      return variables;
    }
    Properties scope = new Properties(variables);
    if (variables != null) {
      // Properties does not return defaults that are no strings, so they are copied.
      scope.putAll(variables);
    }
    Set<String> names = new HashSet<>();
    for (Element child : children) {
      if (!child.name().equals("property")) {
        throw child.unexpected("include", List.of("property"));
      }
      child.allowAttributes(List.of("name", "value"));
      Element property = Substitution.inAttributes(child, variables);
      String name = property.required("name");
      if (!names.add(name)) {
        throw child.location().error("The include sets the property " + name + " twice. Keep one.");
      }
      String value = property.verbatim("value");
      count(value.length(), child.location());
      scope.setProperty(name, value);
    }
    return scope;
  }
}
