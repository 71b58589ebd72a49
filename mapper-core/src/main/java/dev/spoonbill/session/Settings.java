package dev.spoonbill.session;

import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.io.VFS;
import dev.spoonbill.logging.Log;
import dev.spoonbill.logging.LogFactory;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.mapping.ResultSetType;
import dev.spoonbill.reflection.DefaultReflectorFactory;
import dev.spoonbill.reflection.ReflectorFactory;
import dev.spoonbill.reflection.factory.DefaultObjectFactory;
import dev.spoonbill.reflection.factory.ObjectFactory;
import dev.spoonbill.reflection.wrapper.DefaultObjectWrapperFactory;
import dev.spoonbill.reflection.wrapper.ObjectWrapperFactory;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.validation.ValidationMode;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The plain values of a {@link Configuration}. A change takes effect from the next statement on,
 * but what was decided while a mapper was loaded, or a logger was made, stays.
 */
abstract class Settings {
  private @Nullable Environment environment;
  private boolean safeRowBoundsEnabled;
  private boolean safeResultHandlerEnabled = true;
  private boolean mapUnderscoreToCamelCase;
  private boolean aggressiveLazyLoading;
  private boolean useGeneratedKeys;
  private boolean useColumnLabel = true;
  private boolean cacheEnabled = true;
  private boolean callSettersOnNulls;
  private boolean useActualParamName = true;
  private boolean returnInstanceForEmptyRow;
  private boolean shrinkWhitespacesInSql;
  private boolean nullableOnForEach;
  private boolean argNameBasedConstructorAutoMapping;
  private boolean lazyLoadingEnabled;
  private @Nullable String logPrefix;
  private @Nullable Class<?> defaultSqlProviderType;
  private LocalCacheScope localCacheScope = LocalCacheScope.SESSION;
  private JdbcType jdbcTypeForNull = JdbcType.OTHER;
  private Set<String> lazyLoadTriggerMethods =
      new HashSet<>(List.of("equals", "clone", "hashCode", "toString"));
  private @Nullable Integer defaultStatementTimeout;
  private @Nullable Integer defaultFetchSize;
  private @Nullable ResultSetType defaultResultSetType;
  private ExecutorType defaultExecutorType = ExecutorType.SIMPLE;
  private AutoMappingBehavior autoMappingBehavior = AutoMappingBehavior.PARTIAL;
  private AutoMappingUnknownColumnBehavior autoMappingUnknownColumnBehavior =
      AutoMappingUnknownColumnBehavior.NONE;
  private @Nullable Properties variables = new Properties();
  private ReflectorFactory reflectorFactory = new DefaultReflectorFactory();
  private ObjectFactory objectFactory = new DefaultObjectFactory();
  private ObjectWrapperFactory objectWrapperFactory = new DefaultObjectWrapperFactory();
  private @Nullable String databaseId;
  private @Nullable Class<?> configurationFactory;
  private boolean showParameterValues;
  private @Nullable Integer slowStatementMillis;
  private @Nullable ValidationMode validation;
  private Set<String> silencedWarnings = Set.of();
  private @Nullable Class<? extends Log> logImpl;
  private @Nullable Class<? extends VFS> vfsImpl;

  /** Drops what was compiled under the earlier values. */
  abstract void changed();

  /** The database that sessions work on. */
  public @Nullable Environment getEnvironment() {
    return environment;
  }

  public void setEnvironment(@Nullable Environment environment) {
    this.environment = environment;
    changed();
  }

  /** Whether {@link RowBounds} are refused on a statement with joined results. */
  public boolean isSafeRowBoundsEnabled() {
    return safeRowBoundsEnabled;
  }

  public void setSafeRowBoundsEnabled(boolean safeRowBoundsEnabled) {
    this.safeRowBoundsEnabled = safeRowBoundsEnabled;
    changed();
  }

  /**
   * Whether a {@link ResultHandler} is refused on joined results that are not {@code
   * resultOrdered}.
   */
  public boolean isSafeResultHandlerEnabled() {
    return safeResultHandlerEnabled;
  }

