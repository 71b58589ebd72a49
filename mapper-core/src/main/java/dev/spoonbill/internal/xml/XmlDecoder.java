package dev.spoonbill.internal.xml;

import dev.spoonbill.internal.io.Encoding;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the input into text, strictly: a byte that does not fit is an error, never a {@code ?}. */
final class XmlDecoder {
  private static final Pattern DECLARED =
      Pattern.compile("\\s*+<\\?(?i:xml)\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)");
  private static final int HEAD = 1024;

  /** The UTF-8 byte-order mark as a reader in ISO-8859-1 or in ASCII delivers it. */
  private static final List<String> MISREAD_MARKS =
      List.of("\u00EF\u00BB\u00BF", "\uFFFD\uFFFD\uFFFD");

  private XmlDecoder() {}

  /**
   * A byte-order mark takes precedence over the declared encoding, since editors don't update the
   * declaration when they save in another one.
   */
  static String decode(InputStream in, String source) throws IOException {
    byte[] bytes = in.readNBytes(XmlLimits.SIZE + 1);
    XmlLimits.checkSize(bytes.length, source);
    Encoding encoding = Encoding.detect(bytes);
    if (encoding == null) {
      encoding = new Encoding(declared(bytes, source), 0);
    }
    int start = encoding.markLength();
    String text = new String(bytes, start, bytes.length - start, encoding.charset());
    if (text.indexOf('\uFFFD') >= 0) {
      refuseBadBytes(ByteBuffer.wrap(bytes).position(start), encoding.charset(), source);
    }
    return text;
  }

  static String readAll(Reader reader, String source) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[8192];
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      XmlLimits.checkSize(text.length() + count, source);
      text.append(buffer, 0, count);
    }
    return text.toString();
  }

  static String withoutByteOrderMark(String text, String source) {
    for (String mark : MISREAD_MARKS) {
      if (text.startsWith(mark)) {
        String rest = text.substring(mark.length());
        if (rest.chars().anyMatch(c -> c > 127)) {
          throw new Location(source, 1, 1)
              .error(
                  "The file is UTF-8, but the Reader decodes it as something else."
                      + " Pass an InputStream instead.");
        }
        return rest;
      }
    }
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start);
  }

  private static Charset declared(byte[] bytes, String source) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
    Matcher declaration = DECLARED.matcher(head);
    if (!declaration.lookingAt()) {
      return StandardCharsets.UTF_8;
    }
    String name = declaration.group(1).strip();
    Location place = new SourceText(head.substring(0, declaration.start(1)), source).end();
    Charset charset;
    try {
      charset = Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw place.error(
          "The declared encoding \""
              + name
              + "\" is unknown."
              + Spelling.suggest(name, Charset.availableCharsets().keySet()));
    }
    if (!new String(bytes, 0, declaration.end(), charset).equals(declaration.group())) {
      throw place.error(
          "The file declares the encoding "
              + name
              + ", but is not saved in it. Save it as UTF-8 and declare that.");
    }
    return charset;
  }

  /** Returns normally when the replacement character really is in the file. */
  private static void refuseBadBytes(ByteBuffer bytes, Charset charset, String source) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer before = CharBuffer.allocate((int) (bytes.remaining() * decoder.maxCharsPerByte()));
    if (decoder.decode(bytes, before, true).isError()) {
      throw new SourceText(before.flip().toString(), source)
          .end()
          .error(
              "The byte 0x"
                  + HexFormat.of().withUpperCase().toHexDigits(bytes.get())
                  + " is not valid here in "
                  + charset
                  + ". Save the file as "
                  + charset
                  + ", or name its real encoding in <?xml version=\"1.0\" encoding=\"...\"?>.");
    }
  }
}
