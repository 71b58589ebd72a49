package dev.spoonbill.parsing;

import dev.spoonbill.exceptions.PersistenceException;
import org.jspecify.annotations.Nullable;

/**
 * A text could not be parsed. It is here for code that throws or catches it: Spoonbill's own
 * parsers throw {@link dev.spoonbill.builder.BuilderException}.
 */
public class ParsingException extends PersistenceException {
  private static final long serialVersionUID = 1L;

  public ParsingException() {}

  public ParsingException(@Nullable String message) {
    super(message);
  }

  public ParsingException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public ParsingException(@Nullable Throwable cause) {
    super(cause);
  }
}
