package dev.spoonbill.differential.statements;

import static dev.spoonbill.differential.statements.Bench.map;

import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.type.BaseTypeHandler;
import dev.spoonbill.type.JdbcType;
import java.math.BigDecimal;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.Test;

@Differential
class ParametersTest {
  enum Size {
    SMALL,
    LARGE {}
  }

  public static class Holder<T> {
    T held;
  }

  public static class Order extends Holder<String> {
    int id = 7;
    String name = "pen";
    Long absent;
    Size size = Size.LARGE;
    Date day = new java.sql.Date(0);
    Number number = 5L;
    Object anything = 2.5;
    CharSequence chars = "abc";
    byte[] bytes = {1, 2};
    int[] counts = {3, 4};
    List<String> tags = List.of("a", "b");
    List<Order> parts = new ArrayList<>();
    Map<String, Object> extra = map("k", 1, "deep", map("x", "y"));
    Order parent;

    public boolean isPaid() {
      return true;
    }

    public String getURL() {
      return "url";
    }

    public String getBroken() {
      throw new IllegalStateException();
    }
  }

  record Point(int x, String label) {}

  public static class Tagged extends BaseTypeHandler<Object> {
    private final String type;

    public Tagged(Class<?> type) {
      this.type = type.getSimpleName();
    }

    @Override
    public void setNonNullParameter(PreparedStatement ps, int i, Object value, JdbcType jdbcType)
        throws SQLException {
      ps.setString(i, type + "/" + jdbcType + "/" + value.getClass().getSimpleName());
    }

    @Override
    public Object getNullableResult(ResultSet rows, String column) throws SQLException {
      return rows.getString(column);
    }

    @Override
    public Object getNullableResult(ResultSet rows, int column) throws SQLException {
      return rows.getString(column);
    }

    @Override
    public Object getNullableResult(CallableStatement call, int column) throws SQLException {
      return call.getString(column);
    }
  }

  public static class Registered extends Tagged {
    public Registered() {
      super(Point.class);
    }
  }

  private static Order order() {
    Order order = new Order();
    order.parts.add(new Order());
    order.held = "held";
    return order;
  }

  /** Each line as fixed SQL with and without a declared type, and as dynamic SQL. */
  private static void inEachForm(Lab lab, String lines) {
    lab.alias(Order.class, Tagged.class, Size.class);
    Bench bench = new Bench(lab);
    for (String line : lines.lines().toList()) {
      bench.run("", line, order());
      bench.run("parameterType='Order'", "typed " + line, order());
      bench.run("", "<if test='true'>" + line + "</if>", order());
    }
  }

  @Test
  void pathsReachPropertiesElementsAndEntries(Lab lab) {
    inEachForm(
        lab,
        """
        #{id} #{ name } #{absent} #{size} #{paid} #{URL} #{held} #{bytes}
        #{day}
        #{number} #{anything}
        #{chars}
        #{tags[1]} #{parts[0].name} #{parts[0].tags[0]} #{parts[0].day}
        #{extra[deep].x}
        #{extra.k} #{extra.deep.x} #{extra.none} #{extra.none.x}
        #{parent.name} #{parent.parent.id} #{parent.tags[0]}
        #{tags[5]}
        #{name[0]}
        #{tags.size}
        #{missing}
        #{Name}
        #{broken}
        #{tags}
        #{_parameter.id}
        #{}
        '#{id}' \\#{id} #{id
        """);
  }

  /** Through a map, since MyBatis refuses these on a bean. GenericTypesTest covers the bean. */
  @Test
  void anIndexReachesIntoAnArrayOrAMap(Lab lab) {
    new Bench(lab).each("#{o.counts[0]}\n#{o.extra[k]}\n#{o.extra['k']}", map("o", order()));
  }

  /**
   * Only where MyBatis knows the type too. Elsewhere it passes Object, and we pass the real type.
   */
  @Test
  void aNamedHandlerIsToldThePropertysType(Lab lab) {
    lab.alias(Order.class, Tagged.class);
    Bench bench = new Bench(lab);
    String sql =
        """
        #{size,typeHandler=org.apache.ibatis.type.EnumOrdinalTypeHandler}
        #{tags,typeHandler=Tagged} #{name,typeHandler=Tagged,jdbcType=CHAR}
        #{absent,typeHandler=Tagged} #{parts[0].name,typeHandler=Tagged}""";
    bench.run("parameterType='Order'", sql, order());
    bench.run("", "<if test='true'>" + sql + "</if>", order());
  }

  @Test
  void everyOptionTakesEffect(Lab lab) {
    inEachForm(
        lab,
        """
        #{absent,jdbcType=BIGINT} #{absent:NUMERIC} #{ absent , jdbcType = VARCHAR , javaType = long }
        #{day,jdbcType=DATE} #{day,jdbcType=TIME} #{day,jdbcType=TIMESTAMP}
        #{name,jdbcType=CLOB} #{name,jdbcType=NVARCHAR} #{bytes,jdbcType=BLOB} #{id,jdbcType=VARCHAR}
        #{size,jdbcType=OTHER} #{size,jdbcType=VARCHAR}
        #{size,typeHandler=org.apache.ibatis.type.EnumOrdinalTypeHandler,javaType=Size}
        #{extra.k,javaType=int,typeHandler=Tagged} #{id,javaType=long,typeHandler=Tagged}
        #{id,numericScale=2,mode=IN,jdbcTypeName=x} #{anything,javaType=object} #{id,javaType=_int}
        #{name,javaType=java.lang.Object,jdbcType=OTHER}
        #{id,property=name}
        #{id,}
        #{id jdbcType=INTEGER}
        #{id,jdbcType=INT}
        #{id,javaType=nothing}
        #{id,typeHandler=string}
        #{id,colour=red}
        """);
  }

