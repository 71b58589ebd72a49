package dev.spoonbill.internal.config;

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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Every {@code <setting>}: how its text is read, and which setter gets the value. */
final class SettingTable {
  static final String VFS_IMPL = "vfsImpl";

  private static final List<String> PROXY_FACTORIES = List.of("CGLIB", "JAVASSIST");
  private static final Pattern PROXY_FACTORY =
      Pattern.compile(
          "(?i)cglib|javassist|(org\\.apache\\.ibatis|dev\\.spoonbill)\\.executor\\.loader\\.(cglib|javassist)\\.\\2ProxyFactory");

  private final Map<String, Consumer<String>> setters = new HashMap<>();
  private final ComponentFactory components;

  @SuppressWarnings("deprecation") // Files still set multipleResultSetsEnabled.
  SettingTable(Configuration target, ComponentFactory components) {
    this.components = components;
    flag("aggressiveLazyLoading", target::setAggressiveLazyLoading);
    flag("argNameBasedConstructorAutoMapping", target::setArgNameBasedConstructorAutoMapping);
    flag("cacheEnabled", target::setCacheEnabled);
    flag("callSettersOnNulls", target::setCallSettersOnNulls);
    flag("lazyLoadingEnabled", target::setLazyLoadingEnabled);
    flag("mapUnderscoreToCamelCase", target::setMapUnderscoreToCamelCase);
    flag("multipleResultSetsEnabled", target::setMultipleResultSetsEnabled);
    flag("nullableOnForEach", target::setNullableOnForEach);
    flag("returnInstanceForEmptyRow", target::setReturnInstanceForEmptyRow);
    flag("safeResultHandlerEnabled", target::setSafeResultHandlerEnabled);
    flag("safeRowBoundsEnabled", target::setSafeRowBoundsEnabled);
    flag("showParameterValues", target::setShowParameterValues);
    flag("shrinkWhitespacesInSql", target::setShrinkWhitespacesInSql);
    flag("useActualParamName", target::setUseActualParamName);
    flag("useColumnLabel", target::setUseColumnLabel);
    flag("useGeneratedKeys", target::setUseGeneratedKeys);
    constant("autoMappingBehavior", AutoMappingBehavior.class, target::setAutoMappingBehavior);
    constant(
        "autoMappingUnknownColumnBehavior",
        AutoMappingUnknownColumnBehavior.class,
        target::setAutoMappingUnknownColumnBehavior);
    constant("defaultExecutorType", ExecutorType.class, target::setDefaultExecutorType);
    constant("defaultResultSetType", ResultSetType.class, target::setDefaultResultSetType);
    constant("jdbcTypeForNull", JdbcType.class, target::setJdbcTypeForNull);
    constant("localCacheScope", LocalCacheScope.class, target::setLocalCacheScope);
    constant("validation", ValidationMode.class, target::setValidation);
    setters.put(
        "configurationFactory",
        text -> target.setConfigurationFactory(toClass(text, Object.class)));
    setters.put(
        "defaultEnumTypeHandler",
        text -> target.setDefaultEnumTypeHandler(toClass(text, TypeHandler.class)));
    setters.put(
        "defaultScriptingLanguage",
        text -> target.setDefaultScriptingLanguage(toClass(text, LanguageDriver.class)));
    setters.put(
        "defaultSqlProviderType",
        text -> target.setDefaultSqlProviderType(toClass(text, Object.class)));
    setters.put("logImpl", text -> target.setLogImpl(toClass(text, Log.class)));
    add("defaultFetchSize", Literals::toInt, target::setDefaultFetchSize);
    add("defaultStatementTimeout", SettingTable::toSeconds, target::setDefaultStatementTimeout);
    add("slowStatementMillis", Literals::toInt, target::setSlowStatementMillis);
    setters.put("lazyLoadTriggerMethods", text -> target.setLazyLoadTriggerMethods(toSet(text)));
    setters.put("silencedWarnings", text -> target.setSilencedWarnings(toSet(text)));
    setters.put("databaseId", text -> target.setDatabaseId(text.strip()));
    setters.put("logPrefix", target::setLogPrefix);
    setters.put("proxyFactory", text -> checkProxyFactory(text.strip()));
    setters.put(VFS_IMPL, text -> setVfs(target, Literals.toList(text)));
  }

  Set<String> names() {
    return setters.keySet();
  }

  /**
   * Applies one setting. A blank value leaves the default.
   *
   * @throws IllegalArgumentException if the name or the value is wrong
   */
  void apply(String name, String text) {
    Consumer<String> setter = setters.get(name);
    if (setter == null) {
      throw new IllegalArgumentException(
          "There is no setting " + name + "." + Spelling.suggest(name, names()));
    }
    if (!text.isBlank()) {
      setter.accept(text);
    }
  }

  /** The conversion takes the setting's name, for its error, and the text. */
  private <T> void add(String name, BiFunction<String, String, T> conversion, Consumer<T> setter) {
    setters.put(name, text -> setter.accept(conversion.apply(name, text)));
  }

  private void flag(String name, Consumer<Boolean> setter) {
    add(name, Literals::toBoolean, setter);
  }

  private <E extends Enum<E>> void constant(String name, Class<E> type, Consumer<E> setter) {
    setters.put(name, text -> setter.accept(Literals.toEnum(name, text, type)));
  }

  private <T> Class<? extends T> toClass(String text, Class<T> expected) {
    return components.resolve(text.strip(), expected);
  }

  private static Set<String> toSet(String text) {
    return new HashSet<>(Literals.toList(text));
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
  private void setVfs(Configuration target, List<String> names) {
    for (int i = names.size() - 1; i >= 0; i--) {
      target.setVfsImpl(toClass(names.get(i), VFS.class));
    }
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
