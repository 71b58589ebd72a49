package dev.spoonbill.internal.compile.row;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectListTest {
  private static final List<String> LABELS = List.of("ID", "name");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select id, name from item",
        "\n SELECT\tDISTINCT Id,Name\nFROM(select * from item) i",
        "select i.id, shop.item.item_name as name from item i",
        "select from_id id, `title` \"name\" from item",
      })
  void plainNamesAndAliasesSettleTheColumns(String sql) {
    assertThat(SelectList.names(sql, LABELS)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select * from item",
        "select id, i.* from item i",
        "select id, name, * from item",
        "select id from item",
        "select id, name, stock from item",
        "select name, id from item",
        "select id, name title from item",
        "select id, name ${more} from item",
        "select id, name from${more} ",
        "select id, name ",
        "select id, name into copy from item",
        "select id, name -- from \n, stock from item",
        "select id, columns('name') from item",
        "select id, name is distinct from title, stock from item",
        "call items(); select id, name from item",
        "",
      })
  void anythingElseLeavesThemOpen(String sql) {
    assertThat(SelectList.names(sql, LABELS)).isFalse();
  }
}
