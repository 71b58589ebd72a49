package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.session.Configuration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the SQL that recent lists of pieces gave. Most calls repeat one, and then neither build
 * nor hash a string, and neither does the driver's statement cache.
 */
final class RecentSql {
  private static final int BUCKETS = 32;
  private static final int MAX_PIECES = 1024;
  static final int MAX_LENGTH = 16_384;

  private final Configuration configuration;
  // Entries are immutable, so a race only costs a miss.
  private final @Nullable WrittenSql[] entries = new WrittenSql[BUCKETS];

  @SuppressWarnings("ArrayRecordComponent")
  private record WrittenSql(SqlPiece[] pieces, String sql) {}

  RecentSql(Configuration configuration) {
    this.configuration = configuration;
  }

  String of(SqlPiece[] pieces, int count) {
    if (count > MAX_PIECES) {
      return write(pieces, count);
    }
    int hash = count;
    for (int i = 0; i < count; i++) {
      hash = 31 * hash + (pieces[i] instanceof Snippet snippet ? snippet.sql().hashCode() : 1);
    }
    int bucket = (hash ^ (hash >>> 16) ^ (hash >>> 8)) & (BUCKETS - 1);
    // A second bucket, so that two runs that take turns seldom push each other out.
    for (int at : new int[] {bucket, bucket ^ 1}) {
      WrittenSql entry = entries[at];
      if (entry != null && same(entry.pieces, pieces, count)) {
        return entry.sql;
      }
    }
    String sql = write(pieces, count);
    if (sql.length() <= MAX_LENGTH) {
      entries[bucket ^ 1] = entries[bucket];
      entries[bucket] = new WrittenSql(Arrays.copyOf(pieces, count), sql);
    }
    return sql;
  }

  private String write(SqlPiece[] pieces, int count) {
    return SqlSources.finish(SqlWriter.of(pieces, 0, count), configuration);
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean same(SqlPiece[] known, SqlPiece[] pieces, int count) {
    if (known.length != count) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      if (known[i] != pieces[i]) {
        return false;
      }
    }
    return true;
  }
}
