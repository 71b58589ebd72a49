package dev.spoonbill.differential.statements;

import static dev.spoonbill.differential.statements.Bench.map;

import dev.spoonbill.differential.harness.Differential;
import dev.spoonbill.differential.harness.Lab;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random trees of tags give the same SQL and values on both engines. */
@Differential
class GeneratedSqlTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void generatedTagsRenderAlike(long seed, Lab lab) {
    Generator generator = new Generator(new Random(seed));
    Bench bench = new Bench(lab);
    for (int i = 0; i < 150; i++) {
      bench.run(
          "",
          "<bind name='v' value='n + 1'/>" + generator.body(0, List.of("n", "s", "v")),
          generator.values(),
          generator.values());
    }
  }

  /** With no variable in front, later calls take ways through the conditions that are known. */
  @ParameterizedTest
  @ValueSource(longs = {4, 5})
  void repeatedCallsRenderAlike(long seed, Lab lab) {
    Generator generator = new Generator(new Random(seed));
    Bench bench = new Bench(lab);
    for (int i = 0; i < 100; i++) {
      bench.run(
          "",
          generator.body(0, List.of("n", "s")),
          Stream.generate(generator::values).limit(10).toArray());
    }
  }

  @Test
  void moreConditionsAndWaysThanAreRememberedRenderAlike(Lab lab) {
    Random random = new Random(6);
    Bench bench = new Bench(lab);
    for (int conditions : List.of(10, 64, 70)) {
      String body =
          IntStream.range(0, conditions)
              .mapToObj(i -> "<if test='on[%d]'> c%1$d #{n}</if>".formatted(i))
              .collect(Collectors.joining());
      List<Object> calls = new ArrayList<>();
      for (int i = 0; i < 350; i++) {
        // Only the last ten differ, so that long ways share their start.
        List<Boolean> on =
            IntStream.range(0, conditions)
                .mapToObj(at -> at < conditions - 10 ? at % 7 == 0 : random.nextBoolean())
                .toList();
        calls.addAll(List.of(map("on", on, "n", 1), map("on", on, "n", 2)));
      }
      bench.run("", body, calls.toArray());
    }
  }

  @Test
  void aConditionThatSometimesAssignsRendersAlike(Lab lab) {
    new Bench(lab)
        .run(
            "",
            "<if test='n == 1 ? (s = \"set\") != null : true'>a #{s}</if><if test='s == \"set\"'> b</if> #{_parameter.n}",
            Stream.of(0, 1, 0, 1, 2).map(n -> map("n", n, "s", "given")).toArray());
  }

  private record Generator(Random random) {
    Map<String, Object> values() {
      return map(
          "n", random.nextInt(3),
          "s", pick(null, "", "and", "x,"),
          "list", pick(List.of(), List.of(1), Arrays.asList(0, null, "b")),
          "array", pick(new int[0], new int[] {0, 2}),
          "map", pick(map(), map("k", 1, "l", null)));
    }

    String body(int depth, List<String> names) {
      return IntStream.range(0, random.nextInt(depth == 0 ? 5 : 4))
          .mapToObj(i -> node(depth + 1, names))
          .collect(Collectors.joining());
    }

    private String node(int depth, List<String> names) {
      String name = names.get(random.nextInt(names.size()));
      String test = " test=\"" + name + pick("", " != null", " == null", " != ''") + "\">";
      return switch (random.nextInt(depth > 3 ? 4 : 11)) {
        case 0, 1 -> pick(" ", "\n", "a", " and ", "OR\tb", "and", ",", " c, ", "(", " or");
        case 2 -> "#{" + name + "}";
        case 3 -> "${" + name + "}";
        case 4 -> "<if" + test + body(depth, names) + "</if>";
        case 5 ->
            "<choose><when"
                + test
                + body(depth, names)
                + "</when><otherwise>"
                + body(depth, names)
                + "</otherwise></choose>";
        case 6 -> "<where>" + body(depth, names) + "</where>";
        case 7 -> "<set>" + body(depth, names) + "</set>";
        case 8 ->
            "<trim"
                + maybe("prefix", "(", "and", "")
                + maybe("suffix", ")", ",")
                + maybe("prefixOverrides", "and |or ", ",", "a")
                + maybe("suffixOverrides", ",", "and| or")
                + ">"
                + body(depth, names)
                + "</trim>";
        default -> loop(depth, names);
      };
    }

    private String loop(int depth, List<String> outer) {
      List<String> names = new ArrayList<>(outer);
      names.addAll(List.of("item" + depth, "index" + depth, "item" + depth));
      return "<foreach collection='%s' item='item%d' index='index%d'"
              .formatted(pick("list", "array", "map"), depth, depth)
          + maybe("open", "(", "and ", " ")
          + maybe("separator", ",", "or", " ")
          + maybe("close", ")", ",")
          + ">"
          + body(depth, names)
          + "</foreach>";
    }

    private String maybe(String attribute, String... values) {
      return random.nextBoolean() ? "" : " " + attribute + "='" + pick(values) + "'";
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
