package dev.spoonbill.it.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.it.contract.Container;
import dev.spoonbill.it.contract.Contract;
import dev.spoonbill.it.contract.app.Notes;
import io.opentelemetry.sdk.autoconfigure.spi.AutoConfigurationCustomizerProvider;
import java.util.concurrent.TimeUnit;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ArquillianExtension.class)
@EnabledIf("serverHasTelemetry")
public class TelemetryIT extends Contract {
  static boolean serverHasTelemetry() {
    return Container.current().hasMicroProfile();
  }

  @Deployment
  static WebArchive deployment() {
    return Archives.contract()
        .addClass(Collected.class)
        .addAsResource(
            new StringAsset(Collected.class.getName()),
            "META-INF/services/" + AutoConfigurationCustomizerProvider.class.getName())
        .addAsResource(
            new StringAsset(
                """
            otel.sdk.disabled=false
            otel.traces.exporter=none
            otel.metrics.exporter=none
            otel.logs.exporter=none
            """),
            "META-INF/microprofile-config.properties");
  }

  @Test
  void theServersTelemetryGetsASpanWithNoSetUpOfOurs() throws InterruptedException {
    app.notes.add("traced");
    assertThat(Collected.NAMES.poll(1, TimeUnit.MINUTES)).isEqualTo(Notes.class.getName() + ".add");
  }
}