  public void setSafeResultHandlerEnabled(boolean safeResultHandlerEnabled) {
    this.safeResultHandlerEnabled = safeResultHandlerEnabled;
    changed();
  }

  /** Whether the column {@code first_name} finds the property {@code firstName}. */
  public boolean isMapUnderscoreToCamelCase() {
    return mapUnderscoreToCamelCase;
  }

  public void setMapUnderscoreToCamelCase(boolean mapUnderscoreToCamelCase) {
    this.mapUnderscoreToCamelCase = mapUnderscoreToCamelCase;
    changed();
  }

  /** Whether any method call loads all of an object's lazy properties. */
  public boolean isAggressiveLazyLoading() {
    return aggressiveLazyLoading;
  }

  public void setAggressiveLazyLoading(boolean aggressiveLazyLoading) {
    this.aggressiveLazyLoading = aggressiveLazyLoading;
    changed();
  }

  /** Whether inserts ask for generated keys unless they say otherwise. */
  public boolean isUseGeneratedKeys() {
    return useGeneratedKeys;
  }

  public void setUseGeneratedKeys(boolean useGeneratedKeys) {
    this.useGeneratedKeys = useGeneratedKeys;
    changed();
  }

  /** Whether a column goes by its label rather than its name in the table. */
  public boolean isUseColumnLabel() {
    return useColumnLabel;
  }

  public void setUseColumnLabel(boolean useColumnLabel) {
    this.useColumnLabel = useColumnLabel;
    changed();
  }

  /** Whether sessions use the second-level caches. */
  public boolean isCacheEnabled() {
    return cacheEnabled;
  }

  public void setCacheEnabled(boolean cacheEnabled) {
    this.cacheEnabled = cacheEnabled;
    changed();
  }

  /** Whether a null column is written to its property or map key. */
  public boolean isCallSettersOnNulls() {
    return callSettersOnNulls;
  }

  public void setCallSettersOnNulls(boolean callSettersOnNulls) {
    this.callSettersOnNulls = callSettersOnNulls;
    changed();
  }

  /** Whether a mapper method's parameters go by their compiled names. */
  public boolean isUseActualParamName() {
    return useActualParamName;
  }

  public void setUseActualParamName(boolean useActualParamName) {
    this.useActualParamName = useActualParamName;
    changed();
  }

  /** Whether a row of nulls gives an empty object rather than null. */
  public boolean isReturnInstanceForEmptyRow() {
    return returnInstanceForEmptyRow;
  }

  public void setReturnInstanceForEmptyRow(boolean returnInstanceForEmptyRow) {
    this.returnInstanceForEmptyRow = returnInstanceForEmptyRow;
    changed();
  }

  /** Whether each run of white space in SQL, also inside literals, becomes one space. */
  public boolean isShrinkWhitespacesInSql() {
    return shrinkWhitespacesInSql;
  }

  public void setShrinkWhitespacesInSql(boolean shrinkWhitespacesInSql) {
    this.shrinkWhitespacesInSql = shrinkWhitespacesInSql;
    changed();
  }

  /** Whether {@code <foreach>} takes a null collection as empty unless it says otherwise. */
  public boolean isNullableOnForEach() {
    return nullableOnForEach;
  }

  public void setNullableOnForEach(boolean nullableOnForEach) {
    this.nullableOnForEach = nullableOnForEach;
    changed();
  }

  /** Whether columns fill constructor parameters by name rather than by position. */
  public boolean isArgNameBasedConstructorAutoMapping() {
    return argNameBasedConstructorAutoMapping;
  }

  public void setArgNameBasedConstructorAutoMapping(boolean argNameBasedConstructorAutoMapping) {
    this.argNameBasedConstructorAutoMapping = argNameBasedConstructorAutoMapping;
    changed();
  }

  /** Whether nested selects wait for their property to be read unless they say otherwise. */
  public boolean isLazyLoadingEnabled() {
    return lazyLoadingEnabled;
  }

  public void setLazyLoadingEnabled(boolean lazyLoadingEnabled) {
    this.lazyLoadingEnabled = lazyLoadingEnabled;
    changed();
  }

