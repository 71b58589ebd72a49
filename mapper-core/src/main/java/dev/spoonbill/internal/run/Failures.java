package dev.spoonbill.internal.run;

import dev.spoonbill.exceptions.ConnectionFailureException;
import dev.spoonbill.exceptions.ConstraintViolationException;
import dev.spoonbill.exceptions.DatabaseException;
import dev.spoonbill.exceptions.DuplicateKeyException;
import dev.spoonbill.exceptions.PersistenceException;
import dev.spoonbill.exceptions.StatementTimeoutException;
import dev.spoonbill.exceptions.TransactionConflictException;
import dev.spoonbill.executor.result.ResultMapException;
import dev.spoonbill.internal.dialect.Dialect;
import dev.spoonbill.internal.dialect.Dialects;
import dev.spoonbill.internal.dialect.FailureKind;
import dev.spoonbill.internal.dialect.SqlErrors;
import dev.spoonbill.internal.text.Causes;
import dev.spoonbill.internal.text.LongText;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.transaction.TransactionException;
import dev.spoonbill.type.TypeException;
import java.lang.reflect.UndeclaredThrowableException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the exception that a caller sees, from the context that travelled with its cause. */
public final class Failures {
  private Failures() {}

  /** Is added to a cause as a suppressed exception, so plugins see the cause's own type. */
  private static final class FailureContext extends Exception {
    /** The failure in words, without values. */
    private final String reason;

    private final String report;
    private final FailureKind kind;
    private final @Nullable SQLException error;

    FailureContext(
        String subject, String reason, String details, Throwable failure, Dialect dialect) {
      super(subject, null, false, false);
      this.reason = reason;
      this.report = subject + " failed: " + reason + details;
      FailureContext inner = innermostContextOf(failure);
      List<SQLException> errors = SqlErrors.in(failure);
      if (inner != null) {
        error = inner.error;
        kind = inner.kind;
      } else {
        error = errors.isEmpty() ? null : dialect.mostInformative(errors);
        kind = error == null ? FailureKind.OTHER : dialect.kindOf(error);
      }
    }
  }

  /** Notes the statement that failed, unless a nested one is already noted. */
  static void note(
      Exception failure,
      String name,
      Configuration configuration,
      Dialect dialect,
      @Nullable String sql,
      Supplier<List<@Nullable Object>> values) {
    if (contextOf(failure) != null) {
      return;
    }
    List<@Nullable Object> bound = readable(values);
    boolean shown = configuration.isShowParameterValues();
    String reason =
        describe(
            failure, shown ? null : new DriverMessage(dialect, Objects.toString(sql, ""), bound));
    String details =
        (sql == null ? "" : "\nSQL: " + LongText.shorten(StatementLog.oneLine(sql)))
            + (shown && !bound.isEmpty() ? "\nValues: " + LongText.shorten(bound.toString()) : "");
    failure.addSuppressed(new FailureContext(name, reason, details, failure, dialect));
  }

  /** Notes a failed commit, in which the database may have checked deferred constraints. */
  static void noteCommit(Exception failure, Configuration configuration, Dialect dialect) {
    DriverMessage text = configuration.isShowParameterValues() ? null : withoutValues(dialect);
    failure.addSuppressed(
        new FailureContext("Commit", describe(failure, text), "", failure, dialect));
  }

  /** Whether a session has already thrown this failure, or one of its causes, to a caller. */
  static boolean isFromASession(Exception failure) {
    return Causes.of(failure).stream()
        .filter(
            each ->
                each instanceof DatabaseException || each.getClass() == PersistenceException.class)
        .anyMatch(each -> each.getCause() != null && contextOf(unwrap(each.getCause())) != null);
  }

  /** None, if reading them is what failed. */
  private static List<@Nullable Object> readable(Supplier<List<@Nullable Object>> values) {
    try {
      return values.get();
    } catch (RuntimeException e) {
      return List.of();
    }
  }

