package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.link.ParsedSql;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.SqlSource;
import org.jspecify.annotations.Nullable;

/** A source that can render a call without the {@link BoundSql} that only plugins need. */
public sealed interface CompiledSql extends SqlSource, ParsedSql permits FixedSql, DynamicSql {
  RenderedSql render(@Nullable Object parameter);
}
