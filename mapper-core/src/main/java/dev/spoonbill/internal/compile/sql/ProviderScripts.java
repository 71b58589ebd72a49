package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.compile.BoundedMap;
import dev.spoonbill.internal.link.ParsedSql;
import dev.spoonbill.internal.text.Placeholders;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.scripting.LanguageDriver;
import dev.spoonbill.scripting.xmltags.XMLLanguageDriver;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Compiles the texts that one provider method returns, and keeps the latest for later calls. */
public final class ProviderScripts {
  private static final int REMEMBERED_TEXTS = 64;

  /** Compiling fills in the configuration's variables, so their values belong to the key. */
  private record ScriptKey(String text, String withVariables, Class<?> parameterClass) {}

  private final Configuration configuration;
  private final LanguageDriver language;
  private final Type declaredType;
  private final BoundedMap<ScriptKey, SqlSource> compiled = new BoundedMap<>(REMEMBERED_TEXTS);

  /** {@code declaredType} is that of the mapper method's parameter. */
  public ProviderScripts(Configuration configuration, LanguageDriver language, Type declaredType) {
    this.configuration = configuration;
    this.language = language;
    this.declaredType = declaredType;
  }

  /** The SQL of one call, with mappings of its own, which a plugin may therefore change. */
  public BoundSql boundSql(String text, @Nullable Object parameter) {
    Class<?> parameterClass = parameter == null ? Object.class : parameter.getClass();
    // Another language may do anything with the text, so it sees every call.
    if (language.getClass() != XMLLanguageDriver.class) {
      return compile(text, parameterClass).getBoundSql(parameter);
    }
    String withVariables = Placeholders.substitute(text, configuration.getVariables());
    SqlSource source =
        compiled.get(
            new ScriptKey(text, withVariables, parameterClass),
            key -> compile(key.text(), key.parameterClass()));
    BoundSql boundSql = source.getBoundSql(parameter);
    if (source instanceof FixedSql) {
      boundSql
          .getParameterMappings()
          .replaceAll(shared -> Mappings.copy(configuration, shared, shared.getProperty()).build());
    }
    return boundSql;
  }

  private SqlSource compile(String text, Class<?> parameterClass) {
    SqlSource source = language.createSqlSource(configuration, text, parameterClass);
    if (source instanceof ParsedSql parsed) {
      parsed.declareParameter(declaredType);
    }
    return source;
  }
}
