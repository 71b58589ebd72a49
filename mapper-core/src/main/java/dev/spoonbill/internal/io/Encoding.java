package dev.spoonbill.internal.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * An encoding that is detected from a file's first bytes.
 *
 * @param markLength the length of the byte-order mark, or 0 when there is none
 */
public record Encoding(Charset charset, int markLength) {
  /**
   * Reads a byte-order mark, or the zero bytes that ASCII characters have in the wide encodings.
   * Null means an ASCII-compatible encoding, such as UTF-8 or ISO-8859-1.
   */
  public static @Nullable Encoding detect(byte[] bytes) {
    int head = 0;
    for (int i = 0; i < 4; i++) {
      head = (head << 8) | (i < bytes.length ? bytes[i] & 0xFF : 0x20);
    }
    if (head >>> 8 == 0xEFBBBF) {
      return new Encoding(StandardCharsets.UTF_8, 3);
    }
    if (head == 0xFEFF || head >>> 8 == 0) {
      return new Encoding(Charset.forName("UTF-32BE"), head == 0xFEFF ? 4 : 0);
    }
    if (head == 0xFFFE0000 || head << 8 == 0) {
      return new Encoding(Charset.forName("UTF-32LE"), head == 0xFFFE0000 ? 4 : 0);
    }
    int first = head >>> 16;
    if (first == 0xFEFF || first >>> 8 == 0) {
      return new Encoding(StandardCharsets.UTF_16BE, first == 0xFEFF ? 2 : 0);
    }
    if (first == 0xFFFE || (first & 0xFF) == 0) {
      return new Encoding(StandardCharsets.UTF_16LE, first == 0xFFFE ? 2 : 0);
    }
    return null;
  }
}
