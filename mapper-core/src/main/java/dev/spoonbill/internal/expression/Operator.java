package dev.spoonbill.internal.expression;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operators with two operands, from the loosest to the tightest. */
public enum Operator {
  OR(1, "||", "or"),
  AND(2, "&&", "and"),
  BIT_OR(3, "|", "bor"),
  BIT_XOR(4, "^", "xor"),
  BIT_AND(5, "&", "band"),
  EQUAL(6, "==", "eq"),
  NOT_EQUAL(6, "!=", "neq"),
  LESS(7, "<", "lt"),
  GREATER(7, ">", "gt"),
  AT_MOST(7, "<=", "lte"),
  AT_LEAST(7, ">=", "gte"),
  IN(7, "in", "in"),
  NOT_IN(7, "not in", "not in"),
  SHIFT_LEFT(8, "<<", "shl"),
  SHIFT_RIGHT(8, ">>", "shr"),
  SHIFT_RIGHT_UNSIGNED(8, ">>>", "ushr"),
  ADD(9, "+", "+"),
  SUBTRACT(9, "-", "-"),
  MULTIPLY(10, "*", "*"),
  DIVIDE(10, "/", "/"),
  REMAINDER(10, "%", "%");

  private static final Map<String, Operator> BY_SPELLING = new HashMap<>();

  static {
    for (Operator operator : values()) {
      BY_SPELLING.put(operator.symbol, operator);
      BY_SPELLING.put(operator.word, operator);
    }
  }

  private final int precedence;
  private final String symbol;
  private final String word;

  Operator(int precedence, String symbol, String word) {
    this.precedence = precedence;
    this.symbol = symbol;
    this.word = word;
  }

  /** How the operator is written. */
  String symbol() {
    return symbol;
  }

  int precedence() {
    return precedence;
  }

  /** Whether the language takes this operator to be associative, whatever its operands' types. */
  boolean regroups() {
    return this == ADD || this == MULTIPLY || this == BIT_OR || this == BIT_XOR || this == BIT_AND;
  }

  static @Nullable Operator spelt(String text) {
    return BY_SPELLING.get(text);
  }
}
