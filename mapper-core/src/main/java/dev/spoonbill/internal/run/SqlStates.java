package dev.spoonbill.internal.run;

import dev.spoonbill.exceptions.ConnectionFailureException;
import dev.spoonbill.exceptions.ConstraintViolationException;
import dev.spoonbill.exceptions.DuplicateKeyException;
import dev.spoonbill.exceptions.PersistenceException;
import dev.spoonbill.exceptions.StatementTimeoutException;
import dev.spoonbill.exceptions.TransactionConflictException;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTimeoutException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells the kinds of database failure apart, by SQL state and, where that is too coarse, by vendor
 * code.
 */
public final class SqlStates {
  private static final int MAX_CAUSES = 32;

  /** Under 23000: MySQL and MariaDB, Oracle, and SQL Server. */
  private static final Set<Integer> DUPLICATE_CODES = Set.of(1022, 1062, 1586, 1, 2601, 2627);

  /** After the standard's: PostgreSQL, H2, MariaDB's snapshot isolation, and Oracle. */
  private static final Set<String> CONFLICTS =
      Set.of("40001", "40P01", "90131", "HY000/1020", "61000/60", "72000/8177");

  /** PostgreSQL's cancel and lock timeout, H2's lock timeout, and MySQL's and MariaDB's three. */
  private static final Set<String> TIMEOUTS =
      Set.of("57014", "55P03", "HYT00", "HY000/1205", "70100/1969", "HY000/3024");

  /** PostgreSQL shutting down, H2 broken or closed, and MariaDB's kill. */
  private static final Set<String> LOST =
      Set.of("57P01", "57P02", "57P03", "90067", "90098", "90121", "70100/1927");

  private SqlStates() {}

  /** The driver's SQL state, if the failure has one. Payara's proxies wrap it in unchecked ones. */
  public static @Nullable String stateOf(Throwable failure) {
    Throwable at = failure;
    for (int i = 0; at != null && i < MAX_CAUSES; i++, at = at.getCause()) {
      if (at instanceof SQLException sql && sql.getSQLState() != null) {
        return sql.getSQLState();
      }
    }
    return null;
  }

  /**
   * Whether the transaction's work so far is gone, while later work could still commit: on a
   * connection that the pool puts in a broken one's place, or in the transaction that follows a
   * deadlock. PostgreSQL begins none by itself, and a savepoint can undo its deadlocks.
   */
  public static boolean losesWork(Exception failure) {
    PersistenceException kind = classify("", failure);
    return kind instanceof ConnectionFailureException
        || (kind instanceof TransactionConflictException conflict
            && !conflict.getSqlException().getClass().getName().startsWith("org.postgresql."));
  }

  /** The exception for the first failure among the causes whose kind is known. */
  static PersistenceException classify(String message, Exception cause) {
    Throwable at = cause;
    for (int i = 0; at != null && i < MAX_CAUSES; i++) {
      PersistenceException known =
          at instanceof SQLException sql ? classify(message, cause, sql) : null;
      if (known != null) {
        return known;
      }
      at =
          at.getCause() == null && at instanceof SQLException sql
              ? sql.getNextException()
              : at.getCause();
    }
    return new PersistenceException(message, cause);
  }

  private static @Nullable PersistenceException classify(
      String message, Exception cause, SQLException sql) {
    String state = Objects.toString(sql.getSQLState(), "");
    Predicate<Set<String>> among =
        states -> states.contains(state) || states.contains(state + "/" + sql.getErrorCode());
    if (state.equals("23505")
        || (state.equals("23000") && DUPLICATE_CODES.contains(sql.getErrorCode()))) {
      return new DuplicateKeyException(message, cause, sql);
    }
    if (state.startsWith("23") || sql instanceof SQLIntegrityConstraintViolationException) {
      return new ConstraintViolationException(message, cause, sql);
    }
    if (among.test(CONFLICTS)) {
      return new TransactionConflictException(message, cause, sql);
    }
    if (state.startsWith("08") || among.test(LOST) || sql instanceof SQLRecoverableException) {
      return new ConnectionFailureException(message, cause, sql);
    }
    return among.test(TIMEOUTS) || sql instanceof SQLTimeoutException
        ? new StatementTimeoutException(message, cause, sql)
        : null;
  }
}
