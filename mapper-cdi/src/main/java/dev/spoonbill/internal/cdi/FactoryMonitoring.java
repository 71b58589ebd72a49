package dev.spoonbill.internal.cdi;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.executor.keygen.SelectKeyGenerator;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.monitoring.OpenTelemetryListener;
import dev.spoonbill.monitoring.StatementListener;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import io.opentelemetry.api.OpenTelemetry;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.BeanManager;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import javax.sql.DataSource;

/**
 * Logs a summary of a factory that has been built, and reports its statements to the server's
 * telemetry.
 */
final class FactoryMonitoring {
  private FactoryMonitoring() {}

  static void start(Configuration configuration, BeanManager beans) {
    Environment environment = requireNonNull(configuration.getEnvironment());
    String database = productName(environment.getDataSource());
    long statements =
        configuration.engine().catalog().statements().values().stream()
            .filter(each -> !each.getId().endsWith(SelectKeyGenerator.SELECT_KEY_SUFFIX))
            .count();
    // Spoonbill's Log interface has no info level.
    System.getLogger("dev.spoonbill.cdi")
        .log(
            System.Logger.Level.INFO,
            "Environment %s: data source %s, database %s, %s transactions, %d mappers, %d statements"
                .formatted(
                    environment.getId(),
                    Objects.requireNonNullElse(
                        configuration.engine().jndiName(),
                        environment.getDataSource().getClass().getSimpleName()),
                    database,
                    environment.getTransactionFactory() instanceof ManagedTransactionFactory
                        ? "JTA"
                        : "local",
                    configuration.getMapperRegistry().getMappers().size(),
                    statements));
    if (OptionalApis.hasOpenTelemetry()) {
      OpenTelemetrySetup.connect(configuration, beans, database);
    }
  }

  /** A database that is down does not stop the deployment: calls work once it is back. */
  private static String productName(DataSource dataSource) {
    try (Connection connection = dataSource.getConnection()) {
      return connection.getMetaData().getDatabaseProductName();
    } catch (SQLException | RuntimeException e) {
      return "unreachable";
    }
  }

  /** Links to OpenTelemetry's API, and so is loaded only where the application can see that. */
  private static final class OpenTelemetrySetup {

    static void connect(Configuration configuration, BeanManager beans, String database) {
      Instance<OpenTelemetry> produced = beans.createInstance().select(OpenTelemetry.class);
      if (produced.isResolvable()) {
        // The server's bean may not be ready while the application is being deployed.
        MemoizingSupplier<StatementListener> listener =
            new MemoizingSupplier<>(
                "OpenTelemetry", () -> new OpenTelemetryListener(produced.get(), database));
        configuration.addListener(event -> listener.get().statementEnded(event));
      }
    }
  }
}
