package dev.spoonbill.internal.io;

import dev.spoonbill.logging.LogFactory;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a {@code .properties} file, which has no way to declare its encoding. */
public final class PropertiesFile {
  private static final Pattern UTF8_SEQUENCE = Pattern.compile("[\\xC2-\\xF4][\\x80-\\xBF]");
  private static final Pattern COMMENT = Pattern.compile("\\s*[#!]");

  private PropertiesFile() {}

  /**
   * A byte-order mark decides. Without one, each line is UTF-8 if it is valid as that, and else
   * ISO-8859-1.
   */
  public static Properties read(NamedStream in) throws IOException {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(decode(in.readAllBytes(), in.name())));
    } catch (IllegalArgumentException e) {
      throw new IOException(
          in.name()
              + " has a backslash and u without four hexadecimal digits after them."
              + " Write a backslash as two.",
          e);
    }
    return properties;
  }

  private static String decode(byte[] bytes, String name) throws IOException {
    Encoding marked = Encoding.detect(bytes);
    if (marked == null) {
      return decodeByLine(bytes, name);
    }
    int start = marked.markLength();
    String text =
        decodeOrNull(ByteBuffer.wrap(bytes, start, bytes.length - start), marked.charset());
    if (text == null) {
      throw new IOException(
          name
              + " starts as "
              + marked.charset()
              + ", but has bytes that are not. Save it as UTF-8.");
    }
    return text;
  }

  /** One line in another encoding, often a comment, must not garble the values on the others. */
  private static String decodeByLine(byte[] bytes, String name) {
    List<String> lines = new String(bytes, StandardCharsets.ISO_8859_1).lines().toList();
    StringBuilder text = new StringBuilder();
    boolean sawUtf8 = false;
    int latinLine = 0;
    for (int i = 0; i < lines.size(); i++) {
      String latin = lines.get(i);
      String utf8 = decodeOrNull(StandardCharsets.ISO_8859_1.encode(latin), StandardCharsets.UTF_8);
      text.append(utf8 != null ? utf8 : latin).append('\n');
      sawUtf8 |= UTF8_SEQUENCE.matcher(latin).find();
      if (utf8 == null && latinLine == 0 && !COMMENT.matcher(latin).lookingAt()) {
        latinLine = i + 1;
      }
    }
    if (sawUtf8 && latinLine > 0) {
      LogFactory.getLog(PropertiesFile.class)
          .warn(
              name
                  + ":"
                  + latinLine
                  + ": This line is read as ISO-8859-1, though parts of the file look like UTF-8. Save all of it as UTF-8.");
    }
    return text.toString();
  }

  private static @Nullable String decodeOrNull(ByteBuffer bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }
}
