package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.builder.StaticSqlSource;
import dev.spoonbill.executor.ExecutorException;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.scripting.LanguageDriver;
import dev.spoonbill.scripting.defaults.DefaultParameterHandler;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Statements that MyBatis 3.5.19 links or runs in another way. */
class StatementsBeyondMyBatisTest {
  @RegisterExtension final Shop shop = new Shop();

  @Test
  void aNestedIncludeFallsBackToItsFragmentsNamespace() {
    shop.load("other", "<sql id='outer'><include refid='inner'/></sql><sql id='inner'>5</sql>");
    shop.load("<select id='s' resultType='int'>select <include refid='other.outer'/></select>");
    assertThat(shop.open().<Integer>selectOne("s")).isEqualTo(5);
  }

  @Test
  void aLinkedStatementRunsWhileAnotherWaits() {
    shop.load(
        "<select id='waits' resultMap='missing'>1</select><select id='runs' resultType='int' statementType='prepared'>select 1</select>");
    assertThat(shop.open().<Integer>selectOne("runs")).isEqualTo(1);
  }

  /** Answers with the text that it was given. */
  public static class Echo implements LanguageDriver {
    @Override
    public ParameterHandler createParameterHandler(
        MappedStatement statement, Object parameter, BoundSql sql) {
      return new DefaultParameterHandler(statement, parameter, sql);
    }

    @Override
    public SqlSource createSqlSource(Configuration configuration, String script, Class<?> type) {
      return new StaticSqlSource(configuration, "select '" + script + "'");
    }
  }

  @Test
  void aLanguageGetsAnXmlStatementAsText() {
    shop.configuration.setDefaultScriptingLanguage(Echo.class);
    shop.load(
        "<sql id='b'>b</sql><select id='text' resultType='string'>a <include refid='b'/></select><select id='tags' resultType='string'>a<own>b</own></select>");
    assertThat(shop.open().<String>selectOne("text")).isEqualTo("a b");
    assertThat(shop.open().<String>selectOne("tags")).isEqualTo("<script>a<own>b</own></script>");
  }

  @Test
  void noKeyIsSetWhenThereAreMoreKeysThanObjects() {
    shop.load(
        "<insert id='two' useGeneratedKeys='true' keyProperty='id'>insert into item(item_name) values ('a'), ('b')</insert>");
    Shop.Item item = new Shop.Item();
    assertThatThrownBy(() -> shop.open().insert("two", item))
        .hasCauseInstanceOf(ExecutorException.class);
    assertThat(item.id).isZero();
  }

  @Test
  void aReusedStatementMayRunInsideItsOwnRows() {
    shop.load(
        "<resultMap id='m' type='map'><id property='ID' column='id'/><collection property='later' javaType='list' column='id' select='after'/></resultMap><select id='after' resultMap='m'>select id from item where id > #{id} order by id</select>");
    assertThat(shop.open(ExecutorType.REUSE).<Map<String, Object>>selectList("after", 0))
        .extracting(row -> row.get("ID"))
        .containsExactly(1, 2, 3);
  }
}
