package dev.spoonbill.session.defaults;

import dev.spoonbill.internal.run.Engine;
import dev.spoonbill.internal.run.Failures;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.session.TransactionIsolationLevel;
import dev.spoonbill.transaction.TransactionFactory;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Opens sessions on a configuration's environment. */
public class DefaultSqlSessionFactory implements SqlSessionFactory {
  private final Configuration configuration;

  public DefaultSqlSessionFactory(Configuration configuration) {
    this.configuration = configuration;
  }

  @Override
  public SqlSession openSession() {
    return openSession(false);
  }

  @Override
  public SqlSession openSession(boolean autoCommit) {
    return openSession(configuration.getDefaultExecutorType(), autoCommit);
  }

  @Override
  public SqlSession openSession(Connection connection) {
    return openSession(configuration.getDefaultExecutorType(), connection);
  }

  @Override
  public SqlSession openSession(@Nullable TransactionIsolationLevel level) {
    return openSession(configuration.getDefaultExecutorType(), level);
  }

  @Override
  public SqlSession openSession(ExecutorType execType) {
    return open(execType, null, false);
  }

  @Override
  public SqlSession openSession(ExecutorType execType, boolean autoCommit) {
    return open(execType, null, autoCommit);
  }

  @Override
  public SqlSession openSession(ExecutorType execType, @Nullable TransactionIsolationLevel level) {
    return open(execType, level, false);
  }

  @Override
  public SqlSession openSession(ExecutorType execType, Connection connection) {
    Environment environment = configuration.getEnvironment();
    try {
      TransactionFactory transactions =
          environment == null
              ? new ManagedTransactionFactory()
              : environment.getTransactionFactory();
      return configuration
          .engine()
          .openSession(
              transactions.newTransaction(connection), execType, commitsByItself(connection))
          .onSuppliedConnection();
    } catch (RuntimeException e) {
      throw Failures.of("Opening a session", e);
    }
  }

  @Override
  public Configuration getConfiguration() {
    return configuration;
  }

  private SqlSession open(
      ExecutorType type, @Nullable TransactionIsolationLevel level, boolean autoCommit) {
    try {
      Engine engine = configuration.engine();
      return engine.openSession(engine.newTransaction(level, autoCommit), type, autoCommit);
    } catch (RuntimeException e) {
      throw Failures.of("Opening a session", e);
    }
  }

  private static boolean commitsByItself(Connection connection) {
    try {
      return connection.getAutoCommit();
    } catch (SQLException e) {
      // Drivers of databases without transactions refuse the question.
      return true;
    }
  }
}