  @Test
  void aLoneValueAnswersToAnyName(Lab lab) {
    new Bench(lab)
        .each(
            """
            #{a} #{b.c} #{_parameter} #{param1}
            ${value} ${_parameter} ${other}
            <if test="a != null">#{a} #{_parameter}</if><if test="_parameter == null">none #{x}</if>
            <bind name="like" value="'%' + a + '%'"/>#{like}
            """,
            1, "text", 2L, true, Size.LARGE, new BigDecimal("1.50"), LocalDate.EPOCH, 'c', null);
  }

  @Test
  void collectionsAndArraysHaveTheirUsualNames(Lab lab) {
    new Bench(lab)
        .each(
            """
            #{list[0]}
            #{array[0]}
            #{collection[0]}
            #{other}
            <foreach collection="collection" item="x">#{x}</foreach>
            <if test="_parameter.containsKey('list')">list</if><if test="other != null">x</if>
            """,
            List.of(1, 2),
            Set.of(3),
            new int[] {4},
            new String[] {"s"},
            new byte[] {1});
  }

  @Test
  void mapsAndRecordsAreParameters(Lab lab) {
    new Bench(lab)
        .each(
            """
            #{x} #{label}
            #{a.b}
            ${x} ${label} <if test="label != null">#{label}</if>
            ${a.b}
            ${size} <if test="isEmpty">empty</if>
            <if test="_parameter.size() > 1">several</if>
            #{_databaseId} ${_databaseId}
            """,
            new Point(1, "p"),
            map("x", 1, "label", null),
            map("a.b", 1),
            map("a", map("b", 2)),
            new Properties());
  }

  @Test
  void nullFollowsTheSetting(Lab lab) {
    lab.configuration().setJdbcTypeForNull(JdbcType.NULL);
    lab.configuration().setDatabaseId("h2");
    new Bench(lab).each("#{a} #{a,jdbcType=DATE} ${_databaseId} #{_databaseId}", map(), null);
  }

  @Test
  void aDeclaredTypeIsAHint(Lab lab) {
    Bench bench = new Bench(lab);
    bench.run(
        "parameterType='list'",
        "<foreach collection='array' item='x'>#{x}</foreach>",
        (Object) new int[] {1});
    bench.run("parameterType='map'", "#{id} #{name}", order(), 1);
    bench.run("parameterType='string'", "#{name}", order(), map("name", "n"), null);
    bench.run("parameterType='date'", "#{d}", new Timestamp(5), new java.sql.Date(0));
    bench.run(
        "parameterType='" + Order.class.getName() + "'",
        "#{id} #{other}",
        map("id", 1, "other", 2),
        3);
  }

  @Test
  void substitutionWritesText(Lab lab) {
    Properties variables = new Properties();
    variables.setProperty("schema", "main");
    variables.setProperty("later", "${name}");
    lab.configuration().setVariables(variables);
    new Bench(lab)
        .each(
            """
            ${schema}.t ${name} ${ id } ${absent}. ${id + 1} ${tags[0]} ${tags} ${size.name()}
            ${later}
            \\${name} ${name}
            \\${name}
            \\${schema}
            ${name
            ${}
            ${missing}
            ${parent.name}
            ${id > 1 ? 'a' : 'b'} ${@java.lang.Math@max(id, 9)}
            ${'#' + '{id' + '\\}'}
            #{extra.${tags[0]}} #{tags[${id - 7}]}
            <![CDATA[ a < #{id} ]]>b <!-- #{missing} -->c &lt; d
            """,
            order());
  }

  @Test
  void aParameterMapBindsQuestionMarks(Lab lab) {
    lab.alias(Order.class, Tagged.class);
    lab.load(
        """
        <parameterMap id="p" type="Order">
          <parameter property="id"/><parameter property="absent" jdbcType="BIGINT"/>
          <parameter property="name" typeHandler="Tagged"/><parameter property="day" jdbcType="DATE"/>
        </parameterMap>
        """);
    Bench bench = new Bench(lab);
    bench.run("parameterMap='p'", "? ? ? ?", order());
    bench.run("parameterMap='lab.p'", "<if test='id > 0'>? ? ? ?</if>", order());
    bench.run("parameterMap='p'", "#{name}", order());
  }

  @Test
  void aLoopsItemsFindTheirHandlers(Lab lab) {
    lab.alias(Tagged.class);
    lab.configuration().getTypeHandlerRegistry().register(Point.class, Registered.class);
    Bench bench = new Bench(lab);
    List<Object> items =
        Arrays.asList(
            Size.SMALL,
            new Date(0),
            new Timestamp(0),
            new Point(1, "p"),
            null,
            'c',
            new byte[] {1});
    for (Object item : items) {
      bench.each(
          """
          <foreach collection="items" item="x">#{x}</foreach>
          <foreach collection="items" item="x">#{x,jdbcType=DATE}</foreach>
          <foreach collection="items" item="x">#{x,typeHandler=Tagged}</foreach>
          <bind name="x" value="items[0]"/>#{x}
          #{items[0]}
          """,
          map("items", Collections.singletonList(item)));
    }
    bench.each("#{x}\n${x} #{label}", new Point(1, "p"));
  }

  @Test
  void indexesMeetNullAndOtherKeys(Lab lab) {
    new Bench(lab)
        .each(
            """
        #{maps[0].k} #{maps[0].none}
        #{none[0]}
        #{none[k].x}
        #{numbered[1]}
        """,
            map("maps", List.of(map("k", 3)), "numbered", Map.of(1, "one")));
  }
}
