package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.annotations.Param;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.SqlSession;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A set, a setter or a constructor sees an object only when it has all its properties. */
class CompleteResultsTest {
  private static final String ROWS =
      "select * from (values (7, 2, 1), (7, 1, 1), (7, 2, 2), (7, 1, 2)) t(id, no, part)";
  private static final String SELECTS =
      """
      <resultMap id='invoice' type='Invoice'><id property='id' column='id'/><collection property='%s' column='id' select='positions'/></resultMap>
      <resultMap id='position' type='Position'><id property='no' column='no'/>
        <association property='invoice' column='id' select='invoice'/><collection property='parts' column='no' select='parts'/></resultMap>
      <resultMap id='part' type='Part'><id property='no' column='part'/><association property='position' column='no' select='position'/></resultMap>
      <select id='invoice' resultMap='invoice'>select cast(#{id} as int) id</select>
      <select id='invoices' resultMap='invoice'>select 7 id</select>
      <select id='positions' resultMap='position'>select * from (values (7, 2), (7, 1)) t(id, no) where id = #{id}</select>
      <select id='position' resultMap='position'>select 7 id, cast(#{no} as int) no</select>
      <select id='parts' resultMap='part'>select cast(#{no} as int) no, x part from system_range(1, 2)</select>""";

  @RegisterExtension final Shop shop = new Shop();

  /** Each of its collections holds the same kind of children in another way. */
  static class Invoice implements Serializable {
    Integer id;
    Part customer;
    Set<Position> hashed;
    SortedSet<Position> sorted;
    Position[] array;
    private Set<Position> copied;
    private List<Position> ordered;
    private List<Position> viewed = new ArrayList<>();
    private List<Position> defended = new ArrayList<>();

    void setCopied(Set<Position> positions) {
      copied = Set.copyOf(positions);
    }

    void setOrdered(List<Position> positions) {
      ordered = positions.stream().sorted().toList();
    }

    List<Position> getViewed() {
      return Collections.unmodifiableList(viewed);
    }

    List<Position> getDefended() {
      return new ArrayList<>(defended);
    }

    Collection<Position> positions() {
      return Stream.of(hashed, sorted, copied, ordered, viewed, defended)
          .filter(each -> each != null && !each.isEmpty())
          .findFirst()
          .orElseGet(() -> List.of(array));
    }
  }

  /** It is identified by its invoice, without which it cannot be compared. */
  static class Position implements Comparable<Position>, Serializable {
    Integer no;
    Invoice invoice;
    Set<Part> parts;

    private String key() {
      return invoice == null
          ? "" + no
          : invoice.id + "/" + (invoice.customer == null ? 0 : invoice.customer.no) + "/" + no;
    }

    @Override
    public int compareTo(Position other) {
      return Comparator.<Position, Integer>comparing(each -> each.invoice.id)
          .thenComparing(Position::key)
          .compare(this, other);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Position that && key().equals(that.key());
    }

    @Override
    public int hashCode() {
      return key().hashCode();
    }
  }

  static class Part implements Serializable {
    Integer no;
    Position position;
    Invoice invoice;
    List<Integer> sizes;

    @Override
    public boolean equals(Object other) {
      return other instanceof Part that
          && no.equals(that.no)
          && Objects.equals(position, that.position)
          && Objects.equals(sizes, that.sizes);
    }

    @Override
    public int hashCode() {
      return Objects.hash(no, position, sizes);
    }
  }

  /** Its constructor needs children that refer back to it. */
  static class Crate {
    final Integer id;
    final Set<Bottle> bottles;

    Crate(@Param("id") Integer id, @Param("bottles") Set<Bottle> bottles) {
      this.id = id;
      this.bottles =
          id == 7
              ? new HashSet<>(bottles)
              : id == 8 ? Collections.unmodifiableSet(bottles) : Set.copyOf(bottles);
    }
  }

  static class Bottle {
    Integer no;
    Crate crate;

    @Override
    public boolean equals(Object other) {
      return other instanceof Bottle that && no.equals(that.no) && crate == that.crate;
    }

    @Override
    public int hashCode() {
      return Objects.hash(no, crate == null ? null : crate.id);
    }
  }

  /** Reads a nested object's children in its constructor. */
  static class Summary {
    final int parts;
    Invoice invoice;

    Summary(Position position) {
      parts = position.parts.size();
    }
  }

  /** Its hash code never ends once it is linked both ways. */
  static class Folder {
    Integer id;
    Folder parent;
    Set<Folder> children;

    @Override
    public boolean equals(Object other) {
      return other instanceof Folder that && id.equals(that.id);
    }

    @Override
    public int hashCode() {
      return Objects.hash(id, parent, children);
    }
  }

  @BeforeEach
  void registerAliases() {
    Stream.of(Invoice.class, Position.class, Part.class, Crate.class, Bottle.class, Summary.class)
        .forEach(shop.configuration.getTypeAliasRegistry()::registerAlias);
  }

