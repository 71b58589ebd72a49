package dev.spoonbill.internal.cdi;

import dev.spoonbill.monitoring.OpenTelemetryListener;
import dev.spoonbill.monitoring.StatementListener;
import dev.spoonbill.session.Configuration;
import io.opentelemetry.api.OpenTelemetry;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.BeanManager;

/** Links to OpenTelemetry's API, and so is loaded only where the application can see that. */
final class OpenTelemetrySetup {
  private OpenTelemetrySetup() {}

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
