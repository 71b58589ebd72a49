package dev.spoonbill.internal.compile.sql;

import dev.spoonbill.internal.expression.Expression;
import java.util.ArrayList;
import java.util.List;

/** The conditions of one rendering. Those that were evaluated before it are not evaluated again. */
final class ConditionResults {
  private final int known;
  private final boolean remembers;
  private final List<Expression> tests;
  private long outcomes;
  private int next;

  /** Each bit of {@code outcomes}, from the lowest, is one of the first {@code known} results. */
  ConditionResults(long outcomes, int known, boolean remembers) {
    this.outcomes = outcomes;
    this.known = known;
    this.remembers = remembers;
    this.tests = remembers ? new ArrayList<>() : List.of();
  }

  boolean test(Expression test, Rendering out) {
    int position = next++;
    if (position >= Long.SIZE) {
      out.dependsOnValues();
    }
    boolean holds = position < known ? outcome(position) : test.test(out);
    if (remembers && out.isDecidedByConditions()) {
      tests.add(test);
      outcomes |= holds ? 1L << position : 0;
    }
    return holds;
  }

  /** The conditions before the first loop, variable or <code>${}</code>. */
  List<Expression> tests() {
    return tests;
  }

  boolean outcome(int position) {
    return (outcomes >>> position & 1) != 0;
  }
}
