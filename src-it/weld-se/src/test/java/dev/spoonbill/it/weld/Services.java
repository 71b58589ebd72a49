package dev.spoonbill.it.weld;

import com.arjuna.ats.arjuna.common.arjPropertyManager;
import com.arjuna.ats.jta.common.JTAEnvironmentBean;
import com.arjuna.ats.jta.common.jtaPropertyManager;
import dev.spoonbill.it.contract.Store;
import dev.spoonbill.it.servers.Postgres;
import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.AgroalConnectionPoolConfiguration.ConnectionValidator;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.exceptionsorter.PostgreSQLExceptionSorter;
import io.agroal.api.transaction.TransactionIntegration;
import io.agroal.narayana.NarayanaTransactionIntegration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.postgresql.xa.PGXADataSource;

/** What a server would provide: Narayana, and the contract's data sources, in JNDI. */
final class Services {
  private static final String H2 = "jdbc:h2:mem:notes;DB_CLOSE_DELAY=-1";
  private static boolean bound;
  private static Postgres postgres;

  private Services() {}

  static synchronized void bind() throws Exception {
    if (bound) {
      return;
    }
    bound = true;
    // It would open a socket.
    arjPropertyManager.getCoordinatorEnvironmentBean().setTransactionStatusManagerEnable(false);
    JTAEnvironmentBean jta = jtaPropertyManager.getJTAEnvironmentBean();
    jta.setTransactionManagerJNDIContext("java:comp/TransactionManager");
    jta.setTransactionSynchronizationRegistryJNDIContext(
        "java:comp/TransactionSynchronizationRegistry");
    jta.setUserTransactionJNDIContext("java:comp/UserTransaction");

    Context root = new InitialContext();
    root.bind("greeting", "hello");
    Context jdbc = root.createSubcontext("jdbc");
    DataSource enlisted = pool(H2, null, jta());
    jdbc.bind("enlisted", enlisted);
    jdbc.bind("xa", pool(H2, JdbcDataSource.class, jta()));
    jdbc.bind("plain", pool(H2, null, TransactionIntegration.none()));
    jdbc.bind("observer", pool(H2, null, TransactionIntegration.none()));
    Context component = root.createSubcontext("java:comp");
    component.bind("TransactionManager", jta.getTransactionManager());
    component.bind(
        "TransactionSynchronizationRegistry", jta.getTransactionSynchronizationRegistry());
    component.bind("UserTransaction", jta.getUserTransaction());
    component.bind("DefaultDataSource", enlisted);
    component.createSubcontext("env").createSubcontext("jdbc").bind("notes", enlisted);
  }

  /** Binds a further data source that takes part in transactions, through XA if it has a class. */
  static void bindEnlisted(String name, String url, Class<?> xa) throws Exception {
    bind();
    InitialContext.<Context>doLookup("jdbc").bind(name, pool(url, xa, jta()));
  }

  /** Points the application's resource reference at the store. */
  static void referTo(Store store) throws Exception {
    if (store.isPostgres()) {
      postgres();
    }
    Context references = InitialContext.doLookup("java:comp/env/jdbc");
    references.rebind("notes", InitialContext.<DataSource>doLookup(store.enlisted()));
  }

  /** Starts the database on first use, and binds its data sources. */
  static synchronized Postgres postgres() throws Exception {
    bind();
    if (postgres == null) {
      postgres = new Postgres();
      Context jdbc = InitialContext.doLookup("jdbc");
      jdbc.bind("pg", pool(postgres.url(), null, jta()));
      jdbc.bind("pgXa", pool(postgres.url(), PGXADataSource.class, jta()));
      jdbc.bind("pgPlain", pool(postgres.url(), null, TransactionIntegration.none()));
      jdbc.bind("pgObserver", pool(postgres.url(), null, TransactionIntegration.none()));
    }
    return postgres;
  }

  /** Stops the database once all tests have run. */
  public static final class Shutdown implements LauncherSessionListener {
    @Override
    public void launcherSessionClosed(LauncherSession session) {
      try {
        if (postgres != null) {
          postgres.close();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Each pool needs its own: it is the key of the pool's connection in a transaction. */
  private static TransactionIntegration jta() {
    JTAEnvironmentBean jta = jtaPropertyManager.getJTAEnvironmentBean();
    return new NarayanaTransactionIntegration(
        jta.getTransactionManager(), jta.getTransactionSynchronizationRegistry());
  }

  private static DataSource pool(String url, Class<?> xa, TransactionIntegration transactions)
      throws SQLException {
    AgroalDataSourceConfigurationSupplier configuration =
        new AgroalDataSourceConfigurationSupplier();
    configuration
        .connectionPoolConfiguration()
        .maxSize(5)
        .acquisitionTimeout(Duration.ofSeconds(10))
        .connectionValidator(ConnectionValidator.defaultValidator())
        .validateOnBorrow(true)
        .exceptionSorter(new PostgreSQLExceptionSorter())
        .transactionIntegration(transactions)
        .connectionFactoryConfiguration()
        .jdbcTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED)
        .connectionProviderClass(xa)
        .jdbcUrl(url);
    return AgroalDataSource.from(configuration);
  }
}
