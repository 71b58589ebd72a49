package dev.spoonbill.internal.config;

import static dev.spoonbill.datasource.Fixtures.stackTraceOf;
import static dev.spoonbill.internal.config.Configs.build;
import static dev.spoonbill.internal.config.Configs.property;
import static dev.spoonbill.internal.config.Configs.refused;
import static dev.spoonbill.internal.config.Configs.setting;
import static dev.spoonbill.internal.config.Configs.stream;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.internal.text.Placeholders;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSessionFactoryBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigVariablesTest {
  private static final String DEFAULTS_ON = property(Placeholders.ENABLE_DEFAULTS, "true");

  @Test
  void theFileOverridesTheBodyAndPassedPropertiesOverrideBoth(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("db.properties"), "b=file\nc=file");
    Properties inherited = new Properties();
    inherited.setProperty("c", "passed");
    Properties passed = new Properties(inherited);
    passed.setProperty("home", folder.toUri().toString());
    Configuration configuration =
        new SqlSessionFactoryBuilder()
            .build(
                stream(
                    setting("logPrefix", "${a} ${b} ${c}"),
                    "<properties url='${home}db.properties'>",
                    property("a", "body-${c}"),
                    property("b", "${overridden}"),
                    property("c", "body"),
                    "</properties>"),
                passed)
            .getConfiguration();
    assertThat(configuration.getLogPrefix()).isEqualTo("body-passed file passed");
    assertThat(configuration.getVariables())
        .containsAllEntriesOf(Map.of("a", "body-passed", "b", "file", "c", "passed"));
    assertThat(passed).containsOnlyKeys("home");
  }

  @Test
  void defaultsWorkOnceEnabled() {
    assertThat(
            build(
                    "<properties>",
                    property("a", "${y:inner}"),
                    DEFAULTS_ON,
                    "</properties>",
                    setting("logPrefix", "${x:outer} ${a}"))
                .getLogPrefix())
        .isEqualTo("outer inner");
    refused(2, setting("logPrefix", "${x:hunter2}"))
        .hasMessageContaining(Placeholders.ENABLE_DEFAULTS)
        .hasMessageNotContaining("hunter2");
    refused(3, "<properties>", property(Placeholders.ENABLE_DEFAULTS, "ture"), "</properties>")
        .hasMessageContaining("Did you mean true?");
  }

  @Test
  void anUnresolvedPlaceholderIsAnErrorWhereItIsUsed() {
    String properties =
        "<properties>"
            + property("prefix", "p")
            + "\n"
            + property("open", "${later}")
            + "</properties>";
    assertThat(build(properties).getVariables()).containsEntry("open", "${later}");
    refused(4, properties, setting("logPrefix", "${prefx}"))
        .hasMessageContaining("${prefx} has no value")
        .hasMessageContaining("Did you mean prefix?");
    refused(3, properties, setting("logPrefix", "${open}"))
        .hasMessageContaining("${later} has no value");
    assertThat(build(setting("logPrefix", "\\${kept}")).getLogPrefix()).isEqualTo("${kept}");
  }

  @Test
  void aMissingPropertiesFileIsAnError() {
    refused(2, "<properties resource='absent.properties'/>")
        .hasMessageContaining("absent.properties");
    refused(2, "<properties url='file:/absent/db.properties?password=hunter2'/>")
        .satisfies(
            failure ->
                assertThat(stackTraceOf(failure))
                    .contains("/absent/db.properties")
                    .doesNotContain("hunter2"));
  }

  @Test
  void theFallbackFillsOnlyWhatIsOpenAndNeverReachesMappers() {
    Configuration configuration =
        Configs.applied(
            ConfigurationFile.read(
                    stream(
                        "<properties>",
                        DEFAULTS_ON,
                        property("a", "body"),
                        property("b", "${OUTSIDE}"),
                        "</properties>",
                        setting("logPrefix", "${a} ${b} ${c:default} ${d:default}")))
                .withFallback(Map.of("a", "fallback", "OUTSIDE", "secret", "c", "secret")::get),
            null);
    assertThat(configuration.getLogPrefix()).isEqualTo("body secret secret default");
    assertThat(configuration.getVariables())
        .isEqualTo(Map.of(Placeholders.ENABLE_DEFAULTS, "true", "a", "body", "b", "${OUTSIDE}"));
  }
}
