package dev.spoonbill.differential.statements;

import static dev.spoonbill.differential.statements.Bench.map;

import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@Differential
class DynamicSqlTest {
  private static Map<String, Object> values() {
    return map(
        "zero",
        0,
        "one",
        1,
        "empty",
        "",
        "a",
        "a",
        "none",
        null,
        "yes",
        true,
        "ids",
        Arrays.asList(1, null, 3),
        "nothing",
        List.of(),
        "longs",
        new long[] {8, 9},
        "grid",
        List.of(List.of(1, 2), List.of(), List.of(3)),
        "byName",
        map("k", 1, "l", "m"),
        "rows",
        List.of(map("id", 1, "tags", List.of("x")), map("id", 2, "tags", List.of("y", "z"))),
        "path",
        (Iterable<String>) () -> List.of("p").iterator());
  }

  @Test
  void conditionsCoerceTheirValues(Lab lab) {
    Bench bench = new Bench(lab);
    """
    zero
    one
    empty
    none
    unknown
    nothing
    0.0
    zero == ''
    zero != null and zero != ''
    a == 'a'
    a == 'a'.toString()
    a eq &quot;a&quot; &amp;&amp; one gte 1 || no
    one in {1, 2} and a not in {'bb'}
    a instanceof String
    ids.size() > 2 and ids.size == 3 and !ids.isEmpty() and longs.length == 2
    ids.{? #this != null}.size() == 2
    rows.{id}.contains(2)
    byName.k == 1 and byName['l'] == &quot;m&quot; and byName.keys.size == 2
    #{'x': 1}.x == one
    @java.lang.Integer@MAX_VALUE > one
    @no.Such@thing()
    none.length() > 0
    none.x == null
    none > 0
    a > 1
    one = 2
    one +
    yes ? one : zero
    """
        .lines()
        .forEach(test -> bench.run("", "<if test=\"" + test + "\">holds</if> #{one}", values()));
  }

  @Test
  void theTopLevelContainsOnlyVariables(Lab lab) {
    lab.load(
        "<select id='s' resultType='int'>select 0 <if test=\"containsKey('in')\">+ 1</if> <if test=\"containsKey('_parameter')\">+ 2</if></select>");
    lab.see(lab.open().selectOne("s", map("in", 1)));
  }

  @Test
  void trimmingEditsBothEnds(Lab lab) {
    new Bench(lab)
        .each(
            """
            a<where>and b</where>c
            a<where>OR~b</where><where>ANDb</where><where>and(b)</where><where> ~ </where><where>and </where>
            <where>and and b or</where>
            <where><if test="yes">and</if><if test="yes">b</if></where>
            <set>,a = #{a},</set><set>,</set><set>a,,</set>
            <trim prefix="(" suffix=")" prefixOverrides="x|y |" suffixOverrides=" or|,">y b or</trim>
            <trim prefixOverrides="AND | OR">or b</trim><trim suffixOverrides="and ">b and</trim><trim suffixOverrides=" or">color</trim>
            <trim prefix="#{a}" suffix="#{one}">b</trim>
            <trim prefix="${a}">b</trim>
            <trim prefixOverrides="?" suffixOverrides="?">#{a} b #{one}</trim>
            <trim prefix="" suffix="">b</trim>c
            <where><trim prefix="and (" suffix=")" prefixOverrides="or">or a</trim><where>b</where></where>
            <where>-- note~and b</where>
            <where><bind name="v" value="2"/></where>#{v}
            """,
            values());
  }

  @Test
  void chooseTakesOneBranch(Lab lab) {
    new Bench(lab)
        .each(
            """
            <choose><when test="zero">a</when><when test="one">b</when><when test="none.x()">c</when></choose>
            a<choose><when test="zero">a</when><otherwise>#{one}</otherwise></choose>b
            a<choose/><choose><otherwise>b</otherwise></choose>
            <choose><when test="one"/><otherwise>b</otherwise></choose>c
            <choose><otherwise>a</otherwise><otherwise>b</otherwise></choose>
            <if test="zero">#{a,colour=red} ${1 +}</if>b
            <if>a</if>
            <loop/>
            """,
            values());
  }

