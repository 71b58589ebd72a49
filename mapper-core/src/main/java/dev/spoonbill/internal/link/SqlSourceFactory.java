package dev.spoonbill.internal.link;

import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.mapping.SqlSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the compile stage does for the linker: it makes a statement's SQL callable. */
public interface SqlSourceFactory {
  /** The source for SQL from a file. With {@code fixed}, dynamic SQL is refused. */
  SqlSource fromNodes(List<SqlNode> nodes, @Nullable Class<?> parameterType, boolean fixed);
}
