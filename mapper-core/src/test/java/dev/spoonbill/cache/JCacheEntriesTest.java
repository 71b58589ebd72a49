package dev.spoonbill.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.mapping.Environment;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.SqlSession;
import java.io.Serializable;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class JCacheEntriesTest {
  // Version 1. Later releases must read these bytes, or miss them under another key.
  private static final String GENERATION_KEY = "spoonbill:generation:shop";
  private static final String GENERATION = "0000019000000000" + "0123456789abcdef0123456789abcdef";
  private static final String KEY =
      "spoonbill:1:shop:5631f4c63da9033b8f940014f983959c1beab8b63bb133ca2845e7e235e3762c";
  private static final String LIST_OF_OLD =
      "aced0005737200136a6176612e7574696c2e41727261794c6973747881d21d99c7619d030001490004"
          + "73697a657870000000017704000000017400036f6c6478";

  private static Configuration lazyConfiguration;

  @RegisterExtension final Grid grid = new Grid();
  private final Grid.Node node = grid.node();

  private void store(String key, String hex) {
    grid.entries.put(key, HexFormat.of().parseHex(hex));
  }

  @Test
  void version1IsRead() {
    store(GENERATION_KEY, GENERATION);
    store(KEY, "01" + GENERATION + LIST_OF_OLD);
    assertThat(node.name()).isEqualTo("old");
  }

  @Test
  void version1IsWritten() {
    store(GENERATION_KEY, GENERATION);
    grid.run("update item set name = 'old'");
    node.name();
    assertThat(grid.entries).containsOnlyKeys(GENERATION_KEY, KEY);
    assertThat(HexFormat.of().formatHex((byte[]) grid.entries.get(KEY)))
        .isEqualTo("01" + GENERATION + LIST_OF_OLD);
  }

  @Test
  void anythingElseIsAMiss() {
    for (String entry :
        new String[] {"", "01", "02" + GENERATION + LIST_OF_OLD, "01" + GENERATION + "aced00"}) {
      store(GENERATION_KEY, GENERATION);
      store(KEY, entry);
      assertThat(node.name()).isEqualTo("pen");
    }
    assertThat(grid.warnings.lines()).singleElement().asString().contains("counts as a miss");
    store(KEY, "01" + GENERATION + LIST_OF_OLD);
    grid.entries.put(GENERATION_KEY, "text");
    assertThat(node.name()).isEqualTo("pen");
  }

  @Test
  void environmentsDoNotShareEntries() {
    Grid.Node other = grid.node();
    Environment same = other.configuration.getEnvironment();
    other.configuration.setEnvironment(
        new Environment("audit", same.getTransactionFactory(), same.getDataSource()));
    node.name();
    grid.run("update item set name = 'ink'");
    assertThat(other.name()).isEqualTo("ink");
    assertThat(node.name()).isEqualTo("pen");
  }

  @Test
  void aParameterWithNoStableContentLeavesItsSelectToTheDatabase() {
    node.load(
        "streams",
        node.cache("", "")
            + "<select id='echo' resultType='string'>select cast(#{text} as varchar)</select>");
    for (String text : new String[] {"a", "b"}) {
      assertThat(node.<String>select("streams.echo", Map.of("text", new StringReader(text))))
          .isEqualTo(text);
    }
    assertThat(grid.entries.keySet()).allMatch(key -> key.toString().contains(":generation:"));
    assertThat(grid.warnings.lines()).singleElement().asString().contains("java.io.StringReader");
  }

  public static class Item implements Serializable {
    private String name;

    public String getName() {
      return name;
    }
  }

  public static class Plain {
    String name;
  }

  private static String select(String id, String result) {
    return "<select id='" + id + "' " + result + ">select id, name from item</select>";
  }

  @Test
  void aResultIsCopiedAsItWasReadAndMustBeSerializable() {
    node.load(
        "items",
        node.cache("", "")
            + select("item", "resultType='" + Item.class.getName() + "'")
            + select("plain", "resultType='" + Plain.class.getName() + "'"));
    try (SqlSession session = node.open()) {
      session.<Item>selectOne("items.item").name = "changed";
    }
    grid.run("update item set name = 'ink'");
    assertThat(node.<Item>select("items.item", null).name).isEqualTo("pen");
    assertThatThrownBy(() -> node.select("items.plain", null))
        .hasMessageContaining("Plain is not Serializable");
  }

  static Configuration getConfiguration() {
    return lazyConfiguration;
  }

  @Test
  void aLazyPropertyLoadsOnTheNodeThatReadsIt() {
    Grid.Node other = grid.node();
    for (Grid.Node each : new Grid.Node[] {node, other}) {
      each.configuration.setConfigurationFactory(JCacheEntriesTest.class);
      each.load(
          "lazy",
          each.cache("", "")
              + "<resultMap id='map' autoMapping='false' type='"
              + Item.class.getName()
              + "'><association property='name' column='id' select='shop.name' fetchType='lazy'/></resultMap>"
              + select("item", "resultMap='map'"));
    }
    lazyConfiguration = other.configuration;
    node.select("lazy.item", null);
    grid.run("delete from item");
    Item shared = other.select("lazy.item", null);
    grid.run("insert into item values (1, 'ink')");
    assertThat(shared.getName()).isEqualTo("ink");
  }

  @Test
  void valuesLoadWithTheLoaderOfTheApplicationOnAThreadWithoutIt() throws Exception {
    URL[] classes = {Item.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader application =
        new URLClassLoader(classes, getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.equals(Item.class.getName())) {
              return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
          }
        }) {
      AtomicReference<Object> found = new AtomicReference<>();
      Grid.Node other = grid.new Node();
      Loaders.with(application, () -> other.load("shop", other.cache("", "")));
      node.configuration.getCache("shop").putObject("key", new Item());
      Loaders.with(null, () -> found.set(other.configuration.getCache("shop").getObject("key")));
      assertThat(found.get().getClass().getClassLoader()).isSameAs(application);
    }
  }
}
