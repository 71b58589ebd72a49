package dev.spoonbill.session;

import dev.spoonbill.exceptions.PersistenceException;
import dev.spoonbill.internal.config.ConfigurationFile;
import dev.spoonbill.session.defaults.DefaultSqlSessionFactory;
import dev.spoonbill.validation.ValidationMode;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link SqlSessionFactory} from a configuration file or a {@link Configuration}.
 *
 * <p>The methods that read a file close their input, and report a failure as a {@link
 * PersistenceException} that gives the file, the line and the cause. Their {@code environment} is
 * the id of the one to use, by default the file's own choice. Their {@code properties} override the
 * file's.
 */
public class SqlSessionFactoryBuilder {

  public SqlSessionFactory build(Reader reader) {
    return build(reader, null, null);
  }

  public SqlSessionFactory build(Reader reader, @Nullable String environment) {
    return build(reader, environment, null);
  }

  public SqlSessionFactory build(Reader reader, @Nullable Properties properties) {
    return build(reader, null, properties);
  }

  public SqlSessionFactory build(
      Reader reader, @Nullable String environment, @Nullable Properties properties) {
    return fromFile(() -> ConfigurationFile.read(reader), environment, properties);
  }

  public SqlSessionFactory build(InputStream inputStream) {
    return build(inputStream, null, null);
  }

  public SqlSessionFactory build(InputStream inputStream, @Nullable String environment) {
    return build(inputStream, environment, null);
  }

  public SqlSessionFactory build(InputStream inputStream, @Nullable Properties properties) {
    return build(inputStream, null, properties);
  }

  public SqlSessionFactory build(
      InputStream inputStream, @Nullable String environment, @Nullable Properties properties) {
    return fromFile(() -> ConfigurationFile.read(inputStream), environment, properties);
  }

  /** The factory for a finished configuration. Every other overload ends here. */
  public SqlSessionFactory build(Configuration config) {
    config.engine().validation().enforce(ValidationMode.WARN);
    return new DefaultSqlSessionFactory(config);
  }

  private SqlSessionFactory fromFile(
      Supplier<ConfigurationFile> source,
      @Nullable String environment,
      @Nullable Properties properties) {
    Runnable closePool = () -> {};
    try {
      ConfigurationFile file = source.get();
      Configuration configuration = new Configuration();
      if (properties != null) {
        configuration.setVariables(properties);
      }
      closePool = file.applyTo(configuration, configuration.engine(), environment);
      return build(configuration);
    } catch (RuntimeException e) {
      closePool.run();
      throw new PersistenceException(Objects.requireNonNullElse(e.getMessage(), e.toString()), e);
    }
  }
}
