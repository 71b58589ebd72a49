package dev.spoonbill.internal.run;

import dev.spoonbill.internal.dialect.Dialect;
import dev.spoonbill.internal.dialect.SqlErrors;
import dev.spoonbill.internal.text.Causes;
import java.sql.BatchUpdateException;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a message says of a driver's or handler's exception while values are not to be shown. That
 * is its whole text, unless the text may carry data. Nothing inside a text is ever replaced.
 *
 * @param sql the statement's text, whose words are no secret
 * @param values the bound values, as far as they are known
 */
record DriverMessage(Dialect dialect, String sql, List<@Nullable Object> values) {
  private static final String LEFT_OUT = "left out, since it may quote data; the cause has it.";

  /** Shorter values are in every message, and tell nothing. */
  private static final int SHORTEST = 3;

  /** Drivers cut long values short, so this much of a value's start counts as the value. */
  private static final int START = 24;

  /** Ends a line, or the part of it that a driver has put in brackets. */
  private static final Pattern LINE_END = Pattern.compile("(?m)[).]?$");

  /** The standard's states for bad data, for when none of the driver's words can be shown. */
  private static final Map<String, String> DATA_STATES =
      Map.of(
          "22001", "A value is too long",
          "22003", "A number is out of range",
          "22007", "A date or time is invalid",
          "22008", "A date or time is out of range",
          "22012", "A division by zero",
          "22018", "A value cannot be converted",
          "23502", "A column takes no null");

  /** The text of a handler's, or of any other, exception. */
  String of(Throwable reason) {
    if (reason instanceof SQLException error) {
      return of(error);
    }
    String text = String.valueOf(reason.getMessage());
    return quotesValue(text, true) || quotesInput(reason) ? "Its text is " + LEFT_OUT : text;
  }

  private String of(SQLException error) {
    // A batch's own text may have the whole statement, with the values written in.
    if (error instanceof BatchUpdateException
        && error.getNextException() != null
        && !(error.getNextException() instanceof BatchUpdateException)) {
      return of(error.getNextException());
    }
    boolean applications = dialect.isRaisedByApplication(error);
    String safe = applications ? SqlErrors.text(error) : dialect.textWithoutData(error);
    boolean freeText = applications || (error.getSQLState() == null && error.getErrorCode() == 0);
    if (quotesValue(safe, freeText) || quotesInput(error)) {
      safe = "";
    }
    if (safe.equals(SqlErrors.text(error))) {
      return safe;
    }
    return safe.isBlank()
        ? summary(error, DATA_STATES) + ". The driver's text is " + LEFT_OUT
        : summary(error, Map.of())
            + ": "
            + safe.strip()
            + ". The rest of the driver's text is "
            + LEFT_OUT;
  }

  /** The JDK's parsers quote what they could not read, and a driver may pass their text on. */
  private static boolean quotesInput(Throwable reason) {
    return Causes.of(reason).stream()
        .filter(
            cause ->
                cause instanceof NumberFormatException || cause instanceof DateTimeParseException)
        .map(Throwable::getMessage)
        .anyMatch(text -> text != null && String.valueOf(reason.getMessage()).contains(text));
  }

  private String summary(SQLException error, Map<String, String> wordings) {
    String state = SqlErrors.state(error);
    String kind =
        switch (dialect.kindOf(error)) {
          case DUPLICATE_KEY -> "Duplicate key";
          case CONSTRAINT -> wordings.getOrDefault(state, "Constraint violation");
          case CONFLICT -> "Conflict with another transaction";
          case TIMEOUT -> "Timeout";
          case CONNECTION -> "Connection failure";
          case OTHER ->
              wordings.getOrDefault(
                  state,
                  state.startsWith("22") || error instanceof SQLDataException
                      ? "Invalid data"
                      : "Failure");
        };
    String constraint = dialect.constraintOf(error);
    return kind
        + " ("
        + (state.isEmpty() ? "" : "SQL state " + state + ", ")
        + "code "
        + error.getErrorCode()
        + (constraint == null ? "" : ", constraint " + constraint)
        + ")";
  }

  /**
   * Catches errors that the dialect does not know to carry data. A database puts a value in quotes,
   * or last after a colon, and may change its case. In free text, it counts wherever it stands.
   */
  private boolean quotesValue(String anyCase, boolean freeText) {
    String text = anyCase.toLowerCase(Locale.ROOT).replace("''", "'");
    Set<String> starts = new HashSet<>();
    for (Object value : values) {
      String whole = value == null || value instanceof Boolean ? "" : value.toString();
      starts.add(whole.substring(0, Math.min(whole.length(), START)).toLowerCase(Locale.ROOT));
    }
    String words = sql.toLowerCase(Locale.ROOT);
    for (String start : starts) {
      if (start.length() < SHORTEST || !text.contains(start) || words.contains(start)) {
        continue;
      }
      for (int at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
        int end = at + start.length();
        boolean alone = !continuesWord(text, at - 1, -1) && !continuesWord(text, end, 1);
        if (start.length() >= START || (alone && (freeText || isSetOff(text, at, end)))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isSetOff(String text, int from, int to) {
    if (text.startsWith(": ", from - 2)
        && LINE_END.matcher(text).region(to, text.length()).lookingAt()) {
      return true;
    }
    // A value that is also the name of a schema stands before a dot.
    boolean qualifies = text.startsWith(".", to) && continuesWord(text, to + 1, 1);
    return !qualifies && (isQuoted(text, from, to, '\'') || isQuoted(text, from, to, '"'));
  }

  private static boolean isQuoted(String text, int from, int to, char quote) {
    boolean opened =
        (from > 0 && text.charAt(from - 1) == quote)
            || text.chars().limit(from).filter(c -> c == quote).count() % 2 == 1;
    return opened && text.indexOf(quote, to) >= 0;
  }

  /** Whether a word, a class's name or a number such as 65,535 goes on in that direction. */
  private static boolean continuesWord(String text, int at, int direction) {
    if (at < 0 || at >= text.length()) {
      return false;
    }
    char c = text.charAt(at);
    int beyond = at + direction;
    return Character.isJavaIdentifierPart(c)
        || (c == ','
            && beyond >= 0
            && beyond < text.length()
            && Character.isDigit(text.charAt(beyond)));
  }
}
