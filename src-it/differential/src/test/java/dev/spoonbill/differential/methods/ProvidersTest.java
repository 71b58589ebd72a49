package dev.spoonbill.differential.methods;

import dev.spoonbill.annotations.DeleteProvider;
import dev.spoonbill.annotations.InsertProvider;
import dev.spoonbill.annotations.Lang;
import dev.spoonbill.annotations.Options;
import dev.spoonbill.annotations.Param;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.annotations.SelectProvider;
import dev.spoonbill.annotations.UpdateProvider;
import dev.spoonbill.builder.annotation.ProviderContext;
import dev.spoonbill.builder.annotation.ProviderMethodResolver;
import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.scripting.defaults.RawLanguageDriver;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@Differential
class ProvidersTest {
  public static class Sql implements ProviderMethodResolver {
    public String instance() {
      return "select 'instance'";
    }

    public static StringBuilder builder() {
      return new StringBuilder("select 'builder'");
    }

    public static String lone(Integer id) {
      return "select concat(#{x}, " + id + ")";
    }

    public static String primitive(int id) {
      return "select " + id;
    }

    public static String bean(ProviderContext context, Person person) {
      return "select concat(#{name}, '" + person.name + context.getDatabaseId() + "')";
    }

    public static String map(Map<String, Object> values) {
      return "select '" + new TreeSet<>(values.keySet()) + "'";
    }

    public static String mapAndContext(Map<String, Object> values, ProviderContext context) {
      return map(values);
    }

    public static String object(Object value) {
      return "select '" + value.getClass().getSimpleName() + "'";
    }

    public static String byName(@Param("b") String second, ProviderContext context, int a) {
      return "select concat(#{a}, '" + second + a + "')";
    }

    public static String some(String b) {
      return "select '" + b + "'";
    }

    public static String list(List<Integer> ids) {
      return "select " + ids.size();
    }

    public static String script() {
      return "<script>select 1<foreach collection='list' item='x'>+ #{x}</foreach></script>";
    }

    public static String text() {
      return "select '${b}'";
    }

    public static String context(ProviderContext context) {
      return "select '"
          + context.getMapperType().getSimpleName()
          + context.getMapperMethod().getName()
          + "'";
    }

    public static String failing() {
      throw new IllegalStateException();
    }

    public static String nothing() {
      return null;
    }

    public static String resolved() {
      return "select 'resolved'";
    }

    public static String insert() {
      return "insert into person(name) values (#{name})";
    }

    public static String update() {
      return "update person set name = name";
    }
  }

  public static class Fallback {
    public static String provideSql() {
      return "select 'fallback'";
    }
  }

  interface Inherited {
    @SelectProvider(type = Sql.class, method = "context")
    String inherited();
  }

  interface Provided extends Inherited {
    @SelectProvider(type = Sql.class, method = "instance")
    String instance(int ignored);

    @SelectProvider(value = Sql.class, method = "builder")
    String builder();

    @SelectProvider(type = Sql.class, method = "lone")
    String lone(int x);

    @SelectProvider(type = Sql.class, method = "lone")
    String loneNull(Long x);

    @SelectProvider(type = Sql.class, method = "lone")
    String loneOfAnotherType(String x);

    @SelectProvider(type = Sql.class, method = "lone")
    String loneOfNone();

    @SelectProvider(type = Sql.class, method = "lone")
    String loneFromAMap(Map<String, Object> values);

    @SelectProvider(type = Sql.class, method = "primitive")
    String primitive(@Param("id") int x);

    @SelectProvider(type = Sql.class, method = "primitive")
    String otherName(@Param("other") int x);

    @SelectProvider(type = Sql.class, method = "bean")
    String bean(Person person);

    @SelectProvider(type = Sql.class, method = "map")
    String map(int a, String b);

    @SelectProvider(type = Sql.class, method = "map")
    String namedMap(@Param("values") Map<String, Object> values);

    @SelectProvider(type = Sql.class, method = "mapAndContext")
    String mapAndContext(List<Integer> ids);

