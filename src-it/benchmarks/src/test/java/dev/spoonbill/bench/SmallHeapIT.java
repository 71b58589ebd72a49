package dev.spoonbill.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.annotations.Insert;
import dev.spoonbill.annotations.Many;
import dev.spoonbill.annotations.Options;
import dev.spoonbill.annotations.Result;
import dev.spoonbill.annotations.ResultOrdered;
import dev.spoonbill.annotations.ResultType;
import dev.spoonbill.annotations.Results;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import dev.spoonbill.internal.jta.SharedSessions;
import dev.spoonbill.it.servers.Postgres;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactoryBuilder;
import dev.spoonbill.transaction.jdbc.JdbcTransactionFactory;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Work whose size must not show in memory. The build gives this JVM 64 MB, and 64 MB of metaspace.
 */
class SmallHeapIT {
  /**
   * A million by {@code -Dgrowth.size}. A fifth of that would already overflow a cache with no
   * bound.
   */
  private static final int SIZE = Integer.getInteger("growth.size", 200_000);

  private static Postgres postgres;

  interface Rows {
    String ITEMS =
        "select n id, 'item ' || n \"name\", n / 10 owner_id from generate_series(0, #{count} - 1) n";

    @Select(ITEMS)
    @Options(fetchSize = 1000)
    Stream<Item> stream(int count);

    @Select(ITEMS)
    @Options(fetchSize = 1000)
    @Results(id = "item", value = @Result(id = true, property = "id", column = "id"))
    Cursor<Item> cursor(int count);

    @Select(ITEMS)
    @Options(fetchSize = 1000)
    @ResultOrdered
    @ResultType(Owner.class)
    @Result(id = true, property = "id", column = "owner_id")
    @Result(property = "items", many = @Many(resultMap = "item"))
    void owners(int count, ResultHandler<Owner> handler);

    @Select("select cast(#{id} as bigint) id, repeat('x', 400) name")
    Item one(int id);

    @Select(
        "select ${value} id, '"
            + "padding that makes each text cost more than the heap has for it, were all kept "
            + "' name, #{n} age")
    Item substituted(Map<String, Object> values);

    @Select("select 1 c${value}")
    Map<String, Object> column(int number);

    @Insert("insert into sink values (#{id}, #{name})")
    void add(Item item);
  }

  @BeforeAll
  static void start() throws IOException {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(64 << 20);
    postgres = new Postgres();
  }

  @AfterAll
  static void stop() throws IOException {
    postgres.close();
  }

  private static SqlSession open(Connection connection) {
    Configuration configuration =
        new Configuration(
            new Environment("growth", new JdbcTransactionFactory(), new JdbcDataSource()));
    configuration.addMapper(Rows.class);
    return new SqlSessionFactoryBuilder().build(configuration).openSession(connection);
  }

  @Test
  void cursorsStreamsAndHandlersHoldOnlyTheCurrentRows() throws SQLException {
    int count = 5 * SIZE;
    try (SqlSession session = open(Data.connect(postgres.url()))) {
      Rows rows = session.getMapper(Rows.class);
      assertThat(rows.stream(count).filter(item -> item.getName() != null).count())
          .isEqualTo(count);
      assertThat(
              StreamSupport.stream(rows.cursor(count).spliterator(), false)
                  .filter(Objects::nonNull)
                  .count())
          .isEqualTo(count);
      AtomicInteger children = new AtomicInteger();
      rows.owners(
          count, context -> children.addAndGet(context.getResultObject().getItems().size()));
      assertThat(children).hasValue(count);
    }
  }

  @Test
  void batchedWritesGoOutInChunks() throws SQLException {
    DataSource dataSource =
        new UnpooledDataSource(
            "org.postgresql.Driver", postgres.url() + "&reWriteBatchedInserts=true", null);
    Configuration configuration =
        new Configuration(new Environment("batched", new JdbcTransactionFactory(), dataSource));
    configuration.addMapper(Rows.class);
    // What the interceptor of @Batched calls.
    SharedSessions sessions = new SharedSessions(null);
    Rows rows = sessions.of(configuration).getMapper(Rows.class);
    try (Connection connection = dataSource.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("create table sink(id bigint, name text)");
      sessions.batched(
          () -> {
            IntStream.range(0, SIZE).mapToObj(Data::item).forEach(rows::add);
            return null;
          });
      assertThat(statement.executeUpdate("delete from sink")).isEqualTo(SIZE);
    }
  }

  @Test
  void differentReadsAndTextsInOneTransactionAreForgotten() throws SQLException {
    try (SqlSession session = open(DriverManager.getConnection(Data.H2))) {
      Rows rows = session.getMapper(Rows.class);
      assertThat(IntStream.range(0, SIZE).filter(i -> rows.one(i).getId() == i).count())
          .isEqualTo(SIZE);
      assertThat(
              IntStream.range(0, SIZE)
                  .filter(i -> rows.substituted(Map.of("value", i, "n", 1)).getId() == i)
                  .count())
          .isEqualTo(SIZE);
    }
  }

  @Test
  void theReadersOfDifferentColumnSetsAreUnloaded() throws SQLException {
    int count = Integer.getInteger("growth.size", 25_000);
    try (SqlSession session = open(DriverManager.getConnection(Data.H2))) {
      Rows rows = session.getMapper(Rows.class);
      assertThat(IntStream.range(0, count).filter(i -> rows.column(i).containsKey("C" + i)).count())
          .isEqualTo(count);
    }
  }
}
