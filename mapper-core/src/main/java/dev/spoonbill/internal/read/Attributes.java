package dev.spoonbill.internal.read;

import dev.spoonbill.internal.definition.TypeRef;
import dev.spoonbill.internal.text.Literals;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.xml.Element;
import java.util.Collection;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An element's attributes, with variables replaced, checked against those it may have. */
final class Attributes {
  private final Element element;

  Attributes(Element element, @Nullable Properties variables, Collection<String> allowed) {
    element.allowAttributes(allowed);
    this.element = Substitution.inAttributes(element, variables);
  }

  /** The names in a list separated by spaces. */
  static Set<String> names(String list) {
    return Set.of(list.split(" ", -1));
  }

  String elementName() {
    return element.name();
  }

  Location location() {
    return element.location();
  }

  String required(String name) {
    return element.required(name);
  }

  @Nullable String text(String name) {
    return element.optional(name);
  }

  String verbatim(String name) {
    return element.verbatim(name);
  }

  @Nullable TypeRef type(String name) {
    return parse(name, TypeRef.ByName::new);
  }

  @Nullable Boolean flag(String name) {
    return parse(name, text -> Literals.toBoolean(name, text));
  }

  boolean flag(String name, boolean fallback) {
    return Objects.requireNonNullElse(flag(name), fallback);
  }

  @Nullable Integer integer(String name) {
    return parse(name, text -> Literals.toInt(name, text));
  }

  @Nullable Long longInteger(String name) {
    return parse(name, text -> Literals.toLong(name, text));
  }

  <E extends Enum<E>> @Nullable E constant(String name, Class<E> type) {
    return parse(name, text -> Literals.toEnum(name, text, type));
  }

  <E extends Enum<E>> E constantOr(String name, E fallback) {
    return Objects.requireNonNullElse(constant(name, fallback.getDeclaringClass()), fallback);
  }

  private <T> @Nullable T parse(String name, Function<String, T> conversion) {
    String text = text(name);
    try {
      return text == null ? null : conversion.apply(text);
    } catch (IllegalArgumentException e) {
      throw location().error(String.valueOf(e.getMessage()), e);
    }
  }
}
