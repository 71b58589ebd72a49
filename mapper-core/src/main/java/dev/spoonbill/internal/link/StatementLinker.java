package dev.spoonbill.internal.link;

import dev.spoonbill.builder.annotation.ProviderSqlSource;
import dev.spoonbill.cache.Cache;
import dev.spoonbill.executor.keygen.Jdbc3KeyGenerator;
import dev.spoonbill.executor.keygen.KeyGenerator;
import dev.spoonbill.executor.keygen.NoKeyGenerator;
import dev.spoonbill.executor.keygen.SelectKeyGenerator;
import dev.spoonbill.internal.bean.PropertyResolver;
import dev.spoonbill.internal.definition.MapperDef;
import dev.spoonbill.internal.definition.StatementDef;
import dev.spoonbill.internal.read.SqlXml;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.xml.Content;
import dev.spoonbill.internal.xml.Element;
import dev.spoonbill.internal.xml.Text;
import dev.spoonbill.internal.xml.XmlWriter;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ParameterMap;
import dev.spoonbill.mapping.ResultMap;
import dev.spoonbill.mapping.SqlCommandType;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.scripting.LanguageDriver;
import dev.spoonbill.scripting.defaults.RawLanguageDriver;
import dev.spoonbill.scripting.xmltags.XMLLanguageDriver;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a statement's definition into a {@link MappedStatement}. */
final class StatementLinker {
  private final Configuration configuration;
  private final Catalog catalog;
  private final SqlSourceFactory sources;
  private final TypeResolver types;
  private final Map<String, Long> sizeByFile = new HashMap<>();
  private final Map<String, MapperInterface> interfaces = new HashMap<>();

  StatementLinker(Configuration configuration, Catalog catalog, SqlSourceFactory sources) {
    this.configuration = configuration;
    this.catalog = catalog;
    this.sources = sources;
    this.types = new TypeResolver(configuration);
  }

  void addInterface(Class<?> type) {
    interfaces.put(type.getName(), MapperInterface.of(type));
  }

  void link(MapperDef mapper, StatementDef statement, @Nullable Cache cache) {
    String id = statement.id();
    Location location = statement.location();
    Class<?> parameterType = types.resolveOrNull(statement.parameterType(), location);
    ParameterMap parameterMap =
        statement.parameterMap() != null
            ? catalog.parameterMaps().await(statement.parameterMap(), location)
            : new ParameterMap.Builder(configuration, id + "-Inline", parameterType, List.of())
                .build();
    MapperInterface methods =
        interfaces.computeIfAbsent(
            mapper.namespace().name(),
            name -> MapperInterface.of(MapperLoader.interfaceNamed(name)));
    Class<?> resultType = resultType(methods, statement);
    List<ResultMap> resultMaps =
        statement.resultMaps().isEmpty()
            ? inlineResultMap(id, resultType)
            : statement.resultMaps().stream()
                .map(each -> catalog.resultMaps().await(each, location))
                .toList();
    LanguageDriver lang =
        configuration.getLanguageDriver(
            statement.lang() == null
                ? null
                : types.resolve(statement.lang(), LanguageDriver.class, location));
    SqlSource source = source(mapper, statement.body(), lang, parameterType);
    Type declared = methods.parameterTypeOf(id, configuration);
    StatementDef.ExecutionOptions options = statement.options();
    MappedStatement.Builder builder =
        new MappedStatement.Builder(configuration, id, source, statement.command())
            .resource(mapper.resource())
            .lang(lang)
            .databaseId(statement.databaseId())
            .parameterMap(parameterMap)
            .resultMaps(resultMaps)
            .statementType(options.statementType())
            .resultSetType(
                options.resultSetType() != null
                    ? options.resultSetType()
                    : configuration.getDefaultResultSetType())
            .fetchSize(options.fetchSize())
            .timeout(options.timeout())
            .cache(cache)
            .flushCacheRequired(options.flushCache())
            .useCache(options.useCache())
            .resultOrdered(options.resultOrdered())
            .resultSets(options.resultSets())
            .dirtySelect(options.affectData())
            .keyProperty(statement.keys().properties())
            .keyColumn(statement.keys().columns());
    StatementDef.SelectKeyDef selectKey = selectKeyOf(statement);
    if (selectKey != null) {
      builder.keyGenerator(linkSelectKey(mapper, id, selectKey, lang, parameterMap, declared));
    } else if (statement.keys().generated() != null) {
      builder.keyGenerator(
          statement.keys().generated() ? Jdbc3KeyGenerator.INSTANCE : NoKeyGenerator.INSTANCE);
    }
    add(builder.build(), declared, methods.genericResultTypeOf(id), location);
  }

