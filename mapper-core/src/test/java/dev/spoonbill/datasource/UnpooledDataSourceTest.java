package dev.spoonbill.datasource;

import static dev.spoonbill.datasource.Fixtures.assertFault;
import static dev.spoonbill.datasource.Fixtures.properties;
import static dev.spoonbill.datasource.Fixtures.stackTraceOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.spoonbill.datasource.pooled.PooledDataSource;
import dev.spoonbill.datasource.pooled.PooledDataSourceFactory;
import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import dev.spoonbill.datasource.unpooled.UnpooledDataSourceFactory;
import java.io.PrintWriter;
import java.io.Writer;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpooledDataSourceTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyConnectionPropertyReachesTheDatabase(boolean pooled) throws Exception {
    DataSourceFactory factory =
        pooled ? new PooledDataSourceFactory() : new UnpooledDataSourceFactory();
    factory.setProperties(
        properties(
            "driver",
            "org.h2.Driver",
            "url",
            "jdbc:h2:mem:",
            "username",
            "ann",
            "password",
            "pw",
            "autoCommit",
            "false",
            "defaultTransactionIsolationLevel",
            "8",
            "driver.LOCK_TIMEOUT",
            "4321"));
    try (Connection connection = factory.getDataSource().getConnection()) {
      assertThat(connection.getMetaData().getUserName()).isEqualTo("ANN");
      assertThat(connection.getAutoCommit()).isFalse();
      assertThat(connection.getTransactionIsolation())
          .isEqualTo(Connection.TRANSACTION_SERIALIZABLE);
      assertThat(SpiedDatabase.ask(connection, "call lock_timeout()")).isEqualTo(4321);
    }
    if (factory.getDataSource() instanceof AutoCloseable pool) {
      pool.close();
    }
  }

  /** H2 ignores network timeouts, so this driver notes them. */
  public static class TimedDriver extends org.h2.Driver {
    @Override
    public Connection connect(String url, Properties info) throws SQLException {
      return new org.h2.jdbc.JdbcConnection(url, info, null, null, false) {
        private int timeout;

        @Override
        public void setNetworkTimeout(java.util.concurrent.Executor executor, int milliseconds) {
          timeout = milliseconds;
        }

        @Override
        public int getNetworkTimeout() {
          return timeout;
        }
      };
    }
  }

  @Test
  void theNetworkTimeoutIsSetThroughADriverThatStaysUnregistered() throws SQLException {
    UnpooledDataSourceFactory factory = new UnpooledDataSourceFactory();
    factory.setProperties(
        properties(
            "driver",
            TimedDriver.class.getName(),
            "url",
            "jdbc:h2:mem:",
            "defaultNetworkTimeout",
            "750"));
    try (Connection connection = factory.getDataSource().getConnection()) {
      assertThat(connection.getNetworkTimeout()).isEqualTo(750);
    }
    assertThat(DriverManager.drivers()).noneMatch(TimedDriver.class::isInstance);
  }

  @Test
  void badPropertiesAreRefusedByName() {
    DataSourceFactory factory = new PooledDataSourceFactory();
    assertFault(
        () -> factory.setProperties(properties("pasword", "x")),
        DataSourceException.class,
        "pasword",
        "Did you mean password?");
    assertFault(
        () -> factory.setProperties(properties("poolPingEnabled", "yes")),
        DataSourceException.class,
        "poolPingEnabled",
        "true or false");
    assertFault(
        () -> factory.setProperties(properties("poolTimeToWait", "2s")),
        DataSourceException.class,
        "poolTimeToWait",
        "whole number");
    assertFault(
        () -> factory.setProperties(properties("poolMaximumActiveConnections", "0")),
        DataSourceException.class,
        "poolMaximumActiveConnections",
        "at least 1");
    assertFault(
        () -> new UnpooledDataSourceFactory().setProperties(properties("poolTimeToWait", "2")),
        DataSourceException.class,
        "poolTimeToWait",
        "has no property");
  }

  @Test
  void aSubclassCanConfigureAnotherDataSource() throws SQLException {
    DataSourceFactory factory =
        new UnpooledDataSourceFactory() {
          {
            dataSource = new JdbcDataSource();
          }
        };
    factory.setProperties(properties("url", "jdbc:h2:mem:", "user", "bob", "loginTimeout", "7"));
    try (Connection connection = factory.getDataSource().getConnection()) {
      assertThat(connection.getMetaData().getUserName()).isEqualTo("BOB");
    }
    assertThat(factory.getDataSource().getLoginTimeout()).isEqualTo(7);
    assertFault(
        () -> factory.setProperties(properties("driver.a", "b")),
        DataSourceException.class,
        "driver.a",
        "setDriverProperties");
  }

  @Test
  void aMissingDriverOrUrlIsExplained() {
    assertThatThrownBy(new UnpooledDataSource("no.Driver", "jdbc:h2:mem:", null)::getConnection)
        .isInstanceOf(SQLException.class)
        .hasMessageContainingAll("no.Driver", "class path");
    assertThatThrownBy(new UnpooledDataSource()::getConnection).hasMessageContaining("no url");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:none:db?password=hunter2&ssl=true",
        "jdbc:none://ann:hunter2@db/shop",
        "jdbc:h2:relative;PASSWORD=hunter2"
      })
  void aPasswordInTheUrlIsNeverShown(String url) {
    assertThatThrownBy(() -> DriverManager.getConnection(url)).hasMessageContaining("hunter2");
    UnpooledDataSource unpooled = new UnpooledDataSource("org.h2.Driver", url, null);
    try (PooledDataSource pooled = new PooledDataSource(unpooled)) {
      for (DataSource source : List.of(unpooled, pooled)) {
        assertThat(stackTraceOf(catchThrowable(source::getConnection)))
            .contains("***")
            .doesNotContain("hunter2");
      }
      assertThat(unpooled + " " + pooled.getPoolState())
          .contains("jdbc:")
          .doesNotContain("hunter2");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSourceUnwrapsOnlyToItselfAndSharesTheJvmsLogWriter(boolean pooled) throws SQLException {
    DataSource source = pooled ? new PooledDataSource() : new UnpooledDataSource();
    assertThat(source.isWrapperFor(source.getClass())).isTrue();
    assertThat(source.unwrap(DataSource.class)).isSameAs(source);
    assertThat(source.isWrapperFor(Connection.class)).isFalse();
    assertThatThrownBy(() -> source.unwrap(Connection.class))
        .isInstanceOf(SQLException.class)
        .hasMessageContaining(source.getClass().getName());

    PrintWriter before = DriverManager.getLogWriter();
    PrintWriter writer = new PrintWriter(Writer.nullWriter());
    source.setLogWriter(writer);
    try {
      assertThat(source.getLogWriter()).isSameAs(writer).isSameAs(DriverManager.getLogWriter());
    } finally {
      DriverManager.setLogWriter(before);
    }
  }
}
