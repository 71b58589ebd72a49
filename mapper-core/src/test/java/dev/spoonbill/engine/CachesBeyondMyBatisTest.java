package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.engine.Shop.Item;
import dev.spoonbill.session.SqlSession;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Where the caches differ from MyBatis 3.5.19's. */
class CachesBeyondMyBatisTest {
  @RegisterExtension final Shop shop = new Shop();

  @Test
  void theLocalCacheForgetsItsOldestResult() {
    shop.load("<select id='s' resultType='map'>select cast(#{n} as int) n</select>");
    SqlSession session = shop.open();
    List<Object> results =
        IntStream.rangeClosed(0, 1024).mapToObj(n -> session.<Object>selectOne("s", n)).toList();
    assertThat(session.<Object>selectOne("s", 1)).isSameAs(results.get(1));
    assertThat(session.<Object>selectOne("s", 0)).isNotSameAs(results.get(0));
  }

  @Test
  void aFailedSelectClearsTheLocalCache() {
    shop.load("<select id='s' resultType='map'>select 6 / cast(#{n} as int) n</select>");
    SqlSession session = shop.open();
    Object first = session.selectOne("s", 1);
    assertThat(session.<Object>selectOne("s", 1)).isSameAs(first);
    assertThatThrownBy(() -> session.selectOne("s", 0)).hasMessageContaining("Division by zero");
    assertThat(session.<Object>selectOne("s", 1)).isEqualTo(first).isNotSameAs(first);
  }

  @Test
  void aCopyFromTheSharedCacheLoadsItsLazyPropertiesWithNoConfigurationFactory() {
    shop.load(
        """
        <cache/>
        <select id='lines' resultType='Line'>select id from line where basket_id = #{id}</select>
        <resultMap id='basket' type='Basket'><collection property='lines' column='id' select='lines' fetchType='lazy'/></resultMap>
        <select id='basket' resultMap='basket'>select * from basket where id = 1</select>""");
    SqlSession first = shop.open();
    first.selectOne("basket");
    first.commit();
    shop.run("update basket set owner = 'behind the cache'");
    Shop.Basket copy = shop.open().selectOne("basket");
    assertThat(copy.owner).isEqualTo("ann");
    assertThat(copy.getLines()).extracting(line -> line.id).containsExactly(10, 12);
  }

  @Test
  void aCallersChangeDoesNotReachTheSharedCacheThroughANestedSelect() {
    shop.load(
        "<cache/><select id='item' resultType='Item'>select * from item where id = #{id}</select>"
            + "<resultMap id='line' type='Line'><association property='item' column='item_id' select='item'/></resultMap><select id='line' resultMap='line'>select * from line where id = 10</select>");
    SqlSession session = shop.open();
    session.<Item>selectOne("item", 1).itemName = "unsaved";
    session.selectOne("line");
    session.commit();
    assertThat(shop.open().<Shop.Line>selectOne("line").item.itemName).isEqualTo("pen");
  }
}
