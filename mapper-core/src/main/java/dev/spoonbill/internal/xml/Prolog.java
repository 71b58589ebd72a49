package dev.spoonbill.internal.xml;

/**
 * What comes before the root element. The XML declaration and the DOCTYPE's address are overwritten
 * with spaces, so that their spelling doesn't matter, nothing is fetched and no line or column
 * shifts. With no address left, the parser also treats an undeclared entity as an error instead of
 * skipping it.
 */
final class Prolog {
  private static final String DOCTYPE = "<!DOCTYPE";

  private final SourceText document;
  private final String text;
  private final StringBuilder clean = new StringBuilder();

  Prolog(SourceText document) {
    this.document = document;
    this.text = document.text();
    keepSpace();
    if (at("<?xml ") || at("<?xml\n") || at("<?xml\t")) {
      blankUpTo(closed("?>", "The XML declaration"));
    }
    keepComments();
    if (at(DOCTYPE)) {
      doctype();
      keepComments();
    }
    if (end() == text.length()) {
      throw document.end().error("The file has no root element.");
    }
    if (!at("<")) {
      throw document.at(end()).error("There is text before the root element. Is this an XML file?");
    }
  }

  /** The offset of the root element. */
  int end() {
    return clean.length();
  }

  /** The whole text, with this prolog cleaned. */
  String cleanDocument() {
    return clean.isEmpty() ? text : clean + text.substring(end());
  }

  private void doctype() {
    int start = end();
    int stop = document.nextUnquoted("[<>", start + 1);
    if (text.startsWith(">", stop)) {
      blankUpTo(stop + 1);
      return;
    }
    if (!text.startsWith("[", stop)) {
      throw document.at(start).error("The DOCTYPE is not closed. Check its quotes and its >.");
    }
    clean.append(DOCTYPE);
    keepSpace();
    while (end() < stop && !Character.isWhitespace(text.charAt(end()))) {
      keepUpTo(end() + 1);
    }
    blankUpTo(stop);
    keepUpTo(stop + 1);
    keepComments();
    while (end() < text.length() && !at("]")) {
      keepUpTo(
          at("<") ? Math.min(text.length(), document.nextUnquoted(">", end()) + 1) : end() + 1);
      keepComments();
    }
    keepUpTo(document.after(">", end()));
    if (end() == text.length()) {
      throw document.at(start).error("The DOCTYPE must end in ]>, before the root element.");
    }
    if (end() - start > XmlLimits.DOCTYPE_SIZE) {
      throw document
          .at(start)
          .error(
              "The DOCTYPE is longer than the limit of " + XmlLimits.DOCTYPE_SIZE + " characters.");
    }
  }

  /** Passes over white space, comments and processing instructions. */
  private void keepComments() {
    keepSpace();
    while (at("<!--") || at("<?")) {
      keepUpTo(at("<?") ? closed("?>", "The instruction") : closed("-->", "The comment"));
      keepSpace();
    }
  }

  private int closed(String mark, String what) {
    int index = text.indexOf(mark, end() + 2);
    if (index < 0) {
      throw document.at(end()).error(what + " is not closed with " + mark + ".");
    }
    return index + mark.length();
  }

  private boolean at(String mark) {
    return text.regionMatches(true, end(), mark, 0, mark.length());
  }

  private void keepSpace() {
    while (end() < text.length() && Character.isWhitespace(text.charAt(end()))) {
      keepUpTo(end() + 1);
    }
  }

  private void keepUpTo(int offset) {
    clean.append(text, end(), offset);
  }

  private void blankUpTo(int offset) {
    while (end() < offset) {
      clean.append(text.charAt(end()) == '\n' ? '\n' : ' ');
    }
  }
}
