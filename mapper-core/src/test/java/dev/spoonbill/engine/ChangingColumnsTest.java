package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Intercepts;
import dev.spoonbill.plugin.Invocation;
import dev.spoonbill.plugin.Signature;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.StringTypeHandler;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A row reader that is kept stays right when the columns change under it. */
class ChangingColumnsTest {
  private static final String NAMED = "select id, item_name, stock from item where id = 1";

  @RegisterExtension final Shop shop = new Shop();

  @Intercepts(
      @Signature(
          type = Executor.class,
          method = "query",
          args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}))
  static class Swapping implements Interceptor {
    @Override
    public Object intercept(Invocation call) throws Throwable {
      if (!(call.getArgs()[1] instanceof String sql)) {
        return call.proceed();
      }
      MappedStatement statement = (MappedStatement) call.getArgs()[0];
      return ((Executor) call.getTarget())
          .query(
              statement,
              null,
              RowBounds.DEFAULT,
              null,
              new CacheKey(),
              new BoundSql(statement.getConfiguration(), sql, List.of(), null));
    }
  }

  static class Shouting extends StringTypeHandler {
    @Override
    public String getNullableResult(ResultSet row, String label) throws SQLException {
      return row.getString(label) + "!";
    }
  }

  static class Dated {
    int id;
    Date since;
  }

  private void load(String type, String sql) {
    shop.load("<select id='s' resultType='" + type + "'>" + sql + "</select>");
  }

  private <T> T select(Object parameter) {
    try (SqlSession session = shop.open()) {
      return session.selectOne("s", parameter);
    }
  }

  private String item(Object parameter) {
    return String.valueOf(this.<Object>select(parameter));
  }

  @ParameterizedTest
  @ValueSource(strings = {NAMED, "select id, item_name, stock from item <where>id = 1</where>"})
  void theDriverIsAskedOnlyOnceForColumnsThatTheSqlNames(String sql) {
    load("Item", sql);
    assertThat(item(null)).isEqualTo("1:pen:5");
    long asked = shop.spy.count("getMetaData");

    assertThat(item(null)).isEqualTo("1:pen:5");
    assertThat(shop.spy.count("getMetaData")).isPositive().isEqualTo(asked);
  }

  @ParameterizedTest
  @ValueSource(strings = {NAMED, "select * from item where id = 1"})
  void columnsMayMoveAndTextMayBecomeAClob(String sql) {
    load("Item", sql);
    assertThat(item(null)).isEqualTo("1:pen:5");

    shop.run(
        "alter table item drop item_name; alter table item add item_name clob default 'quill'");
    assertThat(item(null)).isEqualTo("1:quill:5");
  }

  @Test
  void aConditionMayAddColumns() {
    load("Item", "select id <if test='_parameter'>, stock</if> from item where id = 1");

    assertThat(List.of(item(false), item(true), item(false)))
        .containsExactly("1:null:null", "1:null:5", "1:null:null");
  }

  @Test
  void aPluginMayRunOtherSqlForTheStatement() {
    shop.configuration.addInterceptor(new Swapping());
    load("Item", NAMED);

    assertThat(List.of(item(null), item("select 7 stock, 'cap' item_name, 9 id"), item(null)))
        .containsExactly("1:pen:5", "9:cap:7", "1:pen:5");
  }

  @Test
  void aUsersHandlerForTheNewTypeTakesOver() {
    shop.configuration
        .getTypeHandlerRegistry()
        .register(String.class, JdbcType.CLOB, new Shouting());
    load("Item", NAMED);
    assertThat(item(null)).isEqualTo("1:pen:5");

    shop.run(
        "alter table item drop item_name; alter table item add item_name clob default 'quill'");
    assertThat(item(null)).isEqualTo("1:quill!:5");
  }

  @Test
  void aDateThatBecomesATimestampGainsItsTime() {
    shop.run("alter table item add since date default date '2020-01-02'");
    load(Dated.class.getName(), "select id, since from item where id = 1");
    assertThat(this.<Dated>select(null).since).hasHourOfDay(0);

    shop.run(
        "alter table item alter since timestamp; update item set since = timestamp '2020-01-02 03:00:00'");
    assertThat(this.<Dated>select(null).since).hasHourOfDay(3);
  }

  @Test
  void aMapTakesTheNewTypeOfAValue() {
    load("map", NAMED);
    assertThat(this.<Map<String, Object>>select(null)).containsEntry("STOCK", 5);

    shop.run("alter table item alter stock decimal(3, 1); update item set stock = 5.5");
    assertThat(this.<Map<String, Object>>select(null))
        .containsEntry("STOCK", new BigDecimal("5.5"));
  }

  @Test
  void afterAFailureTheColumnsAreReadAgain() {
    load("Item", NAMED);
    item(null);
    long asked = shop.spy.count("getMetaData");
    shop.run("alter table item alter stock varchar(9); update item set stock = 'many'");
    assertThatThrownBy(() -> item(null)).hasMessageContaining("STOCK");

    shop.run("update item set stock = '6'");
    assertThat(item(null)).isEqualTo("1:pen:6");
    assertThat(shop.spy.count("getMetaData")).isGreaterThan(asked);
  }
}
