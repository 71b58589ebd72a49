package dev.spoonbill.differential.methods;

import static dev.spoonbill.differential.harness.HookPlugin.nameOf;

import dev.spoonbill.builder.SqlSourceBuilder;
import dev.spoonbill.builder.StaticSqlSource;
import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.HookPlugin;
import dev.spoonbill.differential.harness.HookPlugin.Hook;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.executor.statement.BaseStatementHandler;
import dev.spoonbill.executor.statement.RoutingStatementHandler;
import dev.spoonbill.mapping.BoundSql;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.mapping.ParameterMapping;
import dev.spoonbill.mapping.SqlSource;
import dev.spoonbill.plugin.Invocation;
import dev.spoonbill.plugin.Plugin;
import dev.spoonbill.reflection.MetaObject;
import dev.spoonbill.reflection.SystemMetaObject;
import dev.spoonbill.scripting.defaults.RawSqlSource;
import dev.spoonbill.scripting.xmltags.XMLLanguageDriver;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.ExecutorType;
import dev.spoonbill.session.SqlSession;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Differential
class PluginsTest {
  private static void plug(Lab lab, String methods, Hook hook) {
    lab.configuration().addInterceptor(new HookPlugin(methods, hook));
  }

  private static SqlSession open(Lab lab, String type) {
    Person.createTable(lab);
    lab.alias(Person.class);
    lab.load(
        """
        <select id="find" resultType="Person">select * from person where id >= #{id}</select>
        <select id="call" resultType="int" statementType="CALLABLE">call 1</select>
        <select id="plain" resultType="int" statementType="STATEMENT">select 1</select>
        <resultMap id="outer" type="map"><collection property="inner" javaType="list" column="id" select="find"/></resultMap>
        <select id="nested" resultMap="outer">select id from person where id in (2, 3) order by id</select>
        <insert id="add"><selectKey keyProperty="id" resultType="int" order="BEFORE">select 10 + length(#{name})</selectKey>
          insert into person values (#{id}, #{name})</insert>
        <insert id="addAll"><bind name="mark" value="'!'"/>insert into person(name) values
          <foreach collection="list" item="p" index="i" separator=",">(concat(#{p.name}, #{p.id}, #{i}, #{mark}
            <foreach collection="{1, 2}" item="n">, #{n}, #{p.name}</foreach>))</foreach></insert>
        """);
    return lab.open(ExecutorType.valueOf(type));
  }

