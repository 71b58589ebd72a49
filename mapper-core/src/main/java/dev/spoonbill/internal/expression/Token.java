package dev.spoonbill.internal.expression;

import org.jspecify.annotations.Nullable;

/**
 * One word of an expression.
 *
 * @param value a literal's value, else null
 * @param offset where it starts, counted from 0
 */
record Token(TokenKind kind, String text, @Nullable Object value, int offset) {
  enum TokenKind {
    NAME,
    LITERAL,
    /** Punctuation, an operator or a reserved word. */
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == TokenKind.SYMBOL && text.equals(symbol);
  }
}
