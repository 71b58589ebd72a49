package dev.spoonbill.it.weld;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.annotations.Select;
import dev.spoonbill.cdi.Database;
import dev.spoonbill.cdi.Mapper;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.it.weld.scanned.ByPackage;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Intercepts;
import dev.spoonbill.plugin.Invocation;
import dev.spoonbill.plugin.Signature;
import dev.spoonbill.reflection.factory.DefaultObjectFactory;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import dev.spoonbill.type.StringTypeHandler;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Which factories and mappers an application gets from its configuration file. */
class InjectionTest {
  @BeforeAll
  static void bindServices() throws Exception {
    Services.bind();
  }

  @AfterEach
  void clearSettings() {
    System.clearProperty("spoonbill.environment");
    System.clearProperty("test.database");
  }

  private static String configuration(String sections) {
    return "<configuration><environments default='main'>"
        + App.environment("main")
        + App.environment("audit")
        + App.environment("${test.database}").replaceFirst("id='.*'", "id='external'")
        + "</environments>"
        + sections
        + "</configuration>";
  }

  private static App start(String sections, Class<?>... classes) throws IOException {
    return new App(Map.of(App.CONFIG, configuration(sections)), classes);
  }

  public interface Asking<T> {
    @Select("select lower(database())")
    T database();
  }

  @Mapper
  public interface Where extends Asking<String> {}

  @Mapper
  @Database("audit")
  public interface AuditOnly {
    @Select("select lower(database())")
    String database();
  }

  @Mapper
  public interface Base {
    @Select("select 'base'")
    String name();
  }

  @Mapper
  public interface Derived extends Base {}

  @Dependent
  static class Client {
    @Inject Asking<String> byGenericSupertype;
    @Inject AuditOnly auditOnly;
    @Inject Base base;
    @Inject @Any Instance<Where> lookUp;
    final Where audit;

    @Inject
    Client(@Database("audit") Where audit) {
      this.audit = audit;
    }
  }

  @Test
  void mappersComeFromTheEnvironmentThatIsNamed() throws Exception {
    try (App app = start("", Client.class, Where.class, Derived.class)) {
      Client client = app.get(Client.class);
      assertThat(client.byGenericSupertype.database()).isEqualTo("main");
      assertThat(client.audit.database()).isEqualTo("audit");
      assertThat(client.auditOnly.database()).isEqualTo("audit");
      assertThat(client.lookUp.select(Database.Literal.of("main")).get().database())
          .isEqualTo("main");
      assertThat(client.base).isNotInstanceOf(Derived.class);
      Configuration main = app.get(SqlSessionFactory.class).getConfiguration();
      assertThat(main.hasMapper(Derived.class)).as("added though nothing injects it").isTrue();
      assertThat(main.hasMapper(AuditOnly.class)).isFalse();
    }
  }

  @Test
  void settingsChooseTheEnvironmentAndFillPlaceholdersButNeverReachAMapper() throws Exception {
    System.setProperty("spoonbill.environment", "external");
    System.setProperty("test.database", "elsewhere");
    try (App app = start("", Where.class)) {
      assertThat(app.get(Where.class).database()).isEqualTo("elsewhere");
      assertThat(app.get(SqlSessionFactory.class).getConfiguration().getVariables())
          .doesNotContainKey("test.database");
    }
  }

  @Dependent
  static class Misspelt {
    @Inject
    @Database("audti")
    SqlSession session;
  }

  @Test
  void anUnknownEnvironmentNamesWhoAskedForIt() {
    assertThatThrownBy(() -> start("", Misspelt.class))
        .hasMessageContainingAll(
            "Misspelt.session", "no environment audti", App.CONFIG, "Did you mean audit");
    System.setProperty("spoonbill.environment", "nowhere");
    assertThatThrownBy(() -> start("", Where.class))
        .hasMessageContainingAll("spoonbill.environment", "no environment nowhere");
  }

  public interface ByClass {
    @Select("select 'class'")
    String how();
  }

  public interface ByFile {
    String how();
  }