  /** A statement in XML that names no result takes its mapper method's. */
  private @Nullable Class<?> resultType(MapperInterface methods, StatementDef statement) {
    return statement.resultType() == null
            && statement.resultMaps().isEmpty()
            && statement.body() instanceof StatementDef.XmlBody
        ? methods.resultTypeOf(statement.id())
        : types.resolveOrNull(statement.resultType(), statement.location());
  }

  /** Removes a statement that one for the current database replaces. */
  void unlink(String id) {
    catalog.statements().remove(id);
    catalog.statements().remove(id + SelectKeyGenerator.SELECT_KEY_SUFFIX);
    catalog.keyGenerators().remove(id + SelectKeyGenerator.SELECT_KEY_SUFFIX);
  }

  private StatementDef.@Nullable SelectKeyDef selectKeyOf(StatementDef statement) {
    Map<@Nullable String, StatementDef.SelectKeyDef> byDatabase = new HashMap<>();
    for (StatementDef.SelectKeyDef key : statement.keys().selects()) {
      boolean applies =
          key.databaseId() == null || key.databaseId().equals(configuration.getDatabaseId());
      if (applies && byDatabase.put(key.databaseId(), key) != null) {
        throw key.location()
            .error(
                "The statement has more than one <selectKey> for the same databaseId. Keep one.");
      }
    }
    return byDatabase.getOrDefault(configuration.getDatabaseId(), byDatabase.get(null));
  }

  private KeyGenerator linkSelectKey(
      MapperDef mapper,
      String owner,
      StatementDef.SelectKeyDef key,
      LanguageDriver lang,
      ParameterMap parameters,
      Type declared) {
    String id = owner + SelectKeyGenerator.SELECT_KEY_SUFFIX;
    SqlSource source = source(mapper, key.body(), lang, parameters.getType());
    Type target =
        key.properties() == null
            ? null
            : PropertyResolver.of(configuration).writeType(declared, key.properties());
    MappedStatement select =
        new MappedStatement.Builder(configuration, id, source, SqlCommandType.SELECT)
            .resource(mapper.resource())
            .lang(lang)
            .databaseId(key.databaseId())
            .statementType(key.statementType())
            .parameterMap(
                new ParameterMap.Builder(
                        configuration, id + "-Inline", parameters.getType(), List.of())
                    .build())
            .resultMaps(inlineResultMap(id, types.resolveOrNull(key.resultType(), key.location())))
            .keyProperty(key.properties())
            .keyColumn(key.columns())
            .build();
    add(select, declared, Objects.requireNonNullElse(target, Object.class), key.location());
    KeyGenerator generator = new SelectKeyGenerator(select, key.before());
    configuration.addKeyGenerator(id, generator);
    return generator;
  }

  private void add(MappedStatement statement, Type parameter, Type result, Location location) {
    catalog.declareTypes(statement, new Catalog.StatementTypes(parameter, result));
    if (statement.getSqlSource() instanceof ParsedSql parsed) {
      parsed.declareParameter(parameter);
    }
    catalog.statements().declare(statement.getId(), location);
    configuration.addMappedStatement(statement);
  }

  private List<ResultMap> inlineResultMap(String statementId, @Nullable Class<?> type) {
    return type == null
        ? List.of()
        : List.of(
            new ResultMap.Builder(configuration, statementId + "-Inline", type, List.of()).build());
  }

  private SqlSource source(
      MapperDef mapper,
      StatementDef.Body body,
      LanguageDriver lang,
      @Nullable Class<?> parameterType) {
    if (body instanceof StatementDef.ProviderBody provided) {
      return new ProviderSqlSource(
          configuration, provided.annotation(), provided.mapperType(), provided.method());
    }
    if (body instanceof StatementDef.AnnotationBody script) {
      return lang.createSqlSource(configuration, script.text(), parameterType);
    }
    Includes includes =
        new Includes(catalog, mapper.namespace())
            .after(sizeByFile.getOrDefault(mapper.resource(), 0L));
    List<Content> content =
        includes.expand(((StatementDef.XmlBody) body).content(), configuration.getVariables());
    sizeByFile.put(mapper.resource(), includes.size());
    if (lang instanceof XMLLanguageDriver) {
      return sources.fromNodes(
          SqlXml.read(content), parameterType, lang instanceof RawLanguageDriver);
    }
    String script =
        content.stream().allMatch(Text.class::isInstance)
            ? content.stream().map(text -> ((Text) text).value()).collect(Collectors.joining())
            : "<script>"
                + XmlWriter.inner(
                    new Element("script", Map.of(), content, Location.of(mapper.resource())))
                + "</script>";
    return lang.createSqlSource(configuration, script, parameterType);
  }
}
