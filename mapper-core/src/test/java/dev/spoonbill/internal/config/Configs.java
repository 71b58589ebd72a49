package dev.spoonbill.internal.config;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.exceptions.PersistenceException;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSessionFactoryBuilder;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.assertj.core.api.AbstractThrowableAssert;

/** Builds configurations from a few lines; the first of them is line 2 of its file. */
final class Configs {
  private Configs() {}

  static String file(String... lines) {
    return "<configuration>\n" + String.join("\n", lines) + "\n</configuration>";
  }

  static InputStream stream(String... lines) {
    return new ByteArrayInputStream(file(lines).getBytes(StandardCharsets.UTF_8));
  }

  static Configuration build(String... lines) {
    return new SqlSessionFactoryBuilder().build(stream(lines)).getConfiguration();
  }

  static Configuration applied(ConfigurationFile file, String environment) {
    Configuration configuration = new Configuration();
    file.applyTo(configuration, configuration.engine(), environment);
    return configuration;
  }

  static AbstractThrowableAssert<?, ?> refused(int line, String... lines) {
    return assertThatThrownBy(() -> build(lines))
        .isExactlyInstanceOf(PersistenceException.class)
        .hasCauseInstanceOf(BuilderException.class)
        .hasMessageStartingWith("configuration:" + line + ":");
  }

  static String property(String name, String value) {
    return "<property name='" + name + "' value='" + value + "'/>";
  }

  static String setting(String name, String value) {
    return "<settings><setting name='" + name + "' value='" + value + "'/></settings>";
  }

  /** One environment, whose data source element is followed by one line for each property. */
  static String environment(String manager, String dataSource, String... properties) {
    return "<environments default='main'><environment id='main'><transactionManager type='"
        + manager
        + "'/><dataSource type='"
        + dataSource
        + "'>\n"
        + String.join("\n", properties)
        + "</dataSource></environment></environments>";
  }
}
