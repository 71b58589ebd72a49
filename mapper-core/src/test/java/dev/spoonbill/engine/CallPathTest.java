package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.cache.CacheKey;
import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.engine.Shop.Item;
import dev.spoonbill.executor.CachingExecutor;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.executor.SimpleExecutor;
import dev.spoonbill.executor.parameter.ParameterHandler;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Intercepts;
import dev.spoonbill.plugin.Invocation;
import dev.spoonbill.plugin.Signature;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.SystemMetaObject;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.transaction.Transaction;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.StringTypeHandler;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A call runs in the same way whoever watches it, and leaves nothing to later calls. */
class CallPathTest {
  private static final String ADD =
      """
      <insert id='add' useGeneratedKeys='true' keyProperty='id'>
        insert into item(item_name) values (#{itemName})
      </insert>""";

  @RegisterExtension final Shop shop = new Shop();

  @Intercepts(
      @Signature(
          type = StatementHandler.class,
          method = "prepare",
          args = {Connection.class, Integer.class}))
  static class BeforePrepare implements Interceptor {
    Consumer<StatementHandler> action = handler -> {};

    @Override
    public Object intercept(Invocation call) throws Throwable {
      action.accept((StatementHandler) call.getTarget());
      return call.proceed();
    }
  }

  static class Quoting extends StringTypeHandler {
    @Override
    public void setNonNullParameter(PreparedStatement s, int i, String value, JdbcType type)
        throws SQLException {
      s.setString(i, "<" + value + ">");
    }
  }

  static class Counter {
    private int reads;

    int getNext() {
      return ++reads;
    }
  }

  private void watch(boolean watched) {
    if (watched) {
      shop.configuration.addInterceptor(new BeforePrepare());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "false, false, id = #{id}",
    "true, false, id = #{id}",
    "false, true, id = #{id}",
    "true, true, id = #{id}",
    "false, false, <if test='true'>id = #{id}</if>",
    "true, true, <if test='true'>id = #{id}</if>"
  })
  void aSelectBindsTheKeyThatItsFlushSetsAndIsNotCachedUnderTheOldOne(
      boolean watched, boolean cached, String condition) {
    watch(watched);
    shop.load("writes", ADD);
    shop.load(
        (cached ? "<cache/>" : "")
            + "<select id='name' resultType='string'>select item_name from item where "
            + condition
            + "</select>");
    SqlSession session = shop.open(ExecutorType.BATCH);
    Item cup = new Item("cup");
    session.insert("add", cup);
    assertThat(session.<String>selectOne("name", cup)).isEqualTo("cup");
    assertThat(session.<String>selectOne("name", new Item("unsaved"))).isNull();

    Item jar = new Item("jar");
    session.insert("add", jar);
    session.clearCache();
    Cursor<String> cursor = session.selectCursor("name", jar);
    assertThat(cursor.iterator().next()).isEqualTo("jar");
  }

