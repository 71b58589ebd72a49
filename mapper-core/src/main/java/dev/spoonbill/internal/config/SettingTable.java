package dev.spoonbill.internal.config;

import static dev.spoonbill.internal.text.Literals.toBoolean;
import static dev.spoonbill.internal.text.Literals.toEnum;

import dev.spoonbill.internal.text.Literals;
import dev.spoonbill.internal.text.Spelling;
import dev.spoonbill.io.VFS;
import dev.spoonbill.logging.Log;
import dev.spoonbill.mapping.ResultSetType;
import dev.spoonbill.scripting.LanguageDriver;
import dev.spoonbill.session.AutoMappingBehavior;
import dev.spoonbill.session.AutoMappingUnknownColumnBehavior;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.LocalCacheScope;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeHandler;
import dev.spoonbill.validation.ValidationMode;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;

/** Every {@code <setting>}: how its text is read, and which setter gets the value. */
final class SettingTable {
  static final String VFS_IMPL = "vfsImpl";

  private static final List<String> PROXY_FACTORIES = List.of("CGLIB", "JAVASSIST");
  private static final Pattern PROXY_FACTORY =
      Pattern.compile(
          "(?i)cglib|javassist|(org\\.apache\\.ibatis|dev\\.spoonbill)\\.executor\\.loader\\.(cglib|javassist)\\.\\2ProxyFactory");

  /** For suggestions; {@link #apply} has a case for each. */
  static final List<String> NAMES =
      List.of(
          "aggressiveLazyLoading",
          "argNameBasedConstructorAutoMapping",
          "autoMappingBehavior",
          "autoMappingUnknownColumnBehavior",
          "cacheEnabled",
          "callSettersOnNulls",
          "configurationFactory",
          "databaseId",
          "defaultEnumTypeHandler",
          "defaultExecutorType",
          "defaultFetchSize",
          "defaultResultSetType",
          "defaultScriptingLanguage",
          "defaultSqlProviderType",
          "defaultStatementTimeout",
          "jdbcTypeForNull",
          "lazyLoadTriggerMethods",
          "lazyLoadingEnabled",
          "localCacheScope",
          "logImpl",
          "logPrefix",
          "mapUnderscoreToCamelCase",
          "multipleResultSetsEnabled",
          "nullableOnForEach",
          "proxyFactory",
          "returnInstanceForEmptyRow",
          "safeResultHandlerEnabled",
          "safeRowBoundsEnabled",
          "showParameterValues",
          "shrinkWhitespacesInSql",
          "silencedWarnings",
          "slowStatementMillis",
          "useActualParamName",
          "useColumnLabel",
          "useGeneratedKeys",
          "validation",
          VFS_IMPL);

  private final Configuration target;
  private final ComponentFactory components;

  SettingTable(Configuration target, ComponentFactory components) {
    this.target = target;
    this.components = components;
  }

