package dev.spoonbill.internal.dialect;

import java.sql.SQLException;
import java.util.List;

/**
 * A failure, as a dialect needs to know it.
 *
 * @param error the driver's most informative exception
 * @param errors all of the driver's exceptions, of which a batch may have one for each row
 * @param effects what the statement was to do
 * @param afterWrite whether the transaction is known to have changed rows before
 * @param inTypeHandler whether it arose while a value was bound or a column was read
 * @param afterSavepoint whether {@link Dialect#setSavepoint} has set one for this statement
 */
public record FailedStatement(
    SQLException error,
    List<SQLException> errors,
    SqlEffects effects,
    boolean afterWrite,
    boolean inTypeHandler,
    boolean afterSavepoint) {

  /**
   * Whether the database must still hold uncommitted rows, even if it is one that commits before
   * DDL.
   */
  boolean expectsWrites() {
    return afterWrite && !effects.has(SqlEffect.DEFINITION);
  }

  /** A procedure may roll back before it raises its error, whatever that is. */
  boolean mayHaveRolledBackItself() {
    return afterWrite && effects.has(SqlEffect.PROCEDURE);
  }
}
