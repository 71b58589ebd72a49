package dev.spoonbill.internal.compile.row;

import dev.spoonbill.internal.definition.SqlNode;
import dev.spoonbill.internal.link.ParsedSql;
import dev.spoonbill.mapping.SqlSource;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognises a select that names its columns one by one. It returns those columns or fails,
 * whatever becomes of its tables. Anything but plain names, such as a star, a function or a
 * comment, counts as unknown.
 */
final class SelectList {
  private static final String NAME = "[\"`]?(\\w+)[\"`]?";
  private static final Pattern START =
      Pattern.compile("\\s*select\\s+(?:distinct\\s+)?", Pattern.CASE_INSENSITIVE);
  private static final Pattern COLUMN =
      Pattern.compile(
          "(?:\\w+\\.){0,3}"
              + NAME
              + "(?:\\s+(?:as\\s+)?(?!from\\b)"
              + NAME
              + ")?"
              + "(?:\\s*(,)\\s*|\\s+from(?=[\\s(]))",
          Pattern.CASE_INSENSITIVE);

  private SelectList() {}

  /** Whether every call of the source asks for exactly these labels, in any letter case. */
  static boolean names(SqlSource source, List<String> labels) {
    if (!(source instanceof ParsedSql parsed)) {
      return false;
    }
    StringBuilder start = new StringBuilder();
    for (SqlNode node : parsed.nodes()) {
      if (!(node instanceof SqlNode.Sql sql)) {
        break;
      }
      start.append(sql.text()).append(' ');
    }
    return names(start, labels);
  }

  static boolean names(CharSequence sql, List<String> labels) {
    Matcher at = START.matcher(sql);
    if (!at.lookingAt()) {
      return false;
    }
    for (int i = 0; i < labels.size(); i++) {
      int next = at.end();
      if (!at.usePattern(COLUMN).region(next, sql.length()).lookingAt()
          || !labels.get(i).equalsIgnoreCase(at.group(at.group(2) != null ? 2 : 1))) {
        return false;
      }
      if (at.group(3) == null) {
        return i == labels.size() - 1;
      }
    }
    return false;
  }
}
