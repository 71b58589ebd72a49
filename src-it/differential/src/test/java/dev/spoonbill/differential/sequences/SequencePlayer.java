package dev.spoonbill.differential.sequences;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.LocalCacheScope;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.session.SqlSession;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Carries out a sequence of calls, given as lines of text, and records what each one returns. A
 * line is the number of a user, an action and its arguments. Any part of a sequence is a sequence.
 */
final class SequencePlayer {
  /** Each user writes only rows of their own, so no session waits for another's lock. */
  private static final String STATEMENTS =
      """
      <resultMap id='row' type='Row'><id property='id' column='id'/><result property='name' column='name'/></resultMap>
      <resultMap id='nested' type='Row' extends='row'><collection property='others' column='owner' select='ofOwner'/></resultMap>
      <resultMap id='lazy' type='Row' extends='row'><collection property='others' column='owner' select='ofOwner' fetchType='lazy'/></resultMap>
      <resultMap id='circular' type='Row' extends='row'><collection property='others' column='{owner=owner}' select='circular'/></resultMap>
      <resultMap id='joined' type='Row' extends='row'><collection property='others' resultMap='row' columnPrefix='o_'/></resultMap>
      <sql id='insert'>insert into t(owner, name) values (#{owner}, #{name})</sql>
      <sql id='find'>select * from t where id = #{id}</sql>
      <insert id='generatedKey' useGeneratedKeys='true' keyProperty='id' keyColumn='id'><include refid='insert'/></insert>
      <insert id='keyBefore'><selectKey keyProperty='id' resultType='int' order='BEFORE'>select next value for ids</selectKey>
        insert into t values (#{id}, #{owner}, #{name})</insert>
      <insert id='keyAfter'><selectKey keyProperty='id' resultType='int' order='AFTER'>select max(id) from t where owner = #{owner}</selectKey>
        <include refid='insert'/></insert>
      <insert id='loopInsert'>insert into t(owner, name) values <foreach collection='ids' item='each' separator=','>(#{owner}, concat(#{name}, #{each}))</foreach></insert>
      <update id='rename'>update t set name = #{name} where id = #{id} and owner = #{owner}</update>
      <update id='renameAll'><bind name='marked' value='name + "!"'/>update t set name = #{marked} where owner = #{owner}</update>
      <update id='keepCache' flushCache='false'>update t set name = name where owner = #{owner}</update>
      <delete id='delete'>delete from t where id = #{id} and owner = #{owner}</delete>
      <update id='badWrite'>update t set id = null where owner = #{owner}</update>
      <select id='find' resultType='Row'><include refid='find'/></select>
      <select id='flushing' resultType='Row' flushCache='true'><include refid='find'/></select>
      <select id='unshared' resultType='Row' useCache='false'><include refid='find'/></select>
      <select id='locking' resultType='Row'><include refid='find'/> and owner = #{owner} for update</select>
      <select id='badSelect' resultType='Row'>select 1 / (id - #{id}) id from t</select>
      <select id='dynamic' resultType='Row'>select * from t where owner = #{owner} <if test='id > 3'>and id >= #{id}</if> order by id</select>
      <select id='inList' resultType='Row'>select * from t where id in <foreach collection='ids' item='each' open='(' separator=',' close=')'>#{each}</foreach> order by id</select>
      <select id='substituted' resultType='Row'>select id, '${name}' name from t where id = ${id}</select>
      <select id='ofOwner' resultType='Row'>select * from t where owner = #{owner} order by id</select>
      <select id='nested' resultMap='nested'>select * from t where id &lt;= 3 or id = #{id} order by id</select>
      <select id='handled' resultMap='nested'>select * from t where id in (1, 2, #{id}) order by id</select>
      <select id='streamed' resultType='Row'>select * from t where id &lt;> #{id} order by id</select>
      <select id='lazy' resultMap='lazy'><include refid='find'/></select>
      <select id='circular' resultMap='circular'>select * from t where owner = #{owner} order by id limit 2</select>
      <select id='joined' resultMap='joined' resultOrdered='true'>
        select a.*, b.id o_id, b.name o_name from t a join t b on a.owner = b.owner where a.id in (1, #{id}) order by a.id, b.id</select>""";

