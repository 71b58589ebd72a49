package dev.spoonbill.internal.cdi;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Values from outside the application's files: MicroProfile Config, or else the process. */
final class ExternalSettings {
  private ExternalSettings() {}

  static Function<String, @Nullable String> find() {
    Function<String, @Nullable String> config =
        OptionalApis.hasMicroProfileConfig() ? MicroProfile.find() : null;
    return config != null ? config : name -> ofProcess(name, System.getenv());
  }

  /** A system property, else a variable named {@code db.url}, {@code db_url} or {@code DB_URL}. */
  static @Nullable String ofProcess(String name, Map<String, String> variables) {
    String plain = name.replaceAll("[^A-Za-z0-9]", "_");
    return Stream.of(
            name.isEmpty() ? null : System.getProperty(name),
            variables.get(name),
            variables.get(plain),
            variables.get(plain.toUpperCase(Locale.ROOT)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Loaded only where the API is present. */
  private static final class MicroProfile {
    static @Nullable Function<String, @Nullable String> find() {
      Config config;
      try {
        config = ConfigProvider.getConfig();
      } catch (IllegalStateException e) {
        // The API is there without an implementation.
        return null;
      }
      // Unlike getOptionalValue, this tells an empty value from a missing one.
      return name -> config.getConfigValue(name).getValue();
    }
  }
}
