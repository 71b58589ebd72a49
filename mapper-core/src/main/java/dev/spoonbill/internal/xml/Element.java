package dev.spoonbill.internal.xml;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An XML element. Attributes are in document order, without namespace declarations and {@code xsi}
 * attributes.
 */
public record Element(
    String name, Map<String, String> attributes, List<Content> content, Location location)
    implements Content {

  /** The child elements. */
  public List<Element> children() {
    List<Element> children = new ArrayList<>();
    for (Content item : content) {
      if (item instanceof Element child) {
        children.add(child);
      }
    }
    return children;
  }

  /** The first child element of that name. */
  public Optional<Element> child(String name) {
    return children().stream().filter(child -> child.name.equals(name)).findFirst();
  }

  /** The first child element of that name, or else an empty one at this element's place. */
  public Element childOrEmpty(String name) {
    return child(name).orElse(new Element(name, Map.of(), List.of(), location));
  }

  /** The children of an element that holds no SQL, where stray text would otherwise be lost. */
  public List<Element> childrenWithoutText() {
    BuilderException stray = strayText();
    if (stray != null) {
      throw stray;
    }
    return children();
  }

  /** The error for the first text directly in this element, or null if it has only white space. */
  public @Nullable BuilderException strayText() {
    for (Content item : content) {
      if (item instanceof Text text && !text.value().isBlank()) {
        int start = text.value().length() - text.value().stripLeading().length();
        return text.location()
            .within(text.value(), start)
            .error(
                "<"
                    + name
                    + "> cannot contain text. Values go in attributes, and notes in <!-- comments -->.");
      }
    }
    return null;
  }

  /** The children, where text or an element of any other name is an error. */
  public List<Element> childrenAmong(Collection<String> allowed) {
    List<Element> children = childrenWithoutText();
    for (Element child : children) {
      if (!allowed.contains(child.name)) {
        throw child.unexpected(name, allowed);
      }
    }
    return children;
  }

  /** Refuses any content. */
  public void requireEmpty() {
    if (!content.isEmpty()) {
      childrenAmong(List.of());
    }
  }

  /** The attribute without surrounding spaces, or null when it is absent or blank. */
  public @Nullable String optional(String attribute) {
    String value = attributes.get(attribute);
    return value == null || value.isBlank() ? null : value.strip();
  }

  /** The attribute without surrounding spaces; an error when it is absent or blank. */
  public String required(String attribute) {
    String value = optional(attribute);
    if (value == null) {
      throw location.error("<" + name + "> needs the attribute " + attribute + ".");
    }
    return value;
  }

  /** The attribute with its spaces, which may be empty but must be there. */
  public String verbatim(String attribute) {
    String value = attributes.get(attribute);
    return value != null ? value : required(attribute);
  }

  /** Refuses any attribute but these. */
  public void allowAttributes(Collection<String> allowed) {
    for (String attribute : attributes.keySet()) {
      if (!allowed.contains(attribute)) {
        String hint = Spelling.suggest(attribute, allowed);
        throw location.error("<" + name + "> has no attribute " + attribute + "." + hint);
      }
    }
  }

  /** The error for this element where only the given ones may stand. */
  public BuilderException unexpected(String parent, Collection<String> allowed) {
    return location.error(
        "<" + parent + "> cannot contain <" + name + ">." + Spelling.suggest(name, allowed));
  }
}
