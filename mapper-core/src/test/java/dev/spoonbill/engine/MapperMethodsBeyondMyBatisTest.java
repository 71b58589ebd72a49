package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.annotations.Insert;
import dev.spoonbill.annotations.MapKey;
import dev.spoonbill.annotations.NamedResultMap;
import dev.spoonbill.annotations.Options;
import dev.spoonbill.annotations.Result;
import dev.spoonbill.annotations.ResultOrdered;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.mapping.StatementType;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.SqlSession;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Mapper methods that MyBatis 3.5.19 refuses, or answers in another way. */
class MapperMethodsBeyondMyBatisTest {
  @RegisterExtension final Shop shop = new Shop();

  interface Items {
    @Select("select * from item")
    @MapKey("itemName")
    TreeMap<String, Shop.Item> sorted();

    byte[] bytes();

    @Select("select id from item where id = 1")
    Optional<Map<String, Object>> row();

    @Select("select id from item order by id")
    List<?> anything();

    @Select("<script>select <include refid='shop.two'/></script>")
    int included();

    @Insert(
        "<script>insert into item(item_name) values <foreach collection='list' item='i' separator=','>(#{i.itemName})</foreach></script>")
    @Options(useGeneratedKeys = true, keyProperty = "id")
    void addAll(List<Shop.Item> items);

    @Insert("insert into item(item_name) values ('new')")
    @Options(useGeneratedKeys = true, keyProperty = "id", statementType = StatementType.STATEMENT)
    int add(Shop.Item item);
  }

  private Items items() {
    shop.load("<sql id='two'>2</sql>");
    shop.load(
        Items.class.getName(), "<select id='bytes' resultType='_byte[]'>select X'0102'</select>");
    return shop.open().getMapper(Items.class);
  }

  @Test
  void nestedAndOpenTypeArgumentsAndIncludesWorkInAnnotations() {
    Items items = items();
    assertThat(items.row()).contains(Map.of("ID", 1));
    assertThat(items.anything()).isEqualTo(List.of(1, 2, 3));
    assertThat(items.included()).isEqualTo(2);
  }

  @Test
  void aMethodMayReturnAnyMapOrBytes() {
    Items items = items();
    assertThat(items.sorted().keySet()).containsExactly("ink", "pad", "pen");
    assertThat(items.bytes()).containsExactly(1, 2);
  }

  @Test
  void eachWriteOfABatchMayInsertSeveralRows() {
    items();
    SqlSession session = shop.open(ExecutorType.BATCH);
    List<Shop.Item> all = Stream.of("a", "b", "c", "d").map(Shop.Item::new).toList();
    session.getMapper(Items.class).addAll(all.subList(0, 2));
    session.getMapper(Items.class).addAll(all.subList(2, 4));
    session.flushStatements();
    assertThat(all).extracting(item -> item.id).containsExactly(4, 5, 6, 7);
  }

  @Test
  void aNullParameterTakesNoKey() {
    assertThat(items().add(null)).isEqualTo(1);
  }

  @NamedResultMap(
      id = "item",
      javaType = Shop.Item.class,
      propertyMappings = @Result(property = "itemName", column = "label"))
  interface Additions {
    @Select("select 'pen' label")
    @dev.spoonbill.annotations.ResultMap("item")
    @ResultOrdered
    Shop.Item find();
  }

  @Test
  void anInterfaceDeclaresResultMapsAndOrderedResults() {
    assertThat(shop.mapper(Additions.class).find().itemName).isEqualTo("pen");
    assertThat(shop.configuration.getMappedStatement("find").isResultOrdered()).isTrue();
  }
}
