package dev.spoonbill.internal.dialect;

import dev.spoonbill.internal.text.SqlScanner;
import dev.spoonbill.internal.text.SqlScanner.LexicalRules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Finds a text's effects from its words outside comments, literals and quoted names. A cache is
 * asked before there is a connection, so the words of every dialect count, on every database.
 */
public final class SqlClassifier {
  /** Stands before the first word too, so that a phrase can ask for a statement's start. */
  private static final String START = ";";

  private static final String QUOTED_NAME = "\"";
  private static final String LITERAL = "'";

  /** Words and symbols that the standard or several databases have. */
  private static final Map<SqlEffect, List<String>> COMMON_PHRASES =
      Map.of(
          SqlEffect.WRITE,
          List.of("; update", "; delete", "; merge", "; replace", "; upsert"),
          SqlEffect.DEFINITION,
          List.of("; create", "; alter", "; drop", "; truncate"),
          SqlEffect.LOCK,
          List.of("for update", "for share", "with lock", "; lock"),
          SqlEffect.SEQUENCE,
          List.of(
              "next value for",
              "previous value for",
              "nextval (",
              "currval (",
              "lastval (",
              "setval (",
              ". nextval",
              ". currval",
              "gen_id ("),
          SqlEffect.TRANSACTION_CONTROL,
          List.of("; savepoint", "; rollback", "rollback to", "isolation level"),
          SqlEffect.PROCEDURE,
          List.of("; call", "; begin", "; declare", "; do", "{ call", "= call"));

  /** After these, {@code update} and {@code delete} are a column's name or part of a clause. */
  private static final Set<String> BEFORE_A_COLUMN =
      Set.of(".", ",", "select", "distinct", "as", "for", "key", "by", "where", "and", "or");

  /** After a column named {@code delete} come these, and never after the verb. */
  private static final Set<String> AFTER_A_COLUMN =
      Set.of("as", "is", "in", "not", "and", "or", "like", "between");

  private static final Map<String, List<Phrase>> PHRASES_BY_FIRST_WORD = phrases();

  private record Phrase(List<String> words, SqlEffect effect) {}

  private final List<String> words = new ArrayList<>(List.of(START));
  private final boolean complete;

  /** The words after a lone <code>#</code> on their line, which is mostly a comment. */
  private final BitSet afterHash = new BitSet();

  private SqlClassifier(String sql, LexicalRules rules) {
    SqlScanner scanner = new SqlScanner(sql, rules);
    int hashLineEnd = 0;
    while (scanner.next()) {
      if (scanner.end() <= hashLineEnd) {
        afterHash.set(words.size());
      } else if (sql.startsWith("# ", scanner.end() - 1)) {
        int lineBreak = sql.indexOf('\n', scanner.end());
        hashLineEnd = lineBreak < 0 ? sql.length() : lineBreak;
      }
      switch (scanner.token()) {
        case WORD -> words.add(scanner.text().toLowerCase(Locale.ROOT));
        case SYMBOL -> addSymbol(scanner.text());
        case QUOTED_NAME -> words.add(QUOTED_NAME);
        case LITERAL -> words.add(LITERAL);
        case COMMENT -> {}
      }
    }
    complete = !scanner.endedUnclosed();
  }

  /** Collapses {@code ?, ?, ...} to one mark: a list may have thousands, and they add no effect. */
  private void addSymbol(String symbol) {
    int last = words.size() - 1;
    if (symbol.equals("?") && word(last).equals(",") && word(last - 1).equals("?")) {
      words.remove(last);
    } else {
      words.add(symbol);
    }
  }

  /**
   * If databases would split the text into different tokens, the result has the effects of both
   * readings.
   */
  public static SqlEffects effectsOf(String sql) {
    SqlClassifier standard = new SqlClassifier(sql, LexicalRules.STANDARD);
    if (standard.complete && !SqlScanner.hasCLikeSyntax(sql)) {
      return standard.effects();
    }
    SqlClassifier cLike = new SqlClassifier(sql, LexicalRules.C_LIKE);
    if (standard.complete == cLike.complete) {
      return standard.effects().with(cLike.effects());
    }
    return (standard.complete ? standard : cLike).effects();
  }

  private SqlEffects effects() {
    SqlEffects effects = SqlEffects.NONE;
    for (int i = 0; i < words.size(); i++) {
      for (Phrase phrase : PHRASES_BY_FIRST_WORD.getOrDefault(words.get(i), List.of())) {
        if (matchesAt(i, phrase.words)) {
          effects = effects.with(phrase.effect);
        }
      }
      if (writesAt(i) && !afterHash.get(i)) {
        effects = effects.with(SqlEffect.WRITE);
      }
    }
    return effects.has(SqlEffect.DEFINITION) ? effects.with(SqlEffect.WRITE) : effects;
  }

  private boolean matchesAt(int at, List<String> phrase) {
    int end = at + phrase.size();
    // "with rs as (...)" and "with rs (a, b) as (...)" name a subquery.
    return end <= words.size()
        && words.subList(at, end).equals(phrase)
        && !(word(at).equals("with") && (word(end).equals("as") || word(end).equals("(")));
  }

  /** A write inside a statement: in a {@code WITH}, a {@code FINAL TABLE} or a block. */
  private boolean writesAt(int at) {
    String next = word(at + 1);
    return switch (word(at)) {
      // Both "insert into t" and "select ... into t". A variable is no table.
      case "into" -> isName(next) || next.equals("#");
      case "insert" -> isVerb(at) && isName(next) && !next.equals("into");
      case "update" -> isVerb(at) && words.subList(at, words.size()).contains("set");
      case "delete" -> isVerb(at) && isName(next);
      case "merge" ->
          isVerb(at) && !next.equals("join") && words.subList(at, words.size()).contains("matched");
      default -> false;
    };
  }

  private boolean isVerb(int at) {
    return !BEFORE_A_COLUMN.contains(word(at - 1)) && !AFTER_A_COLUMN.contains(word(at + 1));
  }

  private static boolean isName(String word) {
    return word.equals(QUOTED_NAME)
        || (!word.isEmpty() && (Character.isLetter(word.charAt(0)) || word.charAt(0) == '_'));
  }

  private String word(int at) {
    return at >= 0 && at < words.size() ? words.get(at) : "";
  }

  private static Map<String, List<Phrase>> phrases() {
    List<Map<SqlEffect, List<String>>> tables = new ArrayList<>(List.of(COMMON_PHRASES));
    Dialects.KNOWN.forEach(dialect -> tables.add(dialect.phrases()));
    Map<String, List<Phrase>> byFirstWord = new HashMap<>();
    for (Map<SqlEffect, List<String>> table : tables) {
      table.forEach(
          (effect, texts) -> {
            for (String text : texts) {
              List<String> words = List.of(text.split(" ", -1));
              byFirstWord
                  .computeIfAbsent(words.get(0), first -> new ArrayList<>())
                  .add(new Phrase(words, effect));
            }
          });
    }
    return byFirstWord;
  }
}
