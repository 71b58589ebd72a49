package dev.spoonbill.internal.read;

import dev.spoonbill.internal.definition.ParameterDef;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.mapping.ParameterMode;
import dev.spoonbill.type.JdbcType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads what stands between <code>#{</code> and <code>}</code>. */
public final class ParameterToken {
  private static final Set<String> OPTIONS =
      Attributes.names(
          "javaType jdbcType mode numericScale resultMap typeHandler jdbcTypeName property");

  private ParameterToken() {}

  /** The forms are {@code path}, {@code path:JDBCTYPE} and either with {@code , option=value}. */
  public static ParameterDef read(String token, Location location) {
    String[] parts = token.split(",", -1);
    String property = parts[0].strip();
    if (token.isBlank()) {
      throw location.error("#{} needs the name of a parameter between its braces.");
    }
    if (property.startsWith("(")) {
      throw location.error(
          "#{" + token + "} holds an expression. Give it a name with <bind>, and use that name.");
    }
    Map<String, String> options = new LinkedHashMap<>();
    int colon = property.indexOf(':');
    if (colon >= 0) {
      String jdbcType = property.substring(colon + 1).strip();
      if (jdbcType.isEmpty()) {
        throw location.error("#{" + token + "} needs a JDBC type after the colon.");
      }
      options.put("jdbcType", jdbcType);
      property = property.substring(0, colon).strip();
    }
    for (int i = 1; i < parts.length; i++) {
      int equals = parts[i].indexOf('=');
      String name = (equals < 0 ? parts[i] : parts[i].substring(0, equals)).strip();
      if (parts[i].isBlank()) {
        continue;
      }
      if (!OPTIONS.contains(name)) {
        String hint = Spelling.suggest(name, OPTIONS);
        throw location.error("#{" + token + "} has the unknown option " + name + "." + hint);
      }
      if (equals < 0) {
        throw location.error("#{" + token + "} needs a value for " + name + ".");
      }
      options.put(name, parts[i].substring(equals + 1));
    }
    Attributes attributes =
        new Attributes(new Element("#{}", options, List.of(), location), null, OPTIONS);
    return new ParameterDef(
        Objects.requireNonNullElse(attributes.text("property"), property),
        attributes.type("javaType"),
        attributes.constant("jdbcType", JdbcType.class),
        attributes.type("typeHandler"),
        attributes.constantOr("mode", ParameterMode.IN),
        attributes.integer("numericScale"),
        attributes.text("resultMap"),
        attributes.text("jdbcTypeName"),
        location);
  }
}
