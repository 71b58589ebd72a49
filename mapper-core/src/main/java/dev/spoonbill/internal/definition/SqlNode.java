package dev.spoonbill.internal.definition;

import dev.spoonbill.internal.text.Location;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A piece of a statement's SQL, once its includes and load-time variables are in place. */
public sealed interface SqlNode {
  Location location();

  /** The nodes directly inside this one. */
  default List<SqlNode> children() {
    if (this instanceof If branch) {
      return branch.body();
    }
    if (this instanceof Trim trim) {
      return trim.body();
    }
    if (this instanceof Choose choose) {
      return Stream.concat(choose.branches().stream(), choose.otherwise().stream()).toList();
    }
    return this instanceof ForEach loop ? loop.body() : List.of();
  }

  /** Text, which may hold <code>#{}</code> and <code>${}</code>. */
  record Sql(String text, Location location) implements SqlNode {
    /** The place of a character of the text. */
    public Location locate(int offset) {
      return location.within(text, offset);
    }
  }

  /** {@code <if>} or {@code <when>}. */
  record If(String test, List<SqlNode> body, Location location) implements SqlNode {}

  /** The first branch whose test holds, or else {@code otherwise}. */
  record Choose(List<If> branches, List<SqlNode> otherwise, Location location) implements SqlNode {}

  /** {@code <trim>}, {@code <where>} or {@code <set>}. */
  record Trim(
      @Nullable String prefix,
      List<String> prefixOverrides,
      @Nullable String suffix,
      List<String> suffixOverrides,
      List<SqlNode> body,
      Location location)
      implements SqlNode {}

  /** {@code <foreach>}. A null {@code nullable} leaves that to the setting. */
  record ForEach(
      String collection,
      @Nullable Boolean nullable,
      @Nullable String item,
      @Nullable String index,
      @Nullable String open,
      @Nullable String separator,
      @Nullable String close,
      List<SqlNode> body,
      Location location)
      implements SqlNode {}

  /** {@code <bind>}. */
  record Bind(String name, String value, Location location) implements SqlNode {}
}