  /** The text before a statement's id in the name of its logger. */
  public @Nullable String getLogPrefix() {
    return logPrefix;
  }

  public void setLogPrefix(@Nullable String logPrefix) {
    this.logPrefix = logPrefix;
    changed();
  }

  /** The provider class for provider annotations that name none. */
  public @Nullable Class<?> getDefaultSqlProviderType() {
    return defaultSqlProviderType;
  }

  public void setDefaultSqlProviderType(@Nullable Class<?> defaultSqlProviderType) {
    this.defaultSqlProviderType = defaultSqlProviderType;
    changed();
  }

  /** How long a session remembers results. */
  public LocalCacheScope getLocalCacheScope() {
    return localCacheScope;
  }

  public void setLocalCacheScope(LocalCacheScope localCacheScope) {
    this.localCacheScope = localCacheScope;
    changed();
  }

  /** The type that a null is bound as when its parameter names none. */
  public JdbcType getJdbcTypeForNull() {
    return jdbcTypeForNull;
  }

  public void setJdbcTypeForNull(JdbcType jdbcTypeForNull) {
    this.jdbcTypeForNull = jdbcTypeForNull;
    changed();
  }

  /** The methods that load all of an object's lazy properties. */
  public Set<String> getLazyLoadTriggerMethods() {
    return lazyLoadTriggerMethods;
  }

  public void setLazyLoadTriggerMethods(Set<String> lazyLoadTriggerMethods) {
    this.lazyLoadTriggerMethods = lazyLoadTriggerMethods;
    changed();
  }

  /** The timeout, in seconds, of statements that set none. */
  public @Nullable Integer getDefaultStatementTimeout() {
    return defaultStatementTimeout;
  }

  public void setDefaultStatementTimeout(@Nullable Integer defaultStatementTimeout) {
    this.defaultStatementTimeout = defaultStatementTimeout;
    changed();
  }

  /** The fetch size of statements that set none. */
  public @Nullable Integer getDefaultFetchSize() {
    return defaultFetchSize;
  }

  public void setDefaultFetchSize(@Nullable Integer defaultFetchSize) {
    this.defaultFetchSize = defaultFetchSize;
    changed();
  }

  /** The result set type of statements that set none. */
  public @Nullable ResultSetType getDefaultResultSetType() {
    return defaultResultSetType;
  }

  public void setDefaultResultSetType(@Nullable ResultSetType defaultResultSetType) {
    this.defaultResultSetType = defaultResultSetType;
    changed();
  }

  /** The executor of sessions that ask for none. */
  public ExecutorType getDefaultExecutorType() {
    return defaultExecutorType;
  }

  public void setDefaultExecutorType(ExecutorType defaultExecutorType) {
    this.defaultExecutorType = defaultExecutorType;
    changed();
  }

  /** Where columns fill properties that no mapping names. */
  public AutoMappingBehavior getAutoMappingBehavior() {
    return autoMappingBehavior;
  }

  public void setAutoMappingBehavior(AutoMappingBehavior autoMappingBehavior) {
    this.autoMappingBehavior = autoMappingBehavior;
    changed();
  }

  /** What happens to a column that automatic mapping finds no property for. */
  public AutoMappingUnknownColumnBehavior getAutoMappingUnknownColumnBehavior() {
    return autoMappingUnknownColumnBehavior;
  }

  public void setAutoMappingUnknownColumnBehavior(
      AutoMappingUnknownColumnBehavior autoMappingUnknownColumnBehavior) {
    this.autoMappingUnknownColumnBehavior = autoMappingUnknownColumnBehavior;
    changed();
  }

  /** The values that replace <code>${key}</code> while mappers are loaded. */
  public @Nullable Properties getVariables() {
    return variables;
  }

  public void setVariables(@Nullable Properties variables) {
    this.variables = variables;
    changed();
  }

  /** What describes the properties of classes. */
  public ReflectorFactory getReflectorFactory() {
    return reflectorFactory;
  }

  public void setReflectorFactory(ReflectorFactory reflectorFactory) {
    this.reflectorFactory = reflectorFactory;
    changed();
  }

