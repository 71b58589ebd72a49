package dev.spoonbill.internal.xml;

import dev.spoonbill.internal.text.Location;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** The limits on one XML file. The worst file within them parses in a heap of 128 MB. */
final class XmlLimits {
  /** Bytes of a stream, or characters of other input. */
  static final int SIZE = 8 * 1024 * 1024;

  static final int DEPTH = 200;

  /** Elements, attributes and runs of text together. */
  static final int NODES = 250_000;

  /** Characters of the DOCTYPE. */
  static final int DOCTYPE_SIZE = 256 * 1024;

  /** Also bounds how deep entities nest, which the JDK's parser follows by recursion. */
  static final int ENTITIES = 500;

  static final int EXPANSIONS = 50_000;
  static final int EXPANDED_SIZE = 4_000_000;

  private XmlLimits() {}

  static void checkSize(int size, String source) {
    if (size > SIZE) {
      throw Location.of(source)
          .error("The file is larger than the limit of " + (SIZE >> 20) + " MiB. Split it.");
    }
  }

  /** Sets the parser's own limits, whose defaults vary with the JDK and with system properties. */
  static void applyTo(XMLReader reader) throws SAXException {
    set(reader, "entityExpansionLimit", EXPANSIONS);
    set(reader, "totalEntitySizeLimit", EXPANDED_SIZE);
    set(reader, "maxGeneralEntitySizeLimit", EXPANDED_SIZE);
    set(reader, "maxParameterEntitySizeLimit", DOCTYPE_SIZE);
    set(reader, "entityReplacementLimit", NODES);
    set(reader, "maxElementDepth", DEPTH + 1);
  }

  private static void set(XMLReader reader, String limit, int value) throws SAXException {
    reader.setProperty("jdk.xml." + limit, Integer.toString(value));
  }
}
