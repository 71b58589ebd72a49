package dev.spoonbill.internal.config;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.io.NamedInput;
import dev.spoonbill.internal.run.Engine;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.internal.xml.XmlParser;
import dev.spoonbill.io.Resources;
import dev.spoonbill.session.Configuration;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A configuration file that has been read once, and can set up any number of configurations, each
 * for one environment. It is immutable. Every failure is a {@link BuilderException} with its place.
 */
public final class ConfigurationFile {
  /** What messages call a stream or reader that has no name. */
  private static final String UNNAMED = "configuration";

  private final Element root;
  private final Function<String, @Nullable String> fallback;
  private final Function<Class<?>, @Nullable Object> supplier;

  private ConfigurationFile(
      Element root,
      Function<String, @Nullable String> fallback,
      Function<Class<?>, @Nullable Object> supplier) {
    this.root = root;
    this.fallback = fallback;
    this.supplier = supplier;
  }

  /** Reads a file of the class path. */
  public static ConfigurationFile read(String resource) {
    try {
      return read(Resources.getResourceAsStream(resource));
    } catch (IOException e) {
      throw Location.of(resource).error(ConfigErrors.describe(e), e);
    }
  }

  /** Reads and closes the stream, under the name that it has if it came from {@link Resources}. */
  public static ConfigurationFile read(@Nullable InputStream in) {
    InputStream present = requireInput(in);
    return of(XmlParser.parse(present, NamedInput.nameOf(present, UNNAMED)));
  }

  /** Reads and closes the reader, under the name that it has if it came from {@link Resources}. */
  public static ConfigurationFile read(@Nullable Reader reader) {
    Reader present = requireInput(reader);
    return of(XmlParser.parse(present, NamedInput.nameOf(present, UNNAMED)));
  }

  /**
   * This file, with a look-up for the placeholders that its properties leave open. It returns null
   * for an unknown key, and its values never reach {@link Configuration#getVariables}.
   */
  public ConfigurationFile withFallback(Function<String, @Nullable String> lookUp) {
    return new ConfigurationFile(root, lookUp, supplier);
  }

  /**
   * This file, with a source for its plugins, type handlers, and object, wrapper and reflector
   * factories. Where it returns null, the class is instantiated as usual.
   */
  public ConfigurationFile withInstances(Function<Class<?>, @Nullable Object> instances) {
    return new ConfigurationFile(root, fallback, instances);
  }

  /** The id that {@code default} names, else that of the only environment, else null. */
  public @Nullable String defaultEnvironment() {
    return EnvironmentSetup.defaultId(root.childOrEmpty("environments"), variables());
  }

  /** The declared ids, in the file's order. */
  public List<String> environmentIds() {
    return EnvironmentSetup.ids(root.childOrEmpty("environments"), variables());
  }

  /** The interfaces that {@code <mappers>} lists, found without creating any component. */
  public List<Class<?>> mapperInterfaces() {
    return new ConfigurationSetup(root, new Configuration(), fallback, supplier).mapperInterfaces();
  }

  /**
   * Sets up an existing configuration. Its variables override the file's properties, and what the
   * file doesn't mention stays as it is, its environment included.
   *
   * @param engine the configuration's engine
   * @param environment null for the default one
   * @return what closes the pool that the file created; it leaves a JNDI data source alone
   */
  public Runnable applyTo(
      Configuration configuration, Engine engine, @Nullable String environment) {
    return new ConfigurationSetup(root, configuration, fallback, supplier)
        .apply(environment, engine);
  }

  /**
   * Sets up a configuration with all but the environment and the database's id. Elements that wait
   * for a reference are linked when the configuration is validated.
   */
  public void applyWithoutDatabase(Configuration configuration) {
    new ConfigurationSetup(root, configuration, fallback, supplier).applyWithoutDatabase();
  }

  private ConfigVariables variables() {
    return new ConfigVariables(root.childOrEmpty("properties"), null, fallback);
  }

  private static ConfigurationFile of(Element root) {
    ConfigGrammar.check(root);
    return new ConfigurationFile(root, key -> null, type -> null);
  }

  private static <T> T requireInput(@Nullable T input) {
    if (input == null) {
      throw Location.of(UNNAMED).error("The stream or reader is null. Is the file's path right?");
    }
    return input;
  }
}
