package dev.spoonbill.internal.text;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes passwords out of text and exceptions. It knows the forms in which URLs carry them, and the
 * values of one connection's settings, which a driver may echo in any form.
 */
public final class Secrets {
  /** Knows no value, so it hides only what looks like a password. */
  public static final Secrets NONE = new Secrets(List.of());

  private static final String MASK = "***";
  private static final String NAMES =
      "password\\d?|passwd|pwd|passphrase|secret|token|credentials?|(?:access|api|private|secret)_?key";
  private static final Pattern SECRET_NAME = Pattern.compile("(?i)(?:" + NAMES + ")$");

  /** The first group of each is the secret: name=value, //user:value@ and Oracle's user/value@. */
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile(
              "(?i)(?:" + NAMES + ") *= *(\\{(?:[^}]|}})*+}|\"[^\"]*\"|'[^']*'|[^;&\\r\\n]+)"),
          Pattern.compile("//[^/:@;?\\s]*:(?!\\d+[/;?,])(\\S+)@"),
          Pattern.compile("(?i)jdbc:oracle:\\w+:[^/@\\s]+/(\"[^\"]*\"|\\S+)@"));

  /**
   * A shorter value is hidden only as a whole word, since masking it inside other words would let a
   * reader guess it.
   */
  private static final int DISTINCTIVE_LENGTH = 6;

  private final List<String> values;

  private Secrets(List<String> values) {
    this.values = values;
  }

  /** The secrets among these settings: the values of password-like names, and those inside URLs. */
  public static Secrets in(Properties settings) {
    Secrets secrets = NONE;
    for (String name : settings.stringPropertyNames()) {
      String value = settings.getProperty(name);
      secrets = SECRET_NAME.matcher(name).find() ? secrets.and(value) : secrets.andThoseIn(value);
    }
    return secrets;
  }

  /** These secrets and one more. */
  public Secrets and(@Nullable String value) {
    if (value == null || value.isBlank()) {
      return this;
    }
    List<String> more = new ArrayList<>(values);
    more.add(value);
    more.sort(Comparator.comparingInt(String::length).reversed());
    return new Secrets(more);
  }

  /** These secrets and those that a URL carries. */
  public Secrets andThoseIn(@Nullable String url) {
    Secrets secrets = this;
    for (Pattern form : FORMS) {
      for (MatchResult match : form.matcher(url == null ? "" : url).results().toList()) {
        String value = match.group(1);
        secrets = secrets.and(value).and(value.replaceAll("^[{\"']|[}\"']$", ""));
      }
    }
    return secrets;
  }

  /** The text with every secret masked; {@code "null"} for null. */
  public String hide(@Nullable String text) {
    String result = String.valueOf(text);
    for (String value : values) {
      result =
          value.length() >= DISTINCTIVE_LENGTH
              ? result.replace(value, MASK)
              : result.replaceAll(
                  "(?<!\\p{Alnum})" + Pattern.quote(value) + "(?!\\p{Alnum})", MASK);
    }
    for (Pattern form : FORMS) {
      result = form.matcher(result).replaceAll(Secrets::masked);
    }
    return result;
  }

  private static String masked(MatchResult match) {
    String whole = match.group();
    return Matcher.quoteReplacement(
        whole.substring(0, match.start(1) - match.start())
            + MASK
            + whole.substring(match.end(1) - match.start()));
  }

  /**
   * The failure itself if nothing in it shows a secret. Otherwise a masked copy, with the same
   * stack trace, SQL state and error code, and the nearest of JDBC's own exception classes.
   */
  public SQLException scrub(SQLException failure) {
    return (SQLException) scrub((Throwable) failure);
  }

  /** The failure itself if nothing in it shows a secret, otherwise a masked copy. */
  public Throwable scrub(Throwable failure) {
    return containsSecret(failure, identitySet()) ? copy(failure, identitySet()) : failure;
  }

  private boolean containsSecret(@Nullable Throwable failure, Set<Throwable> seen) {
    if (failure == null || !seen.add(failure)) {
      return false;
    }
    return Stream.of(failure.toString(), String.valueOf(failure.getMessage()))
            .anyMatch(text -> !hide(text).equals(text))
        || containsSecret(failure.getCause(), seen)
        || Arrays.stream(failure.getSuppressed()).anyMatch(other -> containsSecret(other, seen))
        || (failure instanceof SQLException sql && containsSecret(sql.getNextException(), seen));
  }

  private Throwable copy(Throwable failure, Set<Throwable> seen) {
    seen.add(failure);
    Throwable copy =
        failure instanceof SQLException sql
            ? copyOfSql(sql)
            : new Exception(hide(failure.toString()));
    copy.setStackTrace(failure.getStackTrace());
    Throwable cause = failure.getCause();
    if (cause != null && !seen.contains(cause)) {
      copy.initCause(copy(cause, seen));
    }
    for (Throwable other : failure.getSuppressed()) {
      if (!seen.contains(other)) {
        copy.addSuppressed(copy(other, seen));
      }
    }
    SQLException next = failure instanceof SQLException sql ? sql.getNextException() : null;
    if (next != null && !seen.contains(next)) {
      ((SQLException) copy).setNextException((SQLException) copy(next, seen));
    }
    return copy;
  }

  private SQLException copyOfSql(SQLException failure) {
    String message = hide(failure.getMessage());
    Class<?> type = failure.getClass();
    while (!type.getPackageName().equals("java.sql")) {
      type = type.getSuperclass();
    }
    try {
      return type.asSubclass(SQLException.class)
          .getConstructor(String.class, String.class, int.class)
          .newInstance(message, failure.getSQLState(), failure.getErrorCode());
    } catch (ReflectiveOperationException noSuchConstructor) {
      return new SQLException(message, failure.getSQLState(), failure.getErrorCode());
    }
  }

  private static Set<Throwable> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
