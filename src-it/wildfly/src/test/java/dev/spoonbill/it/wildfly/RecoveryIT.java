package dev.spoonbill.it.wildfly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.spoonbill.it.contract.EmptyXaResource;
import dev.spoonbill.it.contract.Vendor;
import dev.spoonbill.it.server.Archives;
import dev.spoonbill.it.server.Http;
import dev.spoonbill.it.servers.Postgres;
import dev.spoonbill.it.wildfly.recovery.Checkout;
import dev.spoonbill.it.wildfly.recovery.HaltAtCommit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * A crash between the two phases of a commit. The test has a WildFly and a PostgreSQL of its own,
 * so the other tests meet neither the crash nor its prepared transactions.
 */
class RecoveryIT {
  private static final List<String> DATABASES = List.of("orders", "audit");

  /** Seconds. By default, recovery runs every 120 and pauses for 10 between its two scans. */
  private static final List<String> FREQUENT_RECOVERY =
      List.of(
          "-DRecoveryEnvironmentBean.periodicRecoveryPeriod=1",
          "-DRecoveryEnvironmentBean.recoveryBackoffPeriod=1");

  private static final String DRIVER =
      """
      <driver name="postgresql" module="org.postgresql">
        <xa-datasource-class>org.postgresql.xa.PGXADataSource</xa-datasource-class>
      </driver>""";

  /** After a failure, the server's output stays here. */
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path base;

  private Postgres postgres;

  @BeforeEach
  void setUp() throws Exception {
    postgres = new Postgres();
    for (String database : DATABASES) {
      run("postgres", "create database " + database);
      run(database, "create table entry (text varchar(100) primary key)");
    }
    configureServer();
    addApplication();
  }

  @AfterEach
  void stopPostgres() throws IOException {
    postgres.close();
  }

  @Test
  void recoveryCommitsBothBranchesAfterACrashBetweenPrepareAndCommit() throws Exception {
    try (WildFlyProcess server = new WildFlyProcess(base, List.of())) {
      Http application = new Http(server.awaitApplication("checkout"));
      assertThat(application.get("read")).isEqualTo("orders=[] audit=[]");
      assertThatIOException().isThrownBy(() -> application.get("write"));
      assertThat(server.awaitExitStatus()).isEqualTo(HaltAtCommit.EXIT_STATUS);
    }
    assertThat(databasesWithAPreparedBranch()).containsExactly("audit", "orders");
    assertThat(committed("orders")).isEmpty();
    assertThat(committed("audit")).isEmpty();

    try (WildFlyProcess server = new WildFlyProcess(base, FREQUENT_RECOVERY)) {
      Http application = new Http(server.awaitApplication("checkout"));
      for (int i = 0; i < 1800 && !databasesWithAPreparedBranch().isEmpty(); i++) {
        Thread.sleep(100);
      }
      assertThat(databasesWithAPreparedBranch()).isEmpty();
      assertThat(committed("orders")).containsExactly("wool");
      assertThat(committed("audit")).containsExactly("ordered", "paid");

      String recovered = "orders=[wool] audit=[ordered, paid]";
      assertThat(application.get("read")).isEqualTo(recovered);
      for (String database : DATABASES) {
        run(database, "delete from entry");
      }
      assertThat(application.get("read")).as("from the second-level cache").isEqualTo(recovered);
    }
  }

  /** WildFly's standard configuration, with an XA data source for each database. */
  private void configureServer() throws IOException {
    Path standard = WildFlyProcess.HOME.resolve("standalone/configuration");
    Path own = Files.createDirectory(base.resolve("configuration"));
    for (String file :
        List.of(
            "application-roles.properties",
            "application-users.properties",
            "mgmt-groups.properties",
            "mgmt-users.properties")) {
      Files.copy(standard.resolve(file), own.resolve(file));
    }
    Files.writeString(
        own.resolve("standalone.xml"),
        Files.readString(standard.resolve("standalone.xml"))
            .replace(
                "<drivers>", dataSource("orders") + dataSource("audit") + "<drivers>" + DRIVER));
  }

  private String dataSource(String database) {
    return """
        <xa-datasource jndi-name="java:/jdbc/%1$s" pool-name="%1$s">
          <xa-datasource-property name="URL">%2$s</xa-datasource-property>
          <driver>postgresql</driver>
          <security user-name="postgres" password="none"/>
        </xa-datasource>"""
        .formatted(database, url(database));
  }

  private void addApplication() throws IOException {
    Path deployments = Files.createDirectory(base.resolve("deployments"));
    String environments =
        Archives.environment("orders", "jdbc/orders") + Archives.environment("audit", "jdbc/audit");
    Archives.withSpoonbill("checkout")
        .addPackage(Checkout.class.getPackage())
        .addClass(EmptyXaResource.class)
        .addAsResource(Archives.configuration("orders", environments), "META-INF/mapper-config.xml")
        .as(ZipExporter.class)
        .exportTo(deployments.resolve("checkout.war").toFile());
  }

  private List<String> databasesWithAPreparedBranch() throws SQLException {
    return run("postgres", "select database from pg_prepared_xacts order by database");
  }

  private List<String> committed(String database) throws SQLException {
    return run(database, "select text from entry order by text");
  }

  private List<String> run(String database, String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url(database), "postgres", "none")) {
      return Vendor.run(connection, sql);
    }
  }

  private String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + postgres.port() + "/" + database;
  }
}
