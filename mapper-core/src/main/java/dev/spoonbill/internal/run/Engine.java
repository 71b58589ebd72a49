package dev.spoonbill.internal.run;

import dev.spoonbill.executor.BatchExecutor;
import dev.spoonbill.executor.CachingExecutor;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.executor.ReuseExecutor;
import dev.spoonbill.executor.SimpleExecutor;
import dev.spoonbill.internal.cache.CacheClock;
import dev.spoonbill.internal.compile.BuiltIns;
import dev.spoonbill.internal.compile.SettingsVersion;
import dev.spoonbill.internal.compile.row.RowPlans;
import dev.spoonbill.internal.compile.sql.SqlSources;
import dev.spoonbill.internal.lazy.LazyProxies;
import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.internal.link.MapperLoader;
import dev.spoonbill.internal.monitor.StatementMonitor;
import dev.spoonbill.internal.validate.Validation;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.StatementType;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.TransactionIsolationLevel;
import dev.spoonbill.transaction.Transaction;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ties the stages together for one configuration, and opens its sessions. */
public final class Engine {
  private final Configuration configuration;
  private final Catalog catalog;
  private final SettingsVersion settings = new SettingsVersion();
  private final SqlSources sqlSources;
  private final MapperLoader loader;
  private final Validation validation;
  private final StatementMonitor monitor;
  private final CallReports reports;
  private final boolean overridesHandlers;
  private final boolean overridesExecutor;
  private final Plugins plugins = new Plugins();
  private final CacheClock clock = new CacheClock();
  private final ClassifiedSql classifiedSql = new ClassifiedSql();

  private final Supplier<RowPlans> rowPlans;
  private final Supplier<KeyProperties> keyProperties;
  private volatile @Nullable String jndiName;
  private volatile @Nullable OuterTransactions outerTransactions;

  /** The configuration is still being constructed, so it is only kept. */
  public Engine(Configuration configuration, Catalog catalog) {
    this.configuration = configuration;
    this.catalog = catalog;
    monitor = new StatementMonitor(configuration);
    reports = new CallReports(monitor, classifiedSql, catalog);
    overridesHandlers =
        overrides(
            configuration, "newStatementHandler", "newParameterHandler", "newResultSetHandler");
    overridesExecutor = overrides(configuration, "newExecutor");
    sqlSources = new SqlSources(configuration, catalog, settings);
    LazyProxies proxies = new LazyProxies();
    rowPlans = settings.cache(() -> new RowPlans(configuration, catalog, proxies));
    keyProperties = settings.cache(() -> new KeyProperties(configuration, catalog));
    loader = new MapperLoader(configuration, catalog, sqlSources);
    validation = new Validation(configuration, catalog, loader);
  }

  Configuration configuration() {
    return configuration;
  }

  CallReports reports() {
    return reports;
  }

  public Catalog catalog() {
    return catalog;
  }

  public MapperLoader loader() {
    return loader;
  }

  public SqlSources sqlSources() {
    return sqlSources;
  }

  public Validation validation() {
    return validation;
  }

  public StatementMonitor monitor() {
    return monitor;
  }

  /** The name under which the data source was looked up, if that is known. */
  public @Nullable String jndiName() {
    return jndiName;
  }

  public void setJndiName(@Nullable String jndiName) {
    this.jndiName = jndiName;
  }

  public Plugins plugins() {
    return plugins;
  }

  public CacheClock clock() {
    return clock;
  }

  ClassifiedSql classifiedSql() {
    return classifiedSql;
  }

  /** Links every element whose references can be resolved by now. */
  public void linkAvailable() {
    loader.linkAvailable();
  }

  /** Links every element, and fails if one refers to something that is missing. */
  public void linkAll() {
    loader.linkAll();
  }

  /** Drops what has been compiled, because a setting or a type handler has changed. */
  public void invalidatePlans() {
    settings.increment();
  }

  RowPlans rowPlans() {
    return rowPlans.get();
  }

  public KeyProperties keyProperties() {
    return keyProperties.get();
  }

  /** Lets a transaction manager decide when sessions' changes reach the second-level caches. */
  public void setOuterTransactions(@Nullable OuterTransactions outerTransactions) {
    this.outerTransactions = outerTransactions;
  }

  public @Nullable OuterTransactions outerTransactions() {
    return outerTransactions;
  }

  /** A transaction on the environment's data source. */
  public Transaction newTransaction(@Nullable TransactionIsolationLevel level, boolean autoCommit) {
    return newTransaction(configuration, level, autoCommit);
  }

  static Transaction newTransaction(
      Configuration configuration, @Nullable TransactionIsolationLevel level, boolean autoCommit) {
    Environment environment = configuration.getEnvironment();
    if (environment == null) {
      throw new ExecutorException(
          "The configuration has no environment, and so no database. Add <environments>, or call setEnvironment.");
    }
    return environment
        .getTransactionFactory()
        .newTransaction(environment.getDataSource(), level, autoCommit);
  }

  /**
   * A session that asks the transaction for the connection and the timeout before every statement.
   */
  public Session openSession(
      Transaction transaction, @Nullable ExecutorType type, boolean autoCommit) {
    if (!overridesExecutor) {
      SessionExecutor builtIn = newSessionExecutor(transaction, type);
      return new Session(this, withCachesAndPlugins(builtIn), builtIn, autoCommit);
    }
    // A subclass may make its own executor. The session needs ours, if that is inside.
    Executor executor = configuration.newExecutor(transaction, type);
    return new Session(this, executor, SessionExecutor.inside(executor), autoCommit);
  }

  /** An executor behind the second-level caches and the plugins. */
  public Executor newExecutor(Transaction transaction, @Nullable ExecutorType type) {
    return withCachesAndPlugins(newSessionExecutor(transaction, type));
  }

  private SessionExecutor newSessionExecutor(Transaction transaction, @Nullable ExecutorType type) {
    return switch (type != null ? type : configuration.getDefaultExecutorType()) {
      case SIMPLE -> new SimpleExecutor(configuration, transaction);
      case REUSE -> new ReuseExecutor(configuration, transaction);
      case BATCH -> new BatchExecutor(configuration, transaction);
    };
  }

  private Executor withCachesAndPlugins(Executor builtIn) {
    return plugins.wrap(configuration.isCacheEnabled() ? new CachingExecutor(builtIn) : builtIn);
  }

  /**
   * Whether a call needs the public statement, parameter and result set handlers: because a plugin,
   * a subclass or a language may look at them, or for its OUT parameters.
   */
  @SuppressWarnings("ReferenceEquality")
  boolean needsPublicHandlers(MappedStatement statement) {
    return plugins.watchStatements()
        || overridesHandlers
        || statement.getConfiguration() != configuration
        || !BuiltIns.isLanguage(statement.getLang())
        || statement.getStatementType() == StatementType.CALLABLE;
  }

  private static boolean overrides(Configuration configuration, String... names) {
    return configuration.getClass() != Configuration.class
        && Arrays.stream(configuration.getClass().getMethods())
            .filter(method -> method.getDeclaringClass() != Configuration.class)
            .anyMatch(method -> List.of(names).contains(method.getName()));
  }
}
