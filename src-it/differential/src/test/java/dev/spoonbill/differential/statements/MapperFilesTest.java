package dev.spoonbill.differential.statements;

import static dev.spoonbill.differential.statements.Bench.map;

import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import java.util.List;
import java.util.Properties;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** How mapper files are read, and how their elements find one another. */
@Differential
class MapperFilesTest {
  @Test
  void aCommentDoesNotSplitAWord(Lab lab) {
    lab.load(
        "<select id='s' resultType='string'>select 'b<!-- -->c' <!-- a\nb --> || 'd'</select>");
    lab.see(lab.open().selectOne("s"));
  }

  @Test
  void includesTakeProperties(Lab lab) {
    Properties variables = new Properties();
    variables.setProperty("global", "g");
    lab.configuration().setVariables(variables);
    lab.load(
        "other", "<sql id='far'>far ${p} <include refid='near'/></sql><sql id='near'>theirs</sql>");
    lab.load(
        """
        <sql id="near">ours</sql><sql id="empty"/>
        <sql id="columns">${p}.id, ${global}</sql>
        <sql id="outer"><include refid="${which}"><property name="p" value="${p}${p}"/></include>${p}</sql>
        <sql id="tags"><if test="${p} != null">#{${p}}</if><foreach collection="${p}s" item="x" open="${p}">#{x}</foreach></sql>
        """);
    new Bench(lab)
        .each(
            """
            a<include refid="near"/>b<include refid="empty"/>c<include refid="lab.near"/>
            <where>a<include refid="near"/>b</where>
            <include refid="columns"><property name="p" value="t"/></include><include refid="columns"/>
            <include refid="columns"><property name="p" value=""/><property name="global" value="own"/></include>
            <include refid="columns"><property name="p" value="${id}"/></include>
            <include refid="columns"><property name="global" value="x"/><property name="p" value="${global}"/></include>
            <include refid="columns"><property name="p" value="#{id}"/></include>
            <include refid="outer"><property name="which" value="columns"/><property name="p" value="t"/></include>
            <include refid="tags"><property name="p" value="id"/></include>
            <include refid="other.far"/>
            <include refid="columns"><property name="p" value="1"/><property name="p" value="2"/></include>
            """,
            map("p", "late", "id", 1, "ids", List.of(2)));
  }

  @Test
  void filesLoadInAnyOrderAndShortIdsWork(Lab lab) {
    lab.load(
        "a",
        "<select id='first' resultMap='c.map' parameterMap='c.in'><include refid='b.sql'/></select><select id='same' resultType='int'>select 1</select>");
    lab.fails(() -> lab.open().selectOne("a.first"));
    lab.load(
        "b",
        "<sql id='sql'>select <include refid='c.value'/></sql><select id='b.same' resultType='int'>select 2</select>");
    lab.load(
        "c",
        "<sql id='value'>cast(? as int) n</sql><resultMap id='map' type='map'/><parameterMap id='in' type='map'><parameter property='n'/></parameterMap>");
    lab.see(lab.open().selectOne("first", map("n", 3)));
    lab.see(lab.open().selectOne("b.same"));
    lab.fails(() -> lab.open().selectOne("same"));
    lab.fails(() -> lab.load("a", "<select id='same' resultType='int'>select 1</select>"));
    lab.fails(() -> lab.load("a", "<select id='x.y' resultType='int'>select 1</select>"));
    lab.fails(() -> lab.load("", "<select id='x' resultType='int'>select 1</select>"));
    lab.see(new TreeSet<>(lab.configuration().getMappedStatementNames()));
  }

  @Test
  void theDatabaseIdChoosesElements(Lab lab) {
    lab.configuration().setDatabaseId("h2");
    lab.load(
        """
        <sql id="n">1</sql><sql id="n" databaseId="h2">2</sql><sql id="n" databaseId="db2">3</sql>
        <select id="s" resultType="int">select 0</select>
        <select id="s" resultType="int" databaseId="h2">select <include refid="n"/></select>
        <select id="foreign" resultType="no.Such" databaseId="db2"><include refid="missing"/></select>
        """);
    lab.see(lab.open().selectOne("s"));
    lab.fails(() -> lab.open().selectOne("foreign"));
  }

  @Test
  void untidyFilesLoadAlike(Lab lab) {
    int count = 0;
    for (String elements :
        List.of(
            "<cache/><cache size='2'/>",
            "<cache readOnly='yes' blocking='no'/>",
            "<cache-ref namespace='n1'/><cache-ref namespace='n2'/>",
            "<sql id='a'>1</sql><sql id='a'>2</sql>",
            "<sql id='a'><include refid='missing'/><if test='('/>#{a,b}</sql>",
            "<delete id='d'><if test=''>a</if><foreach collection=''/><bind name='a' value=''/></delete>",
            "<delete id='d'>#{a,jdbcType=INTEGER,} #{a,javaType=int,javaType=long} #{a b}</delete>",
            "<delete id='d' databaseId=''>a</delete>",
            "<delete id='d' databaseId='db2'>a</delete><delete id='d' databaseId='db2'>a</delete>",
            "<insert id='i' keyProperty='' keyColumn='' useGeneratedKeys='true'>a</insert>",
            "<insert id='i'><selectKey>1</selectKey><selectKey>2</selectKey></insert>",
            "<insert id='i'><selectKey databaseId='db2'>1</selectKey><selectKey databaseId='db2'>2</selectKey></insert>",
            "<resultMap id='m' type='map'/><select id='q' resultMap='m' resultType='int' resultSets=''>1</select>",
            "<parameterMap id='p' type='map'><parameter property='a' jdbcType='CURSOR' mode='OUT' resultMap='none'/></parameterMap>",
            "<delete id='d' statementType='CALLABLE'>#{a,mode=OUT,jdbcType=CURSOR}</delete>")) {
      String namespace = "n" + ++count;
      lab.attempt(
          elements,
          () -> {
            lab.load(namespace, elements + "<select id='s' resultType='int'>select 1</select>");
            return lab.open().selectOne(namespace + ".s");
          });
    }
  }
}
