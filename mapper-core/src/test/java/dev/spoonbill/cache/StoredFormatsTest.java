package dev.spoonbill.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.cache.StoredSamples.Book;
import dev.spoonbill.cache.StoredSamples.Shelf;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Opens what release 280c74f wrote. It saw the name "pen", and the database now has "ink". */
class StoredFormatsTest {
  /** What the manual tells an application to admit, and the application's own classes. */
  private static final String LAZY_FILTER =
      "dev.spoonbill.internal.lazy.*;dev.spoonbill.internal.run.DetachedSelect;"
          + "dev.spoonbill.cache.StoredSamples*;java.base/*;!*";

  @RegisterExtension final Grid grid = new Grid();
  private final Map<String, byte[]> released = new HashMap<>();
  private Grid.Node node;

  @BeforeEach
  void joinTheClusterOfTheRelease() throws IOException {
    Properties samples = new Properties();
    try (InputStream in = getClass().getResourceAsStream("written-by-280c74f.properties")) {
      samples.load(in);
    }
    for (String name : samples.stringPropertyNames()) {
      released.put(name, Base64.getDecoder().decode(samples.getProperty(name)));
    }
    node = StoredSamples.node(grid);
    grid.entries.putAll(released);
    grid.entries.keySet().removeIf(key -> !key.toString().startsWith("spoonbill:"));
    grid.run("update item set name = 'ink'");
  }

  private Object open(String name, String filter) throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(released.get(name)))) {
      in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(filter));
      return in.readObject();
    }
  }

  @Test
  void pendingPropertiesLoad() throws Exception {
    assertLoads((Shelf) open("lazy.shelf", LAZY_FILTER));
  }

  @Test
  void loadedPropertiesKeepTheirValues() throws Exception {
    Shelf partly = (Shelf) open("lazy.partlyLoaded", LAZY_FILTER);
    assertThat(partly.getLabel()).isEqualTo("pen");
    assertThat(partly.getTitles()).containsExactly("ink");
    Shelf loaded = (Shelf) open("lazy.loaded", LAZY_FILTER);
    assertThat(loaded).isExactlyInstanceOf(Shelf.class);
    assertThat(loaded.getTitles()).containsExactly("pen");
  }

  @Test
  void aCycleOfLazyObjectsStaysACycle() throws Exception {
    assertCycleLoads((Shelf) open("lazy.cycle", LAZY_FILTER));
  }

  @Test
  void aLazyMapLoadsOnATriggerMethod() throws Exception {
    assertThat(open("lazy.map", LAZY_FILTER).toString()).contains("id=1", "label=ink");
  }

  @Test
  void jcacheEntriesAreFoundUnderTheSameKeys() {
    assertThat(StoredSamples.selectWithParameters(node)).containsExactly("pen");
    assertThat(node.configuration.getCache("shared").getObject(StoredSamples.key()))
        .isEqualTo("under a key of every kind of value");
  }

  @Test
  void lazyObjectsInJCacheEntriesLoad() {
    grid.run("delete from item");
    Shelf shelf = node.select("shared.shelf", null);
    Shelf cycle = node.select("shared.cycle", null);
    Object map = node.select("shared.map", null);
    grid.run("insert into item values (1, 'ink')");
    assertLoads(shelf);
    assertCycleLoads(cycle);
    assertThat(map.toString()).contains("label=ink");
  }

  @Test
  void aWriteReplacesTheGenerationOfTheRelease() {
    String key = "spoonbill:generation:shared";
    node.configuration.getCache("shared").clear();
    assertThat((byte[]) grid.entries.get(key))
        .hasSameSizeAs(released.get(key))
        .isNotEqualTo(released.get(key));
    assertThat(StoredSamples.selectWithParameters(node)).containsExactly("ink");
  }

  @Test
  void aSerializedKeyEqualsOneMadeNow() throws Exception {
    CacheKey now = StoredSamples.key();
    assertThat(open("key", "*")).isEqualTo(now).hasSameHashCodeAs(now).hasToString(now.toString());
    CacheKey nullKey = (CacheKey) open("nullKey", "*");
    assertThatThrownBy(() -> nullKey.update(1)).isInstanceOf(CacheException.class);
  }

  /** Nodes of both releases run side by side during an upgrade. */
  @Test
  void lazyObjectsAndEntriesAreStillWrittenWithTheKeysAndClassNamesOfTheRelease() throws Exception {
    grid.entries.clear();
    Map<String, byte[]> written = StoredSamples.write(grid);
    assertThat(written.keySet()).isEqualTo(released.keySet());
    written.remove("key");
    written.forEach(
        (name, bytes) ->
            assertThat(classNames(bytes)).as(name).isEqualTo(classNames(released.get(name))));
  }

  private static List<String> classNames(byte[] serialized) {
    return Pattern.compile("dev[./]spoonbill[\\w./$]+")
        .matcher(new String(serialized, ISO_8859_1))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static void assertLoads(Shelf shelf) {
    assertThat(shelf.id).isOne();
    assertThat(shelf.label).isNull();
    assertThat(shelf.getLabel()).isEqualTo("ink");
    assertThat(shelf.getTitles()).containsExactly("ink");
  }

  private static void assertCycleLoads(Shelf shelf) {
    Book book = shelf.books.get(0);
    assertThat(book.shelf == shelf).isTrue();
    assertThat(book.getTitle()).isEqualTo("ink");
    assertLoads(shelf);
  }
}