  private static void assertComplete(Invoice invoice) {
    Collection<Position> positions = invoice.positions();
    assertThat(positions).extracting(each -> each.no).containsExactlyInAnyOrder(1, 2);
    for (Position position : positions) {
      assertThat(positions.contains(position)).isTrue();
      assertThat(position.invoice.id).isEqualTo(7);
      assertThat(position.parts).hasSize(2).allMatch(position.parts::contains);
    }
    if (invoice.sorted != null || invoice.ordered != null) {
      assertThat(new ArrayList<>(positions))
          .isSortedAccordingTo(Comparator.comparing(each -> each.no));
    }
  }

  /** Reads the statement's one result as a list, a map, a cursor and through a handler. */
  private void assertCompleteHoweverRead(String id) {
    assertComplete(shop.open().selectOne(id));
    assertComplete(shop.open().<Integer, Invoice>selectMap(id, "id").get(7));
    assertComplete(shop.open().<Invoice>selectCursor(id).iterator().next());
    List<Invoice> handled = new ArrayList<>();
    shop.open()
        .select(
            id,
            context -> {
              assertComplete((Invoice) context.getResultObject());
              handled.add((Invoice) context.getResultObject());
            });
    assertThat(handled).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashed", "sorted", "copied", "ordered", "viewed", "defended", "array"})
  void joinedChildrenHaveTheirBackReferencesAtEveryLevel(String property) {
    // The inherited association comes after the collection, whose elements are hashed by it.
    shop.load(
        """
        <resultMap id='base' type='Invoice'><id property='id' column='id'/>
          <association property='customer'><id property='no' column='id'/><association property='invoice' resultMap='invoice'/></association></resultMap>
        <resultMap id='invoice' type='Invoice' extends='base'><collection property='%s' resultMap='position'/></resultMap>
        <resultMap id='position' type='Position'><id property='no' column='no'/><association property='invoice' resultMap='invoice'/>
          <collection property='parts' ofType='Part'><id property='no' column='part'/><association property='position' resultMap='position'/></collection></resultMap>
        <select id='s' resultMap='invoice' resultOrdered='true'>%s</select>"""
            .formatted(property, ROWS));

    assertCompleteHoweverRead("s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashed", "sorted", "copied", "ordered", "array"})
  void circularSelectsGiveCompleteChildrenWhereverTheyStart(String property) {
    shop.load(SELECTS.formatted(property));

    assertCompleteHoweverRead("invoices");
    assertComplete(shop.open().selectOne("invoice", 7));
    assertComplete(shop.open().<Position>selectOne("position", 1).invoice);
    assertComplete(shop.open().<Position>selectList("positions", 7).get(0).invoice);
    assertComplete(shop.open().<Part>selectList("parts", 1).get(0).position.invoice);
  }

  @Test
  void aSharedCacheGetsTheResultsOfCircularSelectsComplete() {
    shop.load(
        "<cache/>"
            + SELECTS.formatted("array").replaceAll("<collection property='parts'[^>]*>", ""));
    try (SqlSession session = shop.open()) {
      session.selectOne("invoice", 7);
    }
    shop.run("drop all objects");

    Invoice copy = shop.open().selectOne("invoice", 7);

    assertThat(copy.array).hasSize(2).allMatch(position -> position.invoice == copy);
  }

  @Test
  void joinedChildrenWaitForTheirCircularSelect() {
    shop.load(
        """
        <resultMap id='invoice' type='Invoice'><id property='id' column='id'/>
          <collection property='sorted' ofType='Position'><id property='no' column='no'/><association property='invoice' column='id' select='s'/>
            <collection property='parts' ofType='Part'><id property='no' column='part'/></collection></collection></resultMap>
        <select id='s' resultMap='invoice'>%s where id = #{id}</select>"""
            .formatted(ROWS));

    assertComplete(shop.open().selectOne("s", 7));
  }

  @Test
  void aConstructorInsideACircleGetsAllThatIsKnown() {
    shop.load(
        """
        <resultMap id='invoice' type='Invoice'><id property='id' column='id'/><association property='customer.sizes' javaType='list' column='id' select='summary'/></resultMap>
        <resultMap id='summary' type='Summary'><constructor><arg column='id' javaType='Position' select='position'/></constructor></resultMap>
        <resultMap id='position' type='Position'><id property='no' column='id'/><collection property='parts' column='id' select='parts'/></resultMap>
        <resultMap id='part' type='Part'><id property='no' column='id'/><association property='invoice' column='id' select='invoice'/></resultMap>"""
            + Stream.of("invoice:invoice", "summary:summary", "position:position", "parts:part")
                .map(
                    each ->
                        "<select id='%s' resultMap='%s'>select cast(#{id} as int) id</select>"
                            .formatted((Object[]) each.split(":")))
                .reduce("", String::concat));

    List<?> summaries = shop.open().<Invoice>selectOne("invoice", 7).customer.sizes;

    assertThat(((Summary) summaries.get(0)).parts).isEqualTo(1);
  }

  @Test
  void childrenWithACircularHashCodeCanBeIterated() {
    shop.configuration.getTypeAliasRegistry().registerAlias(Folder.class);
    shop.load(
        """
        <resultMap id='top' type='Folder'><id property='id' column='id'/><collection property='children' column='id' select='children'/></resultMap>
        <resultMap id='child' type='Folder'><id property='id' column='x'/><association property='parent' column='id' select='top'/></resultMap>
        <select id='top' resultMap='top'>select cast(#{id} as int) id</select>
        <select id='children' resultMap='child'>select x, cast(#{id} as int) id from system_range(1, 2)</select>""");

    Folder top = shop.open().selectOne("top", 7);

    assertThat(top.children.stream().filter(child -> child.parent == top).map(child -> child.id))
        .containsExactlyInAnyOrder(1, 2);
  }

  private void loadCrates() {
    shop.load(
        """
        <resultMap id='joined' type='Crate'><constructor><idArg name='id' column='id'/><arg name='bottles' resultMap='bottle'/></constructor></resultMap>
        <resultMap id='bottle' type='Bottle'><id property='no' column='no'/><association property='crate' resultMap='joined'/></resultMap>
        <resultMap id='selected' type='Crate'><constructor><idArg name='id' column='id'/><arg name='bottles' column='id' select='bottles'/></constructor></resultMap>
        <resultMap id='back' type='Bottle'><id property='no' column='no'/><association property='crate' column='id' select='selected'/></resultMap>
        <select id='joined' resultMap='joined'>select cast(#{id} as int) id, x no from system_range(1, 20)</select>
        <select id='bottles' resultMap='back'>select cast(#{id} as int) id, x no from system_range(1, 20)</select>
        <select id='selected' resultMap='selected'>select cast(#{id} as int) id</select>""");
  }

  @ParameterizedTest
  @ValueSource(strings = {"joined", "selected"})
  void aConstructorsSetFindsChildrenThatReferBack(String statement) {
    loadCrates();

    for (int id : List.of(7, 8)) {
      Crate crate = shop.open().selectOne(statement, id);
      assertThat(crate.bottles)
          .hasSize(20)
          .allMatch(bottle -> bottle.crate == crate)
          .allMatch(crate.bottles::contains);
    }
    assertThatThrownBy(() -> shop.open().selectOne(statement, 9))
        .hasMessageContaining("unmodifiable set");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hashed", "sorted", "copied", "ordered", "viewed", "defended", "array"})
  void laterResultSetsAreAllReadBeforeChildrenAreAdded(String property) {
    answerCallsWith(
        "select 7 id",
        "select * from (values (7, 2, 1), (7, 1, 1), (7, 2, 2), (7, 1, 2)) t(id, no, part)",
        "select * from (values (1, 10), (2, 20), (1, 11)) t(part, size)");
    shop.load(
        """
        <resultMap id='invoice' type='Invoice'><id property='id' column='id'/>
          <collection property='%s' resultMap='position' resultSet='positions' column='id' foreignColumn='id'/></resultMap>
        <resultMap id='position' type='Position'><id property='no' column='no'/><result property='invoice.id' column='id'/>
          <collection property='parts' ofType='Part'><id property='no' column='part'/>
            <collection property='sizes' resultMap='size' resultSet='sizes' column='part' foreignColumn='part'/></collection></resultMap>
        <resultMap id='size' type='int'><result column='size'/></resultMap>
        <select id='s' statementType='CALLABLE' resultMap='invoice' resultSets='invoices,positions,sizes'>{call all()}</select>"""
            .formatted(property));
    List<Integer> handled = new ArrayList<>();

    Invoice invoice = shop.open().selectOne("s");
    shop.open()
        .select(
            "s", context -> handled.add(((Invoice) context.getResultObject()).positions().size()));

    assertComplete(invoice);
    assertThat(invoice.positions().iterator().next().parts)
        .extracting(part -> part.sizes)
        .containsExactlyInAnyOrder(List.of(10, 11), List.of(20));
    assertThat(handled).containsExactly(2);
  }

  /** H2's procedures return one result set, so here a call returns those of several selects. */
  private void answerCallsWith(String... selects) {
    Environment environment = shop.configuration.getEnvironment();
    DataSource source =
        proxy(
            DataSource.class,
            (self, getConnection, none) -> {
              Connection connection = environment.getDataSource().getConnection();
              return proxy(
                  Connection.class,
                  (proxy, method, args) ->
                      method.getName().equals("prepareCall")
                          ? call(connection, selects)
                          : method.invoke(connection, args));
            });
    shop.configuration.setEnvironment(
        new Environment("calls", environment.getTransactionFactory(), source));
  }

  private static CallableStatement call(Connection connection, String... selects)
      throws SQLException {
    CallableStatement real = connection.prepareCall("select 1");
    Statement reader = connection.createStatement();
    Queue<String> left = new ArrayDeque<>(List.of(selects));
    return proxy(
        CallableStatement.class,
        (proxy, method, args) -> {
          if (method.getName().equals("close")) {
            reader.close();
          }
          return switch (method.getName()) {
            case "getResultSet" -> reader.executeQuery(left.remove());
            case "getMoreResults" -> !left.isEmpty();
            default -> method.invoke(real, args);
          };
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            CompleteResultsTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
