package dev.spoonbill.internal.config;

import dev.spoonbill.datasource.DataSourceFactory;
import dev.spoonbill.datasource.jndi.JndiDataSourceFactory;
import dev.spoonbill.datasource.unpooled.UnpooledDataSourceFactory;
import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.logging.Log;
import dev.spoonbill.mapping.DatabaseIdProvider;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.transaction.TransactionFactory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Creates the chosen {@code <environment>}, and asks its database for the {@code databaseId}. */
final class EnvironmentSetup {
  private final Configuration target;
  private final ConfigVariables variables;
  private final ComponentFactory components;
  private final Consumer<String> jndiNameListener;
  private @Nullable AutoCloseable ownedPool;

  EnvironmentSetup(
      Configuration target,
      ConfigVariables variables,
      ComponentFactory components,
      Consumer<String> jndiNameListener) {
    this.jndiNameListener = jndiNameListener;
    this.target = target;
    this.variables = variables;
    this.components = components;
  }

  /** The id in {@code default}, or else that of the only environment. */
  static @Nullable String defaultId(Element environments, ConfigVariables variables) {
    String id = variables.optional(environments, "default");
    return id == null && environments.children().size() == 1
        ? ids(environments, variables).get(0)
        : id;
  }

  static List<String> ids(Element environments, ConfigVariables variables) {
    return environments.children().stream()
        .map(entry -> variables.fillKnown(entry.required("id")))
        .toList();
  }

  void create(Element environments, @Nullable String requested) {
    List<String> ids = ids(environments, variables);
    boolean chosen = requested != null && !requested.isBlank();
    if (target.getEnvironment() != null && (ids.isEmpty() || (requested != null && !chosen))) {
      // Keep the environment that a framework has set, if the file declares none or the caller has
      // passed an empty id.
      return;
    }
    String id =
        requested != null && chosen ? requested.strip() : defaultId(environments, variables);
    if (id == null && ids.isEmpty()) {
      return;
    }
    if (id == null || !ids.contains(id)) {
      throw environments.location().error(describeMissing(id, ids));
    }
    create(environments.children().get(ids.indexOf(id)));
  }

  void identifyDatabase(Element component) {
    Element named =
        variables.required(component, "type").equalsIgnoreCase("VENDOR")
            ? new Element(
                component.name(),
                Map.of("type", "DB_VENDOR"),
                component.content(),
                component.location())
            : component;
    DatabaseIdProvider provider =
        components.create(named, DatabaseIdProvider.class, DatabaseIdProvider::setProperties);
    Environment environment = target.getEnvironment();
    if (environment == null) {
      log()
          .warn(
              component.location()
                  + ": <databaseIdProvider> is not used, since there is no environment to ask.");
    } else {
      target.setDatabaseId(
          components.call(component, () -> provider.getDatabaseId(environment.getDataSource())));
    }
  }

  /** Closes the pool that this build created, if it did. */
  void release() {
    AutoCloseable pool = ownedPool;
    ownedPool = null;
    if (pool != null) {
      try {
        pool.close();
      } catch (Exception e) {
        log().error("The data source could not be closed.", components.masked(e));
      }
    }
  }

  private void create(Element entry) {
    String id = variables.required(entry, "id");
    Element manager = entry.child("transactionManager").orElseThrow();
    Element source = entry.child("dataSource").orElseThrow();
    TransactionFactory transactions =
        components.create(manager, TransactionFactory.class, TransactionFactory::setProperties);
    DataSourceFactory factory = components.create(source, DataSourceFactory.class, this::configure);
    DataSource dataSource = components.call(source, factory::getDataSource);
    if (dataSource == null) {
      throw source
          .location()
          .error(factory.getClass().getName() + ".getDataSource() returned null.");
    }
    target.setEnvironment(new Environment(id, transactions, dataSource));
  }

  private void configure(DataSourceFactory factory, Properties properties) {
    takeOwnership(factory);
    factory.setProperties(properties);
    if (factory instanceof JndiDataSourceFactory) {
      jndiNameListener.accept(
          Stream.of(JndiDataSourceFactory.INITIAL_CONTEXT, JndiDataSourceFactory.DATA_SOURCE)
              .map(properties::getProperty)
              .filter(Objects::nonNull)
              .collect(Collectors.joining("/")));
    }
  }

  /**
   * Only these two kinds of factory create their own pool. Any other may hand out a data source
   * that the server owns, which must stay open.
   */
  private void takeOwnership(DataSourceFactory factory) {
    if (factory instanceof AutoCloseable closeable) {
      ownedPool = closeable;
    } else if (factory instanceof UnpooledDataSourceFactory) {
      ownedPool =
          () -> {
            if (factory.getDataSource() instanceof AutoCloseable pool) {
              pool.close();
            }
          };
    }
  }

  private static String describeMissing(@Nullable String id, List<String> ids) {
    String declared =
        ids.isEmpty()
            ? " The file declares none."
            : " The file declares " + String.join(", ", ids) + ".";
    return id == null
        ? "No environment is chosen. Give <environments> a default, or pass an id to the builder."
            + declared
        : "There is no environment " + id + "." + declared + Spelling.suggest(id, ids);
  }

  private Log log() {
    return Logs.create(target.getLogImpl(), EnvironmentSetup.class.getName());
  }
}
