package dev.spoonbill.cache;

import static dev.spoonbill.cache.Grid.property;
import static dev.spoonbill.datasource.Fixtures.properties;
import static dev.spoonbill.datasource.Fixtures.stackTraceOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.spoonbill.annotations.CacheNamespace;
import dev.spoonbill.annotations.Property;
import dev.spoonbill.annotations.Select;
import dev.spoonbill.builder.xml.XMLMapperBuilder;
import dev.spoonbill.cache.decorators.FifoCache;
import dev.spoonbill.cache.decorators.LoggingCache;
import dev.spoonbill.cache.impl.PerpetualCache;
import dev.spoonbill.internal.cache.CacheChanges;
import dev.spoonbill.internal.cache.CacheClock;
import dev.spoonbill.internal.cache.cluster.ClusterShutdown;
import dev.spoonbill.session.Configuration;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.cache.Caching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;

class JCacheSettingsTest {
  @RegisterExtension final Grid grid = new Grid();
  private final Grid.Node node = grid.new Node();

  @CacheNamespace(
      implementation = JCache.class,
      properties = {
        @Property(name = "provider", value = "dev.spoonbill.cache.MapProvider"),
        @Property(name = "uri", value = "${grid}")
      })
  interface Annotated {
    @Select("select name from item")
    String name();
  }

  @CacheNamespace(implementation = JCache.class, size = 10)
  interface Sized {}

  @CacheNamespace(implementation = JCache.class, eviction = FifoCache.class)
  interface Evicting {}

  @Test
  void theAnnotationChoosesItToo() {
    node.configuration.setVariables(properties("grid", node.uri.toString()));
    node.configuration.addMapper(Annotated.class);
    String statement = Annotated.class.getName() + ".name";
    node.select(statement, null);
    grid.run("update item set name = 'ink'");
    assertThat(node.<String>select(statement, null)).isEqualTo("pen");
    assertThat(grid.entries).hasSize(2);
    assertThatThrownBy(() -> node.configuration.addMapper(Sized.class))
        .hasMessageContaining("does not take size");
    assertThatThrownBy(() -> node.configuration.addMapper(Evicting.class))
        .hasMessageContaining("does not take eviction");
  }

  @ParameterizedTest
  @CsvSource({
    "size, 1024, does not take size",
    "eviction, LRU, does not take eviction",
    "blocking, true, does not take blocking",
    "readOnly, true, does not take readOnly",
    "flushInterval, -1, must be at least 0"
  })
  void anAttributeWithoutEffectIsRefused(String name, String value, String complaint) {
    assertThatThrownBy(() -> grid.node(name + "='" + value + "'"))
        .hasMessageContainingAll("shop.xml:1:", complaint);
  }

  @ParameterizedTest
  @CsvSource({
    "cachename, x, Did you mean cacheName?",
    "cacheName, ' ', empty cacheName",
    "cacheName, absent, needs a cache named absent",
    "cacheName, numbered, defined for java.lang.Long",
    "provider, no.Such, could not load the provider no.Such",
    "uri, grid://ann:hunter22@grid/a b, malformed uri",
    "uri, grid://ann:hunter22@grid, could not open its CacheManager"
  })
  void aBadPropertyFailsAtStartUp(String name, String value, String complaint) {
    Throwable failure =
        catchThrowable(() -> node.load("shop", node.cache("", property(name, value))));
    assertThat(failure).hasMessageContainingAll("shop.xml:1:", complaint);
    assertThat(stackTraceOf(failure)).doesNotContain("hunter22");
  }

  @Test
  void aFailedStartClosesTheManagerUnlessItIsInUse() {
    String absent = property("cacheName", "absent");
    assertThatThrownBy(() -> node.load("shop", node.cache("", absent)))
        .hasMessageContaining("absent");
    assertThat(node.link.closed).isTrue();
    Grid.Node busy = grid.node();
    assertThatThrownBy(() -> busy.load("more", busy.cache("", absent)))
        .hasMessageContaining("absent");
    assertThat(busy.link.closed).isFalse();
  }

  @Test
  void theProvidersOwnPropertiesReachItOrAreRefused() {
    node.load("shop", node.cache("", property("provider.zone", "north")));
    assertThat(node.link.properties).isEqualTo(properties("zone", "north"));
    assertThatThrownBy(() -> node.load("more", node.cache("", property("provider.zone", "south"))))
        .hasMessageContaining("provider.zone, but the CacheManager for its uri is already open");
  }

  public static class ServersProvider extends MapProvider {
    @Override
    public ClassLoader getDefaultClassLoader() {
      return ClassLoader.getPlatformClassLoader();
    }
  }

  @Test
  void theManagerOfAServersProviderStaysOpenAtShutdown() {
    String cache = node.cache("", property("provider", ServersProvider.class.getName()));
    node.load("shop", cache);
    ClusterShutdown.release(node.configuration.getCaches().stream());
    assertThat(node.link.calls).hasValue(1);
    assertThat(node.link.closed).isFalse();
  }

  @Test
  void noProviderOrSeveralNeedAChoice() throws Exception {
    try (URLClassLoader application = new URLClassLoader(new URL[0], getClass().getClassLoader())) {
      Runnable start = () -> Loaders.with(application, () -> new JCache("shop", null, null));
      assertThatThrownBy(start::run).hasMessageContaining("finds no JCache provider");
      Caching.getCachingProvider(MapProvider.class.getName(), application);
      Caching.getCachingProvider(ServersProvider.class.getName(), application);
      assertThatThrownBy(start::run).hasMessageContainingAll("several", "ServersProvider");
    }
  }

  @Test
  void anApplicationsOwnAliasOfThatNameWins() {
    node.configuration.getTypeAliasRegistry().registerAlias("JCache", PerpetualCache.class);
    node.load("shop", "<cache type='JCACHE'/>");
    node.name();
    assertThat(node.configuration.getCache("shop").getSize()).isEqualTo(1);
    assertThat(grid.entries).isEmpty();
  }

  @Test
  void aDecoratorAroundItIsRefused() {
    Cache wrapped = new LoggingCache(grid.node().configuration.getCache("shop"));
    assertThatThrownBy(() -> new CacheChanges(new CacheClock(), 0).get(wrapped, new CacheKey()))
        .hasMessageContaining("Remove the decorator");
  }

  public static class Start implements Consumer<String> {
    @Override
    public void accept(String cache) {
      Configuration configuration = new Configuration();
      StringReader xml = new StringReader("<mapper namespace='shop'>" + cache + "</mapper>");
      new XMLMapperBuilder(xml, configuration, "shop.xml", configuration.getSqlFragments()).parse();
      configuration.getCache("shop").clear();
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void withoutTheApiOnlyThisTypeFails() throws Exception {
    URL[] path =
        Stream.of(JCache.class, Start.class, ClassWriter.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Consumer<String> start =
          (Consumer<String>) bare.loadClass(Start.class.getName()).getConstructor().newInstance();
      Loaders.with(bare, () -> start.accept("<cache/>"));
      assertThatThrownBy(() -> Loaders.with(bare, () -> start.accept("<cache type='JCACHE'/>")))
          .hasMessageContainingAll("shop.xml:1:", "Add javax.cache:cache-api");
    }
  }
}
