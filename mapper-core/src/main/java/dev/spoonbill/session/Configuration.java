package dev.spoonbill.session;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.binding.MapperRegistry;
import dev.spoonbill.cache.Cache;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.keygen.KeyGenerator;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.executor.resultset.ResultSetHandler;
import dev.spoonbill.executor.statement.RoutingStatementHandler;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.internal.cache.CacheStack;
import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.internal.run.Engine;
import dev.spoonbill.internal.run.ResultSetReader;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ParameterMap;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.monitoring.StatementListener;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.InterceptorChain;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.scripting.LanguageDriver;
import dev.spoonbill.scripting.LanguageDriverRegistry;
import dev.spoonbill.scripting.defaults.RawLanguageDriver;
import dev.spoonbill.scripting.xmltags.XMLLanguageDriver;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.type.TypeAliasRegistry;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a factory works from: settings, registries, plugins and the loaded mappers. Set
 * it up on one thread; sessions then share it freely.
 */
public class Configuration extends Settings {
  private final TypeHandlerRegistry typeHandlerRegistry = new TypeHandlerRegistry(this);
  private final TypeAliasRegistry typeAliasRegistry = new TypeAliasRegistry();
  private final LanguageDriverRegistry languageRegistry = new LanguageDriverRegistry();
  private final InterceptorChain interceptorChain = new InterceptorChain();
  private final Catalog catalog = new Catalog();
  private final Engine engine = new Engine(this, catalog);
  private final MapperRegistry mapperRegistry = new MapperRegistry(this);

  public Configuration(Environment environment) {
    this();
    setEnvironment(environment);
  }

  public Configuration() {
    typeHandlerRegistry.table().onChange(engine::invalidatePlans);
    ComponentAliases.addTo(typeAliasRegistry);
    languageRegistry.setDefaultDriverClass(XMLLanguageDriver.class);
    languageRegistry.register(RawLanguageDriver.class);
  }

  /**
   * The engine behind this configuration. It is for Spoonbill's own modules, and free to change.
   */
  public final Engine engine() {
    return engine;
  }

  @Override
  final void changed() {
    engine.invalidatePlans();
  }

  public TypeHandlerRegistry getTypeHandlerRegistry() {
    return typeHandlerRegistry;
  }

  /** Sets the handler for enums that have none of their own. Null changes nothing. */
  @SuppressWarnings("rawtypes") // The class literal of a generic handler is raw.
  public void setDefaultEnumTypeHandler(@Nullable Class<? extends TypeHandler> typeHandler) {
    if (typeHandler != null) {
      getTypeHandlerRegistry().setDefaultEnumTypeHandler(typeHandler);
    }
  }

  public TypeAliasRegistry getTypeAliasRegistry() {
    return typeAliasRegistry;
  }

  public MapperRegistry getMapperRegistry() {
    return mapperRegistry;
  }

  public LanguageDriverRegistry getLanguageRegistry() {
    return languageRegistry;
  }

  /** Sets the language of statements that name none. Null means XML. */
  public void setDefaultScriptingLanguage(@Nullable Class<? extends LanguageDriver> driver) {
    getLanguageRegistry().setDefaultDriverClass(driver == null ? XMLLanguageDriver.class : driver);
  }

  public LanguageDriver getDefaultScriptingLanguageInstance() {
    return getLanguageDriver(null);
  }

  /**
   * The same as {@link #getDefaultScriptingLanguageInstance}.
   *
   * @deprecated misspelt
   */
  @Deprecated
  public LanguageDriver getDefaultScriptingLanuageInstance() {
    return getDefaultScriptingLanguageInstance();
  }

  /** The driver of that class, registered if need be; the default one for null. */
  public LanguageDriver getLanguageDriver(@Nullable Class<? extends LanguageDriver> langClass) {
    if (langClass == null) {
      return requireNonNull(languageRegistry.getDefaultDriver());
    }
    languageRegistry.register(langClass);
    return requireNonNull(languageRegistry.getDriver(langClass));
  }

  /** Adds a plugin. The one added last sees each call first. */
  public void addInterceptor(Interceptor interceptor) {
    // The engine may refuse the plugin, which must then not be listed.
    engine.plugins().add(interceptor);
    interceptorChain.addInterceptor(interceptor);
  }

  public List<Interceptor> getInterceptors() {
    return interceptorChain.getInterceptors();
  }

  /** Adds a listener that is called for every statement once it has ended. */
  public void addListener(StatementListener listener) {
    engine.monitor().add(requireNonNull(listener));
  }

  public MetaObject newMetaObject(@Nullable Object object) {
    return MetaObject.forObject(
        object, getObjectFactory(), getObjectWrapperFactory(), getReflectorFactory());
  }

  /** The parameter handler of the statement's language, behind the plugins. */
  public ParameterHandler newParameterHandler(
      MappedStatement mappedStatement, @Nullable Object parameterObject, BoundSql boundSql) {
    return engine
        .plugins()
        .wrap(
            mappedStatement
                .getLang()
                .createParameterHandler(mappedStatement, parameterObject, boundSql));
  }

  /** The result set handler for one call, behind the plugins. */
  @SuppressWarnings("rawtypes") // MyBatis's signature takes a raw ResultHandler.
  public ResultSetHandler newResultSetHandler(
      Executor executor,
      MappedStatement mappedStatement,
      RowBounds rowBounds,
      ParameterHandler parameterHandler,
      @Nullable ResultHandler resultHandler,
      BoundSql boundSql) {
    return engine
        .plugins()
        .wrap(
            new ResultSetReader(
                engine,
                executor,
                mappedStatement,
                rowBounds,
                resultHandler,
                parameterHandler,
                boundSql));
  }

