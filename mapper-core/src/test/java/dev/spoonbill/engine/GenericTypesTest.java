package dev.spoonbill.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.annotations.Arg;
import dev.spoonbill.annotations.Insert;
import dev.spoonbill.annotations.MapKey;
import dev.spoonbill.annotations.Options;
import dev.spoonbill.annotations.Param;
import dev.spoonbill.annotations.Result;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.annotations.SelectKey;
import dev.spoonbill.annotations.SelectProvider;
import dev.spoonbill.annotations.Update;
import dev.spoonbill.builder.xml.XMLMapperBuilder;
import dev.spoonbill.datasource.Warnings;
import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import dev.spoonbill.executor.statement.StatementHandler;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.mapping.StatementType;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Intercepts;
import dev.spoonbill.plugin.Invocation;
import dev.spoonbill.plugin.Signature;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactoryBuilder;
import dev.spoonbill.transaction.jdbc.JdbcTransactionFactory;
import dev.spoonbill.type.BaseTypeHandler;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.TypeHandlerRegistry;
import dev.spoonbill.validation.ValidationMode;
import dev.spoonbill.validation.Validator;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Handlers and keys follow generic types, whether or not a plugin sees the parameter mappings. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class GenericTypesTest {
  private static final String TELLING =
      ",typeHandler=dev.spoonbill.engine.GenericTypesTest$Telling}";
  private static final String STRINGS = "java.util.List<java.lang.String>";

  // These hold nothing, so only a declared type can choose their handler.
  private static final Box<String> WORD = new Box<>(null);
  private static final Box<Integer> COUNT = new Box<>(null);

  private final boolean plugin;
  private final Configuration configuration =
      new Configuration(
          new Environment(
              "test",
              new JdbcTransactionFactory(),
              new UnpooledDataSource("org.h2.Driver", "jdbc:h2:mem:", "", "")));
  private final TypeHandlerRegistry registry = configuration.getTypeHandlerRegistry();
  private SqlSession session;

  GenericTypesTest(boolean plugin) {
    this.plugin = plugin;
  }

  record Box<T>(T content) {}

  record Tally<T>(String name, T amount) {}

  static class Holder<T> {
    T value;

    Holder() {}

    Holder(T value) {
      this.value = value;
    }
  }

  static class Cart {
    Box<String> note = WORD;
    List<Box<Integer>> counts = List.of(COUNT);
    Holder<Box<String>> held = new Holder<>(WORD);
    Tally<Integer> tally;
    List<Holder<Integer>> lines;
  }

  static class Shelf {
    Map<String, Box<String>> byName = Map.of("k", WORD);
    Map<String, Object> any = Map.of("k", 6);
    int[] sizes = {5};
    Box<Long> total;

    @SuppressWarnings("unchecked") // Java creates no generic array.
    Box<Integer>[] row = (Box<Integer>[]) new Box<?>[] {COUNT};
  }

  static class Outer extends Holder<Holder<Entity<String>>> {}

  static class Special extends Entity<String> {}

  static class Key {
    int id;
  }

  static class Item extends Key {
    String name;
  }

  static class Entity<K> {
    K id;
  }

  /** Writes its own name, and reads a value that holds its name. */
  abstract static class Naming<T> extends BaseTypeHandler<T> {
    abstract T read();

    String name() {
      return getClass().getSimpleName();
    }

    @Override
    public void setNonNullParameter(PreparedStatement ps, int i, T value, JdbcType type)
        throws SQLException {
      ps.setString(i, name());
    }

    @Override
    public T getNullableResult(ResultSet rows, String column) {
      return read();
    }

    @Override
    public T getNullableResult(ResultSet rows, int column) {
      return read();
    }

    @Override
    public T getNullableResult(CallableStatement call, int column) {
      return read();
    }
  }

  abstract static class Boxing<T> extends Naming<Box<T>> {}

  static class Words extends Boxing<String> {
    @Override
    Box<String> read() {
      return new Box<>("word");
    }
  }

  static class Counts extends Boxing<Integer> {
    @Override
    Box<Integer> read() {
      return new Box<>(7);
    }
  }

  static class Keys extends Naming<Key> {
    @Override
    Key read() {
      return new Key();
    }
  }

  static class Specials extends Keys {}

  public static class Telling extends Naming<Object> {
    private final Type type;

    public Telling(Type type) {
      this.type = type;
    }

    @Override
    String name() {
      return type.getTypeName();
    }

    @Override
    Object read() {
      return List.of(name());
    }
  }

  @Intercepts(
      @Signature(type = StatementHandler.class, method = "parameterize", args = Statement.class))
  static class DoNothing implements Interceptor {
    @Override
    public Object intercept(Invocation invocation) throws Throwable {
      return invocation.proceed();
    }
  }

  interface Base<T> {
    @Select("select concat(#{it}, '')")
    String inherited(@Param("it") T it);

    @Select("select 'x'")
    T inheritedResult();
  }

  interface Parameters extends Base<Box<String>> {
    @Select("select concat(#{a}, #{param2})")
    String named(@Param("a") Box<String> a, @Param("b") Box<Integer> b);

    @Select("select concat(#{any}, '')")
    String lone(Box<String> box);

    @Select("select concat(#{value}, '')")
    String wrapped(Holder<Box<String>> holder);

    @Select("select concat(#{c.note}, #{c.counts[0]}, #{c.held.value})")
    String untyped(Map<String, Object> values);

    @Select("select concat(#{m.k}, #{m[k]})")
    String inMap(@Param("m") Map<String, Box<String>> boxes);

    @Select("select concat(#{a}, #{b})")
    String undeclared(Map<String, Object> values);

    @Select(
        """
        <script>select concat(
          <foreach collection="words" item="it">#{it},</foreach>
          <foreach collection="cart.counts" item="it">${"''"}, #{it},</foreach>
          <foreach collection="nested" item="row"><foreach collection="row" item="it">#{it},</foreach></foreach>
          <foreach collection="map" index="key" item="it">#{key}, #{it.value},</foreach>
          <bind name="bound" value="cart.note"/>#{bound})</script>""")
    String loops(
        @Param("words") List<Box<String>> words,
        @Param("cart") Object cart,
        @Param("nested") List<Box<String>[]> nested,
        @Param("map") Map<Box<Integer>, Holder<Box<String>>> map);

    @SelectProvider(type = Parameters.class, method = "sql")
    String provided(@Param("a") Box<String> a);

    static String sql() {
      return "select concat(#{a}, '')";
    }

    @Select("select concat(#{a}, '')")
    String unhandled(@Param("a") Box<Long> a);

    @Select("select concat(#{byName[k]}, #{row[0]}, #{sizes[0]}, #{any[k]})")
    String elements(Shelf shelf);

    @Select("select concat(#{a" + TELLING + ", ' ', #{b" + TELLING + ")")
    String told(@Param("a") List<String> a, @Param("b") Object b);

    @Select("select concat(#{a}, '')")
    String list(@Param("a") List<String> a);

    @Select("select concat(#{m.k" + TELLING + ", '')")
    String toldEntry(@Param("m") Map<String, Object> values);

    @Select("select concat(#{a,typeHandler=dev.spoonbill.type.EnumOrdinalTypeHandler}, '')")
    String ordinal(@Param("a") Comparable<?> a);

    @Select("select concat(#{value.value}, '')")
    String nested(Outer outer);

    @Select("select concat(#{id}, #{name})")
    String subclass(Item item);

    @Update("{#{h.value,mode=OUT,jdbcType=VARCHAR} = call upper('x')}")
    @Options(statementType = StatementType.CALLABLE)
    void out(@Param("h") Holder<Box<String>> holder);
  }

  interface Results {
    @Select("select 'all' name, cast(3 as bigint) amount")
    Optional<Tally<Integer>> tally();

    @Select("select 'all' name, cast(3 as bigint) amount")
    @MapKey("name")
    Map<String, Tally<String>> tallies();

    @Select("select 'all' n, 3 a")
    @Arg(column = "n")
    @Arg(column = "a")
    Tally<Box<String>> arguments();

    @Select("select 1 \"value\"")
    List<Holder<Box<String>>> automatic();

    @Select("select 1 v")
    @Result(property = "value", column = "v")
    Holder<Box<String>> mapped();

    @Select("select 1 v")
    @Result(property = "value", column = "v", typeHandler = Telling.class)
    Holder<List<String>> told();

    @Select("select random_uuid() \"value\"")
    Holder<UUID> driversOwn();

    @Select("select 1 id, 'bolt' name")
    Item subclass();

    @Select("select 1 id, 'bolt' name")
    Key superclass();

    @Select("select 1 total")
    Shelf mismatched();

    @Select("select 1 \"value\"")
    Holder<Box<Long>> mismatchedVariable();

    Cart joined();
  }

  interface Inserts {
    @Update("create table item(id bigint auto_increment primary key, name varchar(20))")
    void create();

    @Insert("insert into item(name) values (#{value.name})")
    @Options(useGeneratedKeys = true, keyProperty = "value.id")
    void generic(Holder<Item> holder);

    @Insert("insert into item(name) values (#{h.value.name})")
    @Options(useGeneratedKeys = true, keyProperty = "h.value.id")
    void untyped(@Param("h") Holder<Object> holder);

    @Insert(
        "<script>insert into item(name) values <foreach collection='list' separator=','>('x')</foreach></script>")
    @Options(useGeneratedKeys = true, keyProperty = "id")
    void entities(List<Entity<String>> entities);

    @Insert("insert into item(name) values (#{value.id})")
    @SelectKey(
        statement = "select 1",
        keyProperty = "value.id",
        before = true,
        resultType = Box.class)
    void selected(Holder<Entity<Box<String>>> holder);
  }

  @BeforeEach
  void register() {
    registry.register(Words.class);
    registry.register(Counts.class);
    if (plugin) {
      configuration.addInterceptor(new DoNothing());
    }
  }

  @AfterEach
  void close() {
    session.close();
  }

  private <T> T open(Class<T> mapper, ExecutorType type) {
    if (!configuration.hasMapper(mapper)) {
      configuration.addMapper(mapper);
    }
    session = new SqlSessionFactoryBuilder().build(configuration).openSession(type);
    return session.getMapper(mapper);
  }

  private Parameters parameters() {
    return open(Parameters.class, ExecutorType.SIMPLE);
  }

  private Results results() {
    String xml =
        """
        <mapper namespace="dev.spoonbill.engine.GenericTypesTest$Results">
          <resultMap id="line" type="dev.spoonbill.engine.GenericTypesTest$Holder">
            <id property="value" column="amount"/>
          </resultMap>
          <resultMap id="cart" type="dev.spoonbill.engine.GenericTypesTest$Cart">
            <id property="held.value" column="name"/>
            <association property="tally" autoMapping="true"/>
            <collection property="lines" resultMap="line"/>
          </resultMap>
          <select id="joined" resultMap="cart">select 'all' name, cast(3 as bigint) amount</select>
        </mapper>""";
    new XMLMapperBuilder(
            new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
            configuration,
            "results.xml",
            configuration.getSqlFragments())
        .parse();
    return open(Results.class, ExecutorType.SIMPLE);
  }

  @Test
  void theMethodsDeclaredTypeChoosesTheHandler() {
    Parameters mapper = parameters();
    assertThat(mapper.named(WORD, COUNT)).isEqualTo("WordsCounts");
    assertThat(mapper.lone(WORD)).isEqualTo("Words");
    assertThat(mapper.wrapped(new Holder<>(WORD))).isEqualTo("Words");
    assertThat(mapper.inMap(Map.of("k", WORD))).isEqualTo("WordsWords");
    assertThat(mapper.provided(WORD)).isEqualTo("Words");
    assertThat(mapper.inherited(WORD)).isEqualTo("Words");
    assertThat(mapper.inheritedResult()).isEqualTo(new Box<>("word"));
  }

  @Test
  void whereNothingIsDeclaredTheObjectsDecide() {
    Parameters mapper = parameters();
    assertThat(mapper.untyped(Map.of("c", new Cart()))).isEqualTo("WordsCountsWords");
    assertThat(mapper.undeclared(Map.of("a", new Box<>("x"), "b", new Box<>(1))))
        .isEqualTo("WordsCounts");
    assertThat(mapper.undeclared(Map.of("a", new Box<>(1), "b", new Box<>("x"))))
        .isEqualTo("CountsWords");
  }

  @Test
  @SuppressWarnings("unchecked") // Java creates no generic array.
  void aVariableHasTheTypeOfWhatItWasTakenFrom() {
    Box<String>[] row = (Box<String>[]) new Box<?>[] {WORD};
    assertThat(
            parameters()
                .loops(
                    List.of(WORD),
                    new Cart(),
                    List.<Box<String>[]>of(row),
                    Map.of(COUNT, new Holder<>(WORD))))
        .isEqualTo("WordsCountsWordsCountsWordsWords");
  }

  @Test
  void whereNoHandlerFitsTheTypeArgumentsTheLastOneIsUsed() {
    configuration.addMapper(Parameters.class);
    Results mapper = results();
    assertThat(session.getMapper(Parameters.class).unhandled(new Box<>(1L))).isEqualTo("Counts");
    assertThat(mapper.mismatched().total).isEqualTo(new Box<>(7));
    // A type variable is read by the driver unless a handler fits.
    assertThat(mapper.mismatchedVariable()).extracting("value").isEqualTo(1);
  }

  @Test
  void aHandlerForOtherTypeArgumentsGivesOneWarning() {
    // Validation has a warning of its own about this mapper.
    configuration.setValidation(ValidationMode.OFF);
    try (Warnings warnings = new Warnings()) {
      Parameters mapper = parameters();
      mapper.unhandled(new Box<>(1L));
      registry.register(Keys.class);
      mapper.unhandled(new Box<>(1L));
      assertThat(warnings.lines())
          .singleElement()
          .asString()
          .contains("Box<java.lang.Long> has no", "Box<java.lang.Integer> is used", "Register one");
    }
  }

  @Test
  void anElementOfABeansMapOrArrayHasItsOwnType() {
    assertThat(parameters().elements(new Shelf())).isEqualTo("WordsCounts56");
  }

  @Test
  void aCopyOfAStatementUnderANewIdKeepsItsTypes() {
    results();
    MappedStatement original =
        configuration.getMappedStatement(Results.class.getName() + ".mapped");
    MappedStatement inline =
        configuration.getMappedStatement(Results.class.getName() + ".automatic");
    for (MappedStatement.Builder copy :
        List.of(
            copy("source", original, original.getSqlSource()),
            copy("parameters", original, original::getBoundSql)
                .parameterMap(original.getParameterMap()),
            copy("results", inline, inline::getBoundSql))) {
      MappedStatement statement = copy.build();
      configuration.addMappedStatement(statement);
      Holder<Object> holder = session.selectOne(statement.getId());
      assertThat(holder.value).as(statement.getId()).isEqualTo(new Box<>("word"));
    }
  }

  private MappedStatement.Builder copy(String name, MappedStatement original, SqlSource source) {
    return new MappedStatement.Builder(
            configuration, "copy." + name, source, original.getSqlCommandType())
        .resultMaps(original.getResultMaps());
  }

  @Test
  void theRawClassesHandlerServesTheOtherTypeArguments() {
    registry.register((Type) Box.class, null, new Keys());
    Parameters mapper = parameters();
    assertThat(mapper.unhandled(new Box<>(1L))).isEqualTo("Keys");
    assertThat(mapper.named(WORD, COUNT)).isEqualTo("WordsCounts");
  }

  @Test
  void aSubclassesOwnHandlerWinsOverThatOfTheDeclaredType() {
    registry.register(Entity.class, Keys.class);
    registry.register(Special.class, Specials.class);
    Parameters mapper = parameters();
    Outer outer = new Outer();
    outer.value = new Holder<>(new Entity<>());
    assertThat(mapper.nested(outer)).isEqualTo("Keys");
    outer.value = new Holder<>(new Special());
    assertThat(mapper.nested(outer)).isEqualTo("Specials");
  }

  @Test
  void aHandlersConstructorGetsTheFullType() {
    registry.register(List.class, Telling.class);
    Parameters mapper = parameters();
    assertThat(mapper.told(List.of("x"), 1L)).isEqualTo(STRINGS + " java.lang.Long");
    assertThat(mapper.list(List.of("x"))).isEqualTo(STRINGS);
    assertThat(mapper.toldEntry(Map.of("k", 1))).isEqualTo("java.lang.Integer");
    assertThat(mapper.ordinal(ExecutorType.BATCH)).isEqualTo("2");
  }

  @Test
  void anOutParameterIsReadAsItsDeclaredType() {
    Holder<Box<String>> holder = new Holder<>();
    parameters().out(holder);
    assertThat(holder.value).isEqualTo(new Box<>("word"));
  }

  @Test
  void theReturnTypesArgumentsReachPropertiesAndConstructors() {
    Results mapper = results();
    assertThat(mapper.tally()).contains(new Tally<>("all", 3));
    assertThat(mapper.tallies()).containsEntry("all", new Tally<>("all", "3"));
    assertThat(mapper.arguments().amount()).isEqualTo(new Box<>("word"));
    assertThat(mapper.automatic().get(0).value).isEqualTo(new Box<>("word"));
    assertThat(mapper.mapped().value).isEqualTo(new Box<>("word"));
    assertThat(mapper.told().value).containsExactly(STRINGS);
    assertThat(mapper.driversOwn().value).isInstanceOf(UUID.class);
  }

  @Test
  void aPropertysTypeArgumentsReachItsNestedResultMap() {
    Cart cart = results().joined();
    assertThat(cart.held.value).isEqualTo(new Box<>("word"));
    assertThat(cart.tally).isEqualTo(new Tally<>("all", 3));
    assertThat(cart.lines).extracting(line -> (Object) line.value).containsExactly(3);
  }

  @Test
  void theHandlerOfASuperclassDoesNotStandForASubclassesProperties() {
    registry.register(Keys.class);
    configuration.addMapper(Parameters.class);
    Results mapper = results();
    Item item = mapper.subclass();
    assertThat(item.name).isEqualTo("bolt");
    assertThat(mapper.superclass().id).isZero();
    assertThat(session.getMapper(Parameters.class).subclass(item)).isEqualTo("Keysbolt");
  }

  @Test
  void aKeyIsSetThroughAGenericPropertyInABatch() {
    Inserts mapper = open(Inserts.class, ExecutorType.BATCH);
    mapper.create();
    session.flushStatements();
    List<Item> items = List.of(new Item(), new Item(), new Item());
    Map<String, Object> map = new HashMap<>();
    mapper.generic(new Holder<>(items.get(0)));
    mapper.generic(new Holder<>(items.get(1)));
    mapper.untyped(new Holder<>(items.get(2)));
    mapper.untyped(new Holder<>(map));
    session.flushStatements();
    assertThat(items).extracting(item -> item.id).containsExactly(1, 2, 3);
    assertThat(map).containsEntry("id", 4L);
    assertThat(Validator.check(configuration)).isEmpty();
  }

  @Test
  void aKeyIsReadAsItsDeclaredType() {
    Inserts mapper = open(Inserts.class, ExecutorType.SIMPLE);
    mapper.create();
    List<Entity<String>> entities = List.of(new Entity<>(), new Entity<>());
    mapper.entities(entities);
    assertThat(entities).extracting(entity -> (Object) entity.id).containsExactly("1", "2");
    Entity<Box<String>> entity = new Entity<>();
    mapper.selected(new Holder<>(entity));
    assertThat(entity.id).isEqualTo(new Box<>("word"));
  }
}
