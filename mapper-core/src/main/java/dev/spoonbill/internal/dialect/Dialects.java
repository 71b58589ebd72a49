package dev.spoonbill.internal.dialect;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a database's dialect. */
public final class Dialects {
  static final List<Dialect> KNOWN =
      List.of(
          new H2Dialect(),
          new PostgresDialect(),
          new MySqlDialect("MySQL"),
          new MySqlDialect("MariaDB"),
          new OracleDialect(),
          new SqlServerDialect(),
          new Db2Dialect(),
          new DerbyDialect(),
          new HsqldbDialect(),
          new SqliteDialect());

  /** For any other database, and for one that can't be reached. */
  public static final Dialect UNKNOWN = new UnknownDialect(KNOWN);

  private Dialects() {}

  /** {@code productName} is what JDBC's metadata calls the database. */
  public static Dialect named(@Nullable String productName) {
    for (Dialect dialect : KNOWN) {
      if (productName != null && dialect.isFor(productName)) {
        return dialect;
      }
    }
    return UNKNOWN;
  }

  /** Asks the connection, since one data source may lead to several databases. */
  public static Dialect of(Connection connection) {
    try {
      return named(connection.getMetaData().getDatabaseProductName());
    } catch (SQLException | RuntimeException unreachable) {
      return UNKNOWN;
    }
  }

  /** As {@link Dialect#enlistment}, but it looks the dialect up only if auto-commit is on. */
  public static Enlistment enlistment(Connection connection) throws SQLException {
    return connection.getAutoCommit() ? of(connection).enlistment(connection) : Enlistment.YES;
  }
}