  @Test
  void loopsGoThroughAnythingWithElements(Lab lab) {
    new Bench(lab)
        .each(
            """
            <foreach collection="ids" item="x" index="i" open="(" separator="," close=")">#{i} #{ x,jdbcType=INTEGER} ${x}</foreach>
            in<foreach collection="nothing" item="x" open="(" close=")">#{x}</foreach>
            <foreach collection="longs" item="x" separator="or">#{x:BIGINT}</foreach>
            <foreach collection="byName" item="v" index="k" separator=",">${k} = #{v} #{k}</foreach>
            <foreach collection="byName.entrySet()" item="v" index="k">#{k} #{v}</foreach>
            <foreach collection="byName.keys" item="k">#{byName.${k}} #{byName[${k}]}</foreach>
            <foreach collection="path" item="x">#{x}</foreach>
            <foreach collection="grid" item="row" separator=";"><foreach collection="row" item="x" open="(" separator="," close=")">#{x}</foreach></foreach>
            <foreach collection="rows" item="r" index="i"><foreach collection="r.tags" item="t" index="j">#{r.id} #{t} #{i} #{j} #{r.tags[0]}</foreach></foreach>
            <foreach collection="grid" item="x"><foreach collection="x" item="x">#{x}</foreach></foreach>
            <foreach collection="ids" index="i">#{ids[${i}]}</foreach>
            <foreach collection="ids" item="x" separator=","><if test="x != null">#{x}</if></foreach>
            <foreach collection="ids" item="x" open="(" separator="," close=")"><if test="false">#{x}</if></foreach>
            <foreach collection="ids" item="a">#{a}</foreach> #{a} ${a}
            <foreach collection="ids" item="x">#{x}</foreach> #{x}
            <foreach collection="ids" item="on">#{on} #{one}</foreach>
            <foreach collection="ids" item="x" open="#{a}" separator="#{one}" close="#{zero}">b</foreach>
            <foreach collection="{1, 'bb'}" item="x">#{x}</foreach><foreach collection="'a,b'.split(',')" item="x">#{x}</foreach>
            <foreach collection="ids" item="x" index="x">#{x}</foreach>
            <foreach collection="longs" item="x">#{__frch_x_0}</foreach>
            <foreach collection="rows" item="r.s">#{r.s.id}</foreach>
            <foreach collection="longs" item="x" index="">#{x}</foreach>
            <foreach collection="none" item="x">#{x}</foreach>
            <foreach collection="none" item="x" nullable="true" open="(">#{x}</foreach>a
            <foreach collection="a" item="x">#{x}</foreach>
            <foreach collection="ids.iterator()" item="x">#{x}</foreach>
            <foreach collection="rows" item="r" separator=";">update t<set>id = #{r.id},</set><where>and 1</where></foreach>
            """,
            values());
  }

  @Test
  void nullableLoopsAndShrinkingFollowTheSettings(Lab lab) {
    lab.configuration().setNullableOnForEach(true);
    lab.configuration().setShrinkWhitespacesInSql(true);
    new Bench(lab)
        .each(
            """
            a~~ 'b  c' <foreach collection="none" item="x">#{x}</foreach>
            <foreach collection="none" item="x" nullable="false">#{x}</foreach>
            ~ a~ #{a}
            """,
            values());
    lab.see(lab.configuration().getMappedStatement("s1").getBoundSql(values()).getSql());
    lab.see(lab.configuration().getMappedStatement("s3").getBoundSql(values()).getSql());
  }

  @Test
  void bindNamesAValue(Lab lab) {
    new Bench(lab)
        .each(
            """
            <bind name="v" value="'%' + a + '%'"/>#{v} ${v} <if test="v.length() == 3">three</if>
            <bind name="one" value="one + 1"/>#{one} #{_parameter.one}
            <bind name="a" value="null"/>#{a}<if test="a == null">none</if>
            <bind name="v" value="1"/>#{v} ${v}<bind name="v" value="2"/>#{v} ${v}
            <bind name="r" value="rows[1]"/>#{r.id} #{r.tags[1]}
            <bind name="v" value="ids"/><foreach collection="v" item="x">#{x}</foreach>#{v[0]}
            <if test="zero"><bind name="a" value="1"/></if>#{a}
            <foreach collection="longs" item="x"><bind name="v" value="x"/>${v}</foreach>#{v}
            <bind name="byName.k" value="5"/>#{byName.k}
            <bind name="unused" value="_parameter.put('added', 4)"/>#{added}
            <bind name="_parameter" value="byName"/>${k} #{k}
            """,
            values());
  }
}
