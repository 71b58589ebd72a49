package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.annotations.Select;
import dev.spoonbill.type.BaseTypeHandler;
import dev.spoonbill.type.EnumOrdinalTypeHandler;
import dev.spoonbill.type.JdbcType;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Parameters that MyBatis 3.5.19 refuses, or binds in another way. */
class ParametersBeyondMyBatisTest {
  @RegisterExtension final Shop shop = new Shop();

  enum Size {
    SMALL,
    LARGE {}
  }

  private Object select(String sql, Object parameter) {
    String id = "s" + shop.configuration.getMappedStatementNames().size();
    shop.load("<select id='" + id + "' resultType='string'>select concat(''," + sql + ")</select>");
    return shop.open().selectOne(id, parameter);
  }

  @Test
  void aKeyInBracketsMayHoldDots() {
    assertThat(select("#{m[a.b]}", Map.of("m", Map.of("a.b", 3)))).isEqualTo("3");
  }

  @Test
  void aLoopsItemMayBeIndexedOrBoundAgain() {
    assertThat(
            select(
                "<foreach collection='list' item='row' separator=','>#{row[1]}</foreach>",
                List.of(List.of(1, 2), List.of(3, 4))))
        .isEqualTo("24");
    assertThat(
            select(
                "<foreach collection='list' item='x' separator=','><bind name='x' value='x + 1'/>#{x}</foreach>",
                List.of(1, 5)))
        .isEqualTo("26");
  }

  @Test
  void anOuterItemIsBackAfterAnInnerLoopOfTheSameName() {
    assertThat(
            select(
                "<foreach collection='list' item='x'><foreach collection='{7}' item='x'>#{x}</foreach>, #{x}</foreach>",
                List.of(1)))
        .isEqualTo("71");
  }

  @Test
  void aBindWithADottedNameHidesOnlyThatPath() {
    assertThat(
            select(
                "<bind name='q.a' value='q.a + 1'/>#{q.a}, #{q.b}",
                Map.of("q", Map.of("a", 1, "b", 5))))
        .isEqualTo("25");
  }

  @Test
  void anItemWithNoHandlerGoesToTheDriverAsItIs() {
    UUID id = new UUID(1, 2);
    assertThat(select("<foreach collection='list' item='x'>#{x}</foreach>", List.of(id)))
        .isEqualTo(id.toString());
  }

  @Test
  void aNamedHandlerIsMadeForTheValuesOwnType() {
    shop.configuration
        .getTypeHandlerRegistry()
        .register(DayOfWeek.class, EnumOrdinalTypeHandler.class);
    String sql =
        "<foreach collection='list' item='x'>#{x,typeHandler="
            + EnumOrdinalTypeHandler.class.getName()
            + "}</foreach>";
    assertThat(select(sql, List.of(Size.LARGE))).isEqualTo("1");
  }

  @Test
  void aValueThatDoesNotFitTheDeclaredTypeIsBoundByItsOwn() {
    assertThat(select("#{x,javaType=int}", Map.of("x", "text"))).isEqualTo("text");
  }

  @Test
  void anOverrideTakesAwayTextButNoParameter() {
    assertThat(select("<trim suffixOverrides='#{x}'>#{x}</trim>", 1)).isEqualTo("1");
  }

  static class Lists {
    List<String> words = List.of("a");
    List<Integer> numbers = List.of(1);
  }

  abstract static class Marking<T> extends BaseTypeHandler<T> {
    @Override
    public void setNonNullParameter(PreparedStatement ps, int i, T value, JdbcType jdbcType)
        throws SQLException {
      ps.setString(i, getClass().getSimpleName() + value);
    }

    @Override
    public T getNullableResult(ResultSet rows, String column) {
      throw new UnsupportedOperationException();
    }

    @Override
    public T getNullableResult(ResultSet rows, int column) {
      throw new UnsupportedOperationException();
    }

    @Override
    public T getNullableResult(CallableStatement call, int column) {
      throw new UnsupportedOperationException();
    }
  }

  static class Words extends Marking<List<String>> {}

  static class Numbers extends Marking<List<Integer>> {}

  interface Generic {
    @Select("select concat(#{words}, #{numbers})")
    String bean(Lists lists);

    @Select("select concat(#{words}, #{numbers})")
    String arguments(List<String> words, List<Integer> numbers);

    @Select("<script>select concat(#{words}, <if test='true'>''</if>)</script>")
    String dynamic(List<String> words);
  }

  @Test
  void aParametersGenericTypeChoosesItsHandler() {
    shop.configuration.getTypeHandlerRegistry().register(new Words());
    shop.configuration.getTypeHandlerRegistry().register(new Numbers());
    Generic mapper = shop.mapper(Generic.class);
    assertThat(mapper.dynamic(List.of("b"))).isEqualTo("Words[b]");
    assertThat(mapper.bean(new Lists())).isEqualTo("Words[a]Numbers[1]");
    assertThat(select("<if test='true'>#{words}, #{numbers}</if>", new Lists()))
        .isEqualTo("Words[a]Numbers[1]");
    assertThat(mapper.arguments(List.of("a"), List.of(1))).isEqualTo("Words[a]Numbers[1]");
  }
}
