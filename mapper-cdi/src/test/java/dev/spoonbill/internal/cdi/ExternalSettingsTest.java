package dev.spoonbill.internal.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ExternalSettingsTest {
  @Test
  void aVariableMayBeSpeltAsShellsAllow() {
    assertThat(ExternalSettings.ofProcess("db.url", Map.of("DB_URL", "upper"))).isEqualTo("upper");
    assertThat(ExternalSettings.ofProcess("db.url", Map.of("DB_URL", "upper", "db.url", "exact")))
        .isEqualTo("exact");
    assertThat(ExternalSettings.ofProcess("", Map.of())).isNull();
  }

  @Test
  void aSystemPropertyWinsOverAVariable() {
    assertThat(ExternalSettings.ofProcess("java.version", Map.of("java.version", "variable")))
        .isEqualTo(System.getProperty("java.version"));
  }

  @Test
  void microProfilesApiWithoutAnImplementationLeavesTheProcessInCharge() {
    assertThat(OptionalApis.hasMicroProfileConfig()).isTrue();
    assertThat(ExternalSettings.find().apply("java.version"))
        .isEqualTo(System.getProperty("java.version"));
  }
}
