package dev.spoonbill.internal.compile.sql;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code <trim>}, {@code <where>} and {@code <set>}: edits the ends of its body in place. */
final class CompiledTrim implements CompiledNode, SqlPiece {
  private final @Nullable Snippet prefix;
  private final @Nullable Snippet suffix;
  private final String[] prefixOverrides;
  private final String[] suffixOverrides;
  private final boolean cutsMarks;
  private final CompiledNode body;

  CompiledTrim(
      @Nullable Snippet prefix,
      List<String> prefixOverrides,
      @Nullable Snippet suffix,
      List<String> suffixOverrides,
      CompiledNode body) {
    this.prefix = prefix;
    this.suffix = suffix;
    this.prefixOverrides =
        prefixOverrides.stream().map(word -> word.toUpperCase(Locale.ROOT)).toArray(String[]::new);
    this.suffixOverrides =
        suffixOverrides.stream()
            .map(word -> word.toUpperCase(Locale.ROOT).trim())
            .toArray(String[]::new);
    this.cutsMarks =
        Stream.concat(prefixOverrides.stream(), suffixOverrides.stream())
            .anyMatch(word -> word.contains("?"));
    this.body = body;
  }

  @Override
  public void render(Rendering out) {
    Rendering.Mark before = out.mark();
    out.enterTrim(this, prefix);
    int written = out.written();
    body.render(out);
    boolean empty = out.written() == written;
    out.leaveTrim(suffix);
    // Without prefix and suffix, a body that is only an overridden word is empty too.
    if (empty || (isBlank(prefix) && isBlank(suffix) && out.trimIsBlank(this, before))) {
      out.discardSince(before);
    }
  }

  private static boolean isBlank(@Nullable Snippet snippet) {
    return snippet == null || snippet.blank();
  }

  /**
   * Turns the body, which runs from {@code start} to the end and has that many slots, into the
   * result.
   */
  void edit(StringBuilder sql, int start, int slots) {
    int end = sql.length();
    while (end > start && sql.charAt(end - 1) <= ' ') {
      end--;
    }
    sql.setLength(end);
    if (end == start) {
      return;
    }
    int first = start;
    while (sql.charAt(first) <= ' ') {
      first++;
    }
    int cutAtEnd = overridden(sql, first, suffixOverrides, true);
    int cutAtStart = overridden(sql, first, prefixOverrides, false);
    // An override must not remove a ? that stands for a #{}.
    if (cutsMarks && sql.chars().skip(first).filter(c -> c == '?').count() == slots) {
      cutAtEnd = sql.indexOf("?", end - cutAtEnd) < 0 ? cutAtEnd : 0;
      cutAtStart = sql.substring(first, first + cutAtStart).contains("?") ? 0 : cutAtStart;
    }
    sql.setLength(Math.max(first + cutAtStart, end - cutAtEnd));
    // As in MyBatis, no space follows the prefix if the two overrides overlap.
    String gap = first + cutAtStart > end - cutAtEnd ? "" : " ";
    sql.replace(start, first + cutAtStart, prefix == null ? "" : prefix.sql() + gap);
    if (suffix != null) {
      sql.append(' ').append(suffix.sql());
    }
  }

  /** How many characters the first word that stands at that end of the body takes away. */
  private static int overridden(StringBuilder sql, int first, String[] words, boolean atEnd) {
    for (String word : words) {
      if (word.length() <= sql.length() - first
          && standsAt(sql, atEnd ? sql.length() - word.length() : first, word)) {
        return word.trim().length();
      }
    }
    return 0;
  }

  private static boolean standsAt(StringBuilder sql, int at, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (Character.toUpperCase(sql.charAt(at + i)) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
