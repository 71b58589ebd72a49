package dev.spoonbill.validation;

import dev.spoonbill.internal.config.ConfigurationFile;
import dev.spoonbill.session.Configuration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks mappers with no database, as a unit test would. Errors come before warnings. */
public final class Validator {
  private Validator() {}

  /** The findings in what the configuration has loaded, whatever its {@code validation} setting. */
  public static List<Finding> check(Configuration configuration) {
    return configuration.engine().validation().findings();
  }

  /**
   * The findings in a project. The file's environments are left alone.
   *
   * @param configurationResource the configuration file on the class path
   * @param databaseId the database whose statements are checked, or null for those that name none
   * @param mapperPackages packages with mapper interfaces that the file doesn't list
   */
  public static List<Finding> check(
      String configurationResource, @Nullable String databaseId, String... mapperPackages) {
    Configuration configuration = new Configuration();
    configuration.setDatabaseId(databaseId);
    configuration.engine().loader().collectErrors();
    ConfigurationFile.read(configurationResource).applyWithoutDatabase(configuration);
    Arrays.stream(mapperPackages).forEach(configuration::addMappers);
    return check(configuration);
  }
}
