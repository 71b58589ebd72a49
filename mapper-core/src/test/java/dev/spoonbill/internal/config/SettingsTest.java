package dev.spoonbill.internal.config;

import static dev.spoonbill.internal.config.Configs.build;
import static dev.spoonbill.internal.config.Configs.refused;
import static dev.spoonbill.internal.config.Configs.setting;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.scripting.defaults.RawLanguageDriver;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.type.EnumOrdinalTypeHandler;
import java.beans.Introspector;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static final Set<String> NAMES = new SettingTable(new Configuration(), null).names();

  private static Map<String, String> values(Configuration configuration)
      throws ReflectiveOperationException {
    Map<String, String> values = new TreeMap<>();
    for (Method method : Configuration.class.getMethods()) {
      String name = Introspector.decapitalize(method.getName().replaceFirst("^(get|is)", ""));
      if (method.getParameterCount() == 0 && NAMES.contains(name)) {
        values.put(name, String.valueOf(method.invoke(configuration)));
      }
    }
    return values;
  }

  @ParameterizedTest
  @CsvSource({
    "aggressiveLazyLoading,true,true",
    "argNameBasedConstructorAutoMapping,TRUE,true",
    "autoMappingBehavior,full,FULL",
    "autoMappingUnknownColumnBehavior,FAILING,FAILING",
    "cacheEnabled,' false ',false",
    "callSettersOnNulls,true,true",
    "configurationFactory,java.util.Random,class java.util.Random",
    "databaseId,h2,h2",
    "defaultExecutorType,BATCH,BATCH",
    "defaultFetchSize,-2147483648,-2147483648",
    "defaultResultSetType,FORWARD_ONLY,FORWARD_ONLY",
    "defaultSqlProviderType,string,class java.lang.String",
    "defaultStatementTimeout,25,25",
    "jdbcTypeForNull,NULL,NULL",
    "lazyLoadTriggerMethods,' size, ',[size]",
    "lazyLoadingEnabled,true,true",
    "localCacheScope,STATEMENT,STATEMENT",
    "logImpl,no_logging,class dev.spoonbill.logging.nologging.NoLoggingImpl",
    "logPrefix,sql.,sql.",
    "mapUnderscoreToCamelCase,true,true",
    "nullableOnForEach,true,true",
    "returnInstanceForEmptyRow,true,true",
    "safeResultHandlerEnabled,false,false",
    "safeRowBoundsEnabled,true,true",
    "showParameterValues,true,true",
    "shrinkWhitespacesInSql,true,true",
    "silencedWarnings,shop.find:text-substitution,[shop.find:text-substitution]",
    "slowStatementMillis,250,250",
    "useActualParamName,false,false",
    "useColumnLabel,false,false",
    "useGeneratedKeys,true,true",
    "validation,off,OFF",
    "vfsImpl,org.apache.ibatis.io.JBoss6VFS,class dev.spoonbill.io.JBoss6VFS"
  })
  void aSettingChangesItsOwnValueAndNoOther(String name, String text, String value)
      throws ReflectiveOperationException {
    Map<String, String> expected = values(new Configuration());
    assertThat(expected.put(name, value)).isNotNull().isNotEqualTo(value);
    assertThat(values(build(setting(name, text)))).isEqualTo(expected);
  }

  @Test
  void setsTheDefaultLanguageAndEnumHandler() {
    assertThat(
            build(setting("defaultScriptingLanguage", "RAW")).getDefaultScriptingLanguageInstance())
        .isInstanceOf(RawLanguageDriver.class);
    assertThat(
            build(
                    setting(
                        "defaultEnumTypeHandler", "org.apache.ibatis.type.EnumOrdinalTypeHandler"))
                .getTypeHandlerRegistry()
                .getTypeHandler(Thread.State.class))
        .isInstanceOf(EnumOrdinalTypeHandler.class);
  }

  @Test
  void anEmptyValueMeansTheDefault() throws ReflectiveOperationException {
    for (String name : NAMES) {
      assertThat(values(build(setting(name, " ")))).isEqualTo(values(new Configuration()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "proxyFactory,CGLIB",
    "proxyFactory,javassist",
    "proxyFactory,org.apache.ibatis.executor.loader.cglib.CglibProxyFactory",
    "multipleResultSetsEnabled,true",
    "multipleResultSetsEnabled,false"
  })
  void retiredSettingsAreAccepted(String name, String text) throws ReflectiveOperationException {
    assertThat(values(build(setting(name, text)))).isEqualTo(values(new Configuration()));
  }

  @ParameterizedTest
  @CsvSource({
    "useColumnLable,true,Did you mean useColumnLabel?",
    "useColumnLable,'',Did you mean useColumnLabel?",
    "cacheEnabled,flase,Did you mean false?",
    "defaultExecutorType,BACH,Did you mean BATCH?",
    "defaultFetchSize,ten,whole number",
    "defaultStatementTimeout,-1,seconds",
    "logImpl,SLF4,Did you mean SLF4J?",
    "logImpl,string,is not a dev.spoonbill.logging.Log",
    "proxyFactory,my.Proxies,cannot be replaced"
  })
  void aWrongNameOrValueIsRefused(String name, String text, String words) {
    refused(2, setting(name, text)).hasMessageContaining(words);
  }

  @Test
  void theReferencePageListsEverySetting() throws IOException {
    assertThat(Files.readString(Path.of("../docs/configuration.md")))
        .contains(NAMES.stream().map(name -> "| `" + name + "` |").toList());
  }
}
