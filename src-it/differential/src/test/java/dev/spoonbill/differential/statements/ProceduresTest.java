package dev.spoonbill.differential.statements;

import static dev.spoonbill.differential.statements.Bench.map;

import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.session.SqlSession;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import org.hsqldb.jdbc.JDBCDataSource;
import org.junit.jupiter.api.Test;

/** On HSQLDB, whose procedures have OUT parameters and several result sets. */
@Differential
class ProceduresTest {
  @Test
  void proceduresReturnParametersAndResultSets(Lab lab) throws SQLException {
    JDBCDataSource database = new JDBCDataSource();
    database.setUrl("jdbc:hsqldb:mem:" + UUID.randomUUID() + ";shutdown=true");
    lab.connect(database);
    SqlSession session = lab.open();
    try (Statement setup = session.getConnection().createStatement()) {
      setup.execute(
          "create procedure calc(in a int, inout b decimal(9,2), out c varchar(9)) begin atomic set b = a + b; set c = nullif('n' || a, 'n0'); end");
      setup.execute(
          "create procedure two() reads sql data dynamic result sets 2 begin atomic declare a cursor with return for select * from (values (1), (2)) t(id);"
              + " declare b cursor with return for select * from (values (1, 'x'), (1, 'y')) t(owner, tag); open a; open b; end");
    }
    String call =
        "{call calc(#{a}, #{b,mode=INOUT,jdbcType=DECIMAL,numericScale=2}, #{c,mode=OUT,jdbcType=VARCHAR})}";
    lab.alias(Calc.class);
    lab.load(
        """
        <select id="select" statementType="CALLABLE">%1$s</select>
        <update id="update" statementType="CALLABLE" parameterType="Calc">%1$s</update>
        <update id="dynamic" statementType="CALLABLE"><if test="a != null">%1$s</if></update>
        <update id="nested" statementType="CALLABLE">{call calc(#{p.a}, #{p.b,mode=INOUT,jdbcType=DECIMAL}, #{p.c,mode=OUT,jdbcType=VARCHAR})}</update>
        <update id="untyped" statementType="CALLABLE">{call calc(1, #{b,mode=INOUT}, #{c,mode=OUT})}</update>
        <parameterMap id="in" type="map"><parameter property="a"/>
          <parameter property="b" mode="INOUT" jdbcType="DECIMAL"/><parameter property="c" mode="OUT" jdbcType="VARCHAR"/></parameterMap>
        <update id="mapped" statementType="CALLABLE" parameterMap="in">{call calc(?, ?, ?)}</update>
        <resultMap id="row" type="map"/><resultMap id="owner" type="map"/>
        <resultMap id="joined" type="map"><id property="id" column="id"/>
          <collection property="tags" javaType="list" resultSet="b" column="id" foreignColumn="owner" resultMap="row"/></resultMap>
        <select id="both" statementType="CALLABLE" resultMap="owner,row">{call two()}</select>
        <select id="firstOnly" statementType="CALLABLE" resultType="int">{call two()}</select>
        <select id="linked" statementType="CALLABLE" resultSets="a,b" resultMap="joined">{call two()}</select>
        """
            .formatted(call));
    for (String id :
        List.of("select", "select", "update", "dynamic", "nested", "untyped", "mapped")) {
      for (Object parameter :
          List.of(new Calc(), map("a", 0, "b", BigDecimal.ONE, "c", "old", "p", new Calc()))) {
        lab.attempt(
            id,
            () ->
                List.of(
                    id.equals("select")
                        ? session.selectList(id, parameter)
                        : session.update(id, parameter),
                    parameter));
      }
    }
    List.of("both", "firstOnly", "linked").forEach(id -> lab.see(session.selectList(id)));
  }

  public static class Calc {
    int a = 2;
    BigDecimal b = BigDecimal.TEN;
    String c;
  }
}
