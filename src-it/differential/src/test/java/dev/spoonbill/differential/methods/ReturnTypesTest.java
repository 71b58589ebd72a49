package dev.spoonbill.differential.methods;

import static dev.spoonbill.differential.methods.Person.ALL;
import static dev.spoonbill.differential.methods.Person.IDS;
import static dev.spoonbill.differential.methods.Person.NONE;
import static dev.spoonbill.differential.methods.Person.ONE;
import static dev.spoonbill.differential.methods.Person.TOUCH;

import dev.spoonbill.annotations.Delete;
import dev.spoonbill.annotations.Flush;
import dev.spoonbill.annotations.MapKey;
import dev.spoonbill.annotations.ResultType;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.annotations.Update;
import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** How a method's return type, its own or an inherited one, shapes the result. */
@Differential
class ReturnTypesTest {
  interface Returns {
    @Select(ONE)
    Person one();

    @Select(ALL)
    Person tooMany();

    @Select(NONE)
    int missingPrimitive();

    @Select(NONE)
    Integer missingWrapper();

    @Select("select count(*) from person")
    boolean truth();

    @Select("select 'x'")
    char letter();

    @Select("select 1")
    Object anything();

    @Select(ONE)
    Optional<Person> present();

    @Select(NONE)
    Optional<Integer> absent();

    @Select(ALL)
    List<Person> list();

    @Select(ALL)
    Collection<Person> collection();

    @Select(NONE)
    Void boxedNothing();

    @Select(ONE)
    Iterable<Person> iterable();

    @Select(IDS)
    Set<Long> set();

    @Select(IDS)
    SortedSet<Integer> sorted();

    @Select(IDS)
    LinkedList<String> linked();

    @Select(IDS)
    Queue<Integer> queue();

    @Select("select name from person order by id")
    List<String> withNull();

    @Select("select X'01'")
    List<byte[]> blobs();

    @Select(ALL)
    Person[] array();

    @Select(IDS)
    int[] primitives();

    @Select(NONE)
    long[] noPrimitives();

    @Select(ONE)
    Map<String, Object> row();

    @Select(ONE)
    TreeMap<String, Object> sortedRow();

    @Select(ALL)
    List<Map<String, Object>> rows();

    @Select(ALL)
    @MapKey("id")
    Map<Integer, Person> keyed();

    @Select(ALL)
    @MapKey("name")
    HashMap<String, Person> keyedByNull();

    @Select(ALL)
    @MapKey("ID")
    Map<Integer, Map<String, Object>> keyedRows(RowBounds bounds);

    @Select(ALL)
    @MapKey("missing")
    Map<Integer, Person> keyedByNothing();

    @Select(ALL)
    @MapKey("id")
    List<Person> keyedList();

    @Select(ALL)
    Cursor<Person> cursor(RowBounds bounds);

    @Select(ALL)
    List<Person> page(RowBounds bounds);

    @Select(ONE)
    Person boundedOne(RowBounds bounds);

    @Select(ALL)
    @ResultType(Person.class)
    void handled(ResultHandler<Person> handler, RowBounds bounds);

    @Select(ALL)
    void handledWithNoType(ResultHandler<Person> handler);

    @Select(ALL)
    List<Person> handlerBesideAList(ResultHandler<Person> handler);

    @Select(NONE)
    void nothing();

    @Select(ONE)
    void nothingFromARow();

    @Select(ALL)
    List<Person> twoBounds(RowBounds a, RowBounds b);

    @Update(TOUCH)
    int count();

    @Update(TOUCH)
    Long longCount();

    @Update(TOUCH)
    boolean changed();

    @Delete("delete from person where false")
    Boolean unchanged();

    @Update(TOUCH)
    void silent();

    @Flush
    void flush();

    Person unbound();
  }

  @Test
  void resultsTakeTheReturnTypesForm(Lab lab) {
    Person.createTable(lab);
    Calls.each(lab, Returns.class);
  }

  interface Base<T, K> {
    @Select("select * from person where id = #{id}")
    T find(K id);

    @Select(ALL)
    List<T> list();

    @Select(ALL)
    T[] array();

    @Select(ONE)
    Optional<T> optional();

    @Select(ALL)
    @MapKey("id")
    Map<K, T> keyed();

    @Select(ONE)
    Object narrowed();

    @Select("select 1")
    int overridden();

    int inBase();

    int inMiddle();

    int inBoth();

    default T first(int... skipped) {
      return list().get(skipped.length);
    }
  }

  interface Middle<T> extends Base<T, Integer> {}

  interface Leaf extends Middle<Person> {
    @Override
    @Select(ONE)
    Person narrowed();

    @Override
    @Select("select 2")
    int overridden();

    default List<Person> list(String ignored) {
      return list().subList(0, 1);
    }

    default int throwing() throws IOException {
      throw new IOException();
    }
  }

  @Test
  void inheritedMethodsTakeTheSubtypesArguments(Lab lab) {
    Person.createTable(lab);
    lab.load(
        Base.class.getName(),
        "<select id='inBase' resultType='int'>select 1</select><select id='inBoth' resultType='int'>select 2</select>");
    lab.load(
        Middle.class.getName(),
        "<select id='inMiddle' resultType='int'>select 3</select><select id='inBoth' resultType='int'>select 4</select>");
    Calls.each(lab, Leaf.class);
  }

  interface Untyped extends Middle<Person> {
    Person one();

    List<Integer> many();

    Optional<String> maybe(int id);

    @MapKey("id")
    Map<Integer, Person> byId();

    long[] numbers();

    int write();

    void silent();

    void silentRows();

    @ResultType(Person.class)
    void handled(ResultHandler<Person> handler);
  }

  @Test
  void aSelectInXmlTakesItsResultTypeFromTheMethod(Lab lab) {
    Person.createTable(lab);
    lab.load(
        Untyped.class.getName(),
        """
        <select id="one">%s</select><select id="many">%s</select><select id="byId">%s</select>
        <select id="maybe">select name from person where id = #{id}</select><select id="numbers">%2$s</select>
        <select id="handled">%1$s</select><select id="inBase">select 7</select><select id="spare">select 1</select>
        <update id="write">delete from person where false</update><select id="silent">delete from person where false</select>
        <select id="silentRows">select 1</select>
        """
            .formatted(ONE, IDS, ALL));
    Calls.each(lab, Untyped.class);
    lab.fails(() -> lab.open().selectOne("spare"));
    lab.see(lab.configuration().getMappedStatement("write").getResultMaps().size());
  }
}