    @SelectProvider(type = Sql.class, method = "object")
    String object(@Param("value") int a);

    @SelectProvider(type = Sql.class, method = "byName")
    String byName(int a, String b);

    @SelectProvider(type = Sql.class, method = "byName")
    String tooFew(int a);

    @SelectProvider(type = Sql.class, method = "some")
    String some(int a, String b);

    @SelectProvider(type = Sql.class, method = "list")
    String list(List<Integer> ids);

    @SelectProvider(type = Sql.class, method = "script")
    String script(List<Integer> ids);

    @SelectProvider(type = Sql.class, method = "text")
    String text(int a, String b);

    @SelectProvider(type = Sql.class, method = "text")
    @Lang(RawLanguageDriver.class)
    String raw(String b);

    @SelectProvider(type = Sql.class, method = "failing")
    String failing();

    @SelectProvider(type = Sql.class, method = "nothing")
    String nothing();

    @SelectProvider(Sql.class)
    String resolved();

    @SelectProvider(Fallback.class)
    String fallback();

    @SelectProvider
    String byDefault();

    @SelectProvider(type = Sql.class, method = "builder", databaseId = "h2")
    @Select("wrong")
    String forThisDatabase();

    @InsertProvider(Sql.class)
    @Options(useGeneratedKeys = true, keyProperty = "id")
    int insert(Person person);

    @UpdateProvider(Sql.class)
    int update();

    @DeleteProvider(type = Sql.class, method = "update")
    int delete();
  }

  @Test
  void providersGetTheArgumentsThatTheyAskFor(Lab lab) {
    Person.createTable(lab);
    lab.configuration().setDatabaseId("h2");
    lab.configuration().setDefaultSqlProviderType(Fallback.class);
    Calls.each(lab, Provided.class);
  }

  interface NoType {
    @SelectProvider
    String run();
  }

  interface TwoTypes {
    @SelectProvider(value = Sql.class, type = Fallback.class)
    String run();
  }

  interface NoMethod {
    @SelectProvider(type = Sql.class, method = "missing")
    String run();
  }

  interface Unresolved {
    @SelectProvider(Sql.class)
    String run();
  }

  @Test
  void aProviderThatCannotBeFoundIsRefused(Lab lab) {
    Stream.of(NoType.class, TwoTypes.class, NoMethod.class, Unresolved.class)
        .forEach(type -> lab.fails(() -> lab.mapper(type)));
  }

  /** What a query builder hands over: finished SQL, and the values that it names. */
  public record Built(String sql, Map<String, Object> parameters, List<Person> records) {
    public static String provideSql(Built built) {
      return built.sql;
    }

    public static String unwrap(Map<String, Object> arguments) {
      return (String) arguments.get("param1");
    }
  }

  interface Builders {
    @SelectProvider(Built.class)
    <T> List<Map<String, T>> select(Built built);

    @InsertProvider(Built.class)
    int insert(Built built);

    @InsertProvider(type = Built.class, method = "unwrap")
    @Options(useGeneratedKeys = true, keyProperty = "records.id")
    int insertAll(String sql, @Param("records") List<Person> records);
  }

  @Test
  void aQueryBuilderPassesSqlAndValues(Lab lab) {
    Person.createTable(lab);
    Builders mapper = lab.mapper(Builders.class);
    List<Person> people = List.of(Person.named("cy"), Person.named(null));
    String insert =
        "insert into person(name) values (#{records[0].name,jdbcType=VARCHAR}), (#{records[1].name,jdbcType=VARCHAR})";
    lab.see(mapper.insert(new Built(insert, Map.of(), people)));
    lab.see(List.of(mapper.insertAll(insert, people), people));
    String select =
        "select * from person where id > #{parameters.p1,jdbcType=INTEGER} and name like #{parameters.p2}";
    lab.see(mapper.select(new Built(select, Map.of("p1", 1, "p2", "%"), people)));
    lab.see(mapper.select(new Built(select, Map.of("p1", 4L, "p2", 'c'), people)));
  }
}
