package dev.spoonbill.it.weld;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.annotations.CacheNamespace;
import dev.spoonbill.annotations.Result;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.cache.impl.PerpetualCache;
import dev.spoonbill.cdi.Database;
import dev.spoonbill.cdi.Mapper;
import dev.spoonbill.cdi.SessionFactoryProvider;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.io.Resources;
import dev.spoonbill.it.contract.app.Warnings;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Intercepts;
import dev.spoonbill.plugin.Invocation;
import dev.spoonbill.plugin.Signature;
import dev.spoonbill.reflection.factory.DefaultObjectFactory;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.session.SqlSessionFactoryBuilder;
import dev.spoonbill.type.MappedTypes;
import dev.spoonbill.type.StringTypeHandler;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A component that asks for injections and gets none is reported once, with the remedy. */
class MissingInjectionTest {
  private static final String WARNING = "got no injection";
  private static final String INTO_THE_PRODUCER = "Inject it into the producer";

  @Dependent
  public static class Audit {}

  @Intercepts(
      @Signature(
          type = Executor.class,
          method = "flushStatements",
          args = {}))
  public abstract static class Passing implements Interceptor {
    @Override
    public Object intercept(Invocation call) throws Throwable {
      return call.proceed();
    }
  }

  @Intercepts(
      @Signature(
          type = Executor.class,
          method = "flushStatements",
          args = {}))
  @Dependent
  public static class ByField extends Passing {
    @Inject private Audit audit;
  }

  @Intercepts(
      @Signature(
          type = Executor.class,
          method = "flushStatements",
          args = {}))
  @ApplicationScoped
  public static class ByInheritedField extends ByField {}

  @Intercepts(
      @Signature(
          type = Executor.class,
          method = "flushStatements",
          args = {}))
  @Dependent
  public static class BySetter extends Passing {
    Audit audit;

    @Inject
    void setAudit(Audit audit) {
      this.audit = audit;
    }
  }

  /** No field shows whether its initializer has run. */
  @Intercepts(
      @Signature(
          type = Executor.class,
          method = "flushStatements",
          args = {}))
  @Dependent
  public static class KeepsNothing extends Passing {
    String neverSet;

    @Inject
    void register(Audit audit) {}
  }

  @Intercepts(
      @Signature(
          type = Executor.class,
          method = "flushStatements",
          args = {}))
  @Dependent
  public static class GetsANull extends Passing {
    @Inject Audit audit;
    @Inject Thread none;
  }

  @Dependent
  static class Nulls {
    @Produces
    Thread none() {
      return null;
    }
  }

  @Dependent
  @MappedTypes(StringBuilder.class)
  public static class Handler extends StringTypeHandler {
    @Inject Audit audit;
  }

  @Dependent
  public static class Making extends DefaultObjectFactory {
    @Inject Audit audit;
  }

  public static class Store extends PerpetualCache {
    @Inject Audit audit;

    public Store(String id) {
      super(id);
    }
  }

  @Mapper
  @CacheNamespace(implementation = Store.class)
  public interface Cached {}

  public static class Row {
    public String text;
  }

  @Mapper
  public interface Reading {
    @Select("select 'a' as text")
    @Result(property = "text", column = "text", typeHandler = Handler.class)
    Row row();
  }

  @Mapper
  public interface Binding {
    @Select(
        "<script>select <if test='true'>#{text,typeHandler=dev.spoonbill.it.weld.MissingInjectionTest$Handler}</if></script>")
    String echo(String text);
  }

  @Dependent
  static class FromAFile {
    @Produces
    @ApplicationScoped
    @SessionFactoryProvider
    SqlSessionFactory factory() throws IOException {
      return read();
    }
  }

  @Dependent
  static class FromCdi {
    @Produces
    @ApplicationScoped
    @SessionFactoryProvider
    SqlSessionFactory factory(@Any Instance<Interceptor> plugins, Handler handler, Audit audit)
        throws IOException {
      SqlSessionFactory factory = read();
      plugins.forEach(factory.getConfiguration()::addInterceptor);
      factory.getConfiguration().getTypeHandlerRegistry().register(handler);
      BySetter byHand = new BySetter();
      byHand.setAudit(audit);
      factory.getConfiguration().addInterceptor(byHand);
      return factory;
    }
  }

  @Dependent
  static class UsesBoth {
    @Inject SqlSessionFactory first;

    @Inject
    @Database("second")
    SqlSessionFactory second;
  }

  private static SqlSessionFactory read() throws IOException {
    return new SqlSessionFactoryBuilder().build(Resources.getResourceAsStream(App.CONFIG));
  }

