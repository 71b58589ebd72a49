package dev.spoonbill.internal.expression;

import dev.spoonbill.builder.BuilderException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts an expression into tokens, one at a time. */
final class Lexer {
  /** Longer symbols come before their prefixes. */
  private static final List<String> SYMBOLS =
      List.of("[^]", "[|]", "[$]", "[*]", ">>>", "||", "&&", "==", "!=", "<=", ">=", "<<", ">>");

  private static final String SINGLE_SYMBOLS = "()[]{},.?:=|^&<>+-*/%~!#@";
  private static final Set<String> RESERVED = Set.of("not", "new", "instanceof", "$");

  private final String text;
  private int at;

  Lexer(String text) {
    this.text = text;
  }

  Token next() {
    while (nextIsOneOf(" \t\n\r\f")) {
      at++;
    }
    int start = at;
    if (at == text.length()) {
      return new Token(Token.TokenKind.END, "", null, start);
    }
    char first = text.charAt(at);
    if (isDigit(at, 10) || (first == '.' && isDigit(at + 1, 10))) {
      return literal(start, number());
    }
    if (nextIsOneOf("'\"`")) {
      return literal(start, quoted(first));
    }
    if (Character.isJavaIdentifierStart(text.codePointAt(at))) {
      return word();
    }
    for (String symbol : SYMBOLS) {
      if (text.startsWith(symbol, at)) {
        at += symbol.length();
        return new Token(Token.TokenKind.SYMBOL, symbol, null, start);
      }
    }
    if (accept(SINGLE_SYMBOLS)) {
      return new Token(Token.TokenKind.SYMBOL, String.valueOf(first), null, start);
    }
    int code = text.codePointAt(at);
    throw error(
        start, "'%s' (U+%04X) has no meaning here.".formatted(Character.toString(code), code));
  }

  BuilderException error(int offset, String problem) {
    return new BuilderException(
        "Cannot read the expression %s at character %s: %s"
            .formatted(EvaluationFailure.quote(text), offset + 1, problem));
  }

  private Token literal(int start, @Nullable Object value) {
    return new Token(Token.TokenKind.LITERAL, text.substring(start, at), value, start);
  }

  private Token word() {
    int start = at;
    while (at < text.length() && Character.isJavaIdentifierPart(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    String word = text.substring(start, at);
    return switch (word) {
      case "null" -> literal(start, null);
      case "true" -> literal(start, true);
      case "false" -> literal(start, false);
      default -> {
        boolean reserved = RESERVED.contains(word) || Operator.spelt(word) != null;
        yield new Token(
            reserved ? Token.TokenKind.SYMBOL : Token.TokenKind.NAME, word, null, start);
      }
    };
  }

  private Number number() {
    int start = at;
    try {
      if (text.regionMatches(true, at, "0x", 0, 2) && isDigit(at + 2, 16)) {
        at += 2;
        skipDigits(16);
        return whole(text.substring(start + 2, at), 16);
      }
      skipDigits(10);
      int wholeEnd = at;
      if (accept(".")) {
        skipDigits(10);
      }
      skipExponent();
      String digits = text.substring(start, at);
      if (at == wholeEnd && !nextIsOneOf("dDfFbB")) {
        return whole(digits, digits.startsWith("0") ? 8 : 10);
      }
      if (accept("bB")) {
        return new BigDecimal(digits);
      }
      if (accept("fF")) {
        return Float.valueOf(digits);
      }
      accept("dD");
      return Double.valueOf(digits);
    } catch (NumberFormatException e) {
      throw error(
          start,
          "the number does not fit its type. A long ends in L, a BigInteger in H, and a leading 0"
              + " means octal.");
    }
  }

  private Number whole(String digits, int radix) {
    if (accept("lL")) {
      return Long.valueOf(digits, radix);
    }
    if (accept("hH")) {
      return new BigInteger(digits, radix);
    }
    return Integer.valueOf(digits, radix);
  }

  private void skipExponent() {
    int start = at;
    if (accept("eE")) {
      accept("+-");
      if (isDigit(at, 10)) {
        skipDigits(10);
      } else {
        at = start;
      }
    }
  }

  private Object quoted(char quote) {
    int start = at++;
    StringBuilder content = new StringBuilder();
    while (at < text.length() && text.charAt(at) != quote) {
      char c = text.charAt(at++);
      content.append(c == '\\' && at < text.length() ? escape() : c);
    }
    if (at == text.length()) {
      throw error(start, "the " + quote + " is never closed.");
    }
    at++;
    if (quote != '"' && content.length() == 1) {
      return content.charAt(0);
    }
    if (quote == '`') {
      throw error(start, "back quotes hold exactly one character.");
    }
    return content.toString();
  }

  private char escape() {
    int start = at;
    if (isDigit(at, 8)) {
      int end = at + (text.charAt(at) <= '3' ? 3 : 2);
      while (at < end && isDigit(at, 8)) {
        at++;
      }
      return (char) Integer.parseInt(text, start, at, 8);
    }
    while (nextIsOneOf("u")) {
      at++;
    }
    if (at > start) {
      if (isDigit(at, 16) && isDigit(at + 1, 16) && isDigit(at + 2, 16) && isDigit(at + 3, 16)) {
        at += 4;
        return (char) Integer.parseInt(text, at - 4, at, 16);
      }
    } else if (accept("ntbrf\\'\"`")) {
      return "\n\t\b\r\f\\'\"`".charAt("ntbrf\\'\"`".indexOf(text.charAt(start)));
    }
    throw error(start - 1, "this escape is unknown. Write \\\\ for a backslash.");
  }

  private void skipDigits(int radix) {
    while (isDigit(at, radix)) {
      at++;
    }
  }

  private boolean isDigit(int index, int radix) {
    return index < text.length()
        && text.charAt(index) < 128
        && Character.digit(text.charAt(index), radix) >= 0;
  }

  private boolean nextIsOneOf(String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  private boolean accept(String characters) {
    boolean found = nextIsOneOf(characters);
    if (found) {
      at++;
    }
    return found;
  }
}
