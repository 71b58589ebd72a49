package dev.spoonbill.transaction.managed;

import dev.spoonbill.internal.properties.GivenProperties;
import dev.spoonbill.internal.properties.PropertyOwner;
import dev.spoonbill.session.TransactionIsolationLevel;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.transaction.TransactionFactory;
import java.sql.Connection;
import java.util.List;
import java.util.Properties;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Creates transactions that a container ends. Its one property is {@code closeConnection}. */
public class ManagedTransactionFactory implements TransactionFactory {
  private static final String CLOSE_CONNECTION = "closeConnection";

  private boolean closeConnection = true;

  @Override
  public void setProperties(@Nullable Properties props) {
    GivenProperties given = new GivenProperties(PropertyOwner.TRANSACTION_MANAGER, props);
    given.allowOnly(this, ManagedTransactionFactory.class, List.of(CLOSE_CONNECTION));
    closeConnection = given.flag(CLOSE_CONNECTION, closeConnection);
  }

  /** Whether closing a transaction closes its connection. */
  public boolean isCloseConnection() {
    return closeConnection;
  }

  @Override
  public Transaction newTransaction(Connection conn) {
    return new ManagedTransaction(conn, closeConnection);
  }

  /** The container decides on auto-commit, so that argument is not used. */
  @Override
  public Transaction newTransaction(
      DataSource dataSource, @Nullable TransactionIsolationLevel level, boolean autoCommit) {
    return new ManagedTransaction(dataSource, level, closeConnection);
  }
}
