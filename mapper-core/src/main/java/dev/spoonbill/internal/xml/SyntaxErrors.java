package dev.spoonbill.internal.xml;

import dev.spoonbill.builder.BuilderException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXParseException;

/** Rewords the parser's message where the likely mistake and its remedy are known. */
final class SyntaxErrors {
  private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!#?[\\p{L}\\p{N}_.:-]++;)");
  private static final Pattern ENTITY_LIMIT = Pattern.compile("JAXP0001000[1347]");
  private static final Pattern NEAR_SECRET = Pattern.compile("(?i)passw|pwd|secret|credential");
  private static final String LESS_THAN = "write it as &lt; or put the SQL in <![CDATA[ ... ]]>.";

  private final SourceText document;
  private final String text;
  private final int accepted;

  /** The parser accepted everything before that offset. */
  SyntaxErrors(SourceText document, int accepted) {
    this.document = document;
    this.text = document.text();
    this.accepted = accepted;
  }

  BuilderException explain(SAXParseException failure) {
    String complaint = String.valueOf(failure.getMessage());
    if (ENTITY_LIMIT.matcher(complaint).find()) {
      return document
          .at(accepted)
          .error(
              "Entities expand beyond the limit of "
                  + XmlLimits.EXPANSIONS
                  + " references or "
                  + XmlLimits.EXPANDED_SIZE
                  + " characters.",
              failure);
    }
    // Inside an entity there is no public id, and the parser counts lines from the entity's start.
    int stop =
        failure.getPublicId() == null && failure.getLineNumber() > 0
            ? accepted
            : document.offsetOf(failure.getLineNumber(), failure.getColumnNumber());
    BuilderException known = stop > accepted ? unescaped(stop) : null;
    if (known != null) {
      return known;
    }
    int tag = Math.max(0, text.lastIndexOf('<', stop - 1));
    // The parser quotes the text that it refused, which here may be part of a password.
    if (NEAR_SECRET.matcher(text).region(tag, stop).find() && text.startsWith("<property", tag)) {
      return document
          .at(stop)
          .error("This is not well-formed XML. In a value, write &amp; &lt; &quot; for & < \".");
    }
    boolean inStartTag =
        tag >= accepted && isStartTag(tag) && document.nextUnquoted(">", tag) >= stop;
    return document
        .at(stop)
        .error(
            complaint + (inStartTag ? " If the < before this is SQL, " + LESS_THAN : ""), failure);
  }

  /** Looks for an operator that was not escaped, between the last good markup and the failure. */
  private @Nullable BuilderException unescaped(int stop) {
    int tag = text.indexOf('<', accepted);
    boolean inMarkup = tag >= 0 && tag < stop;
    if (inMarkup && !isStartTag(tag)) {
      return tag + 1 < text.length() && "/!?".indexOf(text.charAt(tag + 1)) >= 0
          ? null
          : document.at(tag).error("A bare < starts a tag in XML, so " + LESS_THAN);
    }
    Matcher ampersand = BARE_AMPERSAND.matcher(text).useTransparentBounds(true);
    if (ampersand.region(accepted, stop).find()) {
      return document
          .at(ampersand.start())
          .error("A bare & starts an entity in XML, so write it as &amp;.");
    }
    int inner = inMarkup ? text.indexOf('<', tag + 1) : -1;
    if (inner >= 0 && inner <= stop && document.nextUnquoted("<>", tag + 1) > inner) {
      return document
          .at(inner)
          .error("An attribute cannot hold a bare <. Write it as &lt;, or add the missing quote.");
    }
    return null;
  }

  private boolean isStartTag(int offset) {
    return offset + 1 < text.length() && Character.isLetter(text.charAt(offset + 1));
  }
}