  /**
   * Applies one setting. A blank value leaves the default.
   *
   * @throws IllegalArgumentException if the name or the value is wrong
   */
  void apply(String name, String text) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "There is no setting " + name + "." + Spelling.suggest(name, NAMES));
    }
    if (!text.isBlank()) {
      set(name, text);
    }
  }

  private void set(String name, String text) {
    switch (name) {
      case "aggressiveLazyLoading" -> target.setAggressiveLazyLoading(toBoolean(name, text));
      case "argNameBasedConstructorAutoMapping" ->
          target.setArgNameBasedConstructorAutoMapping(toBoolean(name, text));
      case "autoMappingBehavior" ->
          target.setAutoMappingBehavior(toEnum(name, text, AutoMappingBehavior.class));
      case "autoMappingUnknownColumnBehavior" ->
          target.setAutoMappingUnknownColumnBehavior(
              toEnum(name, text, AutoMappingUnknownColumnBehavior.class));
      case "cacheEnabled" -> target.setCacheEnabled(toBoolean(name, text));
      case "callSettersOnNulls" -> target.setCallSettersOnNulls(toBoolean(name, text));
      case "configurationFactory" -> target.setConfigurationFactory(toClass(text, Object.class));
      case "databaseId" -> target.setDatabaseId(text.strip());
      case "defaultEnumTypeHandler" ->
          target.setDefaultEnumTypeHandler(toClass(text, TypeHandler.class));
      case "defaultExecutorType" ->
          target.setDefaultExecutorType(toEnum(name, text, ExecutorType.class));
      case "defaultFetchSize" -> target.setDefaultFetchSize(Literals.toInt(name, text));
      case "defaultResultSetType" ->
          target.setDefaultResultSetType(toEnum(name, text, ResultSetType.class));
      case "defaultScriptingLanguage" ->
          target.setDefaultScriptingLanguage(toClass(text, LanguageDriver.class));
      case "defaultSqlProviderType" ->
          target.setDefaultSqlProviderType(toClass(text, Object.class));
      case "defaultStatementTimeout" -> target.setDefaultStatementTimeout(toSeconds(name, text));
      case "jdbcTypeForNull" -> target.setJdbcTypeForNull(toEnum(name, text, JdbcType.class));
      case "lazyLoadTriggerMethods" ->
          target.setLazyLoadTriggerMethods(new HashSet<>(Literals.toList(text)));
      case "lazyLoadingEnabled" -> target.setLazyLoadingEnabled(toBoolean(name, text));
      case "localCacheScope" ->
          target.setLocalCacheScope(toEnum(name, text, LocalCacheScope.class));
      case "logImpl" -> target.setLogImpl(toClass(text, Log.class));
      case "logPrefix" -> target.setLogPrefix(text);
      case "mapUnderscoreToCamelCase" -> target.setMapUnderscoreToCamelCase(toBoolean(name, text));
      case "multipleResultSetsEnabled" -> setMultipleResultSets(toBoolean(name, text));
      case "nullableOnForEach" -> target.setNullableOnForEach(toBoolean(name, text));
      case "proxyFactory" -> checkProxyFactory(text.strip());
      case "returnInstanceForEmptyRow" ->
          target.setReturnInstanceForEmptyRow(toBoolean(name, text));
      case "safeResultHandlerEnabled" -> target.setSafeResultHandlerEnabled(toBoolean(name, text));
      case "safeRowBoundsEnabled" -> target.setSafeRowBoundsEnabled(toBoolean(name, text));
      case "shrinkWhitespacesInSql" -> target.setShrinkWhitespacesInSql(toBoolean(name, text));
      case "silencedWarnings" -> target.setSilencedWarnings(new HashSet<>(Literals.toList(text)));
      case "validation" -> target.setValidation(toEnum(name, text, ValidationMode.class));
      case "showParameterValues" -> target.setShowParameterValues(toBoolean(name, text));
      case "slowStatementMillis" -> target.setSlowStatementMillis(Literals.toInt(name, text));
      case "useActualParamName" -> target.setUseActualParamName(toBoolean(name, text));
      case "useColumnLabel" -> target.setUseColumnLabel(toBoolean(name, text));
      case "useGeneratedKeys" -> target.setUseGeneratedKeys(toBoolean(name, text));
      case VFS_IMPL -> setVfs(Literals.toList(text));
      default -> throw new IllegalStateException("The setting " + name + " has no effect.");
    }
  }

  private <T> Class<? extends T> toClass(String text, Class<T> expected) {
    return components.resolve(text.strip(), expected);
  }

  private static int toSeconds(String name, String text) {
    int seconds = Literals.toInt(name, text);
    if (seconds < 0) {
      throw new IllegalArgumentException(
          name + " is " + seconds + ", but must be a number of seconds, or 0 for no limit.");
    }
    return seconds;
  }

  /**
   * Adds them in reverse order: the one added last is tried first, and the first in the list must
   * win.
   */
  private void setVfs(List<String> names) {
    for (int i = names.size() - 1; i >= 0; i--) {
      target.setVfsImpl(toClass(names.get(i), VFS.class));
    }
  }

  @SuppressWarnings("deprecation") // Files still have the setting, and its setter warns.
  private void setMultipleResultSets(boolean enabled) {
    target.setMultipleResultSetsEnabled(enabled);
  }

  /** Both libraries are accepted: each means lazy loading through a subclass, which is built in. */
  private static void checkProxyFactory(String name) {
    if (!PROXY_FACTORY.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "proxyFactory is \""
              + name
              + "\", but lazy loading is built in and cannot be replaced. Remove the setting."
              + Spelling.suggest(name, PROXY_FACTORIES));
    }
  }
}
