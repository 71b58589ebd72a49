package dev.spoonbill.jdbc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The clauses that a builder has collected, and the text that they make. */
final class Clauses {
  private final Map<Clause, List<List<String>>> groups = new EnumMap<>(Clause.class);
  private final Map<Clause, List<String>> conjunctions = new EnumMap<>(Clause.class);
  private @Nullable Kind kind;
  private @Nullable Clause lastCondition;
  private boolean distinct;
  private @Nullable String limit;
  private @Nullable String offset;
  private boolean standardPaging;

  enum Kind {
    SELECT,
    INSERT,
    UPDATE,
    DELETE
  }

  enum Clause {
    SELECT,
    TABLE,
    JOIN,
    INNER_JOIN,
    OUTER_JOIN,
    LEFT_OUTER_JOIN,
    RIGHT_OUTER_JOIN,
    SET,
    COLUMNS,
    VALUES,
    WHERE,
    GROUP_BY,
    HAVING,
    ORDER_BY
  }

  void setKind(Kind kind) {
    this.kind = kind;
  }

  void distinct() {
    distinct = true;
  }

  /** Adds to the clause's last group. Only conditions and rows of values have several. */
  void add(Clause clause, String... items) {
    List<List<String>> all = groupsOf(clause);
    all.get(all.size() - 1).addAll(Arrays.asList(items));
    if (clause == Clause.WHERE || clause == Clause.HAVING) {
      lastCondition = clause;
    }
  }

  void addRow() {
    groupsOf(Clause.VALUES).add(new ArrayList<>());
  }

  void startGroup(String conjunction) {
    if (lastCondition != null) {
      groupsOf(lastCondition).add(new ArrayList<>());
      conjunctions.computeIfAbsent(lastCondition, clause -> new ArrayList<>()).add(conjunction);
    }
  }

  void limit(String count, boolean standard) {
    limit = count;
    standardPaging = standard;
  }

  void offset(String count, boolean standard) {
    offset = count;
    standardPaging = standard;
  }

  private List<List<String>> groupsOf(Clause clause) {
    return groups.computeIfAbsent(clause, each -> new ArrayList<>(List.of(new ArrayList<>())));
  }

  @Override
  public String toString() {
    if (kind == null) {
      return "";
    }
    Stream<Stream<String>> lines =
        switch (kind) {
          case SELECT ->
              Stream.of(
                  list(distinct ? "SELECT DISTINCT " : "SELECT ", Clause.SELECT, ""),
                  list("FROM ", Clause.TABLE, ""),
                  joins(),
                  conditions(Clause.WHERE),
                  list("GROUP BY ", Clause.GROUP_BY, ""),
                  conditions(Clause.HAVING),
                  list("ORDER BY ", Clause.ORDER_BY, ""));
          case INSERT -> Stream.of(tables("INSERT INTO "), list(" (", Clause.COLUMNS, ")"), rows());
          case UPDATE ->
              Stream.of(
                  tables("UPDATE "),
                  joins(),
                  list("SET ", Clause.SET, ""),
                  conditions(Clause.WHERE));
          case DELETE -> Stream.of(tables("DELETE FROM "), conditions(Clause.WHERE));
        };
    return lines.flatMap(Function.identity()).collect(Collectors.joining("\n"))
        + (kind == Kind.INSERT ? "" : paging(kind == Kind.SELECT ? offset : null));
  }

  private List<String> items(Clause clause) {
    return groupsOf(clause).get(0);
  }

  private Stream<String> list(String opening, Clause clause, String closing) {
    return line(opening, items(clause), ", ", closing);
  }

  private Stream<String> tables(String opening) {
    return line(opening, items(Clause.TABLE), "", "");
  }

  private static Stream<String> line(
      String opening, List<String> items, String separator, String closing) {
    return items.isEmpty()
        ? Stream.empty()
        : Stream.of(opening + String.join(separator, items) + closing);
  }

  private Stream<String> joins() {
    return EnumSet.range(Clause.JOIN, Clause.RIGHT_OUTER_JOIN).stream()
        .flatMap(
            clause ->
                items(clause).stream().map(join -> clause.name().replace('_', ' ') + " " + join));
  }

  private Stream<String> rows() {
    List<List<String>> rows = groupsOf(Clause.VALUES);
    return IntStream.range(0, rows.size())
        .boxed()
        .flatMap(i -> line(i == 0 ? "VALUES (" : ", (", rows.get(i), ", ", ")"));
  }

  /**
   * An empty group beside others stays, and fails in the database: without it, other rows would
   * match.
   */
  private Stream<String> conditions(Clause clause) {
    List<List<String>> all = groupsOf(clause);
    StringBuilder text = new StringBuilder(clause.name());
    for (int i = 0; i < all.size(); i++) {
      text.append(i == 0 ? "" : " \n" + requireNonNull(conjunctions.get(clause)).get(i - 1))
          .append(" (")
          .append(String.join(" AND ", all.get(i)))
          .append(')');
    }
    return all.size() == 1 && all.get(0).isEmpty() ? Stream.empty() : Stream.of(text.toString());
  }

  private String paging(@Nullable String skipped) {
    return standardPaging
        ? part(" OFFSET ", skipped, " ROWS") + part(" FETCH FIRST ", limit, " ROWS ONLY")
        : part(" LIMIT ", limit, "") + part(" OFFSET ", skipped, "");
  }

  private static String part(String before, @Nullable String count, String after) {
    return count == null ? "" : before + count + after;
  }
}
