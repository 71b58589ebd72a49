package dev.spoonbill.scripting.defaults;

import static java.util.Objects.requireNonNull;

import dev.spoonbill.builder.SqlSourceBuilder;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.session.Configuration;
import org.jspecify.annotations.Nullable;

/** SQL that is the same for every call. A loaded statement of that kind has such a source. */
public class RawSqlSource implements SqlSource {
  private final @Nullable SqlSource sqlSource;

  /** For a subclass that overrides {@link #getBoundSql}. */
  protected RawSqlSource() {
    sqlSource = null;
  }

  public RawSqlSource(Configuration configuration, String sql, @Nullable Class<?> parameterType) {
    sqlSource = new SqlSourceBuilder(configuration).parse(sql, parameterType, null);
  }

  @Override
  public BoundSql getBoundSql(@Nullable Object parameterObject) {
    return requireNonNull(sqlSource, "A RawSqlSource without SQL must override getBoundSql.")
        .getBoundSql(parameterObject);
  }
}