  private static App start(String sections, Class<?>... beans) throws IOException {
    String file =
        """
        <configuration>
          <settings><setting name='logImpl' value='%s'/></settings>
          %s
          <environments default='first'>%s%s</environments>
        </configuration>"""
            .formatted(Warnings.class.getName(), sections, unpooled("first"), unpooled("second"));
    List<Class<?>> classes = new ArrayList<>(List.of(beans));
    classes.add(Audit.class);
    return new App(Map.of(App.CONFIG, file), classes.toArray(Class<?>[]::new));
  }

  /** Nothing would close the pool of a factory that a producer has built. */
  private static String unpooled(String id) {
    return App.environment(id).replace("POOLED", "UNPOOLED");
  }

  private static String plugins(Class<?>... types) {
    return Stream.of(types)
            .map(type -> "<plugin interceptor='" + type.getName() + "'/>")
            .reduce("<plugins>", String::concat)
        + "</plugins>";
  }

  private static String handlerAndObjectFactory() {
    return "<typeHandlers><typeHandler handler='%s'/></typeHandlers><objectFactory type='%s'/>"
        .formatted(Handler.class.getName(), Making.class.getName());
  }

  private static void assertWarned(Class<?> type, String member, String remedy) {
    assertThat(Warnings.about(type.getName() + " " + WARNING))
        .singleElement()
        .asString()
        .contains(" for " + member + ",", remedy);
  }

  @BeforeAll
  static void bindServices() throws Exception {
    Services.bind();
  }

  @BeforeEach
  void forgetWarnings() {
    Warnings.clear(WARNING);
  }

  @Test
  void aProducersFileGivesItsComponentsNoInjections() throws IOException {
    String sections =
        plugins(ByField.class, ByInheritedField.class, BySetter.class) + handlerAndObjectFactory();
    start(sections, FromAFile.class, ByField.class, Handler.class).close();

    assertWarned(ByField.class, "audit", INTO_THE_PRODUCER);
    assertWarned(ByInheritedField.class, "audit", INTO_THE_PRODUCER);
    assertWarned(BySetter.class, "setAudit()", INTO_THE_PRODUCER);
    assertWarned(Handler.class, "audit", INTO_THE_PRODUCER);
    assertWarned(Making.class, "audit", INTO_THE_PRODUCER);
  }

  @Test
  void whatAProducerTookFromCdiOrFilledByHandIsNotReported() throws IOException {
    try (App app =
        start(
            "",
            FromCdi.class,
            ByField.class,
            ByInheritedField.class,
            BySetter.class,
            KeepsNothing.class,
            GetsANull.class,
            Nulls.class,
            Handler.class,
            Reading.class)) {
      assertThat(app.get(SqlSessionFactory.class).getConfiguration().getInterceptors())
          .hasSize(6)
          .as("one is a client proxy")
          .anyMatch(plugin -> plugin.getClass().getSuperclass() == ByInheritedField.class);
      assertThat(app.get(Reading.class).row().text).isEqualTo("a");
    }
    assertThat(Warnings.about(WARNING)).isEmpty();
  }

  @Test
  void aClassThatIsNoBeanIsReportedOnceForAllEnvironments() throws IOException {
    start(plugins(ByField.class, KeepsNothing.class) + handlerAndObjectFactory(), UsesBoth.class)
        .close();

    assertWarned(ByField.class, "audit", "no CDI bean");
    assertWarned(KeepsNothing.class, "register()", "no CDI bean");
    assertWarned(Handler.class, "audit", "no CDI bean");
    assertWarned(Making.class, "audit", "no CDI bean");
  }

  @Test
  void beansThatTheConfigurationFileNamesAreNotReported() throws IOException {
    String sections =
        plugins(ByInheritedField.class, KeepsNothing.class) + handlerAndObjectFactory();
    try (App app =
        start(
            sections,
            ByInheritedField.class,
            KeepsNothing.class,
            Handler.class,
            Making.class,
            Reading.class,
            Binding.class)) {
      assertThat(app.get(Binding.class).echo("a")).isEqualTo("a");
    }
    assertThat(Warnings.about(WARNING)).isEmpty();
  }

  @Test
  void aHandlerThatOnlyAResultNamesIsReported() throws IOException {
    start("", Handler.class, Reading.class).close();

    assertWarned(Handler.class, "audit", "<typeHandlers>");
  }

  @Test
  void aHandlerThatOnlyDynamicSqlNamesIsReportedByItsFirstUse() throws IOException {
    try (App app = start("", Handler.class, Binding.class)) {
      app.get(Binding.class).echo("a");
    }

    assertWarned(Handler.class, "audit", "<typeHandlers>");
  }

  @Test
  void aCacheIsReported() throws IOException {
    start("", Cached.class).close();

    assertWarned(Store.class, "audit", "CDI.current()");
  }
}
