package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.datasource.Warnings;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that work on MyBatis still load, and a warning says what in them does nothing. */
class IneffectiveXmlTest {
  private static final String TARGETS =
      "<sql id='one'>1</sql><resultMap id='item' type='Item'/><select id='find' resultType='Item'>select 1 id</select>";

  @RegisterExtension final Shop shop = new Shop();

  private List<String> warningsOf(String elements) {
    try (Warnings warnings = new Warnings()) {
      shop.load(TARGETS + "\n" + elements);
      return List.copyOf(warnings.lines());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<choose>2 + <when test='true'>1</when></choose>",
        "<include refid='one'>2 + </include>",
        "<bind name='a' value='1'>2 + </bind>1"
      })
  void strayTextIsNoPartOfTheSql(String tag) {
    assertThat(warningsOf("<select id='s' resultType='int'>select " + tag + "</select>"))
        .singleElement()
        .asString()
        .startsWith("mapper1.xml:2:")
        .contains("cannot contain text", "no effect");
    assertThat(shop.open().<Integer>selectOne("s")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<association property='item' resultMap='item'>%s</association>",
        "<association property='item' column='id' select='find'>%s</association>",
        "<discriminator javaType='int' column='id'><case value='1' resultMap='item'>%s</case></discriminator>"
      })
  void mappingsBesideAReferenceAreReported(String tag) {
    assertThat(
            warningsOf(
                "<resultMap id='empty' type='Line'>"
                    + tag.formatted(" ")
                    + "</resultMap>"
                    + "<resultMap id='full' type='Line'>"
                    + tag.formatted("\n<result property='stock' column='n'/>")
                    + "</resultMap>"))
        .singleElement()
        .asString()
        .startsWith("mapper1.xml:3:1")
        .contains("what it contains has no effect");
  }
}