  @Test
  void mappersThatMybatisConfigListsAreBeans() throws Exception {
    String listed =
        "<mappers><mapper class='%s'/><mapper resource='by-file.xml'/><package name='%s'/></mappers>"
            .formatted(ByClass.class.getName(), ByPackage.class.getPackageName());
    String mapper =
        "<mapper namespace='%s'><select id='how' resultType='string'>select 'file'</select></mapper>"
            .formatted(ByFile.class.getName());
    try (App app =
        new App(
            Map.of("mybatis-config.xml", configuration(listed), "by-file.xml", mapper),
            Motto.class)) {
      assertThat(app.get(ByClass.class).how()).isEqualTo("class");
      assertThat(app.get(ByFile.class).how()).isEqualTo("file");
      assertThat(app.get(ByPackage.class).how()).isEqualTo("package");
    }
  }

  @Test
  void withNoFileTheServersDefaultDataSourceIsManaged() throws Exception {
    try (App app = new App(Map.of(), Where.class)) {
      assertThat(app.get(Where.class).database()).isEqualTo("notes");
      assertThat(
              app.get(SqlSessionFactory.class)
                  .getConfiguration()
                  .getEnvironment()
                  .getTransactionFactory())
          .isInstanceOf(ManagedTransactionFactory.class);
    }
  }

  @Dependent
  static class OwnWhere implements Where {
    @Inject
    @Database("main")
    Where real;

    @Override
    public String database() {
      return "own " + real.database();
    }
  }

  @Test
  void theApplicationsOwnBeanWins() throws Exception {
    try (App app = start("", OwnWhere.class, Where.class)) {
      assertThat(app.get(Where.class).database()).isEqualTo("own main");
    }
  }

  @ApplicationScoped
  static class Motto {
    String text() {
      return "injected";
    }
  }

  @ApplicationScoped
  @Intercepts(@Signature(type = Executor.class, method = "commit", args = boolean.class))
  public static class Recorder implements Interceptor {
    private final List<String> seen = new ArrayList<>();
    @Inject Motto motto;
    @Inject Where circular;

    List<String> seen() {
      return seen;
    }

    @Override
    public Object intercept(Invocation invocation) throws Throwable {
      seen.add(motto.text());
      return invocation.proceed();
    }
  }

  @Dependent
  public static class Suffixing extends StringTypeHandler {
    private final Motto motto;

    @Inject
    Suffixing(Motto motto) {
      this.motto = motto;
    }

    @Override
    public String getNullableResult(ResultSet rows, String column) throws SQLException {
      return rows.getString(column) + " " + motto.text();
    }
  }

  @Dependent
  public static class Making extends DefaultObjectFactory {
    private static final long serialVersionUID = 1L;
    @Inject transient Motto motto;
  }

  @Test
  void pluginsTypeHandlersAndObjectFactoriesGetTheirInjections() throws Exception {
    String sections =
        """
        <plugins><plugin interceptor='%s'/></plugins>
        <typeHandlers><typeHandler javaType='string' jdbcType='VARCHAR' handler='%s'/></typeHandlers>
        <objectFactory type='%s'/>
        """
            .formatted(Recorder.class.getName(), Suffixing.class.getName(), Making.class.getName());
    try (App app =
        start(sections, Where.class, Motto.class, Recorder.class, Suffixing.class, Making.class)) {
      assertThat(app.get(Where.class).database()).isEqualTo("main injected");
      assertThat(app.get(Recorder.class).seen()).containsExactly("injected");
      Making making =
          (Making) app.get(SqlSessionFactory.class).getConfiguration().getObjectFactory();
      assertThat(making.motto.text()).isEqualTo("injected");
    }
  }

  @Test
  void aPoolFromTheFileClosesWithTheApplication() throws Exception {
    try (Connection observer = DriverManager.getConnection("jdbc:h2:mem:main")) {
      try (App app = start("", Where.class)) {
        app.get(Where.class).database();
        assertThat(otherConnections(observer)).isEqualTo(1);
      }
      assertThat(otherConnections(observer)).isZero();
    }
  }

  private static int otherConnections(Connection observer) throws SQLException {
    ResultSet rows =
        observer
            .createStatement()
            .executeQuery("select count(*) - 1 from information_schema.sessions");
    rows.next();
    return rows.getInt(1);
  }
}
