package dev.spoonbill.internal.dialect;

import dev.spoonbill.internal.text.Causes;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the driver's exceptions in a failure, and reads their state and message, which may be null.
 */
public final class SqlErrors {
  private SqlErrors() {}

  /**
   * The SQL exceptions among the causes, each followed by its next exceptions. Pools and servers
   * wrap them.
   */
  public static List<SQLException> in(Throwable failure) {
    List<SQLException> errors = new ArrayList<>();
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable link : Causes.of(failure)) {
      SQLException next = link instanceof SQLException error ? error : null;
      for (; next != null && seen.add(next); next = next.getNextException()) {
        errors.add(next);
      }
    }
    return errors;
  }

  /** Whether one of the driver's exceptions has this SQL state. */
  static boolean hasState(Throwable failure, String state) {
    return in(failure).stream().anyMatch(error -> state.equals(error.getSQLState()));
  }

  /** The SQL state, or an empty text. */
  public static String state(SQLException error) {
    return Objects.toString(error.getSQLState(), "");
  }

  /** The first two characters of the SQL state, or an empty text. */
  static String stateClass(SQLException error) {
    String state = state(error);
    return state.length() < 2 ? "" : state.substring(0, 2);
  }

  /** The message, or an empty text. */
  public static String text(SQLException error) {
    return Objects.toString(error.getMessage(), "");
  }
}
