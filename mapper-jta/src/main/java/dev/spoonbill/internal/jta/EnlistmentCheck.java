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

/** Checks, inside a JTA transaction, that an environment's manager suits its connections. */
final class EnlistmentCheck {
  private final Source source;
  private final DataSource dataSource;
  private final AtomicBoolean warned = new AtomicBoolean();
  private volatile boolean staysOutOfTransactions;

  EnlistmentCheck(Source source, DataSource dataSource) {
    this.source = source;
    this.dataSource = dataSource;
  }

  Enlistment of(Jta jta, Connection connection) throws SQLException {
    return isBuiltIn() ? Enlistment.NO : jta.server().enlistment(connection);
  }

  /**
   * Refuses, under {@code MANAGED}, a connection whose work the JTA transaction would not decide.
   * Each connection is asked, since a server may enlist one of a pool's and leave out the next.
   */
  void requireEnlisted(Jta jta, Connection connection) throws SQLException {
    Enlistment enlistment = of(jta, connection);
    if (enlistment == Enlistment.NO) {
      throw new TransactionException(
          source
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
    if (!warned.get() && of(jta, connection) == Enlistment.NO) {
      warnOnce(
          " is MANAGED, but its connection takes no part in the JTA transaction. What a procedure"
              + " writes there will survive a rollback.");
    }
  }

  /**
   * Refuses local transactions on a data source whose connections the JTA transaction owns. This
   * costs a connection of its own, so an answer from an active transaction is remembered.
   */
  void requireNotEnlisted(Jta jta) {
    if (staysOutOfTransactions) {
      return;
    }
    Enlistment enlistment = isBuiltIn() ? Enlistment.NO : ask(jta);
    if (enlistment == Enlistment.YES) {
      throw new TransactionException(
          source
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
    staysOutOfTransactions = jta.isActive();
  }

  /** Only asking is safe: a pool may pass commit or setAutoCommit on to an enlisted connection. */
  private Enlistment ask(Jta jta) {
    try {
      Connection connection = jta.server().connect(dataSource::getConnection, true);
      Undo repair = jta.server().beforeClose();
      try (repair;
          connection) {
        return of(jta, connection);
      }
    } catch (SQLException e) {
      throw new TransactionException(source + " cannot get a connection: " + e, e);
    }
  }

  private boolean isBuiltIn() {
    return dataSource instanceof PooledDataSource || dataSource instanceof UnpooledDataSource;
  }

  private void warnOnce(String problem) {
    if (!warned.get() && warned.compareAndSet(false, true)) {
      source.log().warn(source + problem);
    }
  }
}
