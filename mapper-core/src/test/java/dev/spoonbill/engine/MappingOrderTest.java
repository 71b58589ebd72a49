package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mappings that write the same property, or into each other's objects. */
class MappingOrderTest {
  private static final String TWO_KINDS =
      "select * from (values (7, 1, null), (7, null, 2), (7, 3, 3), (7, null, 1), (7, 1, 2)) t(id, a_id, b_id)";

  @RegisterExtension final Shop shop = new Shop();

  static class Person {
    Integer id;
    String note;
    Person mentor;
    List<Person> staff;
    private Person boss;

    Person getBoss() {
      return boss;
    }
  }

  record Team(int id, List<Person> staff) {}

  /** An extending map's own mappings come first, which puts any kind before any other. */
  private <T> T select(String type, String first, String second, String sql) {
    Stream.of(Person.class, Team.class)
        .forEach(shop.configuration.getTypeAliasRegistry()::registerAlias);
    shop.load(
        """
        <resultMap id='plain' type='Person'><id property='id' column='id'/></resultMap>
        <resultMap id='second' type='%s'><id property='id' column='id'/>%s</resultMap>
        <resultMap id='first' type='%1$s' extends='second'>%s</resultMap>
        <select id='byId' resultMap='plain'>select cast(#{id} as int) id</select>
        <select id='s' resultMap='first'>%s</select>"""
            .formatted(type, second, first, sql));
    return shop.open().selectOne("s", 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select='byId' column='boss_id'",
        "select='byId' column='boss_id' fetchType='lazy'",
        "select='s' column='boss_id'",
        "resultMap='plain' columnPrefix='boss_'"
      })
  void laterMappingsWriteIntoTheObjectOfAnEarlierOne(String source) {
    Person person =
        select(
            "Person",
            "<association property='boss' " + source + "/>",
            """
            <result property='boss.note' column='remark'/><association property='boss.mentor' column='other' select='byId'/>
            <collection property='boss.staff' resultMap='plain' columnPrefix='s_'/>""",
            "select 1 id, 1 boss_id, 'new' remark, 5 other, 9 s_id where #{id} = 1");

    Person boss = person.getBoss();
    assertThat(boss.id).isEqualTo(1);
    assertThat(boss.note).isEqualTo("new");
    assertThat(boss.staff).extracting(each -> each.id).containsExactly(9);
    assertThat(boss.mentor.id).isEqualTo(5);
  }

  @Test
  void aLaterObjectReplacesWhatAnEarlierMappingCreated() {
    Person person =
        select(
            "Person",
            "<result property='boss.note' column='remark'/>",
            "<association property='boss' select='byId' column='boss_id'/>",
            "select 2 id, 1 boss_id, 'new' remark");

    assertThat(person.getBoss().id).isEqualTo(1);
    assertThat(person.getBoss().note).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Person", "Team"})
  void twoJoinsFillOneListInTheOrderOfTheRows(String type) {
    Object result =
        select(
            type,
            "<collection property='staff' resultMap='plain' columnPrefix='a_'/><collection property='staff' resultMap='plain' columnPrefix='b_'/>",
            "",
            TWO_KINDS);

    assertThat(result instanceof Team team ? team.staff() : ((Person) result).staff)
        .extracting(each -> each.id)
        .containsExactly(1, 2, 3, 3, 1);
  }
}
