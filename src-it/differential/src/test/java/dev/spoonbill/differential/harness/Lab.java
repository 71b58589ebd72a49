package dev.spoonbill.differential.harness;

import dev.spoonbill.builder.xml.XMLMapperBuilder;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.session.defaults.DefaultSqlSessionFactory;
import dev.spoonbill.transaction.jdbc.JdbcTransactionFactory;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;

/** One engine on a fresh H2 database, and the transcript of what a test did with it. */
public final class Lab implements AutoCloseable, Supplier<List<String>> {
  /** Starts the lines of one input, so that a mismatch shows every input that differs. */
  static final String CASE = "case ";

  private final List<String> transcript = Collections.synchronizedList(new ArrayList<>());
  private final JdbcRecorder recorder = new JdbcRecorder(transcript);
  private final JdbcDataSource database = new JdbcDataSource();
  private final List<SqlSession> sessions = new ArrayList<>();
  private final Connection keeper;
  private final Configuration configuration;
  private final Variant variant;
  private boolean hasPlugins;
  private int files;

  /** Something that a test observes. */
  public interface Action {
    Object run() throws Exception;
  }

  /** Something that a test expects to fail. */
  public interface Failing {
    void run() throws Exception;
  }

  Lab(Variant variant) {
    this.variant = variant;
    database.setURL("jdbc:h2:mem:" + UUID.randomUUID());
    try {
      keeper = database.getConnection();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    configuration =
        variant.newConfiguration(
            new Environment("lab", new JdbcTransactionFactory(), recorder.around(database)));
  }

  public Configuration configuration() {
    return configuration;
  }

  /** Runs SQL past the engine. */
  public void sql(String script) {
    try (Statement statement = keeper.createStatement()) {
      statement.execute(script);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Gives each class its simple name as an alias. */
  public void alias(Class<?>... types) {
    Arrays.stream(types).forEach(configuration.getTypeAliasRegistry()::registerAlias);
  }

  /** Loads elements into the namespace {@code lab}. */
  public void load(String elements) {
    load("lab", elements);
  }

  public void load(String namespace, String elements) {
    String xml =
        "<!DOCTYPE mapper PUBLIC \"-//mybatis.org//DTD Mapper 3.0//EN\" \"https://mybatis.org/dtd/mybatis-3-mapper.dtd\">"
            + "<mapper namespace=\""
            + namespace
            + "\">"
            + elements
            + "</mapper>";
    new XMLMapperBuilder(
            new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
            configuration,
            "file" + ++files + ".xml",
            configuration.getSqlFragments())
        .parse();
  }

  /** The variant's plugins are added last, so that a test's own still get the real targets. */
  public SqlSessionFactory factory() {
    if (!hasPlugins) {
      hasPlugins = true;
      variant.addPlugins(configuration);
    }
    return new DefaultSqlSessionFactory(configuration);
  }

  /** A session that is closed with the lab at the latest. */
  public SqlSession open() {
    return open(configuration.getDefaultExecutorType());
  }

  public SqlSession open(ExecutorType type) {
    SqlSession session = factory().openSession(type);
    sessions.add(session);
    return session;
  }

  /** The mapper in a new session, added to the configuration if need be. */
  public <T> T mapper(Class<T> type) {
    if (!configuration.hasMapper(type)) {
      configuration.addMapper(type);
    }
    return open().getMapper(type);
  }

  /** Records a value, field by field. */
  public <T> T see(T value) {
    transcript.add("= " + Dump.of(value));
    return value;
  }

  /** Records the types of an exception and of its cause. Not failing fails the test. */
  public void fails(Failing action) {
    try {
      action.run();
    } catch (Exception e) {
      transcript.add("! " + describe(e));
      return;
    }
    throw new AssertionError("The action was expected to fail.");
  }

  /** Records a value or just that there was a failure, for generated input that may give either. */
  public void outcome(String label, Action action) {
    try {
      transcript.add(label + " = " + Dump.of(action.run()));
    } catch (Exception e) {
      transcript.add(label + " fails");
    }
  }

  /**
   * Records a value or the types of the failure, for a table of inputs that give either. How far a
   * failing call came with preparing and binding is not compared.
   */
  public void attempt(String label, Action action) {
    transcript.add(CASE + label);
    int start = transcript.size();
    try {
      see(action.run());
    } catch (Exception e) {
      transcript
          .subList(start, transcript.size())
          .removeIf(line -> line.startsWith("prepare") || line.startsWith("set"));
      transcript.add("! " + describe(e));
    }
  }

  /** Sends the engine to another database, whose calls are recorded too. */
  public void connect(DataSource other) {
    configuration.setEnvironment(
        new Environment("lab", new JdbcTransactionFactory(), recorder.around(other)));
  }

  /** Also records these JDBC methods, such as {@code commit} or {@code setFetchSize}. */
  public void watch(String... methods) {
    recorder.watch(methods);
  }

  /** A subclass of Spoonbill's that MyBatis lacks counts as the nearest type that both have. */
  private static String describe(Throwable failure) {
    String own = compatibleName(failure);
    return own.equals("PersistenceException") && failure.getCause() != null
        ? own + " of " + compatibleName(failure.getCause())
        : own;
  }

  private static String compatibleName(Throwable failure) {
    for (Class<?> type = failure.getClass(); ; type = type.getSuperclass()) {
      String path =
          type.getName().replace('.', '/').replace("dev/spoonbill/", "org/apache/ibatis/");
      if (!type.getName().startsWith("dev.spoonbill.")
          || type.getName().contains(".differential.")
          || Lab.class.getResource("/" + path + ".class") != null) {
        return type.getSimpleName();
      }
    }
  }

  @Override
  public List<String> get() {
    return transcript;
  }

  Collection<String> leaks() {
    return recorder.unclosed();
  }

  @Override
  public void close() throws SQLException {
    sessions.forEach(SqlSession::close);
    keeper.close();
  }
}
