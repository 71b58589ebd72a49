package dev.spoonbill.internal.expression;

import dev.spoonbill.builder.BuilderException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A failure on its way up to the {@link Expression}, which alone knows the text to report. Its own
 * type keeps it apart from whatever a {@link TopLevelName} throws. Its message names types, never
 * values, which may be secret.
 */
final class EvaluationFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 500;

  private final transient Function<String, RuntimeException> type;

  private EvaluationFailure(
      Function<String, RuntimeException> type, String problem, @Nullable Throwable cause) {
    super(problem, cause, false, false);
    this.type = type;
  }

  /** A fault to report as the exception that the given constructor makes. */
  EvaluationFailure(Function<String, RuntimeException> type, String problem) {
    this(type, problem, null);
  }

  /** A fault to report as a {@link BuilderException}. */
  EvaluationFailure(String problem) {
    this(BuilderException::new, problem, null);
  }

  EvaluationFailure(String problem, @Nullable Throwable cause) {
    this(BuilderException::new, problem, cause);
  }

  /** The cause's own message stays out, as it may repeat an argument. */
  static EvaluationFailure thrownBy(String member, Throwable cause) {
    if (cause instanceof VirtualMachineError error) {
      throw error;
    }
    return new EvaluationFailure(member + " threw " + cause.getClass().getName() + ".", cause);
  }

  RuntimeException report(String expression) {
    RuntimeException report =
        type.apply("Cannot evaluate " + quote(expression) + ": " + getMessage());
    if (getCause() != null) {
      report.initCause(getCause());
    }
    return report;
  }

  static String quote(String text) {
    return "\""
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "\"";
  }

  static String typeOf(@Nullable Object value) {
    return value == null ? "null" : value.getClass().getTypeName();
  }
}
