package dev.spoonbill.internal.config;

import dev.spoonbill.internal.properties.GivenProperties;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Placeholders;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.io.Resources;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The values of one build's placeholders. The file itself may also draw on a fallback, such as the
 * process environment, which mappers never see, not even by way of a {@code <property>}.
 */
final class ConfigVariables {
  private static final Pattern KEY = Pattern.compile("[\\p{L}\\p{N}_. -]*");

  private final Function<String, @Nullable String> fallback;
  private final Properties forMappers = new Properties();
  private final Properties forFile = new Properties();

  /** The body properties that have placeholders themselves. Only those in use must resolve. */
  private final Map<String, Element> unresolvedProperties = new HashMap<>();

  /** What the placeholders inside {@code <properties>} can see. */
  private final Properties visibleInProperties = new Properties();

  ConfigVariables(
      Element section, @Nullable Properties passed, Function<String, @Nullable String> fallback) {
    this.fallback = fallback;
    Properties given = GivenProperties.withDefaults(passed);
    visibleInProperties.putAll(given);
    section.children().forEach(property -> declare(property, given));
    override(load(section));
    override(given);
  }

  /**
   * The {@code <property>} elements, overridden by the properties file, and that by the properties
   * passed in.
   */
  Properties forMappers() {
    return forMappers;
  }

  /** The filled value of a {@code <property>} or {@code <setting>}, with its spaces. */
  String value(Element property) {
    return fill(property.verbatim("value"), property.location(), forFile, this::lookUp);
  }

  /** The filled attribute, without the spaces around it. */
  String required(Element element, String attribute) {
    return fill(element.required(attribute), element.location(), forFile, this::lookUp).strip();
  }

  /** The same, or null if the attribute is absent or comes out blank. */
  @Nullable String optional(Element element, String attribute) {
    String text = element.optional(attribute) == null ? "" : required(element, attribute);
    return text.isEmpty() ? null : text;
  }

  /**
   * Fills the placeholders that have a value and leaves the others, for a part that may not be in
   * use.
   */
  String fillKnown(String text) {
    return Placeholders.substitute(text, forFile, this::lookUp, token -> "${" + token + "}")
        .strip();
  }

  private void declare(Element property, Properties given) {
    String name = Placeholders.substitute(property.required("name"), given);
    String value = Placeholders.substitute(property.verbatim("value"), given);
    override(Map.of(name, value));
    if (Placeholders.isOption(name)) {
      visibleInProperties.putIfAbsent(name, value);
      // Substituting a dummy placeholder parses the option now, so a bad value is reported at this
      // line.
      fill("${}", property.location(), visibleInProperties, key -> "");
    } else if (value.contains("${")) {
      forFile.remove(name);
      unresolvedProperties.put(name, property);
    }
  }

  private void override(Map<?, ?> values) {
    forMappers.putAll(values);
    forFile.putAll(values);
    values.keySet().forEach(key -> unresolvedProperties.remove(key.toString()));
  }

  private Properties load(Element section) {
    String resource = section.optional("resource");
    String address = resource != null ? resource : section.optional("url");
    if (address == null) {
      return new Properties();
    }
    String name = fill(address, section.location(), visibleInProperties, fallback).strip();
    try {
      return resource != null
          ? Resources.getResourceAsProperties(name)
          : Resources.getUrlAsProperties(name);
    } catch (IOException e) {
      throw ConfigErrors.unreadable(name, section.location(), e);
    }
  }

  private @Nullable String lookUp(String key) {
    Element property = unresolvedProperties.get(key);
    return property == null
        ? fallback.apply(key)
        : fill(property.verbatim("value"), property.location(), visibleInProperties, fallback);
  }

  private String fill(
      String text,
      Location location,
      Properties known,
      Function<String, @Nullable String> otherwise) {
    try {
      return Placeholders.substitute(
          text,
          known,
          otherwise,
          token -> {
            throw location.error(describeUnresolved(token));
          });
    } catch (IllegalArgumentException e) {
      throw location.error(String.valueOf(e.getMessage()), e);
    }
  }

  private String describeUnresolved(String token) {
    Matcher start = KEY.matcher(token);
    String key = start.lookingAt() ? start.group() : "";
    if (!key.equals(token)) {
      // The rest is probably a default, and may be a password.
      return "${"
          + key
          + "...} has no value. To give it a default, set the property "
          + Placeholders.ENABLE_DEFAULTS
          + " to true.";
    }
    if (forMappers.containsKey(key)) {
      return "${"
          + key
          + "} has no value here, since <properties> cannot refer to its own entries.";
    }
    return "${"
        + key
        + "} has no value. Define it in <properties>, or pass it to the builder."
        + Spelling.suggest(key, forMappers.stringPropertyNames());
  }
}