  /** What creates results. */
  public ObjectFactory getObjectFactory() {
    return objectFactory;
  }

  public void setObjectFactory(ObjectFactory objectFactory) {
    this.objectFactory = objectFactory;
    changed();
  }

  /** What reads and writes the properties of objects that are neither beans nor maps. */
  public ObjectWrapperFactory getObjectWrapperFactory() {
    return objectWrapperFactory;
  }

  public void setObjectWrapperFactory(ObjectWrapperFactory objectWrapperFactory) {
    this.objectWrapperFactory = objectWrapperFactory;
    changed();
  }

  /** The id that chooses among statements written for different databases. */
  public @Nullable String getDatabaseId() {
    return databaseId;
  }

  public void setDatabaseId(@Nullable String databaseId) {
    this.databaseId = databaseId;
    changed();
  }

  /**
   * The class whose static {@code getConfiguration()} serves lazy loading after deserialization.
   */
  public @Nullable Class<?> getConfigurationFactory() {
    return configurationFactory;
  }

  public void setConfigurationFactory(@Nullable Class<?> configurationFactory) {
    this.configurationFactory = configurationFactory;
    changed();
  }

  /**
   * What happens to mistakes in mappers. Null means {@code FAIL} under CDI, and else {@code WARN}.
   */
  public @Nullable ValidationMode getValidation() {
    return validation;
  }

  public void setValidation(@Nullable ValidationMode validation) {
    this.validation = validation;
  }

  /** Whether a failure's message shows the statement's values, rather than hiding them. */
  public boolean isShowParameterValues() {
    return showParameterValues;
  }

  public void setShowParameterValues(boolean showParameterValues) {
    this.showParameterValues = showParameterValues;
  }

  /** From how many milliseconds on a statement is logged as slow; null for never. */
  public @Nullable Integer getSlowStatementMillis() {
    return slowStatementMillis;
  }

  public void setSlowStatementMillis(@Nullable Integer slowStatementMillis) {
    if (slowStatementMillis != null && slowStatementMillis < 0) {
      throw new IllegalArgumentException(
          "slowStatementMillis is " + slowStatementMillis + ", but cannot be negative.");
    }
    this.slowStatementMillis = slowStatementMillis;
  }

  /** The warnings not to report: a statement's full id, alone or with {@code :rule}. */
  public Set<String> getSilencedWarnings() {
    return silencedWarnings;
  }

  public void setSilencedWarnings(Set<String> silencedWarnings) {
    this.silencedWarnings = Set.copyOf(silencedWarnings);
  }

  /** The logging back end, or null for the one that {@link LogFactory} finds. */
  public @Nullable Class<? extends Log> getLogImpl() {
    return logImpl;
  }

  /** Sets the back end for this configuration's statements, and as {@link LogFactory}'s default. */
  public void setLogImpl(@Nullable Class<? extends Log> logImpl) {
    if (logImpl != null) {
      LogFactory.useCustomLogging(logImpl);
      this.logImpl = logImpl;
    }
  }

  /** The class that lists a package's contents in place of the built-in one, if any. */
  public @Nullable Class<? extends VFS> getVfsImpl() {
    return vfsImpl;
  }

  public void setVfsImpl(@Nullable Class<? extends VFS> vfsImpl) {
    if (vfsImpl != null) {
      VFS.addImplClass(vfsImpl);
      this.vfsImpl = vfsImpl;
    }
  }

  /**
   * Always true.
   *
   * @deprecated a statement may always return several result sets
   */
  @Deprecated
  public boolean isMultipleResultSetsEnabled() {
    return true;
  }

  /**
   * Changes nothing, and warns of that when given false.
   *
   * @deprecated a statement may always return several result sets
   */
  @Deprecated
  public void setMultipleResultSetsEnabled(boolean multipleResultSetsEnabled) {
    if (!multipleResultSetsEnabled) {
      Logs.create(logImpl, Configuration.class.getName())
          .warn("The setting multipleResultSetsEnabled is retired: they are always enabled.");
    }
  }
}
