package dev.spoonbill.builder;

import dev.spoonbill.internal.compile.PropertyPath;
import dev.spoonbill.internal.compile.sql.SqlSources;
import dev.spoonbill.internal.definition.ParameterDef;
import dev.spoonbill.internal.link.ParameterLinker;
import dev.spoonbill.internal.read.ParameterToken;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Tokens;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.session.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns finished text with <code>#{}</code> into a source, for languages and plugins. */
public class SqlSourceBuilder {
  private final Configuration configuration;

  public SqlSourceBuilder(Configuration configuration) {
    this.configuration = configuration;
  }

  public Configuration getConfiguration() {
    return configuration;
  }

  /**
   * Reads the text. A path that starts with one of the {@code variables} takes its type from that
   * value, which the caller then has to set on the {@link BoundSql}.
   */
  public SqlSource parse(
      String sql, @Nullable Class<?> parameterType, @Nullable Map<String, ?> variables) {

    List<ParameterMapping> mappings = new ArrayList<>();
    StringBuilder marked = new StringBuilder();
    for (Tokens.Piece piece : Tokens.split(sql, "#{")) {
      marked.append(piece.token() ? "?" : piece.text());
      if (piece.token()) {
        ParameterDef parameter = ParameterToken.read(piece.text(), Location.of("script"));
        mappings.add(linkerFor(parameter, parameterType, variables).link());
      }
    }
    return new StaticSqlSource(
        configuration, SqlSources.finish(marked.toString(), configuration), mappings);
  }

  private ParameterLinker linkerFor(
      ParameterDef parameter,
      @Nullable Class<?> parameterType,
      @Nullable Map<String, ?> variables) {
    String root = PropertyPath.rootOf(parameter.property());
    if (variables == null || !variables.containsKey(root)) {
      return ParameterLinker.of(
          configuration, parameter, parameterType == null ? Object.class : parameterType);
    }
    Object value = variables.get(root);
    return ParameterLinker.ofVariable(
        configuration, parameter, root, value == null ? Object.class : value.getClass());
  }

  /** The text, trimmed, with one space for each run of white space. */
  public static String removeExtraWhitespaces(String sql) {
    return SqlSources.shrink(sql);
  }
}
