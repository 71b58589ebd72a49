package dev.spoonbill.internal.run;

import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JDBC statements that a {@code REUSE} session keeps open. */
final class ReusedStatements {
  private static final int LIMIT = 256;

  private final Map<StatementKey, Statement> idle = new LinkedHashMap<>();

  /** Statements with the same SQL may still differ in their options. */
  record StatementKey(String statementId, String sql) {}

  boolean isEmpty() {
    return idle.isEmpty();
  }

  /** Takes the statement out while it is in use, so that a nested select cannot close its rows. */
  @Nullable Statement take(StatementKey key) throws SQLException {
    Statement statement = idle.remove(key);
    return statement == null || statement.isClosed() ? null : statement;
  }

  void keep(StatementKey key, Statement statement) {
    JdbcStatements.close(idle.put(key, statement));
    if (idle.size() > LIMIT) {
      JdbcStatements.close(idle.remove(idle.keySet().iterator().next()));
    }
  }

  void closeAll() {
    idle.values().forEach(JdbcStatements::close);
    idle.clear();
  }
}
