package dev.spoonbill.internal.xml;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.io.NamedReader;
import dev.spoonbill.internal.text.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/**
 * Parses XML with the JDK's own parser. It reads nothing but its input: no DTD, no schema and no
 * external entity. Every failure is a {@link BuilderException} that gives the place.
 */
public final class XmlParser {
  private XmlParser() {}

  /** Parses bytes in the encoding that they mark or declare, and closes the stream. */
  public static Element parse(InputStream in, String source) {
    try (in) {
      return parse(XmlDecoder.decode(in, source), source);
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  /** Parses characters, whichever encoding they declare, and closes the reader. */
  public static Element parse(Reader reader, String source) {
    try (reader) {
      InputStream bytes = reader instanceof NamedReader named ? named.undecoded() : null;
      return bytes != null
          ? parse(bytes, source)
          : parse(XmlDecoder.readAll(reader, source), source);
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  /** Parses a document and returns its root element. */
  public static Element parse(String text, String source) {
    XmlLimits.checkSize(text.length(), source);
    SourceText document = new SourceText(XmlDecoder.withoutByteOrderMark(text, source), source);
    Prolog prolog = new Prolog(document);
    MarkupTracker tracker = new MarkupTracker(document, prolog.end());
    TreeBuilder tree = new TreeBuilder(tracker);
    InputSource input = new InputSource(new StringReader(prolog.cleanDocument()));
    // An id lets a failure in the document be told from one inside an entity.
    input.setPublicId(source);
    try {
      newReader(tree).parse(input);
    } catch (SAXParseException e) {
      throw new SyntaxErrors(document, tracker.position()).explain(e);
    } catch (SAXException | IOException e) {
      throw tracker.here().error("This is not well-formed XML: " + e.getMessage(), e);
    }
    return tree.root();
  }

  private static XMLReader newReader(TreeBuilder tree) {
    try {
      XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", tree);
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", tree);
      XmlLimits.applyTo(reader);
      reader.setContentHandler(tree);
      reader.setEntityResolver(tree);
      reader.setErrorHandler(tree);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new BuilderException("The JDK's XML parser cannot be set up: " + e.getMessage(), e);
    }
  }

  private static BuilderException unreadable(String source, IOException cause) {
    return Location.of(source).error("The file cannot be read: " + cause, cause);
  }
}
