package dev.spoonbill.bench.mapped;

import dev.spoonbill.bench.Filter;
import dev.spoonbill.bench.Item;
import dev.spoonbill.bench.ItemRecord;
import dev.spoonbill.bench.Operations;
import dev.spoonbill.bench.Owner;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Intercepts;
import dev.spoonbill.plugin.Invocation;
import dev.spoonbill.plugin.Signature;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.session.SqlSessionFactoryBuilder;
import dev.spoonbill.transaction.TransactionFactory;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.h2.jdbcx.JdbcDataSource;

/** The same source for Spoonbill and, relinked, for MyBatis. All settings are the defaults. */
public final class MapperOperations implements Operations {
  // All threads share them, as in an application.
  private static final SqlSessionFactory FACTORY = factory();
  private static final SqlSessionFactory WITH_PLUGIN = factory(new PassThrough());

  private final Connection connection;
  // Not constants to the JIT, as an application's factories are not.
  private final SqlSessionFactory factory = FACTORY;
  private final SqlSessionFactory withPlugin = WITH_PLUGIN;

  @Intercepts(
      @Signature(
          type = Executor.class,
          method = "query",
          args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}))
  static final class PassThrough implements Interceptor {
    @Override
    public Object intercept(Invocation invocation) throws Throwable {
      return invocation.proceed();
    }
  }

  public MapperOperations(Connection connection) {
    this.connection = connection;
  }

  private static SqlSessionFactory factory(Interceptor... plugins) {
    Properties properties = new Properties();
    properties.setProperty("closeConnection", "false");
    TransactionFactory transactions = new ManagedTransactionFactory();
    transactions.setProperties(properties);
    Configuration configuration =
        new Configuration(new Environment("bench", transactions, new JdbcDataSource()));
    List.of(plugins).forEach(configuration::addInterceptor);
    configuration.addMapper(Items.class);
    return new SqlSessionFactoryBuilder().build(configuration);
  }

  @Override
  public Item byId(long id) {
    try (SqlSession session = factory.openSession(connection)) {
      return session.getMapper(Items.class).byId(id);
    }
  }

  @Override
  public Item byIdWithPlugin(long id) {
    try (SqlSession session = withPlugin.openSession(connection)) {
      return session.getMapper(Items.class).byId(id);
    }
  }

  @Override
  public List<Item> range(long from, long to) {
    try (SqlSession session = factory.openSession(connection)) {
      return session.getMapper(Items.class).range(from, to);
    }
  }

  @Override
  public List<ItemRecord> records(long from, long to) {
    try (SqlSession session = factory.openSession(connection)) {
      return session.getMapper(Items.class).records(from, to);
    }
  }

  @Override
  public List<Map<String, Object>> maps(long from, long to) {
    try (SqlSession session = factory.openSession(connection)) {
      return session.getMapper(Items.class).maps(from, to);
    }
  }

  @Override
  public List<Owner> owners(long from, long to) {
    try (SqlSession session = factory.openSession(connection)) {
      return session.getMapper(Items.class).owners(from, to);
    }
  }

  @Override
  public Item search(Filter filter) {
    try (SqlSession session = factory.openSession(connection)) {
      return session.getMapper(Items.class).search(filter);
    }
  }

  @Override
  public int insertAll(List<Item> items) {
    try (SqlSession session = factory.openSession(connection)) {
      return session.getMapper(Items.class).insertAll(items);
    }
  }

  @Override
  public int insertBatch(List<Item> items) {
    try (SqlSession session = factory.openSession(ExecutorType.BATCH, connection)) {
      Items mapper = session.getMapper(Items.class);
      for (Item item : items) {
        mapper.insert(item);
      }
      return session.flushStatements().get(0).getUpdateCounts().length;
    }
  }
}
