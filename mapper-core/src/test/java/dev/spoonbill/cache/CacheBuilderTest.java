package dev.spoonbill.cache;

import static dev.spoonbill.datasource.Fixtures.assertFault;
import static dev.spoonbill.datasource.Fixtures.properties;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.builder.InitializingObject;
import dev.spoonbill.cache.decorators.FifoCache;
import dev.spoonbill.cache.decorators.LruCache;
import dev.spoonbill.cache.decorators.SerializedCache;
import dev.spoonbill.cache.decorators.SoftCache;
import dev.spoonbill.cache.decorators.WeakCache;
import dev.spoonbill.cache.impl.PerpetualCache;
import dev.spoonbill.datasource.Fixtures;
import dev.spoonbill.datasource.Warnings;
import dev.spoonbill.mapping.CacheBuilder;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class CacheBuilderTest {
  private final CacheBuilder builder = new CacheBuilder("shop");

  private static Cache fill(Cache cache, int count) {
    for (int i = 0; i < count; i++) {
      cache.putObject(i, "v" + i);
    }
    return cache;
  }

  @Test
  void theDefaultKeeps1024EntriesAndABareStoreKeepsAll() {
    assertThat(fill(builder.build(), 2000).getSize()).isEqualTo(1024);
    assertThat(fill(builder.implementation(PerpetualCache.class).build(), 2000).getSize())
        .isEqualTo(2000);
    assertThat(fill(builder.size(5).build(), 2000).getSize()).isEqualTo(5);
  }

  @Test
  void lruEvictsTheLeastRecentlyReadAndFifoTheOldest() {
    Cache lru = fill(builder.size(2).build(), 2);
    Cache fifo = fill(builder.addDecorator(FifoCache.class).build(), 2);
    for (Cache cache : List.of(lru, fifo)) {
      cache.getObject(0);
      cache.putObject(2, "v2");
      cache.putObject(2, "again");
    }
    assertThat(Stream.of(0, 1, 2).map(lru::getObject)).containsExactly("v0", null, "again");
    assertThat(Stream.of(0, 1, 2).map(fifo::getObject)).containsExactly(null, "v1", "again");
  }

  @Test
  void sizeWinsOverAPropertyOfThatName() {
    assertThat(fill(builder.properties(properties("size", "7")).build(), 20).getSize())
        .isEqualTo(7);
    assertThat(fill(builder.size(3).build(), 20).getSize()).isEqualTo(3);
  }

  @Test
  void aWeakCacheLosesAllButTheRecentlyReadWhileASoftOneKeepsThem() {
    Cache weak = new CacheBuilder("w").addDecorator(WeakCache.class).size(1).build();
    Cache soft = fill(new CacheBuilder("s").addDecorator(SoftCache.class).size(1).build(), 3);
    List<Object> held = new ArrayList<>(List.of(new Object(), new Object(), new Object()));
    for (int i = 0; i < 3; i++) {
      weak.putObject(i, held.get(i));
    }
    weak.getObject(0);
    weak.getObject(1);
    WeakReference<Object> unpinned = new WeakReference<>(held.get(0));
    held.clear();
    while ((unpinned.get() != null || weak.getSize() > 1)
        && !Thread.currentThread().isInterrupted()) {
      System.gc();
    }
    assertThat(weak.getObject(1)).isNotNull();
    assertThat(weak.getObject(2)).isNull();
    assertThat(soft.removeObject(2)).isEqualTo("v2");
    assertThat(soft.getSize()).isEqualTo(2);
  }

  @Test
  void theFlushIntervalEmptiesTheCache() {
    Cache lasting = fill(builder.clearInterval(600_000L).build(), 1);
    Cache brief = fill(builder.clearInterval(1L).build(), 1);
    while (brief.getObject(0) != null && !Thread.currentThread().isInterrupted()) {
      Thread.yield();
    }
    assertThat(lasting.getObject(0)).isEqualTo("v0");
    assertThat(brief.getObject(0)).isNull();
  }

  @Test
  void readWriteGivesCopiesAndReadOnlyTheObjectItself() {
    List<String> value = new ArrayList<>(List.of("a"));
    Cache shared = builder.build();
    Cache copying = builder.readWrite(true).build();
    shared.putObject(1, value);
    copying.putObject(1, value);
    assertThat(shared.getObject(1)).isSameAs(value);
    assertThat(copying.getObject(1))
        .isEqualTo(value)
        .isNotSameAs(value)
        .isNotSameAs(copying.getObject(1));
  }

  public static class Item implements Serializable {
    private static final long serialVersionUID = 1L;
  }

  @Test
  void copiesAreOfTheApplicationsClassesOnAnyThread() throws Exception {
    URL classes = Item.class.getProtectionDomain().getCodeSource().getLocation();
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader application = new URLClassLoader(new URL[] {classes}, null)) {
      Class<?> type = application.loadClass(Item.class.getName());
      thread.setContextClassLoader(application);
      Cache cache = builder.readWrite(true).build();
      cache.putObject(1, type.getConstructor().newInstance());
      assertThat(cache.getObject(1).getClass() == type).isTrue();
      thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
      assertThat(cache.getObject(1).getClass() == type).isTrue();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  public static class ReadsAnItem {
    public static void main(String[] args) {
      Cache cache = new SerializedCache(new PerpetualCache("shop"));
      cache.putObject(1, new Item());
      cache.getObject(1);
    }
  }

  @Test
  void theJvmsSerialFilterIsHonoured(@TempDir Path directory) throws Exception {
    Path output = directory.resolve("output");
    new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djdk.serialFilter=!" + Item.class.getName(),
            "-cp",
            System.getProperty("java.class.path"),
            ReadsAnItem.class.getName())
        .redirectErrorStream(true)
        .redirectOutput(output.toFile())
        .start()
        .waitFor();
    assertThat(Files.readString(output)).contains("CacheException", "REJECTED");
  }

  public static class OwnCache extends PerpetualCache implements InitializingObject {
    private String host; // Has no setter, so it is set directly.
    private int port;

    public OwnCache(String id) {
      super(id);
    }

    public void setPort(int port) {
      this.port = port;
    }

    @Override
    public void initialize() {
      putObject("address", Objects.requireNonNull(host, "no host") + ":" + port);
    }
  }

  @Test
  void anApplicationsCacheGetsItsPropertiesThenInitializesAndIsToldWhatDoesNotApply() {
    builder.implementation(OwnCache.class).addDecorator(LruCache.class).readWrite(true);
    try (Warnings warnings = new Warnings()) {
      Cache cache =
          new CacheBuilder("own")
              .implementation(OwnCache.class)
              .size(1)
              .blocking(true)
              .properties(properties("host", "a", "port", "1", "prot", "2"))
              .build();
      assertThat(fill(cache, 3).getObject("address")).isEqualTo("a:1");
      assertThat(warnings.lines())
          .satisfiesExactly(
              line -> assertThat(line).contains("size, blocking"),
              line -> assertThat(line).contains("prot", "Did you mean port?"));
    }
    assertThatThrownBy(builder::build)
        .isInstanceOf(CacheException.class)
        .hasMessageContaining("no host");
    assertFault(
        builder.properties(properties("port", "x"))::build,
        CacheException.class,
        "port",
        "whole number");
  }

  @Test
  void badSettingsAreRefused() {
    assertThatThrownBy(new CacheBuilder("a").implementation(LruCache.class)::build)
        .isInstanceOf(CacheException.class)
        .hasMessageContaining("takes a String");
    assertFault(new CacheBuilder("a").size(-1)::build, CacheException.class, "size", "at least 0");
    assertFault(
        new CacheBuilder("a").clearInterval(-1L)::build,
        CacheException.class,
        "flushInterval",
        "at least 0");
  }

  @Test
  void aBlockedReaderGivesUpAfterTheTimeout() {
    Cache cache = builder.blocking(true).properties(properties("timeout", "5")).build();
    assertThat(cache.getObject(1)).isNull();
    assertThatThrownBy(Fixtures.inThread(() -> cache.getObject(1))::get)
        .hasCauseInstanceOf(CacheException.class)
        .hasMessageContaining("5 ms");
  }
}
