package dev.spoonbill.internal.run;

import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.keygen.Jdbc3KeyGenerator;
import dev.spoonbill.internal.compile.sql.RenderedSql;
import dev.spoonbill.internal.dialect.Dialect;
import dev.spoonbill.logging.LogFactory;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ResultSetType;
import dev.spoonbill.mapping.StatementType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** Creates JDBC statements with a mapped statement's options, and closes them. */
public final class JdbcStatements {
  private JdbcStatements() {}

  /** Sets the timeout and the fetch size, or else closes the statement. */
  public static Statement configure(
      Statement statement, MappedStatement ms, @Nullable Integer timeLeft) throws SQLException {
    try {
      limitTime(statement, ms, timeLeft);
      Integer fetchSize =
          ms.getFetchSize() != null
              ? ms.getFetchSize()
              : ms.getConfiguration().getDefaultFetchSize();
      if (fetchSize != null) {
        statement.setFetchSize(fetchSize);
      }
      return statement;
    } catch (SQLException | RuntimeException e) {
      close(statement);
      throw e;
    }
  }

  /** Binds the values, and logs them. */
  public static void bind(PreparedStatement statement, MappedStatement ms, RenderedSql sql) {
    @Nullable Object[] logged = null;
    if (ms.getStatementLog().isTraceEnabled()) {
      logged = sql.values();
      StatementLog.parameters(ms, logged);
    }
    sql.bind(statement, logged);
  }

  public static Statement create(Connection connection, MappedStatement ms, String sql)
      throws SQLException {
    if (ms.getStatementType() == StatementType.PREPARED
        && ms.getKeyGenerator() instanceof Jdbc3KeyGenerator) {
      String[] columns = ms.getKeyColumns();
      return columns == null
          ? connection.prepareStatement(sql, Statement.RETURN_GENERATED_KEYS)
          : connection.prepareStatement(sql, columns);
    }
    boolean usual = ms.getResultSetType() == ResultSetType.DEFAULT;
    int type = ms.getResultSetType().getValue();
    return switch (ms.getStatementType()) {
      case PREPARED ->
          usual
              ? connection.prepareStatement(sql)
              : connection.prepareStatement(sql, type, ResultSet.CONCUR_READ_ONLY);
      case CALLABLE ->
          usual
              ? connection.prepareCall(sql)
              : connection.prepareCall(sql, type, ResultSet.CONCUR_READ_ONLY);
      case STATEMENT ->
          usual
              ? connection.createStatement()
              : connection.createStatement(type, ResultSet.CONCUR_READ_ONLY);
    };
  }

  /** Sets the statement's own timeout, or the time left in the transaction if that is shorter. */
  static void limitTime(Statement statement, MappedStatement ms, @Nullable Integer timeLeft)
      throws SQLException {
    Integer timeout =
        ms.getTimeout() != null
            ? ms.getTimeout()
            : ms.getConfiguration().getDefaultStatementTimeout();
    if (timeLeft != null && (timeout == null || timeout == 0 || timeLeft < timeout)) {
      timeout = timeLeft;
    }
    if (timeout == null) {
      return;
    }
    int seconds = Math.min(timeout, Dialect.MAX_TIMEOUT_SECONDS);
    // A driver may keep the timeout on the connection, where setting it costs more than a select.
    if (timeLeft == null || statement.getQueryTimeout() != seconds) {
      statement.setQueryTimeout(seconds);
    }
  }

  /**
   * Closes a statement or result set whose work is over, so that a failure here changes nothing.
   */
  static void close(@Nullable AutoCloseable resource) {
    try {
      if (resource != null) {
        resource.close();
      }
    } catch (Exception e) {
      LogFactory.getLog(Executor.class).debug("A JDBC object could not be closed: " + e);
    }
  }
}
