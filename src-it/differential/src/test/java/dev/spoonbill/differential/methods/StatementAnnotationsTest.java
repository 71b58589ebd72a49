package dev.spoonbill.differential.methods;

import static dev.spoonbill.differential.methods.Person.ONE;
import static dev.spoonbill.differential.methods.Person.TOUCH;

import dev.spoonbill.annotations.Flush;
import dev.spoonbill.annotations.Insert;
import dev.spoonbill.annotations.Lang;
import dev.spoonbill.annotations.Options;
import dev.spoonbill.annotations.Param;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.annotations.SelectKey;
import dev.spoonbill.annotations.Update;
import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.executor.BatchResult;
import dev.spoonbill.mapping.ResultSetType;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.mapping.StatementType;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.SystemMetaObject;
import dev.spoonbill.scripting.defaults.RawLanguageDriver;
import dev.spoonbill.scripting.xmltags.XMLLanguageDriver;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.SqlSession;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The annotations that make a method a statement, and their mistakes. */
@Differential
class StatementAnnotationsTest {
  interface Annotated {
    @Insert("insert into person(name) values (#{name})")
    @Options(useGeneratedKeys = true, keyProperty = "id", keyColumn = "id", timeout = 4)
    int generated(Person person);

    @Insert("insert into person(name) values (#{name})")
    @Options(keyProperty = "id")
    int optionsHideTheSetting(Person person);

    @Insert("insert into person values (#{p.id}, 'k')")
    @SelectKey(
        statement = {"select", "40"},
        keyProperty = "p.id",
        before = true,
        resultType = int.class)
    int selected(@Param("p") Person person);

    @Update(TOUCH)
    @SelectKey(
        statement = "select 5 a, 'n' b",
        keyProperty = "id,name",
        keyColumn = "A,B",
        before = false,
        resultType = Map.class,
        databaseId = "h2")
    @SelectKey(statement = "wrong", keyProperty = "id", before = true, resultType = int.class)
    int selectedAfter(Person person);

    @Select(value = "select 1", databaseId = "h2")
    @Select("select 2")
    @Options(fetchSize = 3, databaseId = "h2")
    @Options(fetchSize = 4)
    int forThisDatabase();

    @Select(value = "select 1", databaseId = "db2")
    @Select("select 2")
    @Options(fetchSize = 3, databaseId = "db2")
    int forAnyDatabase();

    @Select("select 1")
    @Options(
        statementType = StatementType.STATEMENT,
        resultSetType = ResultSetType.SCROLL_INSENSITIVE,
        flushCache = Options.FlushCachePolicy.TRUE)
    int plain();

    @Select("select #{a} + 1")
    @Lang(RawLanguageDriver.class)
    int raw(int a);

    @Select("select ID from person where id in (#{ids})")
    @Lang(InLists.class)
    List<Integer> language(@Param("ids") List<Integer> ids);
  }

  /** Expands a list in parentheses, as many applications' own drivers do. */
  public static class InLists extends XMLLanguageDriver {
    @Override
    public SqlSource createSqlSource(Configuration configuration, String script, Class<?> type) {
      String loop = "(<foreach collection='$1' item='_each' separator=','>#{_each}</foreach>)";
      return super.createSqlSource(
          configuration,
          "<script>" + script.replaceAll("\\(#\\{(\\w+)}\\)", loop) + "</script>",
          type);
    }
  }

  @Test
  void annotationsSetOptionsKeysAndLanguage(Lab lab) {
    Person.createTable(lab);
    lab.watch("setQueryTimeout", "setFetchSize", "createStatement");
    lab.configuration().setDatabaseId("h2");
    lab.configuration().setUseGeneratedKeys(true);
    Calls.each(lab, Annotated.class);
  }

  interface TwoKinds {
    @Select(ONE)
    @Update(TOUCH)
    int run();
  }

  interface Foreign {
    @Select(value = ONE, databaseId = "db2")
    int run();
  }

  interface BrokenScript {
    @Select("<script>1 < 2</script>")
    int run();
  }

  interface DynamicRaw {
    @Select("${a}")
    @Lang(RawLanguageDriver.class)
    int run();
  }

  interface TextCount {
    @Update(TOUCH)
    String run();
  }

  @Test
  void mistakesAreRefused(Lab lab) {
    Person.createTable(lab);
    Stream.of(TwoKinds.class, Foreign.class, BrokenScript.class, DynamicRaw.class)
        .forEach(type -> lab.fails(() -> lab.mapper(type)));
    lab.see(lab.configuration().getMapperRegistry().getMappers().size());
    lab.fails(() -> lab.open().getMapper(Annotated.class));
    lab.attempt("text", () -> lab.mapper(TextCount.class).run());
    lab.fails(() -> lab.configuration().addMapper(TextCount.class));
  }

  interface Overloaded {
    @Select("select 1")
    int same();

    int same(int a);
  }

  interface BothAnnotated {
    @Select("select 2")
    int twice();

    @Select("select 3")
    int twice(int a);
  }

  interface Twice {
    @Select("select 1")
    int run();
  }

  @Test
  void oneIdHasOneStatement(Lab lab) {
    lab.see(lab.mapper(Overloaded.class).same(1));
    lab.fails(() -> lab.mapper(BothAnnotated.class));
    lab.attempt(
        "XML and annotation",
        () -> {
          lab.load(Twice.class.getName(), "<select id='run' resultType='int'>select 2</select>");
          return lab.mapper(Twice.class).run();
        });
  }

  interface Batched {
    @Update(TOUCH)
    int count();

    @Update(TOUCH)
    boolean changed();

    @Flush
    List<BatchResult> flush();
  }

  @Test
  void flushSendsTheBatch(Lab lab) {
    Person.createTable(lab);
    lab.configuration().setDefaultExecutorType(ExecutorType.BATCH);
    Batched mapper = lab.mapper(Batched.class);
    lab.see(List.of(mapper.count(), mapper.count(), mapper.changed()));
    lab.see(mapper.flush().stream().map(BatchResult::getUpdateCounts).toList());
    MetaObject handler = SystemMetaObject.forObject(Proxy.getInvocationHandler(mapper));
    lab.see(
        List.of(
            handler.getValue("mapperInterface"),
            handler.getValue("sqlSession") instanceof SqlSession));
  }
}
