package dev.spoonbill.internal.compile.sql;

/** Writes the text of a run of strokes. Outside any trim, a space stands between them. */
final class SqlText {
  /** A guess at the length of a prefix or a suffix. */
  private static final int TRIM_LENGTH = 8;

  private final Stroke[] strokes;
  private final int end;
  private final StringBuilder text;
  private int next;
  private int marks;

  private SqlText(Stroke[] strokes, int from, int end) {
    this.strokes = strokes;
    this.next = from;
    this.end = end;
    int length = 0;
    for (int i = from; i < end; i++) {
      length += strokes[i] instanceof Snippet snippet ? snippet.sql().length() + 1 : TRIM_LENGTH;
    }
    text = new StringBuilder(length);
  }

  static String of(Stroke[] strokes, int from, int end) {
    SqlText writer = new SqlText(strokes, from, end);
    writer.write(" ");
    return writer.text.toString();
  }

  /** Writes up to the end of the current trim, or of all. */
  private void write(String between) {
    while (next < end) {
      Stroke stroke = strokes[next++];
      if (stroke instanceof Snippet snippet) {
        text.append(between).append(snippet.sql());
        marks += snippet.slots().length;
      } else if (stroke instanceof Trimming trim) {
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
