package dev.spoonbill.internal.xml;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.internal.text.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Builds the tree from the parser's events, within the {@link XmlLimits}. */
final class TreeBuilder extends DefaultHandler2 {
  private static final Set<String> PREDEFINED = Set.of("lt", "gt", "amp", "quot", "apos");

  private final MarkupTracker tracker;
  private final Deque<Element> open = new ArrayDeque<>();
  private final StringBuilder textRun = new StringBuilder();
  private final Set<String> schemaPrefixes = new HashSet<>(Set.of("xmlns", "xsi"));
  private Location textRunStart;
  private @Nullable Element root;
  private @Nullable Locator locator;
  private int nodes;
  private int entities;

  TreeBuilder(MarkupTracker tracker) {
    this.tracker = tracker;
    this.textRunStart = tracker.here();
  }

  Element root() {
    return requireNonNull(root);
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    endRun();
    Location location = tracker.startTag();
    if (open.size() == XmlLimits.DEPTH) {
      throw location.error(
          "Elements nest deeper than the limit of " + XmlLimits.DEPTH + " levels.");
    }
    count(1 + attributes.getLength());
    open.push(new Element(name, withoutSchemaAttributes(attributes), new ArrayList<>(), location));
    textRunStart = tracker.here();
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    endRun();
    tracker.endTag();
    textRunStart = tracker.here();
    Element done = open.pop();
    Element element =
        new Element(name, done.attributes(), List.copyOf(done.content()), done.location());
    if (open.isEmpty()) {
      root = element;
    } else {
      open.element().content().add(element);
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    textRun.append(characters, start, length);
  }

  @Override
  public void ignorableWhitespace(char[] characters, int start, int length) {
    characters(characters, start, length);
  }

  @Override
  public void startCDATA() {
    endRunAt("<![CDATA[");
  }

  @Override
  public void endCDATA() {
    endRunAt("]]>");
  }

  @Override
  public void comment(char[] characters, int start, int length) {
    if (textRun.isEmpty() || textRun.charAt(textRun.length() - 1) <= ' ') {
      // A new run keeps the places of what follows exact.
      endRunAt("<!--");
      endRunAt("-->");
    } else {
      tracker.pass("<!--");
      tracker.pass("-->");
    }
  }

  @Override
  public void processingInstruction(String target, String data) {
    endRunAt("?>");
  }

  @Override
  public void startEntity(String name) {
    if (mayHoldMarkup(name)) {
      tracker.enterEntity(name);
    }
  }

  @Override
  public void endEntity(String name) {
    if (mayHoldMarkup(name)) {
      tracker.leaveEntity();
    }
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    if (++entities > XmlLimits.ENTITIES) {
      throw tracker
          .here()
          .error(
              "The DOCTYPE declares more than the limit of " + XmlLimits.ENTITIES + " entities.");
    }
  }

  @Override
  public InputSource resolveEntity(String name, String publicId, String baseUri, String systemId)
      throws SAXParseException {
    throw new SAXParseException(
        "This refers to an external entity, and those are never read."
            + " Share SQL with <sql> and <include> instead.",
        locator);
  }

  @Override
  public void skippedEntity(String name) {
    throw tracker.here().error("The entity " + name + " is not declared in this file.");
  }

  private boolean mayHoldMarkup(String entity) {
    return !open.isEmpty() && !PREDEFINED.contains(entity);
  }

  private Map<String, String> withoutSchemaAttributes(Attributes attributes) {
    if (attributes.getLength() == 0) {
      return Map.of();
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.getValue(i).equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
          && attributes.getQName(i).startsWith("xmlns:")) {
        schemaPrefixes.add(attributes.getQName(i).substring("xmlns:".length()));
      }
    }
    Map<String, String> kept = new LinkedHashMap<>(attributes.getLength() * 2);
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      int colon = name.indexOf(':');
      if (!schemaPrefixes.contains(colon < 0 ? name : name.substring(0, colon))) {
        kept.put(name, attributes.getValue(i));
      }
    }
    return Collections.unmodifiableMap(kept);
  }

  private void endRunAt(String mark) {
    if (!open.isEmpty()) {
      endRun();
      tracker.pass(mark);
      textRunStart = tracker.here();
    }
  }

  private void endRun() {
    if (!textRun.isEmpty()) {
      count(1);
      open.element().content().add(new Text(textRun.toString(), textRunStart));
      textRun.setLength(0);
    }
  }

  private void count(int more) {
    nodes += more;
    if (nodes > XmlLimits.NODES) {
      throw tracker
          .here()
          .error(
              "The file has more than the limit of "
                  + XmlLimits.NODES
                  + " elements, attributes and runs of text. Split it.");
    }
  }
}
