package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.annotations.SelectProvider;
import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.builder.IncompleteElementException;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkingTest {
  @RegisterExtension final Shop shop = new Shop();

  @Test
  void filesLoadInAnyOrder() {
    shop.load(
        "a",
        "<cache-ref namespace='d'/><select id='one' resultMap='b.child'><include refid='c.from'><property name='id' value='2'/></include></select>");
    shop.load(
        "b",
        "<resultMap id='child' type='Item' extends='c.parent'><result property='stock' column='id'/></resultMap>");
    shop.load(
        "c",
        "<resultMap id='parent' type='Item'><result property='itemName' column='n'/></resultMap><sql id='from'>select id, item_name n from item where id = ${id}</sql>");
    shop.load("d", "<cache/>");
    assertThat(shop.open().<Object>selectOne("one")).hasToString("0:ink:2");
    assertThat(shop.configuration.getMappedStatement("a.one").getCache().getId()).isEqualTo("d");
  }

  @Test
  void spacesAroundClassNamesAndEmptyAttributesMeanNothing() {
    shop.load(
        "<select id='s' resultType=' java.lang.Integer\n' parameterType=''>select 1</select><insert id='i' useGeneratedKeys='true' keyProperty=''>insert into item(stock) values (1)</insert>");
    assertThat(shop.open().<Integer>selectOne("s")).isOne();
    assertThat(shop.open().insert("i", new Shop.Item())).isOne();
  }

  @Test
  void aMissingReferenceNamesItsPlaceAndTheNearestId() {
    shop.load(
        "<resultMap id='item' type='Item'/>\n<select id='s' resultMap='iten'>select 1</select>");
    assertThatThrownBy(shop.configuration::getMappedStatementNames)
        .isInstanceOf(IncompleteElementException.class)
        .hasMessage(
            "mapper1.xml:2:1: There is no result map with the id shop.iten. Did you mean shop.item?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<delete id='d'><include refid='item'/></delete>|fragment with the id shop.item",
        "<delete id='d' parameterMap='item'/>|parameter map with the id shop.item",
        "<cache-ref namespace='shop.item'/>|cache with the id shop.item"
      })
  void aMissingElementIsReportedThoughAResultMapHasItsId(String elements, String expected) {
    shop.load("<resultMap id='item' type='Item'/>" + elements);
    assertThatThrownBy(shop.configuration::getMappedStatementNames).hasMessageContaining(expected);
  }

  @Test
  void aFragmentWaitsForItsNeighbourInALaterFile() {
    shop.load("b", "<sql id='outer'>select <include refid='inner'/></sql>");
    shop.load("a", "<select id='s' resultType='int'><include refid='b.outer'/></select>");
    shop.load("b", "<sql id='inner'>7</sql>");
    assertThat(shop.open().<Integer>selectOne("a.s")).isEqualTo(7);
  }

  @Test
  void aMistakeInOneWaitingElementLosesNoOther() {
    shop.load(
        "<select id='bad'><include refid='b.n'/><were/></select><select id='good' resultType='int'>select <include refid='b.n'/></select>");
    assertThatThrownBy(() -> shop.load("b", "<sql id='n'>7</sql>")).hasMessageContaining("<were>");
    assertThat(shop.open().<Integer>selectOne("shop.good")).isEqualTo(7);
  }

  @Test
  void anIncludeWithPropertiesStillSeesInheritedVariables() {
    Properties inherited = new Properties();
    inherited.setProperty("a", "3");
    shop.configuration.setVariables(new Properties(inherited));
    shop.load(
        "<sql id='n'>${a} + ${b}</sql><select id='s' resultType='int'>select ${a} + <include refid='n'><property name='b' value='1'/></include></select>");
    assertThat(shop.open().<Integer>selectOne("s")).isEqualTo(7);
  }

  @Test
  void aReplacedStatementIsGoneUnderItsShortIdToo() {
    shop.configuration.setDatabaseId("h2");
    shop.load("<select id='s' resultType='int'>select 1</select>");
    shop.load("<select id='s' databaseId='h2' resultType='int'><include refid='n'/></select>");
    assertThatThrownBy(() -> shop.open().selectOne("s")).hasMessageContaining("shop.n");
    shop.load("<sql id='n'>select 2</sql>");
    assertThat(shop.open().<Integer>selectOne("s")).isEqualTo(2);
  }

  @Test
  void aRefusedDuplicateLeavesTheFirstItsPlace() {
    String map = "<resultMap id='r' type='Item'/>";
    shop.load(map);
    assertThatThrownBy(() -> shop.load(map)).hasMessageContaining("declared at mapper1.xml");
    assertThatThrownBy(() -> shop.load(map)).hasMessageContaining("declared at mapper1.xml");
  }

  public abstract static class Numbers {
    public String select() {
      return "select " + number();
    }

    abstract int number();
  }

  public static class Seven extends Numbers {
    @Override
    int number() {
      return 7;
    }
  }

  interface Provided {
    @SelectProvider(method = "select")
    int number();
  }

  @Test
  void theDefaultProviderMayInheritItsMethod() {
    shop.configuration.setDefaultSqlProviderType(Seven.class);
    assertThat(shop.mapper(Provided.class).number()).isEqualTo(7);
  }

  @Test
  void strayTextIsRefusedWhereItStarts() {
    assertThatThrownBy(() -> shop.load("<resultMap id='r' type='Item'>\n\n  id</resultMap>"))
        .hasMessageStartingWith("mapper1.xml:3:3: <resultMap> cannot contain text.");
  }

  @Test
  void theCurrentDatabaseWinsInAnyOrder() {
    shop.configuration.setDatabaseId("h2");
    shop.load(
        "<select id='s' resultType='int'>select 1</select><select id='s' databaseId='other' resultType='int'>select 2</select>");
    assertThat(shop.open().<Integer>selectOne("s")).isEqualTo(1);
    shop.load("<select id='s' databaseId='h2' resultType='int'>select 3</select>");
    shop.load("<select id='s' resultType='int'>select 4</select>");
    assertThat(shop.open().<Integer>selectOne("s")).isEqualTo(3);
  }

  @Test
  void aDuplicateIdNamesBothPlaces() {
    shop.load("<select id='s' resultType='int'>select 1</select>");
    assertThatThrownBy(() -> shop.load("\n<delete id='s'>x</delete>"))
        .hasMessage(
            "mapper2.xml:2:1: The statement shop.s is already declared at mapper1.xml:1:26. Rename or remove one.");
  }

  @Test
  void aShortIdThatFitsTwoIsRefused() {
    shop.load("a", "<select id='s' resultType='int'>select 1</select>");
    shop.load("b", "<select id='s' resultType='int'>select 2</select>");
    assertThatThrownBy(() -> shop.open().selectOne("s")).hasMessageContaining("a.s and b.s");
  }

  @Test
  void cyclesAreReportedWithTheirPath() {
    assertThatThrownBy(
            () ->
                shop.load(
                    "<sql id='a'><include refid='b'/></sql><sql id='b'><include refid='a'/></sql><delete id='d'><include refid='a'/></delete>"))
        .hasMessageContaining("shop.a -> shop.b -> shop.a");
    assertThatThrownBy(
            () ->
                shop.load(
                    "<resultMap id='a' type='map' extends='b'/><resultMap id='b' type='map' extends='a'/>"))
        .hasMessageContaining("shop.b -> shop.a -> shop.b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<selec id='s'/>|Did you mean select?",
        "<select id='s' resulType='int'/>|Did you mean resultType?",
        "<select id='s' useCache='flase'/>|Did you mean false?",
        "<select id='s' resultType='Itme'/>|Itme",
        "<select id='s'><were/></select>|Did you mean where?",
        "<select id='s'>#{a, jdbctype=CHAR}</select>|Did you mean jdbcType?",
        "<select id='a.b'/>|has a dot",
        "<resultMap id='r' type='Basket'><collection property='line' ofType='Line'/></resultMap>|Did you mean lines?"
      })
  void aMistakeNamesItsPlace(String elements, String expected) {
    assertThatThrownBy(() -> shop.load(elements))
        .isInstanceOf(BuilderException.class)
        .hasMessageStartingWith("mapper1.xml:1:")
        .hasMessageContaining(expected);
  }
}
