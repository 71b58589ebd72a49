package dev.spoonbill.internal.text;

/**
 * Splits SQL into words, quoted names, literals, comments and symbols, and passes over white space.
 * It parses no further, and accepts any text.
 */
public final class SqlScanner {
  /** What a token is. */
  public enum TokenType {
    /** A keyword, an unquoted name or a number. */
    WORD,
    QUOTED_NAME,
    LITERAL,
    COMMENT,
    /** Any other single character. */
    SYMBOL
  }

  /** The two ways in which databases read the same characters differently. */
  public enum LexicalRules {
    /** Comments nest, and a backslash escapes only in {@code E'...'}. */
    STANDARD,
    /**
     * A backslash escapes in all quoted text, <code>#</code> and <code>//</code> begin a comment,
     * comments don't nest, and the inside of <code>/*!</code> is SQL.
     */
    C_LIKE
  }

  private final String sql;
  private final LexicalRules rules;
  private TokenType token = TokenType.SYMBOL;
  private int start;
  private int end;
  private boolean unclosed;

  public SqlScanner(String sql, LexicalRules rules) {
    this.sql = sql;
    this.rules = rules;
  }

  /** Whether the text has characters to which only {@link LexicalRules#C_LIKE} gives a meaning. */
  public static boolean hasCLikeSyntax(String sql) {
    return sql.indexOf('\\') >= 0
        || sql.indexOf('#') >= 0
        || sql.contains("//")
        || sql.contains("/*!");
  }

  /** Moves to the next token; false at the end of the text. */
  public boolean next() {
    start = end;
    while (start < sql.length() && isSpace(sql.charAt(start))) {
      start++;
    }
    if (start == sql.length()) {
      return false;
    }
    if (!comment() && !quoted() && !word()) {
      found(TokenType.SYMBOL, start + 1);
    }
    return true;
  }

  public TokenType token() {
    return token;
  }

  /** The offset after the token. */
  public int end() {
    return end;
  }

  public String text() {
    return sql.substring(start, end);
  }

  /** Whether a quote or a comment has run to the end of the text without being closed. */
  public boolean endedUnclosed() {
    return unclosed;
  }

  private boolean comment() {
    boolean cLike = rules == LexicalRules.C_LIKE;
    char first = at(start);
    char second = at(start + 1);
    if ((first == '-' && second == '-')
        || (cLike && (first == '#' || (first == '/' && second == '/')))) {
      int i = start;
      while (i < sql.length() && at(i) != '\n' && at(i) != '\r') {
        i++;
      }
      return found(TokenType.COMMENT, i);
    }
    if (first != '/' || second != '*') {
      return false;
    }
    if (cLike && at(start + 2) == '!') {
      int i = start + 3;
      while (Character.isDigit(at(i))) {
        i++;
      }
      return found(TokenType.COMMENT, i);
    }
    return found(TokenType.COMMENT, cLike ? after("*/", start + 2) : afterNestedComment());
  }

  private int afterNestedComment() {
    int depth = 1;
    for (int i = start + 2; i < sql.length(); i++) {
      if (sql.startsWith("/*", i)) {
        depth++;
        i++;
      } else if (sql.startsWith("*/", i)) {
        i++;
        if (--depth == 0) {
          return i + 1;
        }
      }
    }
    return unclosed();
  }

  private boolean quoted() {
    boolean escapes = rules == LexicalRules.C_LIKE;
    return switch (at(start)) {
      case '\'' -> found(TokenType.LITERAL, afterQuote(start, escapes));
      case '"' -> found(TokenType.QUOTED_NAME, afterQuote(start, escapes));
      case '`' -> found(TokenType.QUOTED_NAME, afterQuote(start, false));
      case '[' -> bracketedName();
      case '$' -> dollarQuoted();
      default -> false;
    };
  }

  private int afterQuote(int opening, boolean escapes) {
    char quote = at(opening);
    for (int i = opening + 1; i < sql.length(); i++) {
      if ((escapes && at(i) == '\\') || (at(i) == quote && at(i + 1) == quote)) {
        i++;
      } else if (at(i) == quote) {
        return i + 1;
      }
    }
    return unclosed();
  }

  /** Brackets around anything but words belong to an array, whose elements are SQL. */
  private boolean bracketedName() {
    int i = start + 1;
    while (isWordPart(at(i)) || at(i) == ' ') {
      i++;
    }
    return at(i) == ']' && i > start + 1 && found(TokenType.QUOTED_NAME, i + 1);
  }

  /** {@code $tag$...$tag$}. With no closing tag it is a name, which may have dollar signs. */
  private boolean dollarQuoted() {
    int i = start + 1;
    while (Character.isLetterOrDigit(at(i)) || at(i) == '_') {
      i++;
    }
    int closing = at(i) == '$' ? sql.indexOf(sql.substring(start, i + 1), i + 1) : -1;
    return closing >= 0 && found(TokenType.LITERAL, closing + i + 1 - start);
  }

  private boolean word() {
    int i = start;
    while (isWordPart(at(i))) {
      i++;
    }
    if (i == start) {
      return false;
    }
    found(TokenType.WORD, i);
    if (at(i) == '\'' && text().equalsIgnoreCase("e")) {
      found(TokenType.LITERAL, afterQuote(i, true));
    } else if (at(i) == '\'' && (text().equalsIgnoreCase("q") || text().equalsIgnoreCase("nq"))) {
      // q'[...]' chooses its own delimiter.
      int bracket = "[({<".indexOf(at(i + 1));
      char closing = bracket < 0 ? at(i + 1) : "])}>".charAt(bracket);
      found(TokenType.LITERAL, after(closing + "'", i + 2));
    }
    return true;
  }

  private int after(String closing, int from) {
    int at = sql.indexOf(closing, from);
    return at < 0 ? unclosed() : at + closing.length();
  }

  private int unclosed() {
    unclosed = true;
    return sql.length();
  }

  private boolean found(TokenType kind, int until) {
    token = kind;
    end = until;
    return true;
  }

  private char at(int index) {
    return index < sql.length() ? sql.charAt(index) : '\0';
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && Character.isSpaceChar(c));
  }
}
