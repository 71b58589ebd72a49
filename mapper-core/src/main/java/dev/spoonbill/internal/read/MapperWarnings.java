package dev.spoonbill.internal.read;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.builder.xml.XMLMapperBuilder;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.logging.LogFactory;
import java.util.List;

/** Logs a warning instead of failing, for mistakes that MyBatis accepts. */
public final class MapperWarnings {
  private MapperWarnings() {}

  static void warn(BuilderException mistake, String consequence) {
    LogFactory.getLog(XMLMapperBuilder.class).warn(mistake.getMessage() + " " + consequence);
  }

  /** Warns of text that stands directly in an element which takes none. */
  public static void warnOfIgnoredText(Element element) {
    BuilderException stray = element.strayText();
    if (stray != null) {
      warn(stray, "It has no effect.");
    }
  }

  /**
   * Warns of mappings inside an element whose attribute already says where its value comes from.
   */
  static void warnOfIgnoredMappings(Element element, String attribute) {
    warnOfIgnoredText(element);
    List<Element> mappings = element.children();
    if (!mappings.isEmpty()) {
      String mistake =
          "<%s> has the attribute %s, so what it contains has no effect."
              .formatted(element.name(), attribute);
      warn(mappings.get(0).location().error(mistake), "Remove one or the other.");
    }
  }

  /** Reads a boolean attribute. A value other than true or false is false, with a warning. */
  static boolean flag(Attributes attributes, String name) {
    try {
      return attributes.flag(name, false);
    } catch (BuilderException mistake) {
      warn(mistake, "It is taken as false.");
      return false;
    }
  }
}
