package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.session.Configuration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the SQL that recent runs of strokes gave. Most calls repeat one, and then neither build
 * nor hash a string, and neither does the driver's statement cache.
 */
final class SqlTexts {
  private static final int PLACES = 32;
  private static final int MAX_STROKES = 1024;
  static final int MAX_LENGTH = 16_384;

  private final Configuration configuration;
  // Entries are immutable, so a race only costs a miss.
  private final @Nullable Entry[] entries = new Entry[PLACES];

  @SuppressWarnings("ArrayRecordComponent")
  private record Entry(Stroke[] strokes, String sql) {}

  SqlTexts(Configuration configuration) {
    this.configuration = configuration;
  }

  String of(Stroke[] strokes, int count) {
    if (count > MAX_STROKES) {
      return write(strokes, count);
    }
    int hash = count;
    for (int i = 0; i < count; i++) {
      hash = 31 * hash + (strokes[i] instanceof Snippet snippet ? snippet.sql().hashCode() : 1);
    }
    int place = (hash ^ (hash >>> 16) ^ (hash >>> 8)) & (PLACES - 1);
    // A second place, so that two runs that take turns seldom push each other out.
    for (int at : new int[] {place, place ^ 1}) {
      Entry entry = entries[at];
      if (entry != null && same(entry.strokes, strokes, count)) {
        return entry.sql;
      }
    }
    String sql = write(strokes, count);
    if (sql.length() <= MAX_LENGTH) {
      entries[place ^ 1] = entries[place];
      entries[place] = new Entry(Arrays.copyOf(strokes, count), sql);
    }
    return sql;
  }

  private String write(Stroke[] strokes, int count) {
    return SqlSources.finish(SqlText.of(strokes, 0, count), configuration);
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean same(Stroke[] known, Stroke[] strokes, int count) {
    if (known.length != count) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      if (known[i] != strokes[i]) {
        return false;
      }
    }
    return true;
  }
}
