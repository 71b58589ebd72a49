package dev.spoonbill.differential.methods;

import dev.spoonbill.annotations.Param;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.session.RowBounds;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The names under which a statement finds a method's arguments. */
@Differential
class ArgumentsTest {
  interface Arguments {
    @Select("select concat(#{a}, #{b}, #{param1}, #{param2})")
    String real(int a, String b);

    @Select("select concat(#{arg0}, #{arg1})")
    String args(int arg0, String arg1);

    @Select("select concat(#{0}, #{1})")
    String positions(int a, RowBounds bounds, String b);

    @Select("select concat(#{x}, #{param1}, #{param2})")
    String clash(@Param("x") int a, @Param("param1") String b);

    @Select("select concat(#{p.name}, #{param1.id})")
    String named(@Param("p") Person person);

    @Select("select concat(#{name}, '')")
    String bareName(@Param("p") Person person);

    @Select("select concat(#{person.name}, '')")
    String loneBean(Person person);

    @Select("select concat(#{other}, '')")
    String loneValue(RowBounds bounds, int id);

    @Select("select concat(#{other}, '')")
    String loneNamed(@Param("id") int id);

    @Select("select concat(#{ids[0]}, #{list[1]}, #{collection[0]})")
    String list(List<Integer> ids);

    @Select("select concat(#{ids[0]}, #{array[0]})")
    String varargs(int... ids);

    @Select("select concat(#{id}, #{none})")
    String map(Map<String, Object> values);

    @Select("select concat(#{a}, #{b})")
    String nulls(Long a, Double b);

    @Select("select concat(#{a}, '')")
    String none();

    @Select("select '${_parameter.keySet().size()} ${a}'")
    String text(int a, String b);

    @Select("select '${missing}'")
    String missingText(int a, String b);

    @Select({"<script>select 1", "<if test='a > 0'>+ 1</if>", "</script>"})
    int script(int a);

    @Select("\n <script>select 1</script>")
    int indentedScript();

    @Select("select 1 < 2")
    boolean notXml();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void argumentsGetTheirNames(boolean realNames, Lab lab) {
    lab.configuration().setUseActualParamName(realNames);
    Calls.each(lab, Arguments.class);
  }
}
