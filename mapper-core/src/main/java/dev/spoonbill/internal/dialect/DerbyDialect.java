package dev.spoonbill.internal.dialect;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;

/** Derby. An error's code is its severity, which says how much was undone. */
final class DerbyDialect extends Dialect {
  private static final int STATEMENT_SEVERITY = 20_000;

  /** Errors about data that name only columns and constraints. */
  private static final Set<String> WITHOUT_VALUES = Set.of("22012", "23502", "23505", "23513");

  DerbyDialect() {
    super("Apache Derby", "derby");
    addErrors(FailureKind.TIMEOUT, "40XL1", "40XL2", "XCL52");
  }

  @Override
  boolean undoesOnlyStatement(SQLException error) {
    return error.getErrorCode() == STATEMENT_SEVERITY || super.undoesOnlyStatement(error);
  }

  /**
   * Changing the level commits the transaction. To find out whether it has written, this calls
   * {@code setReadOnly}, which Derby refuses after a write.
   */
  @Override
  boolean isTooLateForIsolation(Connection connection) {
    try {
      // Use the driver's connection, since a pool may refuse the call for reasons of its own.
      Connection drivers = connection.unwrap(Connection.class);
      drivers.setReadOnly(drivers.isReadOnly());
      return false;
    } catch (SQLException e) {
      return SqlErrors.hasState(e, "25501");
    }
  }

  @Override
  public String textWithoutData(SQLException error) {
    return WITHOUT_VALUES.contains(SqlErrors.state(error))
        ? SqlErrors.text(error)
        : super.textWithoutData(error);
  }
}
