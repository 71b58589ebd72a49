package dev.spoonbill.internal.config;

import dev.spoonbill.internal.config.ConfigDefinition.PropertyElement;
import dev.spoonbill.internal.config.ConfigDefinition.PropertySources;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Placeholders;
import dev.spoonbill.internal.text.Spelling;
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
  private final Map<String, PropertyElement> unresolvedProperties = new HashMap<>();

  /** What the placeholders inside {@code <properties>} can see. */
  private final Properties visibleInProperties = new Properties();

  ConfigVariables(
      @Nullable PropertySources sources,
      @Nullable Properties passed,
      Function<String, @Nullable String> fallback) {
    this.fallback = fallback;
    Properties given = flatten(passed);
    visibleInProperties.putAll(given);
    if (sources != null) {
      sources.body().forEach(property -> declare(property, given));
      override(load(sources));
    }
    override(given);
  }

  /**
   * The {@code <property>} elements, overridden by the properties file, and that by the properties
   * passed in.
   */
  Properties forMappers() {
    return forMappers;
  }

  /** The text with its placeholders filled; an error if one has no value. */
  String fill(String text, Location location) {
    return fill(text, location, forFile, this::lookUp);
  }

  /** Fills a name, and strips the spaces around it. */
  String name(String text, Location location) {
    return fill(text, location).strip();
  }

  /** Fills an optional attribute, which counts as absent when it comes out blank. */
  @Nullable String optional(@Nullable String text, Location location) {
    String name = text == null ? "" : name(text, location);
    return name.isEmpty() ? null : name;
  }

  /**
   * Fills the placeholders that have a value and leaves the others, for a part that may not be in
   * use.
   */
  String fillKnown(String text) {
    return Placeholders.substitute(text, forFile, this::lookUp, token -> "${" + token + "}")
        .strip();
  }

  private void declare(PropertyElement property, Properties given) {
    String name = Placeholders.substitute(property.name(), given);
    String value = Placeholders.substitute(property.value(), given);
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

  private Properties load(PropertySources sources) {
    String address = sources.resource() != null ? sources.resource() : sources.url();
    if (address == null) {
      return new Properties();
    }
    String name = fill(address, sources.location(), visibleInProperties, fallback).strip();
    try {
      return sources.resource() != null
          ? Resources.getResourceAsProperties(name)
          : Resources.getUrlAsProperties(name);
    } catch (IOException e) {
      throw ConfigErrors.unreadable(name, sources.location(), e);
    }
  }

  private @Nullable String lookUp(String key) {
    PropertyElement property = unresolvedProperties.get(key);
    return property == null
        ? fallback.apply(key)
        : fill(property.value(), property.location(), visibleInProperties, fallback);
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

  private static Properties flatten(@Nullable Properties passed) {
    Properties flat = new Properties();
    if (passed != null) {
      passed
          .stringPropertyNames()
          .forEach(name -> flat.setProperty(name, passed.getProperty(name)));
      flat.putAll(passed);
    }
    return flat;
  }
}
