package dev.spoonbill.internal.config;

import static dev.spoonbill.internal.config.Configs.build;
import static dev.spoonbill.internal.config.Configs.property;
import static dev.spoonbill.internal.config.Configs.refused;
import static dev.spoonbill.internal.config.Configs.setting;
import static dev.spoonbill.internal.config.Configs.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.builder.xml.XMLConfigBuilder;
import dev.spoonbill.datasource.unpooled.UnpooledDataSource;
import dev.spoonbill.exceptions.PersistenceException;
import dev.spoonbill.executor.Executor;
import dev.spoonbill.internal.config.shop.Item;
import dev.spoonbill.internal.config.shop.ItemHandler;
import dev.spoonbill.internal.config.shop.ItemMapper;
import dev.spoonbill.io.Resources;
import dev.spoonbill.mapping.Environment;
import dev.spoonbill.plugin.Interceptor;
import dev.spoonbill.plugin.Intercepts;
import dev.spoonbill.plugin.Invocation;
import dev.spoonbill.plugin.Signature;
import dev.spoonbill.reflection.DefaultReflectorFactory;
import dev.spoonbill.reflection.factory.DefaultObjectFactory;
import dev.spoonbill.reflection.wrapper.DefaultObjectWrapperFactory;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.session.SqlSessionFactory;
import dev.spoonbill.session.SqlSessionFactoryBuilder;
import dev.spoonbill.transaction.jdbc.JdbcTransactionFactory;
import dev.spoonbill.type.EnumOrdinalTypeHandler;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.NStringTypeHandler;
import dev.spoonbill.type.StringTypeHandler;
import dev.spoonbill.type.TypeAliasRegistry;
import dev.spoonbill.type.TypeHandlerRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationFileTest {
  private static final String SHOP = "<package name='" + Item.class.getPackageName() + "'/>";
  private static final String PLUGIN =
      "<plugins><plugin interceptor='"
          + Recorder.class.getName()
          + "'>"
          + property("a", " b ")
          + "</plugin></plugins>";
  private static final String FACTORY =
      "<objectFactory type='"
          + Creator.class.getName()
          + "'>"
          + property("c", "")
          + "</objectFactory>";
  private static final String H2 =
      Configs.environment(
          "JDBC", "UNPOOLED", property("driver", "org.h2.Driver"), property("url", "jdbc:h2:mem:"));

  @Intercepts(@Signature(type = Executor.class, method = "commit", args = boolean.class))
  public static class Recorder implements Interceptor {
    Properties given;

    @Override
    public void setProperties(Properties properties) {
      given = properties;
    }

    @Override
    public Object intercept(Invocation invocation) throws Throwable {
      return invocation.proceed();
    }
  }

  public static class Creator extends DefaultObjectFactory {
    private static final long serialVersionUID = 1L;
    Properties given;

    @Override
    public void setProperties(Properties properties) {
      given = properties;
    }
  }

  public static class Wrappers extends DefaultObjectWrapperFactory {}

  public static class Reflectors extends DefaultReflectorFactory {}

  public static class Custom extends Configuration {}

  @Test
  void createsPluginsAndFactoriesWithTheirProperties() {
    Configuration configuration =
        build(
            "<reflectorFactory type='" + Reflectors.class.getName() + "'/>",
            PLUGIN,
            FACTORY,
            "<objectWrapperFactory type='" + Wrappers.class.getName() + "'/>");
    assertThat(((Recorder) configuration.getInterceptors().get(0)).given)
        .isEqualTo(Map.of("a", " b "));
    assertThat(((Creator) configuration.getObjectFactory()).given).isEqualTo(Map.of("c", ""));
    assertThat(configuration.getObjectWrapperFactory()).isInstanceOf(Wrappers.class);
    assertThat(configuration.getReflectorFactory()).isInstanceOf(Reflectors.class);
  }

  @Test
  void aContainerCanSupplyTheInstances() {
    Recorder plugin = new Recorder();
    ItemHandler handler = new ItemHandler();
    Configuration configuration =
        Configs.applied(
            ConfigurationFile.read(
                    stream(PLUGIN, FACTORY, "<typeHandlers>" + SHOP + "</typeHandlers>"))
                .withInstances(Map.of(Recorder.class, plugin, ItemHandler.class, handler)::get),
            null);
    assertThat(configuration.getInterceptors()).containsExactly(plugin);
    assertThat(plugin.given).containsKey("a");
    assertThat(configuration.getTypeHandlerRegistry().getTypeHandler(Item.class)).isSameAs(handler);
    assertThat(configuration.getObjectFactory()).isInstanceOf(Creator.class);
  }

  @Test
  void registersAliasesByClassAndPackage() {
    TypeAliasRegistry aliases =
        build(
                "<typeAliases>",
                SHOP,
                "<typeAlias type=' java.util.Random '/><typeAlias alias='Id' type='java.util.UUID'/>",
                "</typeAliases>")
            .getTypeAliasRegistry();
    assertThat(aliases.getTypeAliases())
        .containsAllEntriesOf(
            Map.of("article", Item.class, "random", Random.class, "id", UUID.class));
    refused(2, "<typeAliases><typeAlias alias='string' type='java.util.UUID'/></typeAliases>")
        .hasMessageContaining("java.lang.String");
    refused(2, "<typeAliases><typeAlias type='absent.Type'/></typeAliases>")
        .hasMessageContaining("no class absent.Type");
  }

  @Test
  void registersHandlersInEachForm() {
    TypeHandlerRegistry handlers =
        build(
                "<typeHandlers>",
                "<typeHandler handler='" + ItemHandler.class.getName() + "'/>",
                "<typeHandler handler='org.apache.ibatis.type.EnumOrdinalTypeHandler' javaType='java.lang.Thread$State'/>",
                "<typeHandler handler='org.apache.ibatis.type.NStringTypeHandler' javaType='string' jdbcType='CHAR'/>",
                "</typeHandlers>")
            .getTypeHandlerRegistry();
    assertThat(handlers.getTypeHandler(Item.class)).isInstanceOf(ItemHandler.class);
    assertThat(handlers.getTypeHandler(Thread.State.class))
        .isInstanceOf(EnumOrdinalTypeHandler.class);
    assertThat(handlers.getTypeHandler(String.class, JdbcType.CHAR))
        .isInstanceOf(NStringTypeHandler.class);
    assertThat(handlers.getTypeHandler(String.class)).isInstanceOf(StringTypeHandler.class);
  }

  @Test
  void loadsMappersInEachForm(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.xml"),
        "<mapper namespace='a'><select id='one' resultType='int'>select <include refid='b.n'/></select></mapper>");
    Path second =
        Files.writeString(
            folder.resolve("b.xml"), "<mapper namespace='b'><sql id='n'>${number}</sql></mapper>");
    withClassPath(
        folder,
        () -> {
          for (String listed :
              List.of(SHOP, "<mapper class='" + ItemMapper.class.getName() + "'/>")) {
            SqlSessionFactory factory =
                new SqlSessionFactoryBuilder()
                    .build(
                        stream(
                            "<mappers><mapper resource='a.xml'/><mapper url='"
                                + second.toUri()
                                + "'/>"
                                + listed
                                + "</mappers>",
                            H2,
                            "<properties>" + property("number", "1") + "</properties>"));
            try (SqlSession session = factory.openSession()) {
              assertThat(session.<Integer>selectOne("a.one")).isEqualTo(1);
              assertThat(session.getMapper(ItemMapper.class).seven()).isEqualTo(7);
            }
          }
        });
  }

  @Test
  void errorsNameTheRealFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("app.xml"), Configs.file("  <setings/>"));
    Files.writeString(
        folder.resolve("broken.xml"), "<mapper namespace='a'>\n<sql id='x'>a < b</sql></mapper>");
    withClassPath(
        folder,
        () -> {
          String expected =
              "app.xml:2:3: <configuration> cannot contain <setings>. Did you mean settings?";
          assertThatThrownBy(
                  () ->
                      new SqlSessionFactoryBuilder()
                          .build(Resources.getResourceAsStream("app.xml")))
              .hasMessage(expected);
          assertThatThrownBy(
                  () ->
                      new SqlSessionFactoryBuilder()
                          .build(Resources.getResourceAsReader("app.xml")))
              .hasMessage(expected);
          assertThatThrownBy(() -> ConfigurationFile.read("app.xml")).hasMessage(expected);
          assertThatThrownBy(() -> build("<mappers><mapper resource='broken.xml'/></mappers>"))
              .hasMessageStartingWith("broken.xml:2:15: ");
        });
  }

  @Test
  void aWrongShapeIsRefusedAtItsPlace() {
    refused(2, "<mappers><mapper resorce='a.xml'/></mappers>")
        .hasMessageContaining("Did you mean resource?");
    refused(2, "<mappers><mapper resource='a.xml' class='B'/></mappers>")
        .hasMessageContaining("exactly one");
    refused(2, "<mappers><mapper class='java.lang.String'/></mappers>")
        .hasMessageContaining("no interface");
    refused(2, "<properties resource='a' url='b'/>").hasMessageContaining("not both");
    refused(2, "<settings><setting name='cacheEnabled'/></settings>")
        .hasMessageContaining("needs the attribute value");
    refused(3, "<settings/>", "<settings/>").hasMessageContaining("at configuration:2:1");
    refused(3, "<properties>", "  password=hunter2</properties>")
        .hasMessageContaining(":3:3: <properties> cannot contain text")
        .hasMessageNotContaining("hunter2");
    refused(2, "<environments default='a'><environment id='a'/></environments>")
        .hasMessageContaining("needs a <transactionManager>");
    refused(2, "<plugins><plugin interceptor='" + Interceptor.class.getName() + "'/></plugins>")
        .hasMessageContaining("concrete class");
    assertThatThrownBy(() -> new XMLConfigBuilder(new StringReader("<mapper/>")))
        .isInstanceOf(BuilderException.class)
        .hasMessageContaining("starts with <configuration>");
    assertThatThrownBy(() -> new SqlSessionFactoryBuilder().build((InputStream) null))
        .isExactlyInstanceOf(PersistenceException.class)
        .hasMessageContaining("null");
  }

  @Test
  void aFrameworkCanPrepareTheConfigurationFirst() {
    XMLConfigBuilder builder =
        new XMLConfigBuilder(
            Custom.class, stream(setting("logPrefix", "${p}")), "", new Properties());
    Environment own =
        new Environment("own", new JdbcTransactionFactory(), new UnpooledDataSource());
    builder.getConfiguration().setEnvironment(own);
    builder.getConfiguration().getVariables().setProperty("p", "x");
    Configuration configuration = builder.parse();
    assertThat(configuration).isInstanceOf(Custom.class).isSameAs(builder.getConfiguration());
    assertThat(configuration.getEnvironment()).isSameAs(own);
    assertThat(configuration.getLogPrefix()).isEqualTo("x");
    assertThatThrownBy(builder::parse).isInstanceOf(BuilderException.class);
  }

  @Test
  void theBuilderClosesItsInputWhetherOrNotItSucceeds() {
    StringReader good = new StringReader(Configs.file(H2));
    StringReader bad = new StringReader("<");
    assertThat(
            new SqlSessionFactoryBuilder()
                .build(good, "main")
                .getConfiguration()
                .getEnvironment()
                .getId())
        .isEqualTo("main");
    assertThatThrownBy(() -> new SqlSessionFactoryBuilder().build(bad, new Properties()))
        .isInstanceOf(PersistenceException.class);
    assertThatThrownBy(good::ready).isInstanceOf(IOException.class);
    assertThatThrownBy(bad::ready).isInstanceOf(IOException.class);
  }

  private static void withClassPath(Path folder, Runnable work) throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Resources.setDefaultClassLoader(loader);
      work.run();
    } finally {
      Resources.setDefaultClassLoader(null);
    }
  }
}
