package dev.spoonbill.builder.xml;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.config.ConfigurationFile;
import dev.spoonbill.session.Configuration;
import java.io.InputStream;
import java.io.Reader;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Reads a configuration file in two steps, so that the caller can prepare the {@link
 * #getConfiguration configuration} before {@link #parse} applies the file to it. The constructors
 * read and close their input, and throw {@link BuilderException} if it is malformed.
 */
public class XMLConfigBuilder {
  /** What {@link #parse} fills. */
  protected final Configuration configuration;

  private final ConfigurationFile file;
  private final @Nullable String environment;
  private boolean applied;

  public XMLConfigBuilder(Reader reader) {
    this(reader, null);
  }

  public XMLConfigBuilder(Reader reader, @Nullable String environment) {
    this(reader, environment, null);
  }

  public XMLConfigBuilder(Reader reader, @Nullable String environment, @Nullable Properties props) {
    this(Configuration.class, reader, environment, props);
  }

  /** Fills a new instance of a subclass, which needs a constructor without parameters. */
  public XMLConfigBuilder(
      Class<? extends Configuration> configClass,
      Reader reader,
      @Nullable String environment,
      @Nullable Properties props) {
    this(ConfigurationFile.read(reader), configClass, environment, props);
  }

  public XMLConfigBuilder(InputStream inputStream) {
    this(inputStream, null);
  }

  public XMLConfigBuilder(InputStream inputStream, @Nullable String environment) {
    this(inputStream, environment, null);
  }

  public XMLConfigBuilder(
      InputStream inputStream, @Nullable String environment, @Nullable Properties props) {
    this(Configuration.class, inputStream, environment, props);
  }

  /** Fills a new instance of a subclass, which needs a constructor without parameters. */
  public XMLConfigBuilder(
      Class<? extends Configuration> configClass,
      InputStream inputStream,
      @Nullable String environment,
      @Nullable Properties props) {
    this(ConfigurationFile.read(inputStream), configClass, environment, props);
  }

  private XMLConfigBuilder(
      ConfigurationFile file,
      Class<? extends Configuration> type,
      @Nullable String environment,
      @Nullable Properties properties) {
    this.file = file;
    this.environment = environment;
    try {
      this.configuration = type.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new BuilderException(
          "Cannot create a " + type.getName() + " through a public constructor without parameters.",
          e);
    }
    if (properties != null) {
      configuration.setVariables(properties);
    }
  }

  public Configuration getConfiguration() {
    return configuration;
  }

  /**
   * Applies the file and loads its mappers. Whatever the file doesn't mention stays as it was.
   *
   * @throws BuilderException for a mistake in the file, and on a second call
   */
  public Configuration parse() {
    if (applied) {
      throw new BuilderException("This file has been applied already. Use a new XMLConfigBuilder.");
    }
    applied = true;
    file.applyTo(configuration, configuration.engine(), environment);
    return configuration;
  }
}