  /**
   * The statement handler for one call, behind the plugins. A null {@code boundSql} is rendered.
   */
  @SuppressWarnings("rawtypes") // MyBatis's signature takes a raw ResultHandler.
  public StatementHandler newStatementHandler(
      Executor executor,
      MappedStatement mappedStatement,
      @Nullable Object parameterObject,
      RowBounds rowBounds,
      @Nullable ResultHandler resultHandler,
      @Nullable BoundSql boundSql) {
    return engine
        .plugins()
        .wrap(
            new RoutingStatementHandler(
                executor, mappedStatement, parameterObject, rowBounds, resultHandler, boundSql));
  }

  public Executor newExecutor(Transaction transaction) {
    return newExecutor(transaction, getDefaultExecutorType());
  }

  /** An executor with the second-level caches, if they are enabled, behind the plugins. */
  public Executor newExecutor(Transaction transaction, @Nullable ExecutorType executorType) {
    return engine.newExecutor(transaction, executorType);
  }

  public void addLoadedResource(String resource) {
    catalog.loadedResources().add(resource);
  }

  public boolean isResourceLoaded(String resource) {
    return catalog.loadedResources().contains(resource);
  }

  public void addKeyGenerator(String id, KeyGenerator keyGenerator) {
    catalog.keyGenerators().add(id, keyGenerator);
  }

  public Collection<String> getKeyGeneratorNames() {
    return catalog.keyGenerators().names();
  }

  public Collection<KeyGenerator> getKeyGenerators() {
    return catalog.keyGenerators().values();
  }

  public KeyGenerator getKeyGenerator(String id) {
    return catalog.keyGenerators().get(id);
  }

  public boolean hasKeyGenerator(String id) {
    return catalog.keyGenerators().has(id);
  }

  public void addCache(Cache cache) {
    catalog.caches().add(cache.getId(), cache);
    CacheStack.addedTo(cache, this);
  }

  public Collection<String> getCacheNames() {
    return catalog.caches().names();
  }

  public Collection<Cache> getCaches() {
    return catalog.caches().values();
  }

  public Cache getCache(String id) {
    return catalog.caches().get(id);
  }

  public boolean hasCache(String id) {
    return catalog.caches().has(id);
  }

  public void addResultMap(ResultMap resultMap) {
    catalog.add(resultMap);
  }

  public Collection<String> getResultMapNames() {
    return catalog.resultMaps().names();
  }

  public Collection<ResultMap> getResultMaps() {
    return catalog.resultMaps().values();
  }

  public ResultMap getResultMap(String id) {
    return catalog.resultMaps().get(id);
  }

  public boolean hasResultMap(String id) {
    return catalog.resultMaps().has(id);
  }

  public void addParameterMap(ParameterMap parameterMap) {
    catalog.parameterMaps().add(parameterMap.getId(), parameterMap);
  }

  public Collection<String> getParameterMapNames() {
    return catalog.parameterMaps().names();
  }

  public Collection<ParameterMap> getParameterMaps() {
    return catalog.parameterMaps().values();
  }

  public ParameterMap getParameterMap(String id) {
    return catalog.parameterMaps().get(id);
  }

  public boolean hasParameterMap(String id) {
    return catalog.parameterMaps().has(id);
  }

  /** Makes the namespace share another's cache. */
  public void addCacheRef(String namespace, String referencedNamespace) {
    catalog.cacheRefs().put(namespace, referencedNamespace);
  }

  public void addMappedStatement(MappedStatement ms) {
    catalog.statements().add(ms.getId(), ms);
  }

  /** The full and the short ids. Fails if a loaded element refers to one that is missing. */
  public Collection<String> getMappedStatementNames() {
    engine.linkAll();
    return catalog.statements().names();
  }

  /** Each statement once. Fails if a loaded element refers to one that is missing. */
  public Collection<MappedStatement> getMappedStatements() {
    engine.linkAll();
    return catalog.statements().values();
  }

  public MappedStatement getMappedStatement(String id) {
    return getMappedStatement(id, true);
  }

  /**
   * The statement with this full or short id.
   *
   * @param validateIncompleteStatements whether, when it is absent, to report first any element
   *     that refers to a missing one
   * @throws IllegalArgumentException if there is none, or the short id fits several
   */
  public MappedStatement getMappedStatement(String id, boolean validateIncompleteStatements) {
    MappedStatement statement = catalog.statements().find(id);
    if (statement != null) {
      return statement;
    }
    if (validateIncompleteStatements) {
      engine.linkAll();
    }
    return catalog.statements().get(id);
  }

  public boolean hasStatement(String statementName) {
    return hasStatement(statementName, true);
  }

  public boolean hasStatement(String statementName, boolean validateIncompleteStatements) {
    if (validateIncompleteStatements && !catalog.statements().has(statementName)) {
      engine.linkAll();
    }
    return catalog.statements().has(statementName);
  }

  /** The {@code <sql>} fragments by full id. Pass it to a mapper builder; the values are opaque. */
  public Map<String, ?> getSqlFragments() {
    return catalog.fragments();
  }

  /** Adds the interfaces in the package and below it that extend the type. */
  public void addMappers(String packageName, Class<?> superType) {
    getMapperRegistry().addMappers(packageName, superType);
  }

  /** Adds the interfaces in the package and below it. */
  public void addMappers(String packageName) {
    getMapperRegistry().addMappers(packageName);
  }

  /** Adds an interface, with its annotations and the XML file of the same name beside it. */
  public <T> void addMapper(Class<T> type) {
    getMapperRegistry().addMapper(type);
  }

  public <T> T getMapper(Class<T> type, SqlSession sqlSession) {
    return getMapperRegistry().getMapper(type, sqlSession);
  }

  public boolean hasMapper(Class<?> type) {
    return getMapperRegistry().hasMapper(type);
  }
}
