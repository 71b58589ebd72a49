package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.compile.BoundedMap;
import dev.spoonbill.internal.compile.PropertyPath;
import dev.spoonbill.internal.compile.SettingsVersion;
import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.internal.link.Catalog;
import dev.spoonbill.internal.link.Includes;
import dev.spoonbill.internal.link.SqlSourceFactory;
import dev.spoonbill.internal.read.SqlXml;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Placeholders;
import dev.spoonbill.internal.xml.Content;
import dev.spoonbill.internal.xml.XmlParser;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.session.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the SQL of a configuration's statements callable. */
public final class SqlSources implements SqlSourceFactory {
  private static final int REMEMBERED_PATHS = 10_000;
  private static final Location SCRIPT = Location.of("script");
  private static final Pattern WHITE_SPACE = Pattern.compile("[ \\t\\n\\r\\f]+");

  private final Configuration configuration;
  private final Catalog catalog;
  private final SettingsVersion settings;

  /** For the mappings of a {@link BoundSql}, which belong to no template. */
  private final Supplier<BoundedMap<String, PropertyPath>> paths;

  public SqlSources(Configuration configuration, Catalog catalog, SettingsVersion settings) {
    this.configuration = configuration;
    this.catalog = catalog;
    this.settings = settings;
    paths = settings.cache(() -> new BoundedMap<>(REMEMBERED_PATHS));
  }

  /**
   * The source for an annotation's or provider's text, which is XML if it is a {@code <script>}.
   */
  public SqlSource fromScript(String script, @Nullable Class<?> parameterType) {
    if (!script.startsWith("<script>")) {
      return fromNodes(
          List.of(
              new SqlNode.Sql(
                  Placeholders.substitute(script, configuration.getVariables()), SCRIPT)),
          parameterType,
          false);
    }
    List<Content> content = XmlParser.parse(script, SCRIPT.source()).content();
    return fromNodes(
        SqlXml.readScript(
            new Includes(catalog, null).expand(content, configuration.getVariables())),
        parameterType,
        false);
  }

  @Override
  public SqlSource fromNodes(List<SqlNode> nodes, @Nullable Class<?> parameterType, boolean fixed) {
    List<SqlNode.Sql> texts = new ArrayList<>();
    for (SqlNode node : nodes) {
      if (!(node instanceof SqlNode.Sql sql) || TextSubstitution.isNeededBy(sql.text())) {
        SqlSource dynamic = new DynamicSql(configuration, nodes, settings);
        return fixed ? requireFixed(dynamic) : dynamic;
      }
      texts.add(sql);
    }
    return new FixedSql(
        configuration, texts, parameterType == null ? Object.class : parameterType, settings, this);
  }

  /** The SQL and the mappings as they are now, after whatever a plugin has done to them. */
  public RenderedSql read(BoundSql boundSql, @Nullable Object parameter) {
    return new RenderedSql(boundSql, parameter, this);
  }

  /** The compiled form of a path. */
  public PropertyPath path(String property) {
    return paths.get().get(property, text -> new PropertyPath(configuration, text));
  }

  ValueBinder binder(ParameterMapping mapping) {
    return new ValueBinder(configuration, mapping);
  }

  /** Refuses SQL that can differ from call to call. */
  public static SqlSource requireFixed(SqlSource source) {
    if (source instanceof DynamicSql) {
      throw new BuilderException(
          "The language RAW takes neither dynamic tags nor ${}. Remove them, or use the language XML.");
    }
    return source;
  }

  /** The final form of a statement's text. */
  public static String finish(String sql, Configuration configuration) {
    return configuration.isShrinkWhitespacesInSql() ? shrink(sql) : sql.trim();
  }

  public static String shrink(String sql) {
    return WHITE_SPACE.matcher(sql.trim()).replaceAll(" ");
  }
}