  private final Map<String, User> users = new HashMap<>();
  private Lab lab;
  private String[] executors;

  /** Both the parameter and the result of every statement. */
  public static class Row implements Serializable {
    Integer id;
    Integer owner;
    String name;
    List<Integer> ids;
    List<Row> others;

    public List<Row> getOthers() {
      return others;
    }
  }

  /** A session, with the parameter, results and cursor that its calls share. */
  private final class User {
    final ExecutorType executor;
    Row parameter = new Row();
    SqlSession session;
    List<Row> results = new ArrayList<>();
    Iterator<Row> cursor = List.<Row>of().iterator();

    User(String number) {
      executor = ExecutorType.valueOf(executors[Integer.parseInt(number)]);
      session = lab.open(executor);
      parameter.owner = Integer.valueOf(number);
      parameter.id = parameter.owner + 1;
      parameter.name = "new";
      parameter.ids = new ArrayList<>(List.of(1));
    }
  }

  /**
   * The settings are the local cache's scope, the kind of shared cache and each user's executor.
   */
  void play(String settings, List<String> steps, Lab lab) {
    this.lab = lab;
    String[] words = settings.split(" ");
    executors = Arrays.copyOfRange(words, 2, words.length);
    lab.sql(
        """
        create table t(id int generated by default as identity (start with 4) primary key, owner int, name varchar);
        insert into t values (1, 0, 'a'), (2, 1, 'b'), (3, 0, 'c'); create sequence ids start with 1000""");
    lab.watch("commit", "rollback");
    lab.alias(Row.class);
    lab.configuration().setLocalCacheScope(LocalCacheScope.valueOf(words[0]));
    lab.configuration().setLazyLoadTriggerMethods(Set.of());
    lab.load(
        (words[1].equals("noCache")
                ? ""
                : "<cache readOnly='" + words[1].equals("readOnly") + "'/>")
            + STATEMENTS);
    for (String step : steps) {
      List<String> line = List.of(step.split(" "));
      User user = users.computeIfAbsent(line.get(0), User::new);
      lab.attempt(
          step, () -> Arrays.asList(act(user, line.subList(1, line.size())), user.parameter));
    }
  }

  private Object act(User user, List<String> words) {
    SqlSession session = user.session;
    Row parameter = user.parameter;
    String argument = words.size() > 1 ? words.get(1) : "";
    switch (words.get(0)) {
      case "write" -> {
        return session.update(argument, parameter);
      }
      case "select" -> {
        List<Row> earlier = user.results;
        user.results = session.selectList(argument, parameter);
        return List.of(user.results, user.results == earlier);
      }
      case "page" -> {
        return session.selectList(argument, parameter, new RowBounds(1, 2));
      }
      case "map" -> {
        return session.selectMap(argument, parameter, "id");
      }
      case "handle" ->
          session.select(
              argument,
              parameter,
              context -> {
                user.results = new ArrayList<>(List.of((Row) context.getResultObject()));
                lab.see(user.results);
                lab.see(act(user, words.subList(2, words.size())));
              });
      case "openCursor" -> {
        Cursor<Row> cursor = session.selectCursor(argument, parameter);
        user.cursor = cursor.iterator();
      }
      case "fetch" -> {
        return user.cursor.hasNext() ? user.cursor.next() : "end";
      }
      case "readAll" -> {
        List<Row> rows = new ArrayList<>();
        session.<Row>selectCursor(argument, parameter).forEach(rows::add);
        return rows;
      }
      case "load" -> {
        return user.results.stream().map(Row::getOthers).toList();
      }
      case "setId" -> parameter.id = Integer.valueOf(argument);
      case "setName" -> parameter.name = argument;
      case "addId" -> parameter.ids.add(Integer.valueOf(argument));
      case "changeResults" -> user.results.forEach(row -> row.name = "changed");
      case "flush" -> {
        return session.flushStatements().stream()
            .map(each -> List.of(each.getUpdateCounts(), each.getParameterObjects()))
            .toList();
      }
      case "commit" -> session.commit();
      case "rollback" -> session.rollback();
      case "clearCache" -> session.clearCache();
      case "reopen" -> {
        session.close();
        user.session = lab.open(user.executor);
      }
      default -> throw new AssertionError("No such action: " + words);
    }
    return "done";
  }
}
