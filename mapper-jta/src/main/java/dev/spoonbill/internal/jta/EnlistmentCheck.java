package dev.spoonbill.internal.jta;

import dev.spoonbill.datasource.pooled.PooledDataSource;
import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import dev.spoonbill.internal.dialect.Enlistment;
import dev.spoonbill.internal.jta.server.Undo;
import dev.spoonbill.transaction.TransactionException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;

/**
 * Checks, inside a JTA transaction, that an environment's transaction manager suits its
 * connections.
 */
final class EnlistmentCheck {
  private final FactoryEnvironment environment;
  private final DataSource dataSource;
  private final AtomicBoolean warned = new AtomicBoolean();
  private volatile boolean knownNotEnlisted;

  EnlistmentCheck(FactoryEnvironment environment, DataSource dataSource) {
    this.environment = environment;
    this.dataSource = dataSource;
  }

  Enlistment enlistmentOf(Jta jta, Connection connection) throws SQLException {
    return isBuiltInDataSource() ? Enlistment.NO : jta.server().enlistment(connection);
  }

  /**
   * Refuses, under {@code MANAGED}, a connection that is not enlisted in the JTA transaction. Each
   * connection is checked, since a server may enlist one of a pool's and leave out the next.
   */
  void requireEnlisted(Jta jta, Connection connection) throws SQLException {
    Enlistment enlistment = enlistmentOf(jta, connection);
    if (enlistment == Enlistment.NO) {
      throw new TransactionException(
          environment
              + " is MANAGED, but its connection takes no part in the JTA transaction, so its writes"
              + " and locks would not end with it. Use a JTA data source of the server, or"
              + " <transactionManager type=\"JDBC\"/>. If you open the session yourself, do so"
              + " inside the transaction.");
    }
    if (enlistment == Enlistment.UNKNOWN) {
      warnOnce(
          " is MANAGED, and its connections give no sign of whether they are enlisted in the JTA"
              + " transaction. Unless its data source is a JTA one, writes will survive a"
              + " rollback.");
    }
  }

  /** For a procedure that a select calls, which may or may not write. */
  void warnUnlessEnlisted(Jta jta, Connection connection) throws SQLException {
    if (!warned.get() && enlistmentOf(jta, connection) == Enlistment.NO) {
      warnOnce(
          " is MANAGED, but its connection takes no part in the JTA transaction. What a procedure"
              + " writes there will survive a rollback.");
    }
  }

  /**
   * Refuses local transactions on a data source whose connections the JTA transaction owns. The
   * check takes an extra connection, so a pass in an active transaction is remembered.
   */
  void requireNotEnlisted(Jta jta) {
    if (knownNotEnlisted) {
      return;
    }
    Enlistment enlistment = isBuiltInDataSource() ? Enlistment.NO : inspectNewConnection(jta);
    if (enlistment == Enlistment.YES) {
      throw new TransactionException(
          environment
              + " runs local transactions, but its connections arrive with auto-commit off, as"
              + " those enlisted in the JTA transaction do. Use <transactionManager"
              + " type=\"MANAGED\"/>, or a non-JTA data source that has auto-commit on.");
    }
    warnOnce(
        " is not enlisted in the JTA transaction: its work commits by itself, and stays if that"
            + " transaction rolls back."
            + (enlistment == Enlistment.UNKNOWN
                ? " Its connections give no sign of enlistment, so make sure that its data source"
                    + " is no JTA one."
                : ""));
    knownNotEnlisted = jta.isActive();
  }

  /**
   * Inspects a connection without trying a local transaction on it: a pool may pass commit or
   * setAutoCommit on to an enlisted connection.
   */
  private Enlistment inspectNewConnection(Jta jta) {
    try {
      Connection connection = jta.server().connect(dataSource::getConnection, true);
      Undo workaround = jta.server().beforeClose();
      try (workaround;
          connection) {
        return enlistmentOf(jta, connection);
      }
    } catch (SQLException e) {
      throw new TransactionException(environment + " cannot get a connection: " + e, e);
    }
  }

  private boolean isBuiltInDataSource() {
    return dataSource instanceof PooledDataSource || dataSource instanceof UnpooledDataSource;
  }

  private void warnOnce(String problem) {
    if (!warned.get() && warned.compareAndSet(false, true)) {
      environment.log().warn(environment + problem);
    }
  }
}
