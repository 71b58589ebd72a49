package dev.spoonbill.differential.api;

import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.io.Resources;
import dev.spoonbill.jdbc.SQL;
import dev.spoonbill.jdbc.ScriptRunner;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionManager;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

@Differential
class ToolsTest {
  @Test
  void generatedBuilderCallsGiveTheSameText(Lab lab) {
    List<Consumer<SQL>> starts =
        List.of(
            sql -> sql.SELECT("a", "b").FROM("t"),
            sql -> sql.SELECT_DISTINCT("a"),
            sql -> sql.UPDATE("t"),
            sql -> sql.DELETE_FROM("t"),
            sql -> sql.INSERT_INTO("t"),
            sql -> {});
    List<BiConsumer<SQL, String>> steps =
        List.of(
            SQL::FROM,
            SQL::JOIN,
            SQL::INNER_JOIN,
            SQL::LEFT_OUTER_JOIN,
            SQL::RIGHT_OUTER_JOIN,
            SQL::OUTER_JOIN,
            SQL::SET,
            SQL::WHERE,
            SQL::HAVING,
            SQL::GROUP_BY,
            SQL::ORDER_BY,
            SQL::LIMIT,
            SQL::OFFSET,
            SQL::FETCH_FIRST_ROWS_ONLY,
            SQL::OFFSET_ROWS,
            SQL::INTO_COLUMNS,
            SQL::INTO_VALUES,
            (sql, x) -> sql.WHERE(x).OR().WHERE(x, "y"),
            (sql, x) -> sql.HAVING(x).AND().HAVING("y"),
            (sql, x) -> sql.VALUES(x, "1").ADD_ROW().INTO_VALUES("2"),
            (sql, x) -> sql.applyIf(x.endsWith("1"), it -> it.LIMIT(3)),
            (sql, x) ->
                sql.applyForEach(List.of("p", "q"), (it, item, index) -> it.WHERE(item + index)));
    Random random = new Random(3);
    for (int i = 0; i < 600; i++) {
      SQL sql = new SQL();
      starts.get(random.nextInt(starts.size())).accept(sql);
      for (int step = random.nextInt(8); step > 0; step--) {
        steps.get(random.nextInt(steps.size())).accept(sql, "x" + step);
      }
      lab.attempt("builder " + i, () -> sql.usingAppender(new StringBuilder()).toString());
    }
  }

  @Test
  void conjunctionsAtTheEdgesGiveTheSameText(Lab lab) {
    lab.attempt("first", () -> new SQL().SELECT("a").OR().WHERE("b").toString());
    lab.attempt("last", () -> new SQL().SELECT("a").WHERE("b").OR().toString());
    lab.attempt("empty", () -> new SQL().SELECT("a").WHERE().OR().WHERE("b").toString());
    lab.attempt("twice", () -> new SQL().SELECT("a").WHERE("b").AND().OR().WHERE("c").toString());
  }

  @Test
  void scriptsRunAlike(Lab lab) {
    lab.sql("create table t(id int primary key)");
    lab.load("<select id='ids' resultType='int'>select id from t order by id</select>");
    Map<String, Consumer<ScriptRunner>> modes =
        new TreeMap<>(
            Map.of(
                "plain",
                runner -> {},
                "stop",
                runner -> runner.setStopOnError(true),
                "full",
                runner -> runner.setSendFullScript(true),
                "line",
                runner -> runner.setFullLineDelimiter(true),
                "auto",
                runner -> {
                  runner.setAutoCommit(true);
                  runner.setStopOnError(true);
                }));
    for (String script :
        List.of(
            "insert into t values (1);\n-- a comment;\n// another\n\ninsert into t\r\n values (2); -- after\nselect * from t;",
            "insert into t values (1);\ninsert into t values (1);\ninsert into t values (2);",
            "insert into t values (1);\ninsert into t values (2)",
            "-- @DELIMITER $\ninsert into t values (1); insert into t values (2)$\n--  @delimiter ;\ninsert into t values (3);",
            "insert into t values (1)\n;\n",
            "")) {
      modes.forEach(
          (mode, setUp) -> {
            lab.sql("delete from t");
            StringWriter echo = new StringWriter();
            try (SqlSession session = lab.open()) {
              ScriptRunner runner = new ScriptRunner(session.getConnection());
              runner.setLogWriter(new PrintWriter(echo));
              runner.setErrorLogWriter(null);
              setUp.accept(runner);
              lab.attempt(
                  mode + " " + script,
                  () -> {
                    runner.runScript(new StringReader(script));
                    return echo.toString();
                  });
            }
            lab.see(lab.open().selectList("ids"));
          });
    }
  }

  @Test
  void aManagerCommitsEachCallUnlessItsThreadHasASession(Lab lab) {
    lab.sql("create table t(id int primary key)");
    lab.load(
        "<select id='ids' resultType='int'>select id from t order by id</select><insert id='add'>insert into t values (#{id})</insert>");
    SqlSessionManager manager = SqlSessionManager.newInstance(lab.factory());
    lab.see(manager.insert("add", 1));
    lab.fails(() -> manager.insert("add", 1));
    List.<Lab.Failing>of(
            manager::commit,
            manager::rollback,
            manager::close,
            manager::getConnection,
            manager::clearCache,
            manager::flushStatements)
        .forEach(lab::fails);
    for (int id : new int[] {2, 3}) {
      manager.startManagedSession();
      manager.insert("add", id);
      lab.see(
          CompletableFuture.supplyAsync(
                  () -> manager.isManagedSessionStarted() + " " + manager.selectList("ids"))
              .join());
      if (id == 3) {
        manager.commit();
      }
      manager.close();
    }
    lab.see(manager.isManagedSessionStarted() + " " + manager.selectList("ids"));
  }

  @Test
  void resourcesAreFoundAlike(Lab lab) {
    for (String name : List.of("dev/spoonbill/differential/api/ToolsTest.class", "no/such.file")) {
      lab.attempt(name, () -> Resources.getResourceAsFile(name).getName());
      lab.attempt(
          name,
          () -> {
            try (InputStream in = Resources.getResourceAsStream(name)) {
              return in.readNBytes(4);
            }
          });
    }
    lab.attempt("class", () -> Resources.classForName("java.lang.String"));
    lab.attempt("no class", () -> Resources.classForName("no.Such"));
  }
}
