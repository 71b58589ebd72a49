package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.engine.Shop.Basket;
import dev.spoonbill.engine.Shop.Item;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.type.BaseTypeHandler;
import dev.spoonbill.type.JdbcType;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Results that MyBatis 3.5.19 refuses or gets wrong. */
class ResultsBeyondMyBatisTest {
  private static final String JOIN =
      "select b.id, l.id l_id, l.item_id l_item from basket b join line l on l.basket_id = b.id order by l.id";

  @RegisterExtension final Shop shop = new Shop();

  record Entry(int id, int item) {}

  static class Holder {
    Item first;
    Item second;
    Entry[] entries;
    List<String> tags;
  }

  public static class Tags extends BaseTypeHandler<List<String>> {
    @Override
    public void setNonNullParameter(
        PreparedStatement statement, int position, List<String> tags, JdbcType type)
        throws SQLException {
      statement.setString(position, String.join(",", tags));
    }

    @Override
    public List<String> getNullableResult(ResultSet row, String label) throws SQLException {
      return List.of(row.getString(label).split(","));
    }

    @Override
    public List<String> getNullableResult(ResultSet row, int position) {
      throw new UnsupportedOperationException();
    }

    @Override
    public List<String> getNullableResult(CallableStatement call, int position) {
      throw new UnsupportedOperationException();
    }
  }

  private <T> List<T> select(String type, String mappings, String sql) {
    Stream.of(Holder.class, Entry.class)
        .forEach(shop.configuration.getTypeAliasRegistry()::registerAlias);
    shop.load(
        "<resultMap id='item' type='Item'><id property='id' column='id'/></resultMap><resultMap id='r' type='"
            + type
            + "'>"
            + mappings
            + "</resultMap><select id='s' resultMap='r'>"
            + sql
            + "</select>");
    return shop.open().selectList("s");
  }

  @Test
  void twoPropertiesWithOneMapAreBothFilled() {
    Holder holder =
        this.<Holder>select(
                "Holder",
                "<id column='id'/><association property='first' resultMap='item'/><association property='second' resultMap='item'/>",
                "select 7 id")
            .get(0);
    assertThat(List.of(holder.first.id, holder.second.id)).containsExactly(7, 7);
  }

  @Test
  void anArrayTakesRecordsFromTheColumnsWithTheirPrefix() {
    assertThat(
            this.<Holder>select(
                    "Holder",
                    "<id column='id'/><collection property='entries' ofType='Entry' columnPrefix='l_'/>",
                    JOIN)
                .get(0)
                .entries)
        .containsExactly(new Entry(10, 1), new Entry(12, 2));
  }

  @Test
  void aCollectionInAMapIsAList() {
    assertThat(
            select(
                "map",
                "<id property='id' column='id'/><collection property='lines' ofType='int'><result column='l_id'/></collection>",
                JOIN))
        .first()
        .isEqualTo(Map.of("id", 1, "lines", List.of(10, 12)));
  }

  @Test
  void aHandlerIsChosenByTheGenericType() {
    shop.configuration.getTypeHandlerRegistry().register(Tags.class);
    assertThat(this.<Holder>select("Holder", "", "select 'a,b' tags").get(0).tags)
        .containsExactly("a", "b");
  }

  @Test
  void anUnorderedJoinHandsOutCompleteObjectsOnceTheSettingAllowsIt() {
    select(
        "Basket",
        "<id property='id' column='id'/><collection property='lines' columnPrefix='l_'><id property='id' column='id'/></collection>",
        JOIN);
    List<Integer> sizes = new ArrayList<>();
    ResultHandler<Basket> counting =
        context -> sizes.add(context.getResultObject().getLines().size());
    assertThatThrownBy(() -> shop.open().select("s", counting))
        .hasMessageContaining("resultOrdered");
    shop.configuration.setSafeResultHandlerEnabled(false);
    shop.open().select("s", counting);
    shop.open().<Basket>selectCursor("s").forEach(basket -> sizes.add(basket.getLines().size()));
    assertThat(sizes).containsExactly(2, 2, 2, 2);
  }
}
