package dev.spoonbill.internal.compile.sql;

/** Writes the text of a list of pieces. Outside any trim, a space stands between them. */
final class SqlWriter {
  /** A guess at the length of a prefix or a suffix. */
  private static final int TRIM_LENGTH = 8;

  private final SqlPiece[] pieces;
  private final int end;
  private final StringBuilder text;
  private int next;
  private int marks;

  private SqlWriter(SqlPiece[] pieces, int from, int end) {
    this.pieces = pieces;
    this.next = from;
    this.end = end;
    int length = 0;
    for (int i = from; i < end; i++) {
      length += pieces[i] instanceof Snippet snippet ? snippet.sql().length() + 1 : TRIM_LENGTH;
    }
    text = new StringBuilder(length);
  }

  static String of(SqlPiece[] pieces, int from, int end) {
    SqlWriter writer = new SqlWriter(pieces, from, end);
    writer.write(" ");
    return writer.text.toString();
  }

  /** Writes up to the end of the current trim, or of all. */
  private void write(String between) {
    while (next < end) {
      SqlPiece piece = pieces[next++];
      if (piece instanceof Snippet snippet) {
        text.append(between).append(snippet.sql());
        marks += snippet.slots().length;
      } else if (piece instanceof CompiledTrim trim) {
        int start = text.append(between).length();
        int marksBefore = marks;
        write("");
        trim.edit(text, start, marks - marksBefore);
      } else {
        return;
      }
    }
  }
}
