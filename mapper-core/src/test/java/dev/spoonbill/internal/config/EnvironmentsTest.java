package dev.spoonbill.internal.config;

import static dev.spoonbill.datasource.Fixtures.stackTraceOf;
import static dev.spoonbill.internal.config.Configs.build;
import static dev.spoonbill.internal.config.Configs.environment;
import static dev.spoonbill.internal.config.Configs.property;
import static dev.spoonbill.internal.config.Configs.refused;
import static dev.spoonbill.internal.config.Configs.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.datasource.DataSourceFactory;
import dev.spoonbill.datasource.pooled.PooledDataSource;
import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import dev.spoonbill.datasource.unpooled.UnpooledDataSourceFactory;
import dev.spoonbill.mapping.DatabaseIdProvider;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.session.SqlSessionFactoryBuilder;
import dev.spoonbill.transaction.jdbc.JdbcTransactionFactory;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import java.io.StringReader;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Hashtable;
import java.util.Map;
import java.util.Properties;
import javax.naming.Context;
import javax.naming.NameNotFoundException;
import javax.naming.spi.InitialContextFactory;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentsTest {
  private static final String JNDI =
      property("env." + Context.INITIAL_CONTEXT_FACTORY, Directory.class.getName());
  private static final String H2 =
      property("driver", "org.h2.Driver") + property("url", "jdbc:h2:mem:");
  private static final String VENDOR = "<databaseIdProvider type='DB_VENDOR'/>";
  private static final String THREE =
      """
      <environments default='${which}'>
        <environment id='dev'><transactionManager type='jdbc'/><dataSource type='Unpooled'/></environment>
        <environment id='test'><dataSource type=' POOLED '/><transactionManager type='MANAGED'/></environment>
        <environment id='prod'><transactionManager type='absent.Manager'/><dataSource type='${open}'/></environment>
      </environments>
      <properties><property name='which' value='dev'/></properties>""";
  private static final PooledDataSource SERVERS_POOL =
      new PooledDataSource("org.h2.Driver", "jdbc:h2:mem:", "", "");

  public static class Directory implements InitialContextFactory {
    @Override
    public Context getInitialContext(Hashtable<?, ?> environment) {
      return context(
          Map.of(
              "jdbc/shop",
              SERVERS_POOL,
              "mail",
              "text",
              "java:comp/env",
              context(Map.of("inner", SERVERS_POOL))));
    }

    private static Context context(Map<String, Object> bound) {
      return (Context)
          Proxy.newProxyInstance(
              Directory.class.getClassLoader(),
              new Class<?>[] {Context.class},
              (proxy, method, arguments) -> {
                Object found = bound.get(arguments[0].toString());
                if (found == null) {
                  throw new NameNotFoundException(arguments[0].toString());
                }
                return found;
              });
    }
  }

  public static class OwnSource extends UnpooledDataSourceFactory {
    public OwnSource() {
      dataSource = new JdbcDataSource();
    }
  }

  public static class OwnTransactions extends JdbcTransactionFactory {}

  /** Fails as a careless driver does, quoting all that it was given. */
  public static class Echo implements DataSourceFactory {
    private Properties given;

    @Override
    public void setProperties(Properties properties) {
      given = properties;
    }

    @Override
    public DataSource getDataSource() {
      throw new IllegalStateException(
          "No luck with " + given.getProperty("url"),
          new SQLException("Refused " + given.values()));
    }
  }

  public static class OwnProvider implements DatabaseIdProvider {
    @Override
    public String getDatabaseId(DataSource dataSource) {
      return dataSource.getClass().getSimpleName();
    }
  }

  @AfterAll
  static void closePool() {
    SERVERS_POOL.close();
  }

  @Test
  void onlyTheChosenEnvironmentIsCreated() {
    Environment byDefault = build(THREE).getEnvironment();
    assertThat(byDefault.getId()).isEqualTo("dev");
    assertThat(byDefault.getTransactionFactory()).isInstanceOf(JdbcTransactionFactory.class);
    assertThat(byDefault.getDataSource()).isInstanceOf(UnpooledDataSource.class);
    Environment named =
        new SqlSessionFactoryBuilder()
            .build(stream(THREE), "test")
            .getConfiguration()
            .getEnvironment();
    assertThat(named.getTransactionFactory()).isInstanceOf(ManagedTransactionFactory.class);
    assertThat(named.getDataSource()).isInstanceOf(PooledDataSource.class);
  }

  @Test
  void oneReadingServesEveryEnvironment() {
    ConfigurationFile file = ConfigurationFile.read(stream(THREE));
    assertThat(file.defaultEnvironment()).isEqualTo("dev");
    assertThat(file.environmentIds()).containsExactly("dev", "test", "prod");
    assertThat(Configs.applied(file, "test").getEnvironment().getId()).isEqualTo("test");
    assertThat(Configs.applied(file, null).getEnvironment().getId()).isEqualTo("dev");
  }

  @Test
  void typesTakeAnyLetterCase() {
    String file =
        "<configuration><environments><environment id='e'><transactionManager type='jdbc'/><dataSource type='Pooled'>"
            + "<property name='url' value='jdbc:h2:mem:'/></dataSource></environment></environments></configuration>";
    assertThat(
            new SqlSessionFactoryBuilder()
                .build(new StringReader(file))
                .getConfiguration()
                .getEnvironment()
                .getDataSource())
        .isInstanceOf(PooledDataSource.class);
  }

  @Test
  void anUnknownEnvironmentIsAnError() {
    assertThatThrownBy(() -> new SqlSessionFactoryBuilder().build(stream(THREE), "tset"))
        .hasMessageStartingWith("configuration:2:1: There is no environment tset.")
        .hasMessageContainingAll("dev, test, prod", "Did you mean test?");
    refused(2, THREE.replace("${which}", "staging")).hasMessageContaining("no environment staging");
    refused(2, THREE.replace("default='${which}'", ""))
        .hasMessageContaining("No environment is chosen");
    refused(4, THREE.replace("'test'", "'dev'"))
        .hasMessageContaining("already declared at configuration:3:3");
  }

  @Test
  void findsAJndiDataSourceInBothForms() {
    assertThat(
            build(environment("MANAGED", "JNDI", JNDI, property("data_source", "jdbc/shop")))
                .getEnvironment()
                .getDataSource())
        .isSameAs(SERVERS_POOL);
    assertThat(
            build(
                    environment(
                        "MANAGED",
                        "JNDI",
                        JNDI,
                        property("initial_context", "java:comp/env"),
                        property("data_source", "inner")))
                .getEnvironment()
                .getDataSource())
        .isSameAs(SERVERS_POOL);
  }

  @Test
  void aJndiMistakePointsToItsLine() {
    refused(4, environment("MANAGED", "JNDI", JNDI, property("data_source", "jdbc/absent")))
        .hasMessageContainingAll("jdbc/absent", "nothing of that name");
    refused(4, environment("MANAGED", "JNDI", JNDI, property("data_source", "mail")))
        .hasMessageContainingAll("java.lang.String", "DataSource");
    refused(2, environment("MANAGED", "JNDI", JNDI))
        .hasMessageContaining("needs the property data_source");
    refused(
            3,
            environment(
                "MANAGED",
                "JNDI",
                property("initial_context", "absent"),
                JNDI,
                property("data_source", "inner")))
        .hasMessageContaining("initial_context");
  }

  @Test
  void aWrongPropertyOrTypePointsToItsLine() {
    refused(
            3,
            "<environments default='a'><environment id='a'><transactionManager type='MANAGED'>",
            property("closeConnection", "flase"),
            "</transactionManager><dataSource type='UNPOOLED'/></environment></environments>")
        .hasMessageContainingAll("closeConnection", "flase", "Did you mean false?");
    refused(4, environment("JDBC", "POOLED", H2, property("usernme", "sa")))
        .hasMessageContaining("Did you mean username?");
    refused(2, environment("MANAED", "POOLED")).hasMessageContaining("Did you mean MANAGED?");
    refused(2, environment("JDBC", "HIKARI")).hasMessageContaining("JNDI, POOLED, UNPOOLED");
    refused(2, environment("POOLED", "POOLED"))
        .hasMessageContainingAll("TransactionFactory", "JDBC, MANAGED");
  }

  @Test
  void usersFactoriesGoByClassNameOrAlias() throws SQLException {
    Environment environment =
        build(
                environment("own", OwnSource.class.getName(), property("url", "jdbc:h2:mem:own")),
                "<typeAliases><typeAlias alias='OWN' type='"
                    + OwnTransactions.class.getName()
                    + "'/></typeAliases>")
            .getEnvironment();
    assertThat(environment.getTransactionFactory()).isInstanceOf(OwnTransactions.class);
    try (Connection connection = environment.getDataSource().getConnection()) {
      assertThat(connection.getMetaData().getURL()).isEqualTo("jdbc:h2:mem:own");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"DB_VENDOR", "VENDOR", "vendor"})
  void theVendorGivesTheDatabaseId(String type) {
    assertThat(
            build(
                    "<databaseIdProvider type='"
                        + type
                        + "'>"
                        + property("H2", "h2")
                        + "</databaseIdProvider>",
                    environment("JDBC", "UNPOOLED", H2))
                .getDatabaseId())
        .isEqualTo("h2");
  }

  @Test
  void aUsersProviderGetsTheDataSource() {
    assertThat(
            build(
                    "<databaseIdProvider type='" + OwnProvider.class.getName() + "'/>",
                    environment("JDBC", "UNPOOLED"))
                .getDatabaseId())
        .isEqualTo("UnpooledDataSource");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UNPOOLED", "POOLED"})
  void aDatabaseThatIsDownIsAnErrorWithoutItsPassword(String type) {
    refused(
            2,
            VENDOR,
            environment(
                "JDBC",
                type,
                property("driver", "org.h2.Driver"),
                property("url", "jdbc:h2:mem:absent;IFEXISTS=TRUE;PASSWORD=hunter2")))
        .hasMessageContaining("not found")
        .satisfies(failure -> assertThat(stackTraceOf(failure)).doesNotContain("hunter2"));
  }

  @Test
  void aPasswordThatAComponentEchoesIsHidden() {
    refused(
            2,
            environment(
                "JDBC",
                Echo.class.getName(),
                property("url", "jdbc:x://scott:tiger99@db/shop"),
                property("password", "hunter2")))
        .hasMessageContainingAll("No luck with jdbc:x://scott:***@db/shop", "Refused")
        .satisfies(
            failure -> assertThat(stackTraceOf(failure)).doesNotContain("hunter2", "tiger99"));
  }

  @Test
  void aFailedBuildClosesItsOwnPool() throws SQLException {
    String url = "jdbc:h2:mem:failedBuild";
    String pooled =
        environment("JDBC", "POOLED", property("driver", "org.h2.Driver"), property("url", url));
    try (Connection watcher = DriverManager.getConnection(url)) {
      try (PooledDataSource pool =
          (PooledDataSource) build(VENDOR, pooled).getEnvironment().getDataSource()) {
        assertThat(sessions(watcher))
            .isEqualTo(1 + pool.getPoolState().getIdleConnectionCount())
            .isEqualTo(2);
      }
      refused(2, "<mappers><mapper resource='absent.xml'/></mappers>", VENDOR, pooled);
      assertThat(sessions(watcher)).isEqualTo(1);
      SqlSessionFactoryBuilder failingLate =
          new SqlSessionFactoryBuilder() {
            @Override
            public SqlSessionFactory build(Configuration configuration) {
              throw new IllegalStateException("late");
            }
          };
      assertThatThrownBy(() -> failingLate.build(stream(VENDOR, pooled))).hasMessage("late");
      assertThat(sessions(watcher)).isEqualTo(1);
    }
  }

  @Test
  void aFailedBuildLeavesTheServersPoolOpen() throws SQLException {
    try (Connection inUse = SERVERS_POOL.getConnection()) {
      refused(
          2,
          "<mappers><mapper resource='absent.xml'/></mappers>",
          environment("MANAGED", "JNDI", JNDI, property("data_source", "jdbc/shop")));
      assertThat(sessions(inUse)).isEqualTo(1);
    }
  }

  private static int sessions(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet rows =
            statement.executeQuery("select count(*) from information_schema.sessions")) {
      rows.next();
      return rows.getInt(1);
    }
  }
}
