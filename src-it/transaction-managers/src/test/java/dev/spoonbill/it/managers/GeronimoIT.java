package dev.spoonbill.it.managers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.it.contract.app.Warnings;
import dev.spoonbill.jta.JtaSessions;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.geronimo.transaction.manager.GeronimoTransactionManager;
import org.apache.tomcat.dbcp.dbcp2.managed.BasicManagedDataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** TomEE's manager, and a pool that moves a handle into whichever transaction next uses it. */
class GeronimoIT extends ManagerContract {
  private static final String URL = "jdbc:h2:mem:items;DB_CLOSE_DELAY=-1";

  private final BasicManagedDataSource pool = new BasicManagedDataSource();

  @BeforeAll
  void start() throws Exception {
    GeronimoTransactionManager geronimo = new GeronimoTransactionManager();
    pool.setTransactionManager(geronimo);
    pool.setTransactionSynchronizationRegistry(geronimo);
    pool.setUrl(URL);
    JdbcDataSource h2 = new JdbcDataSource();
    h2.setURL(URL);
    manager = geronimo;
    registry = geronimo;
    enlisted = pool;
    plain = h2;
  }

  @AfterAll
  void stop() throws Exception {
    pool.close();
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /** The proxy hides which server it is, and that it is a manager too. */
  private void useAnUnknownRegistry() {
    sessions =
        JtaSessions.of(
            proxy(
                TransactionSynchronizationRegistry.class,
                (self, method, arguments) -> method.invoke(registry, arguments)));
  }

  @Test
  void onAnUnknownServerAPoolThatReportsAutoCommitIsNotRefused() throws Exception {
    useAnUnknownRegistry();
    DataSource silent =
        proxy(
            DataSource.class,
            (source, getConnection, none) -> {
              Connection real = pool.getConnection();
              return proxy(
                  Connection.class,
                  (self, method, arguments) ->
                      method.getName().equals("getAutoCommit")
                          ? true
                          : method.invoke(real, arguments));
            });
    Rows unsure = mapper(new ManagedTransactionFactory(), silent);
    manager.begin();
    unsure.add(1);
    manager.rollback();
    manager.begin();
    unsure.add(2);
    manager.commit();

    assertThat(committed()).containsExactly(2);
    assertThat(Warnings.about("give no sign")).hasSize(1);
  }

  @Test
  void aProcedureOnAPlainDataSourceRunsWithOneWarning() throws Exception {
    Rows managedButPlain = mapper(new ManagedTransactionFactory(), plain);
    manager.begin();

    assertThat(managedButPlain.procedure() + managedButPlain.procedure()).isEqualTo(2);
    assertThat(Warnings.about("What a procedure writes")).hasSize(1);
  }

  @Test
  void onAnUnknownServerADriversOwnConnectionIsStillRefused() throws Exception {
    useAnUnknownRegistry();

    aManagerThatDoesNotSuitItsDataSourceIsRefusedEveryTime();
  }

  @Test
  void withNoManagerAStreamThatEndsInATransactionDoesNotCommit() throws Exception {
    useAnUnknownRegistry();
    Rows withoutManager = mapper(new ManagedTransactionFactory(), enlisted);
    withoutManager.add(1);
    Stream<Item> items = withoutManager.stream();
    manager.begin();
    withoutManager.add(2);
    items.close();
    assertThat(committed()).containsExactly(1);
    manager.commit();

    assertThat(committed()).containsExactly(1, 2);
  }
}