  @Test
  void theSharedCacheDoesNotKeepASelectUnderTheKeyThatItHadBeforeItsFlush() {
    shop.load("writes", ADD);
    shop.load(
        "<cache/><select id='name' resultType='string'>select item_name from item where id = #{id}</select>");
    SqlSession session = shop.open(ExecutorType.BATCH);
    Item cup = new Item("cup");
    session.insert("add", cup);
    session.selectOne("name", cup);
    session.commit();
    assertThat(shop.open().<String>selectOne("name", new Item("unsaved"))).isNull();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGetterIsReadForTheCacheKeyAndAgainToBind(boolean watched) {
    watch(watched);
    shop.load("<select id='next' resultType='int'>select cast(#{next} as int)</select>");
    assertThat(shop.open().<Integer>selectOne("next", new Counter())).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTemplateIsRenderedOnceForACachedSelect(boolean watched) {
    watch(watched);
    shop.load(
        """
        <cache/>
        <select id='count' resultType='int'>
          select count(*) from item where id in
          <foreach collection='ids' item='id' open='(' separator=',' close=')'>#{id}</foreach>
        </select>""");
    AtomicInteger loops = new AtomicInteger();
    Iterable<Integer> ids =
        () -> {
          loops.incrementAndGet();
          return List.of(1, 2).iterator();
        };
    assertThat(shop.open().<Integer>selectOne("count", Map.of("ids", ids))).isEqualTo(2);
    assertThat(loops).hasValue(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<if test='true'>#{v}</if>",
        "${''}#{v}",
        "<bind name='w' value='v'/>#{w}",
        "<foreach collection='{v}' item='w'>#{w}</foreach>"
      })
  void aChangeToAMappingOfDynamicSqlEndsWithItsCall(String value) {
    BeforePrepare plugin = new BeforePrepare();
    shop.configuration.addInterceptor(plugin);
    shop.load(
        "<select id='echo' resultType='string'>select cast(" + value + " as varchar)</select>");
    plugin.action =
        handler -> {
          for (ParameterMapping mapping : handler.getBoundSql().getParameterMappings()) {
            SystemMetaObject.forObject(mapping).setValue("typeHandler", new Quoting());
          }
        };
    assertThat(shop.open().<String>selectOne("echo", Map.of("v", "a"))).isEqualTo("<a>");
    plugin.action = handler -> {};
    assertThat(shop.open().<String>selectOne("echo", Map.of("v", "a"))).isEqualTo("a");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChangeToAMappingOfFixedSqlReachesItsLaterCalls(boolean watched) {
    watch(watched);
    shop.load("<select id='echo' resultType='string'>select cast(#{v} as varchar)</select>");
    Map<String, String> values = Map.of("v", "a", "w", "b");
    assertThat(shop.open().<String>selectOne("echo", values)).isEqualTo("a");
    BoundSql sql = shop.configuration.getMappedStatement("echo").getBoundSql(values);
    MetaObject mapping = SystemMetaObject.forObject(sql.getParameterMappings().get(0));
    mapping.setValue("property", "w");
    mapping.setValue("typeHandler", new Quoting());
    assertThat(shop.open().<String>selectOne("echo", values)).isEqualTo("<b>");
  }

  @Test
  void aChangeToAResultMapReachesLaterCalls() {
    shop.load(
        """
        <resultMap id='item' type='Item'><id property='id' column='id'/><result property='itemName' column='a'/></resultMap>
        <resultMap id='line' type='Line'><association property='item' resultMap='item'/></resultMap>
        <select id='joined' resultMap='line'>select 1 id, 'pen' a, 'ink' b</select>
        <select id='flat' resultType='Item'>select id from item where id = 1</select>""");
    assertThat(shop.open().<Shop.Line>selectOne("joined").item.itemName).isEqualTo("pen");
    MetaObject name =
        SystemMetaObject.forObject(
            shop.configuration.getResultMap("shop.item").getResultMappings().get(1));
    name.setValue("column", "b");
    assertThat(shop.open().<Shop.Line>selectOne("joined").item.itemName).isEqualTo("ink");
    name.setValue("typeHandler", new ChangingColumnsTest.Shouting());
    assertThat(shop.open().<Shop.Line>selectOne("joined").item.itemName).isEqualTo("ink!");

    assertThat(shop.open().<Object>selectOne("flat")).isInstanceOf(Item.class);
    SystemMetaObject.forObject(shop.configuration.getMappedStatement("flat").getResultMaps().get(0))
        .setValue("type", Map.class);
    assertThat(shop.open().<Object>selectOne("flat")).isEqualTo(Map.of("ID", 1));
  }

  @Test
  void aSwappedSourceGetsItsOwnColumns() {
    shop.load(
        "<select id='first' resultType='Item'>select id, stock from item where id = 1</select>");
    assertThat(shop.open().<Item>selectOne("first")).hasToString("1:null:5");
    MappedStatement ms = shop.configuration.getMappedStatement("first");
    String swapped = "select stock, id from item where id = 1";
    SystemMetaObject.forObject(ms)
        .setValue("sqlSource", ms.getLang().createSqlSource(shop.configuration, swapped, null));
    assertThat(shop.open().<Item>selectOne("first")).hasToString("1:null:5");
    assertThat(shop.spy.lastSql()).isEqualTo(swapped);
  }

  @Test
  void aSubclassOfConfigurationSeesWhatItOverrides() {
    List<String> seen = new ArrayList<>();
    Shop own =
        new Shop(
            new Configuration() {
              @Override
              public ParameterHandler newParameterHandler(
                  MappedStatement ms, Object parameter, BoundSql sql) {
                seen.add(sql.getSql());
                return super.newParameterHandler(ms, parameter, sql);
              }
            });
    own.load("<select id='one' resultType='int'>select 1</select>");
    assertThat(own.open().<Integer>selectOne("one")).isEqualTo(1);
    assertThat(seen).containsExactly("select 1");
    own.afterEach(null);
  }

  @Test
  void aSubclassOfConfigurationThatOverridesNoHandlerKeepsTheTemplatesShortcuts() {
    Shop own = new Shop(new Configuration() {});
    own.load(
        "<select id='first' resultType='Item'>select id, stock from item where id = 1</select>");
    own.open().selectOne("first");
    long asked = own.spy.count("getMetaData");
    assertThat(own.open().<Item>selectOne("first")).hasToString("1:null:5");
    assertThat(own.spy.count("getMetaData")).isEqualTo(asked);
    own.afterEach(null);
  }

  @Test
  void aSubclassOfAnExecutorSeesEverySelectNestedOnesToo() {
    List<String> seen = new ArrayList<>();
    Shop own =
        new Shop(
            new Configuration() {
              @Override
              public Executor newExecutor(Transaction transaction, ExecutorType type) {
                return new CachingExecutor(
                    new SimpleExecutor(this, transaction) {
                      @Override
                      @SuppressWarnings("rawtypes")
                      public <E> List<E> query(
                          MappedStatement ms,
                          Object parameter,
                          RowBounds bounds,
                          ResultHandler handler,
                          CacheKey key,
                          BoundSql sql)
                          throws SQLException {
                        seen.add(ms.getId());
                        return super.query(ms, parameter, bounds, handler, key, sql);
                      }
                    });
              }
            });
    own.load(
        """
        <resultMap id='line' type='Line'><association property='item' column='item_id' select='item'/></resultMap>
        <select id='line' resultMap='line'>select * from line where id = 10</select>
        <select id='item' resultType='Item'>select * from item where id = #{id}</select>""");
    assertThat(own.open().<Shop.Line>selectOne("shop.line").item).hasToString("1:pen:5");
    assertThat(seen).containsExactly("shop.line", "shop.item");
    own.afterEach(null);
  }
}
