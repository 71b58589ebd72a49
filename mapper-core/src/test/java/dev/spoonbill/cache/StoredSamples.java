package dev.spoonbill.cache;

import dev.spoonbill.session.Configuration;
import dev.spoonbill.session.RowBounds;
import dev.spoonbill.session.SqlSession;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Base64;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;

/**
 * Writes a sample of each stored format through the public API, so that it also runs on the jar of
 * an earlier release. The samples name the nested classes, which must therefore stay as they are.
 */
final class StoredSamples {
  private static Configuration configuration;

  public static class Shelf implements Serializable {
    private static final long serialVersionUID = 1L;

    int id;
    String label;
    List<Book> books;
    List<String> titles;

    public String getLabel() {
      return label;
    }

    public List<String> getTitles() {
      return titles;
    }
  }

  public static class Book implements Serializable {
    private static final long serialVersionUID = 1L;

    int id;
    Shelf shelf;
    String title;

    public String getTitle() {
      return title;
    }
  }

  record Price(long cents, String currency) implements Serializable {}

  private static final String MAPPER =
      """
      <resultMap id='shelf' type='SHELF' autoMapping='false'>
        <id property='id' column='id'/>
        <association property='label' column='id' select='name' fetchType='lazy'/>
        <collection property='titles' column='{low=id,high=id}' select='names' fetchType='lazy'/>
      </resultMap>
      <resultMap id='cycle' type='SHELF' extends='shelf' autoMapping='false'>
        <collection property='books' ofType='BOOK'>
          <id property='id' column='book'/>
          <association property='title' column='id' select='name' fetchType='lazy'/>
          <association property='shelf' resultMap='cycle'/>
        </collection>
      </resultMap>
      <resultMap id='map' type='hashmap' autoMapping='false'>
        <id property='id' column='id'/>
        <association property='label' javaType='string' column='id' select='name' fetchType='lazy'/>
      </resultMap>
      <select id='shelf' resultMap='shelf'>select id from item</select>
      <select id='cycle' resultMap='cycle'>select id, 7 book from item</select>
      <select id='map' resultMap='map'>select id from item</select>
      <select id='names' resultType='string' useCache='false'>
        select name from item where id between #{low} and #{high}
      </select>
      <select id='bound' resultType='string'>
        select name from item where #{text} is not null and #{day} is not null
          and #{time} is not null and #{bytes} is not null and #{amount} is not null
      </select>
      """
          .replace("SHELF", Shelf.class.getName())
          .replace("BOOK", Book.class.getName());

  private StoredSamples() {}

  /** Prints the samples as a properties file. */
  public static void main(String[] args) throws IOException {
    Grid grid = new Grid();
    write(grid)
        .forEach(
            (name, bytes) ->
                System.out.println(
                    name.replace(":", "\\:") + "=" + Base64.getEncoder().encodeToString(bytes)));
  }

  static Configuration getConfiguration() {
    return configuration;
  }

  /** A node with the namespace {@code plain}, and {@code shared}, which has a JCache. */
  static Grid.Node node(Grid grid) {
    Grid.Node node = grid.new Node();
    configuration = node.configuration;
    configuration.setConfigurationFactory(StoredSamples.class);
    node.load("plain", MAPPER);
    node.load("shared", node.cache("", "") + MAPPER);
    return node;
  }

  /** The serialized objects by name, and the JCache entries by their keys. */
  static Map<String, byte[]> write(Grid grid) throws IOException {
    Grid.Node node = node(grid);
    Map<String, byte[]> samples = new TreeMap<>();
    for (String shape : List.of("shelf", "cycle", "map")) {
      samples.put("lazy." + shape, serialize(node.select("plain." + shape, null)));
      node.select("shared." + shape, null);
    }
    Shelf shelf = node.select("plain.shelf", null);
    shelf.getLabel();
    samples.put("lazy.partlyLoaded", serialize(shelf));
    shelf.getTitles();
    samples.put("lazy.loaded", serialize(shelf));
    selectWithParameters(node);
    node.configuration.getCache("shared").putObject(key(), "under a key of every kind of value");
    samples.put("key", serialize(key()));
    samples.put("nullKey", serialize(CacheKey.NULL_CACHE_KEY));
    grid.entries.forEach((key, value) -> samples.put((String) key, (byte[]) value));
    return samples;
  }

  static List<String> selectWithParameters(Grid.Node node) {
    Map<String, Object> parameters =
        Map.of(
            "text",
            "a",
            "day",
            LocalDate.of(2020, 1, 2),
            "time",
            new Date(86_400_000),
            "bytes",
            new byte[] {1, 2},
            "amount",
            new BigDecimal("1.50"));
    try (SqlSession session = node.open()) {
      return session.selectList("shared.bound", parameters, new RowBounds(0, 5));
    }
  }

  static CacheKey key() {
    Calendar calendar = Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"));
    calendar.setTimeInMillis(3);
    return new CacheKey(
        new Object[] {
          "text",
          1L,
          null,
          DayOfWeek.MONDAY,
          new UUID(1, 2),
          new Price(150, "EUR"),
          new Date(1),
          new Timestamp(2),
          calendar,
          new byte[] {4},
          new Object[] {new int[] {5}, new Date(6)},
          List.of(new Date(7)),
          Set.of(new Date(8)),
          new TreeSet<>(Set.of("a", "b")),
          Map.of(new Date(9), new long[] {10}),
          new CacheKey(new Object[] {new Date(11)})
        });
  }

  private static byte[] serialize(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }
}