  private static void work(Lab lab, SqlSession session) {
    lab.attempt(
        "add",
        () ->
            List.of(
                session.insert("add", Person.named("cy")),
                session.insert("add", Person.named("dee"))));
    lab.attempt(
        "addAll", () -> session.insert("addAll", List.of(Person.named("e"), Person.named("f"))));
    for (String id : List.of("find", "find", "nested", "call", "plain")) {
      lab.attempt(id, () -> session.selectList(id, 3));
    }
    lab.attempt("cursor", () -> session.selectCursor("find", 1).iterator().next());
    lab.attempt(
        "end",
        () -> {
          session.commit();
          session.rollback();
          session.close();
          return null;
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"SIMPLE", "BATCH"})
  void pluginsSeeTheSameCallsInTheSameOrder(String type, Lab lab) {
    plug(
        lab, ".*", call -> lab.see("inner " + nameOf(call) + call.getMethod().getParameterCount()));
    plug(
        lab,
        ".*(update|prepare)",
        call -> lab.see("outer " + Proxy.isProxyClass(call.getTarget().getClass())));
    work(lab, open(lab, type));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SIMPLE", "BATCH"})
  void aTenantPluginRewritesTheSqlAndAddsAParameter(String type, Lab lab) {
    plug(
        lab,
        ".*prepare",
        call -> {
          MetaObject handler = SystemMetaObject.forObject(call.getTarget());
          MappedStatement statement =
              (MappedStatement) handler.getValue("delegate.mappedStatement");
          BoundSql bound = (BoundSql) handler.getValue("delegate.boundSql");
          lab.see(statement.getId());
          if (statement.getId().equals("lab.find")) {
            handler.setValue("delegate.boundSql.sql", bound.getSql() + " and id <> ?");
            List<ParameterMapping> mappings = new ArrayList<>(bound.getParameterMappings());
            mappings.add(
                new ParameterMapping.Builder(
                        statement.getConfiguration(), "tenant.id", Object.class)
                    .build());
            handler.setValue("delegate.boundSql.parameterMappings", mappings);
            bound.setAdditionalParameter("tenant.id", 12);
          }
        });
    work(lab, open(lab, type));
  }

  @Test
  void aPagingPluginReachesTheHandlersByTheirClasses(Lab lab) {
    plug(
        lab,
        ".*prepare",
        call -> {
          RoutingStatementHandler routing = (RoutingStatementHandler) call.getTarget();
          Field field = routing.getClass().getDeclaredField("delegate");
          field.setAccessible(true);
          BaseStatementHandler delegate = (BaseStatementHandler) field.get(routing);
          lab.see(
              List.of(
                  delegate.getClass(),
                  delegate
                      .getClass()
                      .getSuperclass()
                      .getDeclaredField("mappedStatement")
                      .getType()));
          MetaObject handler = SystemMetaObject.forObject(delegate);
          for (String path :
              List.of(
                  "configuration",
                  "executor",
                  "objectFactory",
                  "typeHandlerRegistry",
                  "rowBounds.limit",
                  "parameterHandler",
                  "resultSetHandler")) {
            lab.see(handler.getValue(path) != null);
          }
        });
    work(lab, open(lab, "SIMPLE"));
  }

  @Test
  void anEncryptionPluginChangesValuesBeforeTheyAreBound(Lab lab) {
    plug(
        lab,
        ".*setParameters",
        call -> {
          MetaObject handler = SystemMetaObject.forObject(call.getTarget());
          BoundSql bound = (BoundSql) handler.getValue("boundSql");
          lab.see(
              bound.getParameterMappings().stream()
                  .map(each -> each.getProperty() + " " + each.getJavaType())
                  .toList());
          lab.see(new TreeSet<>(bound.getAdditionalParameters().keySet()));
          Stream.concat(
                  bound.getAdditionalParameters().values().stream(),
                  Stream.ofNullable(bound.getParameterObject()))
              .filter(Person.class::isInstance)
              .forEach(person -> ((Person) person).name += "*");
          if (bound.getParameterObject() instanceof Integer) {
            handler.setValue("parameterObject", 2);
          }
        });
    work(lab, open(lab, "SIMPLE"));
  }

  private static void swapSource(Lab lab, Function<MappedStatement, SqlSource> source) {
    plug(
        lab,
        "Executor.query",
        call -> {
          MappedStatement old = (MappedStatement) call.getArgs()[0];
          if (old.getId().equals("lab.find")) {
            call.getArgs()[0] =
                new MappedStatement.Builder(
                        old.getConfiguration(),
                        old.getId(),
                        source.apply(old),
                        old.getSqlCommandType())
                    .resultMaps(old.getResultMaps())
                    .parameterMap(old.getParameterMap())
                    .cache(old.getCache())
                    .useCache(old.isUseCache())
                    .build();
          }
        });
  }

  @Test
  void aPluginBuildsItsOwnStatement(Lab lab) {
    swapSource(
        lab,
        old ->
            parameter -> {
              BoundSql bound = old.getBoundSql(parameter);
              return new BoundSql(
                  old.getConfiguration(),
                  bound.getSql() + " limit 1",
                  bound.getParameterMappings(),
                  parameter);
            });
    work(lab, open(lab, "SIMPLE"));
  }

  @Test
  void anAuditPluginChangesTheParameterOrRefuses(Lab lab) {
    plug(
        lab,
        "Executor.update",
        call -> {
          if (!(call.getArgs()[1] instanceof Person person)) {
            throw new UnsupportedOperationException();
          }
          call.getArgs()[1] = Person.named(person.name + " by me");
        });
    plug(
        lab,
        ".*handleOutputParameters",
        call -> {
          throw new SQLException();
        });
    plug(
        lab,
        ".*handleCursorResultSets",
        call -> {
          throw new IOException();
        });
    work(lab, open(lab, "SIMPLE"));
  }

  @Test
  void aGenericMapperReplacesTheSourceOfALoadedStatement(Lab lab) {
    SqlSession session = open(lab, "SIMPLE");
    Configuration configuration = lab.configuration();
    String sql = "select * from person where id = #{id}";

    for (SqlSource source :
        List.of(
            new XMLLanguageDriver()
                .createSqlSource(
                    configuration,
                    "<script>" + sql + "<if test='id > 0'>or false</if></script>",
                    null),
            new RawSqlSource(configuration, sql, Integer.class),
            new RawSqlSource(configuration, sql, null) {
              @Override
              public BoundSql getBoundSql(Object parameter) {
                return new BoundSql(configuration, "select 9 id", List.of(), parameter);
              }
            },
            new SqlSourceBuilder(configuration).parse(sql, Integer.class, new HashMap<>()),
            new StaticSqlSource(configuration, "select 8 id"))) {
      SystemMetaObject.forObject(configuration.getMappedStatement("find"))
          .setValue("sqlSource", source);
      session.clearCache();
      lab.attempt("source", () -> session.selectList("find", 1));
    }
  }

  @Test
  void aPluginWithoutFittingSignaturesIsRefused(Lab lab) {
    lab.fails(() -> Plugin.wrap("target", Invocation::proceed));
    lab.see(Plugin.wrap("target", new HookPlugin("", call -> {})));
  }
}
