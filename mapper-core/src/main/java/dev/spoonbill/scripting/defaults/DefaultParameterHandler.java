package dev.spoonbill.scripting.defaults;

import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.internal.run.JdbcStatements;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.session.Configuration;
import java.sql.PreparedStatement;
import org.jspecify.annotations.Nullable;

/** Binds each parameter mapping of a {@link BoundSql} through its type handler. */
public class DefaultParameterHandler implements ParameterHandler {
  // Plugins read and write these fields by name.
  private final MappedStatement mappedStatement;
  private final @Nullable Object parameterObject;
  private final BoundSql boundSql;
  private final Configuration configuration;

  public DefaultParameterHandler(
      MappedStatement mappedStatement, @Nullable Object parameterObject, BoundSql boundSql) {
    this.mappedStatement = mappedStatement;
    this.parameterObject = parameterObject;
    this.boundSql = boundSql;
    this.configuration = mappedStatement.getConfiguration();
  }

  @Override
  public @Nullable Object getParameterObject() {
    return parameterObject;
  }

  @Override
  public void setParameters(PreparedStatement ps) {
    JdbcStatements.bind(
        ps, mappedStatement, configuration.engine().sqlSources().read(boundSql, parameterObject));
  }
}
