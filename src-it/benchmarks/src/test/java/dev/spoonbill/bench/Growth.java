package dev.spoonbill.bench;

import dev.spoonbill.annotations.Insert;
import dev.spoonbill.annotations.Many;
import dev.spoonbill.annotations.Result;
import dev.spoonbill.annotations.Results;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.bench.mapped.FactoryBuild;
import dev.spoonbill.internal.compile.sql.CompiledSql;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.session.SqlSessionFactoryBuilder;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.h2.jdbcx.JdbcDataSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Work that comes in a size and in ten times that size. */
@State(Scope.Thread)
public class Growth {
  static final List<String> KINDS =
      List.of("rows", "children", "elements", "elementsByJdbc", "rendering", "statements");

  private static final int LARGE = 100_000;

  /** 1 or 10. */
  @Param("1")
  public int scale;

  private Connection connection;
  private SqlSessionFactory factory;
  private List<List<Item>> lists;
  private int size;
  private int turn;
  private Path configuration;

  interface Rows {
    String ITEMS = "select x id, 'item' name, 0 owner_id from system_range(1, #{count})";

    @Select(ITEMS)
    @Results(id = "item", value = @Result(id = true, property = "id", column = "id"))
    List<Item> rows(int count);

    @Select(ITEMS)
    @Result(id = true, property = "id", column = "owner_id")
    @Result(property = "items", many = @Many(resultMap = "item"))
    Owner owner(int count);

    @Insert(
        "<script>insert into entry(id) values <foreach collection='list' item='item' separator=','>(#{item.id})</foreach></script>")
    int insert(List<Item> items);
  }

  @Setup
  public void open() throws SQLException, IOException {
    connection = Data.connect(Data.H2);
    ManagedTransactionFactory transactions = new ManagedTransactionFactory();
    Properties keepOpen = new Properties();
    keepOpen.setProperty("closeConnection", "false");
    transactions.setProperties(keepOpen);
    factory =
        new SqlSessionFactoryBuilder()
            .build(
                new Configuration(new Environment("growth", transactions, new JdbcDataSource())));
    factory.getConfiguration().addMapper(Rows.class);
    size = LARGE / 10 * scale;
    List<Item> all = IntStream.range(0, LARGE).mapToObj(Data::item).toList();
    lists =
        IntStream.range(0, LARGE / size)
            .mapToObj(i -> List.copyOf(all.subList(i * size, (i + 1) * size)))
            .toList();
    configuration = StartUp.write(10 * scale);
  }

  @TearDown
  public void close() throws SQLException {
    connection.close();
  }

  /** Both sizes go through the same items, so that the processor's cache favours neither. */
  private List<Item> nextItems() {
    turn = (turn + 1) % lists.size();
    return lists.get(turn);
  }

  private int count(ToIntFunction<Rows> call) {
    try (SqlSession session = factory.openSession(connection)) {
      return call.applyAsInt(session.getMapper(Rows.class));
    }
  }

  @Benchmark
  public long rows() {
    return count(mapper -> mapper.rows(size).size());
  }

  @Benchmark
  public long children() {
    return count(mapper -> mapper.owner(size).getItems().size());
  }

  @Benchmark
  public long elements() throws SQLException {
    int inserted = count(mapper -> mapper.insert(nextItems()));
    connection.rollback();
    return inserted;
  }

  /** H2's part of {@link #elements}. */
  @Benchmark
  public long elementsByJdbc() throws SQLException {
    List<Item> items = nextItems();
    try (PreparedStatement statement =
        connection.prepareStatement(
            "insert into entry(id) values (?)" + ", (?)".repeat(size - 1))) {
      for (int i = 0; i < size; i++) {
        statement.setLong(i + 1, items.get(i).getId());
      }
      int inserted = statement.executeUpdate();
      connection.rollback();
      return inserted;
    }
  }

  /** The engine's part of {@link #elements}. */
  @Benchmark
  public long rendering() {
    SqlSource sql = factory.getConfiguration().getMappedStatement("insert").getSqlSource();
    return ((CompiledSql) sql).render(Map.of("list", nextItems())).values().length;
  }

  @Benchmark
  public long statements() {
    return new FactoryBuild().apply(configuration);
  }
}
