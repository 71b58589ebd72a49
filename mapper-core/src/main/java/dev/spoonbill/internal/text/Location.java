package dev.spoonbill.internal.text;

import dev.spoonbill.builder.BuilderException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Where something was written.
 *
 * @param source a file, or the class and method of an annotation
 * @param line counted from 1, or 0 where the source has no lines
 * @param column counted from 1, or 0 where the source has no lines
 */
public record Location(String source, int line, int column) implements Serializable {
  /** A place with no line, such as a method. */
  public static Location of(String source) {
    return new Location(source, 0, 0);
  }

  /** The place of a character in a text that starts here. */
  public Location within(String text, int offset) {
    if (line == 0) {
      return this;
    }
    int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    int lines = 0;
    for (int at = text.indexOf('\n'); at >= 0 && at < lineStart; at = text.indexOf('\n', at + 1)) {
      lines++;
    }
    return new Location(
        source, line + lines, lineStart == 0 ? column + offset : offset - lineStart + 1);
  }

  /** An error at this place. */
  public BuilderException error(String problem) {
    return new BuilderException(this + ": " + problem);
  }

  /** An error at this place, with its cause. */
  public BuilderException error(String problem, @Nullable Throwable cause) {
    return new BuilderException(this + ": " + problem, cause);
  }

  @Override
  public String toString() {
    return line == 0 ? source : source + ":" + line + ":" + column;
  }
}
