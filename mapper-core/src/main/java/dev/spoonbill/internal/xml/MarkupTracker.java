package dev.spoonbill.internal.xml;

import dev.spoonbill.internal.text.Location;

/**
 * Follows the parser through the text, to learn where each piece of markup starts: the parser only
 * tells where it ends, and not exactly. It moves only over what the parser has accepted, and stands
 * still while the parser is inside an entity.
 */
final class MarkupTracker {
  private final SourceText document;
  private int position;
  private int entityDepth;
  private boolean inEmptyTag;

  MarkupTracker(SourceText document, int rootOffset) {
    this.document = document;
    this.position = rootOffset;
  }

  /** The offset after the last markup or entity reference that was passed. */
  int position() {
    return position;
  }

  Location here() {
    return document.at(position);
  }

  /** Passes a start tag and returns the place of its {@code <}, or of the entity that holds it. */
  Location startTag() {
    if (entityDepth > 0) {
      return here();
    }
    int start = document.after("<", position) - 1;
    position = document.nextUnquoted(">", start) + 1;
    inEmptyTag = document.text().charAt(position - 2) == '/';
    return document.at(start);
  }

  void endTag() {
    if (!inEmptyTag) {
      pass("</");
      pass(">");
    }
    inEmptyTag = false;
  }

  void pass(String mark) {
    if (entityDepth == 0) {
      position = document.after(mark, position);
    }
  }

  void enterEntity(String name) {
    if (entityDepth++ == 0) {
      position = Math.max(position, document.text().indexOf("&" + name + ";", position));
    }
  }

  void leaveEntity() {
    entityDepth--;
    pass(";");
  }
}
