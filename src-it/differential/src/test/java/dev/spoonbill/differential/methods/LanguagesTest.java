package dev.spoonbill.differential.methods;

import dev.spoonbill.annotations.Select;
import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.scripting.defaults.DefaultParameterHandler;
import dev.spoonbill.scripting.xmltags.XMLLanguageDriver;
import dev.spoonbill.session.RowBounds;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Scripts in annotations, and the language drivers that read them. */
@Differential
class LanguagesTest {
  interface Loose {
    @Select(
        "<script>select 1<foreach collection='list' item='x' seperator=',' nullable='no'>+ #{x}</foreach></script>")
    int misspelt(List<Integer> ids);

    @Select("<script>select 1<when test='true'>+ 1</when><otherwise>+ 2</otherwise></script>")
    int strayBranches();

    @Select(
        "<script>select 1<choose>text<bind name='a' value='1'/><if test='true'>+ 1</if></choose></script>")
    int strayInChoose();

    @Select("<script>select 1<if test='false'><if>x</if><foreach/><bind/></if></script>")
    int unfinished();

    @Select("<script>select 1</script> ")
    int padded();
  }

  @Test
  void aScriptIsReadLoosely(Lab lab) {
    Calls.each(lab, Loose.class);
  }

  /** Binds through a handler of its own. */
  public static class Doubling extends XMLLanguageDriver {
    @Override
    public ParameterHandler createParameterHandler(
        MappedStatement statement, Object parameter, BoundSql sql) {
      return new DefaultParameterHandler(statement, 2 * (Integer) parameter, sql);
    }
  }

  interface Echo {
    @Select("select concat(#{other}, '')")
    String echo(RowBounds bounds, int id);
  }

  @Test
  void theDefaultLanguageServesXmlAndAnnotations(Lab lab) {
    lab.configuration().setDefaultScriptingLanguage(Doubling.class);
    lab.load(
        "<select id='own' resultType='int'>select #{a} + 1</select><select id='usual' lang='xml' resultType='int'>select #{a} + 1</select>");
    lab.see(
        List.<Object>of(
            lab.open().selectOne("own", 5),
            lab.open().selectOne("usual", 5),
            lab.mapper(Echo.class).echo(RowBounds.DEFAULT, 5)));
  }
}
