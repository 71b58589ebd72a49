package dev.spoonbill.internal.dialect;

import dev.spoonbill.session.TransactionIsolationLevel;
import dev.spoonbill.transaction.TransactionException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What Spoonbill knows of one database. This class follows the SQL standard and JDBC, and each
 * subclass overrides the methods where its database differs. {@link Dialects} lists them.
 */
public abstract class Dialect {
  /**
   * The longest statement timeout that is passed to a driver, about 24 days. Several drivers count
   * it as milliseconds in an {@code int}, and fail or time out early beyond that.
   */
  public static final int MAX_TIMEOUT_SECONDS = Integer.MAX_VALUE / 1000;

  /** How long a connection may take, after a failure, to show that it still works. */
  public static final int VALIDATION_SECONDS = 10;

  /** The standard's classes of errors in one statement: its text, parameters, data or rights. */
  private static final Set<String> STATEMENT_CLASSES =
      Set.of(
          "01", "02", "07", "09", "0A", "20", "21", "22", "23", "24", "27", "2F", "34", "38", "39",
          "3D", "3F", "42", "44", "45", "54");

  private static final Set<String> DATA_CLASSES = Set.of("22", "23", "44");
  private static final Pattern CONSTRAINT =
      Pattern.compile("(?i)(?:constraint|unique index) [(\"'`]([^)\"'`]+)");

  private final String productName;
  private final String telemetryName;

  // Only constructors add to these two.
  private final Map<String, FailureKind> knownErrors = new HashMap<>();
  private final Map<SqlEffect, List<String>> phrases = new EnumMap<>(SqlEffect.class);

  Dialect(String productName, String telemetryName) {
    this.productName = productName;
    this.telemetryName = telemetryName;
  }

  /**
   * Adds errors whose kind the standard's SQL states don't tell, each written as {@code STATE},
   * {@code STATE/CODE} or {@code /CODE}.
   */
  final void addErrors(FailureKind kind, String... errors) {
    for (String error : errors) {
      knownErrors.put(error, kind);
      if (error.contains("/")) {
        knownErrors.put(error.substring(error.indexOf('/')), kind);
      }
    }
  }

  /** Sets the words by which this database's SQL has an effect, for {@link SqlClassifier}. */
  final void setPhrases(SqlEffect effect, String... texts) {
    phrases.put(effect, List.of(texts));
  }

  /** Whether JDBC's metadata gives this database that name. */
  boolean isFor(String name) {
    return name.equals(productName);
  }

  /** OpenTelemetry's {@code db.system.name}. */
  public final String telemetryName() {
    return telemetryName;
  }

  /** OpenTelemetry's {@code db.response.status_code}. */
  public @Nullable String statusCode(SQLException error) {
    return error.getSQLState() != null ? error.getSQLState() : vendorCode(error);
  }

  final Map<SqlEffect, List<String>> phrases() {
    return phrases;
  }

  // Kinds of failure

  public FailureKind kindOf(SQLException error) {
    // A code counts with any state, since drivers differ in those.
    FailureKind known =
        knownErrors.getOrDefault(
            "/" + error.getErrorCode(), knownErrors.get(SqlErrors.state(error)));
    return known != null ? known : standardKindOf(error);
  }

  /** For an error that may be of another database, where a code alone means something else. */
  final @Nullable FailureKind kindByStateAndCode(SQLException error) {
    String state = SqlErrors.state(error);
    return state.isEmpty()
        ? null
        : knownErrors.getOrDefault(state + "/" + error.getErrorCode(), knownErrors.get(state));
  }

  private static FailureKind standardKindOf(SQLException error) {
    String state = SqlErrors.state(error);
    if (state.equals("23505")) {
      return FailureKind.DUPLICATE_KEY;
    }
    if (state.startsWith("23")
        || state.equals("40002")
        || error instanceof SQLIntegrityConstraintViolationException) {
      return FailureKind.CONSTRAINT;
    }
    if (state.equals("40001")) {
      return FailureKind.CONFLICT;
    }
    if (state.startsWith("08") || error instanceof SQLRecoverableException) {
      return FailureKind.CONNECTION;
    }
    return error instanceof SQLTimeoutException ? FailureKind.TIMEOUT : FailureKind.OTHER;
  }

  /**
   * The most informative exception: the first whose kind is known, else the first with a SQL state,
   * else the first.
   */
  public SQLException mostInformative(List<SQLException> errors) {
    return errors.stream()
        .filter(error -> kindOf(error) != FailureKind.OTHER)
        .findFirst()
        .or(() -> errors.stream().filter(error -> error.getSQLState() != null).findFirst())
        .orElse(errors.get(0));
  }

  // The transaction after a failure

  /**
   * The state of the connection's transaction after the failure. Call it before any other statement
   * runs, since that may begin a new one.
   *
   * @throws SQLException if the database does not answer, so that the state is unknown
   */
  public TransactionState stateAfter(FailedStatement failed, Connection connection)
      throws SQLException {
    if (failed.errors().stream().anyMatch(this::endsTransaction)) {
      return TransactionState.LOST;
    }
    return survived(failed, connection) ? TransactionState.ACTIVE : TransactionState.LOST;
  }

  private boolean survived(FailedStatement failed, Connection connection) throws SQLException {
    if (undoesOnlyStatement(failed.error()) && !failed.mayHaveRolledBackItself()) {
      return true;
    }
    if (failed.inTypeHandler() || !mayComeFromDriver(failed.error())) {
      // No statement has failed in the database, but a pool may have taken the connection away.
      return connection.isValid(VALIDATION_SECONDS);
    }
    return isTransactionIntact(failed, connection);
  }

