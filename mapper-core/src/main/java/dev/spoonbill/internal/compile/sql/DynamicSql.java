package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.scripting.xmltags.DynamicSqlSource;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** SQL with tags or <code>${}</code>. Its parameters take their types from each call's objects. */
final class DynamicSql extends DynamicSqlSource implements CompiledSql {
  private final Configuration configuration;
  private final List<SqlNode> nodes;
  private final IntSupplier settingsVersion;
  private Type declaredType = Object.class;
  private @Nullable Template template;

  DynamicSql(Configuration configuration, List<SqlNode> nodes, IntSupplier settingsVersion) {
    this.configuration = configuration;
    this.nodes = nodes;
    this.settingsVersion = settingsVersion;
  }

  @Override
  public RenderedSql render(@Nullable Object parameter) {
    return template().render(parameter);
  }

  @Override
  public void declareParameter(Type type) {
    declaredType = type;
  }

  @Override
  public BoundSql getBoundSql(@Nullable Object parameterObject) {
    return template().renderForPlugins(parameterObject);
  }

  @Override
  public List<SqlNode> nodes() {
    return nodes;
  }

  private Template template() {
    Template current = template;
    int now = settingsVersion.getAsInt();
    if (current == null || current.settingsVersion() != now) {
      current = new Template(configuration, nodes, declaredType, now);
      template = current;
    }
    return current;
  }
}
