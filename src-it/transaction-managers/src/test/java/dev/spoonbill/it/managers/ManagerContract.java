package dev.spoonbill.it.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.annotations.Insert;
import dev.spoonbill.annotations.One;
import dev.spoonbill.annotations.Result;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.it.contract.app.Warnings;
import dev.spoonbill.jta.JtaSessions;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.session.SqlSessionFactoryBuilder;
import dev.spoonbill.transaction.TransactionException;
import dev.spoonbill.transaction.TransactionFactory;
import dev.spoonbill.transaction.jdbc.JdbcTransactionFactory;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What holds under a transaction manager whose pool enlists a connection only once it is used. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ManagerContract {
  TransactionManager manager;
  TransactionSynchronizationRegistry registry;
  DataSource enlisted;
  DataSource plain;
  JtaSessions sessions;
  Rows rows;

  public interface Rows {
    @Insert("insert into item values (#{id})")
    void add(int id);

    @Select("select id from item order by id")
    List<Integer> all();

    @Select("{call abs(-1)}")
    int procedure();

    @Select("select count(*) from item where id <> #{id}")
    int countOthers(int id);

    @Select("select id from item order by id")
    @Result(property = "id", column = "id")
    @Result(property = "others", column = "id", one = @One(select = "countOthers"))
    Stream<Item> stream();
  }

  public static class Item {
    int id;
    int others;
  }

  @BeforeEach
  void startEmpty() throws Exception {
    try (Connection connection = plain.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("create table if not exists item (id int primary key)");
      statement.execute("delete from item");
    }
    Warnings.clear("");
    sessions = JtaSessions.of(registry, manager);
    rows = mapper(new ManagedTransactionFactory(), enlisted);
  }

  @AfterEach
  void endTheTransaction() throws Exception {
    if (manager.getTransaction() != null) {
      manager.rollback();
    }
  }

  static SqlSessionFactory factory(TransactionFactory transactions, DataSource source) {
    Configuration configuration = new Configuration(new Environment("main", transactions, source));
    configuration.setLogImpl(Warnings.class);
    configuration.addMapper(Rows.class);
    return new SqlSessionFactoryBuilder().build(configuration);
  }

  Rows mapper(TransactionFactory transactions, DataSource source) {
    return sessions.session(factory(transactions, source)).getMapper(Rows.class);
  }

  List<Integer> committed() {
    try (SqlSession observer = factory(new JdbcTransactionFactory(), plain).openSession()) {
      return observer.getMapper(Rows.class).all();
    }
  }

  @Test
  void writesEndWithTheTransaction() throws Exception {
    manager.begin();
    rows.add(1);
    manager.rollback();
    manager.begin();
    rows.add(2);
    sessions.batched(() -> List.of(3, 4).forEach(rows::add));
    assertThat(committed()).isEmpty();
    manager.commit();

    assertThat(committed()).containsExactly(2, 3, 4);
    assertThat(Warnings.about("")).isEmpty();
  }

  @Test
  void aSessionOpenedByHandWritesInTheTransaction() throws Exception {
    SqlSessionFactory factory = factory(new ManagedTransactionFactory(), enlisted);
    sessions.session(factory);
    manager.begin();
    try (SqlSession own = factory.openSession()) {
      own.getMapper(Rows.class).add(1);
      assertThat(own.getMapper(Rows.class).all()).containsExactly(1);
      own.commit();
    }
    manager.rollback();

    assertThat(committed()).isEmpty();
  }

  @Test
  void aManagerThatDoesNotSuitItsDataSourceIsRefusedEveryTime() throws Exception {
    Rows managedButPlain = mapper(new ManagedTransactionFactory(), plain);
    Rows localButEnlisted = mapper(new JdbcTransactionFactory(), enlisted);
    for (int i = 0; i < 2; i++) {
      manager.begin();
      assertThatThrownBy(() -> managedButPlain.add(1))
          .isInstanceOf(TransactionException.class)
          .hasMessageContaining("takes no part in the JTA transaction");
      assertThatThrownBy(() -> localButEnlisted.add(2)).hasMessageContaining("MANAGED");
      manager.commit();
    }

    assertThat(committed()).isEmpty();
  }

  @Test
  void aStreamFromBeforeTheTransactionStaysOutOfItWithItsNestedSelects() throws Exception {
    List.of(1, 2).forEach(rows::add);
    try (Stream<Item> items = rows.stream()) {
      manager.begin();
      rows.add(10);
      items.forEach(item -> rows.add(100 * item.id + item.others));
      assertThat(committed()).containsExactly(1, 2);
      manager.commit();
    }

    assertThat(committed()).containsExactly(1, 2, 10, 101, 201);
  }

  @Test
  void aStreamThatIsClosedInATransactionCommitsNothingOfIt() throws Exception {
    rows.add(1);
    Stream<Item> items = rows.stream();
    manager.begin();
    rows.add(2);
    items.close();
    rows.add(3);
    manager.rollback();

    assertThat(committed()).containsExactly(1);
  }
}
