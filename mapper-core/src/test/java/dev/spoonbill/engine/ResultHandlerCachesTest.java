package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.engine.Shop.Basket;
import dev.spoonbill.engine.Shop.Item;
import dev.spoonbill.engine.Shop.Line;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.LocalCacheScope;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.defaults.DefaultSqlSessionFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Both caches treat the code in a ResultHandler like code that runs between two selects. */
class ResultHandlerCachesTest {
  @RegisterExtension final Shop shop = new Shop();

  @BeforeEach
  void load() {
    shop.load(
        "cached",
        """
        <cache/>
        <select id='sharedItem' resultType='Item'>select * from item where id = #{id}</select>
        <update id='rename'>update item set item_name = 'nib' where id = 1</update>""");
    shop.load(
        """
        <select id='numbers' resultType='int'>select x from system_range(1, #{n})</select>
        <select id='item' resultType='Item'>select * from item where id = #{id}</select>
        <select id='freshItem' resultType='Item' flushCache='true'>select * from item where id = #{id}</select>
        <resultMap id='withItem' type='Line'><association property='item' column='item_id' select='cached.sharedItem'/></resultMap>
        <select id='lines' resultMap='withItem'>select * from line order by id</select>
        <resultMap id='withOwnItem' type='Line'><association property='item' column='item_id' select='item'/></resultMap>
        <select id='manyLines' resultMap='withOwnItem'>select x id, mod(x - 1, #{n}) + 1 item_id from system_range(1, 2 * #{n})</select>
        <resultMap id='withBasket' type='Line'>
          <id property='id' column='id'/><association property='basket' column='basket_id' select='basket'/>
        </resultMap>
        <resultMap id='withLines' type='Basket'><collection property='lines' column='id' select='linesOf'/></resultMap>
        <select id='firstLine' resultMap='withBasket'>select * from line where id = 10</select>
        <select id='basket' resultMap='withLines'>select * from basket where id = #{id}</select>
        <select id='linesOf' resultMap='withBasket'>select * from line where basket_id = #{id}</select>""");
  }

  private static <T> void each(
      SqlSession session, String id, Object parameter, Consumer<T> action) {
    ResultHandler<T> handler = row -> action.accept(row.getResultObject());
    session.select(id, parameter, handler);
  }

  private String sharedName(int id) {
    long before = shop.spy.count("execute");
    String name = shop.open().<Item>selectOne("sharedItem", id).itemName;
    assertThat(shop.spy.count("execute")).as("answered by the cache").isEqualTo(before);
    return name;
  }

  @Test
  void aChangeToWhatTheHandlerSelectsStaysOutOfTheSharedCache() {
    SqlSession session = shop.open();
    each(
        session,
        "shop.numbers",
        3,
        n -> session.<Item>selectOne("sharedItem", 1).itemName = "changed");
    session.commit();
    assertThat(sharedName(1)).isEqualTo("pen");
  }

  @Test
  void aChangeToANestedResultOfTheHandedRowStaysOutToo() {
    SqlSession session = shop.open();
    each(session, "shop.lines", null, (Line line) -> line.item.itemName = "changed");
    session.commit();
    assertThat(List.of(sharedName(1), sharedName(2))).containsExactly("pen", "ink");
  }

  @Test
  void aWriteInAutoCommitClearsTheSharedCacheAtOnce() {
    try (SqlSession reader = shop.open()) {
      reader.selectOne("sharedItem", 1);
    }
    List<String> seen = new ArrayList<>();
    try (SqlSession session = new DefaultSqlSessionFactory(shop.configuration).openSession(true)) {
      each(
          session,
          "shop.numbers",
          1,
          n -> {
            session.update("rename");
            seen.add(shop.open().<Item>selectOne("sharedItem", 1).itemName);
          });
    }
    assertThat(seen).containsExactly("nib");
  }

  @Test
  void statementScopeKeepsNothingBetweenTheHandlersCalls() {
    shop.configuration.setLocalCacheScope(LocalCacheScope.STATEMENT);
    SqlSession session = shop.open();
    each(
        session,
        "shop.manyLines",
        1,
        (Line line) -> {
          Item first = session.selectOne("shop.item", 1L);
          assertThat(first).isNotSameAs(line.item).isNotSameAs(session.selectOne("shop.item", 1L));
        });
  }

  @Test
  void flushCacheWorksInTheHandler() {
    SqlSession session = shop.open();
    List<Item> items = new ArrayList<>();
    each(session, "shop.numbers", 2, n -> items.add(session.selectOne("freshItem", 1)));
    assertThat(items.get(0)).isNotSameAs(items.get(1));
  }

  @Test
  void theLocalCacheKeepsItsBoundForTheHandlersCalls() {
    SqlSession session = shop.open();
    Item first = session.selectOne("shop.item", 1);
    List<Item> again = new ArrayList<>();
    each(
        session,
        "shop.numbers",
        1100,
        (Integer n) -> again.add(session.selectOne("shop.item", n == 1100 ? 1 : n)));
    assertThat(again.get(0)).isSameAs(first);
    assertThat(again.get(1099)).isNotSameAs(first).hasToString("1:pen:5");
  }

  @Test
  void rowsShareNestedResultsWithinTheBound() {
    List<Line> few = new ArrayList<>();
    each(shop.open(), "shop.manyLines", 3, (Line line) -> few.add(line));
    assertThat(few.get(3).item).isNotNull().isSameAs(few.get(0).item);

    List<Line> many = new ArrayList<>();
    each(shop.open(), "shop.manyLines", 1100, (Line line) -> many.add(line));
    assertThat(many.get(1100).item).isNotSameAs(many.get(0).item).hasToString("1:pen:5");
  }

  @Test
  void circularReferencesAreSetBeforeTheHandlerSeesThem() {
    SqlSession session = shop.open();
    List<Basket> owners = new ArrayList<>();
    each(
        session,
        "shop.firstLine",
        null,
        (Line line) -> owners.add(line.basket.getLines().get(0).basket));
    each(
        session,
        "shop.numbers",
        1,
        n -> owners.add(session.<Basket>selectOne("shop.basket", 2).getLines().get(0).basket));
    assertThat(owners)
        .doesNotContainNull()
        .extracting(basket -> basket.owner)
        .containsExactly("ann", "bob");
  }

  @Test
  void aHandlerThatClosesItsSessionLeavesNoKeptStatementOpen() {
    SqlSession session = shop.open(ExecutorType.REUSE);
    ResultHandler<Integer> closing =
        row -> {
          row.stop();
          session.close();
        };
    session.select("shop.numbers", 2, closing);
    assertThat(shop.spy.unclosed()).isEmpty();
  }

  @Test
  void theSessionGoesOnAfterAHandlerHasThrown() {
    SqlSession session = shop.open();
    assertThatThrownBy(
            () ->
                each(
                    session,
                    "shop.numbers",
                    2,
                    n -> {
                      throw new IllegalStateException("enough");
                    }))
        .hasMessageContaining("enough");
    session.<Item>selectOne("sharedItem", 1).itemName = "changed";
    assertThat(session.<Item>selectOne("freshItem", 1))
        .isNotSameAs(session.selectOne("freshItem", 1));
    session.commit();
    assertThat(sharedName(1)).isEqualTo("pen");
  }
}