  /** The failure of an activity such as "Commit". A noted statement takes the activity's place. */
  public static PersistenceException of(String activity, Exception failure) {
    FailureContext context =
        contextOf(failure) != null ? contextOf(failure) : contextOf(unwrap(failure));
    if (context == null) {
      String reason = describe(failure, withoutValues(Dialects.UNKNOWN));
      context = new FailureContext(activity, reason, "", failure, Dialects.UNKNOWN);
    }
    String message = context.report;
    SQLException error = context.error;
    boolean mayRunAgain =
        context.kind == FailureKind.CONFLICT || context.kind == FailureKind.CONNECTION;
    // A refusal must not take its cause's type, which the caller may catch and ignore.
    if (unwrap(failure) instanceof TransactionException && !mayRunAgain) {
      return new TransactionException(message, failure);
    }
    if (error == null) {
      return new PersistenceException(message, failure);
    }
    return switch (context.kind) {
      case DUPLICATE_KEY -> new DuplicateKeyException(message, failure, error);
      case CONSTRAINT -> new ConstraintViolationException(message, failure, error);
      case CONFLICT -> new TransactionConflictException(message, failure, error);
      case TIMEOUT -> new StatementTimeoutException(message, failure, error);
      case CONNECTION -> new ConnectionFailureException(message, failure, error);
      case OTHER -> new PersistenceException(message, failure);
    };
  }

  private static DriverMessage withoutValues(Dialect dialect) {
    return new DriverMessage(dialect, "", List.of());
  }

  /**
   * The failure, followed by its reason unless it gives that itself. With a null {@code driverText}
   * the reason is shown as it is.
   */
  private static String describe(Exception failure, @Nullable DriverMessage driverText) {
    List<Throwable> causes = Causes.of(unwrap(failure));
    String text = causes.get(0).toString();
    Throwable reason = reasonAmong(causes);
    if (reason == null) {
      return LongText.shorten(text);
    }
    String whole = reason.toString();
    String message = Objects.toString(reason.getMessage(), "");
    FailureContext noted = contextOf(reason);
    String shown;
    if (noted != null) {
      shown = noted.reason;
    } else {
      String safe = driverText == null || message.isEmpty() ? message : driverText.of(reason);
      shown = safe.equals(message) ? whole : reason.getClass().getName() + ": " + safe;
    }
    if (text.contains(shown) || (shown.equals(whole) && contains(text, message))) {
      return LongText.shorten(text);
    }
    // A wrapper may have the reason's text in its own.
    String quoted = text.contains(whole) ? whole : message;
    return LongText.shorten(
        contains(text, quoted) ? text.replace(quoted, shown) : text + " Cause: " + shown);
  }

  private static boolean contains(String text, String part) {
    return !part.isEmpty() && text.contains(part);
  }

  /** A failure that is described already, the driver's exception, or that of a type handler. */
  private static @Nullable Throwable reasonAmong(List<Throwable> causes) {
    for (Throwable cause : causes) {
      if (cause instanceof SQLException || contextOf(cause) != null) {
        return cause;
      }
    }
    for (int i = 1; i < causes.size(); i++) {
      if (wrapsHandlers(causes.get(i - 1)) && !wrapsHandlers(causes.get(i))) {
        return causes.get(i);
      }
    }
    return null;
  }

  /** Whether it is what a failure to bind a value, or to read a column, comes wrapped in. */
  static boolean wrapsHandlers(Throwable failure) {
    return failure instanceof TypeException || failure instanceof ResultMapException;
  }

  /** A plugin's checked exception comes out of its proxy in a wrapper. */
  private static Throwable unwrap(Throwable failure) {
    return failure instanceof UndeclaredThrowableException && failure.getCause() != null
        ? unwrap(failure.getCause())
        : failure;
  }

  private static @Nullable FailureContext innermostContextOf(Throwable failure) {
    FailureContext found = null;
    for (Throwable cause : Causes.of(failure)) {
      found = contextOf(cause) != null ? contextOf(cause) : found;
      // A driver may give an earlier failure as the cause of this one.
      if (cause instanceof SQLException) {
        break;
      }
    }
    return found;
  }

  private static @Nullable FailureContext contextOf(Throwable failure) {
    for (Throwable suppressed : failure.getSuppressed()) {
      if (suppressed instanceof FailureContext context) {
        return context;
      }
    }
    return null;
  }
}