  /**
   * Most drivers give their errors a state or a code. One with neither is a plugin's or a pool's.
   */
  boolean mayComeFromDriver(SQLException error) {
    return error.getSQLState() != null || error.getErrorCode() != 0;
  }

  /**
   * Called before a procedure or a batch, which may lose the transaction and go on in a new one. A
   * dialect that could not tell afterwards sets a savepoint, to look for after a failure.
   *
   * @return whether it has set one
   */
  public boolean setSavepoint(Connection connection) throws SQLException {
    return false;
  }

  /** Makes sure that the driver's next {@code rollback} reaches the database. */
  public void beginUnlessRunning(Connection connection) throws SQLException {}

  /** Whether this error always rolls back the whole transaction. */
  boolean endsTransaction(SQLException error) {
    return kindOf(error) == FailureKind.CONNECTION || SqlErrors.stateClass(error).equals("40");
  }

  /** Whether this error never rolls back more than its statement. */
  boolean undoesOnlyStatement(SQLException error) {
    return STATEMENT_CLASSES.contains(SqlErrors.stateClass(error)) || breaksConstraint(error);
  }

  /**
   * Whether the transaction's earlier work is still there, for errors whose code doesn't show that.
   * A subclass queries its database; this default goes by the code.
   */
  boolean isTransactionIntact(FailedStatement failed, Connection connection) throws SQLException {
    return undoesOnlyStatement(failed.error());
  }

  /** Whether the transaction is {@link TransactionState#ABORTED} now. */
  public boolean isAborted(Connection connection) throws SQLException {
    return false;
  }

  /** The same, as far as the driver knows it without asking the database. */
  public boolean showsAborted(Connection connection) throws SQLException {
    return false;
  }

  /** Whether the transaction is still open after its commit has failed. */
  public boolean survivedFailedCommit(Connection connection) throws SQLException {
    return false;
  }

  // Enlistment and isolation

  /** Infers enlistment from auto-commit, since JDBC has no call for it. */
  public Enlistment enlistment(Connection connection) throws SQLException {
    return connection.getAutoCommit() ? Enlistment.NO : Enlistment.YES;
  }

  /**
   * Sets the level for the work that follows.
   *
   * @throws TransactionException if it would not take effect, or would commit earlier work
   */
  public void setIsolation(Connection connection, TransactionIsolationLevel level)
      throws SQLException {
    // Some drivers commit even when the level stays the same.
    if (connection.getTransactionIsolation() == level.getLevel()) {
      return;
    }
    if (isTooLateForIsolation(connection)) {
      throw isolationRefusal(level, "the database's transaction has already begun");
    }
    connection.setTransactionIsolation(level.getLevel());
    int actual = connection.getTransactionIsolation();
    if (actual != Connection.TRANSACTION_NONE && actual < level.getLevel()) {
      throw isolationRefusal(level, "the driver has kept a weaker level");
    }
  }

  /** Whether the driver would accept a new level now, and then ignore it or commit. */
  boolean isTooLateForIsolation(Connection connection) throws SQLException {
    return false;
  }

  /**
   * Sets the level by SQL after the driver has refused it. A failure here may abort the
   * transaction.
   *
   * @return false if there is no such way
   */
  public boolean setIsolationBySql(
      Connection connection, TransactionIsolationLevel level, Exception refusal)
      throws SQLException {
    return false;
  }

  /** Whether the connection may see other transactions' uncommitted rows. */
  public boolean readsUncommitted(Connection connection) throws SQLException {
    return connection.getTransactionIsolation() == Connection.TRANSACTION_READ_UNCOMMITTED;
  }

  // Messages

  /** The part of the error's text that is known to quote no values: all of it, some, or none. */
  public String textWithoutData(SQLException error) {
    return isAboutData(error) ? "" : SqlErrors.text(error);
  }

  final boolean isAboutData(SQLException error) {
    return DATA_CLASSES.contains(SqlErrors.stateClass(error))
        || error instanceof SQLDataException
        || breaksConstraint(error);
  }

  /** Whether a procedure or trigger of the application wrote the error's text. */
  public boolean isRaisedByApplication(SQLException error) {
    return SqlErrors.stateClass(error).equals("45");
  }

  /** The name of the constraint that the error is about, if its text gives one. */
  public final @Nullable String constraintOf(SQLException error) {
    Matcher name = constraintPattern(error).matcher(SqlErrors.text(error));
    return breaksConstraint(error) && name.find() ? name.group(1) : null;
  }

  /** Its first group is the constraint's name. */
  Pattern constraintPattern(SQLException error) {
    return CONSTRAINT;
  }

  private boolean breaksConstraint(SQLException error) {
    FailureKind kind = kindOf(error);
    return kind == FailureKind.DUPLICATE_KEY || kind == FailureKind.CONSTRAINT;
  }

  // For subclasses

  static @Nullable String vendorCode(SQLException error) {
    return error.getErrorCode() == 0 ? null : Integer.toString(error.getErrorCode());
  }

  /** The error's text up to where the pattern is first found. */
  static String textBefore(Pattern data, SQLException error) {
    return data.split(SqlErrors.text(error), 2)[0];
  }

  /** The first value that a select returns. */
  static @Nullable String query(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      return rows.next() ? rows.getString(1) : null;
    }
  }

  static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** The standard's statement that sets the level of one transaction. */
  static String setTransaction(TransactionIsolationLevel level) {
    return "set transaction isolation level " + level.name().replace('_', ' ');
  }

  private static TransactionException isolationRefusal(
      TransactionIsolationLevel level, String reason) {
    return new TransactionException(
        "The isolation level "
            + level
            + " cannot take effect, since "
            + reason
            + ". Ask for it before the transaction's first statement, or, as XA may require, set it"
            + " on the data source.");
  }
}
