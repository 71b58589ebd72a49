package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.compile.SettingsVersion;
import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.scripting.xmltags.DynamicSqlSource;
import dev.spoonbill.session.Configuration;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** SQL with tags or <code>${}</code>. Its parameters take their types from each call's objects. */
final class DynamicSql extends DynamicSqlSource implements CompiledSql {
  private final List<SqlNode> nodes;
  private final Supplier<Template> template;
  private Type declaredType = Object.class;

  DynamicSql(Configuration configuration, List<SqlNode> nodes, SettingsVersion settings) {
    this.nodes = nodes;
    template = settings.cache(() -> new Template(configuration, nodes, declaredType));
  }

  @Override
  public RenderedSql render(@Nullable Object parameter) {
    return template.get().render(parameter);
  }

  @Override
  public void declareParameter(Type type) {
    declaredType = type;
  }

  @Override
  public BoundSql getBoundSql(@Nullable Object parameterObject) {
    return template.get().renderForPlugins(parameterObject);
  }

  @Override
  public List<SqlNode> nodes() {
    return nodes;
  }
}
