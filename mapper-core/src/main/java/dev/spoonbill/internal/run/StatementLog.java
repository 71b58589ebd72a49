package dev.spoonbill.internal.run;

import dev.spoonbill.logging.Log;
import dev.spoonbill.mapping.MappedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Logs a statement's work under its id: SQL and counts at debug level, values only at trace level.
 */
final class StatementLog {
  private static final Pattern WHITE_SPACE = Pattern.compile("\\s+");

  private StatementLog() {}

  static String oneLine(String sql) {
    return WHITE_SPACE.matcher(sql).replaceAll(" ");
  }

  static void sql(MappedStatement statement, String sql) {
    Log log = statement.getStatementLog();
    if (log.isDebugEnabled()) {
      log.debug("SQL: " + oneLine(sql));
    }
  }

  static void parameters(MappedStatement statement, @Nullable Object[] values) {
    Log log = statement.getStatementLog();
    if (values.length > 0 && log.isTraceEnabled()) {
      log.trace(
          "Values: "
              + Arrays.stream(values)
                  .map(
                      value ->
                          value == null
                              ? "null"
                              : value + " (" + value.getClass().getSimpleName() + ")")
                  .collect(Collectors.joining(", ")));
    }
  }

  static void count(MappedStatement statement, String what, int count) {
    Log log = statement.getStatementLog();
    if (log.isDebugEnabled()) {
      log.debug(what + ": " + count);
    }
  }

  /** Logs the current row. Large values are left unread, since some can be read only once. */
  static void row(Log log, ResultSet row) throws SQLException {
    ResultSetMetaData metaData = row.getMetaData();
    StringJoiner line = new StringJoiner(", ", "Row: ", "");
    for (int column = 1; column <= metaData.getColumnCount(); column++) {
      boolean large =
          switch (metaData.getColumnType(column)) {
            case Types.BINARY,
                Types.VARBINARY,
                Types.LONGVARBINARY,
                Types.LONGVARCHAR,
                Types.LONGNVARCHAR,
                Types.BLOB,
                Types.CLOB,
                Types.NCLOB,
                Types.SQLXML,
                Types.REF_CURSOR,
                Types.JAVA_OBJECT ->
                true;
            default -> false;
          };
      line.add(metaData.getColumnLabel(column) + "=" + (large ? "(not shown)" : text(row, column)));
    }
    log.trace(line.toString());
  }

  private static @Nullable String text(ResultSet row, int column) {
    try {
      return row.getString(column);
    } catch (SQLException noTextForm) {
      return "(not shown)";
    }
  }
}
