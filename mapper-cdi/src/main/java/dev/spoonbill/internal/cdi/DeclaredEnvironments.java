package dev.spoonbill.internal.cdi;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.config.ConfigurationFile;
import dev.spoonbill.internal.datasource.ServerNames;
import dev.spoonbill.internal.io.ClassPath;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The environments that the application's configuration file declares, or the server's default. */
final class DeclaredEnvironments {
  private static final List<String> FILES =
      List.of("META-INF/mapper-config.xml", "mybatis-config.xml");
  private static final String SETTING = "spoonbill.environment";
  private static final String BUILT_IN = "default";
  private static final String DEFAULT_DATA_SOURCE = "java:comp/DefaultDataSource";

  private final Function<String, @Nullable String> settings;
  private final String name;
  private final @Nullable ConfigurationFile file;

  DeclaredEnvironments(Function<String, @Nullable String> settings) {
    this.settings = settings;
    Optional<String> found =
        FILES.stream()
            .filter(candidate -> ClassPath.first(null, candidate, ClassLoader::getResource) != null)
            .findFirst();
    name = found.orElse(FILES.get(0));
    file = found.isPresent() ? ConfigurationFile.read(name).withFallback(settings) : null;
  }

  boolean hasFile() {
    return file != null;
  }

  List<Class<?>> listedMappers() {
    return file == null ? List.of() : file.mapperInterfaces();
  }

  /** The id for unqualified injections, or null where the file has several and chooses none. */
  @Nullable String defaultId() {
    String chosen = settings.apply(SETTING);
    if (chosen != null && !chosen.isBlank()) {
      require(chosen.strip(), Location.of("The setting " + SETTING));
      return chosen.strip();
    }
    return file == null || declared().isEmpty() ? BUILT_IN : file.defaultEnvironment();
  }

  /** The error for an unqualified injection when there is no default environment. */
  BuilderException noDefault(Location requestedAt) {
    return requestedAt.error(
        "No environment is chosen. "
            + name
            + " declares "
            + String.join(", ", declared())
            + ". Add @Database, give <environments> a default, or set "
            + SETTING
            + ".");
  }

  void require(String id, Location requestedAt) {
    List<String> ids = declared();
    if (ids.isEmpty() ? id.equals(BUILT_IN) : ids.contains(id)) {
      return;
    }
    String known =
        file == null
            ? "The application has no " + name + "."
            : name + " declares " + (ids.isEmpty() ? "none" : String.join(", ", ids)) + ".";
    throw requestedAt.error(
        "There is no environment " + id + ". " + known + Spelling.suggest(id, ids));
  }

  private List<String> declared() {
    return file == null ? List.of() : file.environmentIds();
  }

  /** Sets the configuration up for one environment, and returns what closes its own pool. */
  Runnable apply(String id, Configuration target, Function<Class<?>, @Nullable Object> components) {
    if (declared().isEmpty()) {
      target.setEnvironment(new Environment(id, new ManagedTransactionFactory(), serverDefault()));
      target.engine().setJndiName(DEFAULT_DATA_SOURCE);
    }
    return file == null
        ? () -> {}
        : file.withInstances(components).applyTo(target, target.engine(), id);
  }

  private DataSource serverDefault() {
    try {
      return (DataSource)
          requireNonNull(ServerNames.lookUp(new InitialContext(), DEFAULT_DATA_SOURCE));
    } catch (NamingException e) {
      throw Location.of(name)
          .error(
              (file == null ? "The file does not exist" : "The file declares no environment")
                  + ", and JNDI has no "
                  + DEFAULT_DATA_SOURCE
                  + " to use instead. Declare an <environment> there, or produce a"
                  + " SqlSessionFactory.",
              e);
    }
  }
}
