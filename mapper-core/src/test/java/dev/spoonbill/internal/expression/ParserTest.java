package dev.spoonbill.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.spoonbill.builder.BuilderException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  @Test
  void aRunOfOperatorsIsOneNode() {
    Syntax path =
        new Syntax.Chain(new Syntax.Name("b"), List.of(new ChainStep.PropertyAccess("c")));
    assertThat(Parser.parse("a + b.c - 'x'"))
        .isEqualTo(
            new Syntax.Binary(
                new Syntax.Name("a"),
                List.of(
                    new Syntax.Operation(Operator.ADD, path),
                    new Syntax.Operation(Operator.SUBTRACT, new Syntax.Constant('x')))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          a != null AND b; 11; lower case: and
          a != ;           5;  expected a value, but found the end
          a == 'b;         6;  is never closed
          (a;              3;  expected ')'
          a > 2147483648;  5;  A long ends in L
          a == '\\d';      7;  escape is unknown
          a\u3000and b;    2;  U+3000
          (a)(b);          4;  values are never evaluated
          a.b()(1);        6;  values are never evaluated
          :[#this];        1;  lambda
          """)
  void anErrorGivesTheTextThePlaceAndTheCause(String text, int place, String cause) {
    assertThatThrownBy(() -> Parser.parse(text))
        .isInstanceOf(BuilderException.class)
        .hasMessageContainingAll(text, "at character " + place + ":", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(", "{", "!", "-", "+", "a[", "f(", "a.{", "a.(", "#{", "a?b:", "a?", "a="})
  void deepNestingIsRefusedWithAShortMessage(String opener) {
    assertThatThrownBy(() -> Parser.parse(opener.repeat(200_000) + "a"))
        .isInstanceOf(BuilderException.class)
        .hasMessageContaining("more than " + Parser.MAX_DEPTH + " levels")
        .satisfies(e -> assertThat(e.getMessage()).hasSizeLessThan(1000));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 or 1 and 0 | 0 ^ 1 & 1 == 0 < 1 << 0 + 0 * (X)",
        "(X) * 1 + 0 << 0 | 0 and 1 or 0"
      })
  void theDeepestAllowedExpressionRunsOnHalfTheUsualStack(String level) throws Exception {
    String text = "1";
    for (int i = 0; i < Parser.MAX_DEPTH; i++) {
      text = level.replace("X", text);
    }
    String deepest = text;
    FutureTask<Object> task = new FutureTask<>(() -> MapRoot.compile(deepest).evaluate(Map.of()));
    new Thread(null, task, "small stack", 512 * 1024).start();

    assertThat(task.get()).isEqualTo(1);
    assertThatThrownBy(() -> Parser.parse("(" + deepest + ")")).hasMessageContaining("levels");
  }

  @Test
  void flatRunsMayHaveAnyLength() {
    Map<String, Object> frame = Map.of("a", 1, "s", "x");
    int n = 50_000;
    assertThat(MapRoot.compile("a" + " + a".repeat(n)).evaluate(frame)).isEqualTo(n + 1);
    assertThat(MapRoot.compile("a == 1" + " and a > 0".repeat(n)).test(frame)).isTrue();
    assertThat(MapRoot.compile("a == 2" + " or a < 0".repeat(n)).test(frame)).isFalse();
    assertThat(MapRoot.compile("s" + ".trim()".repeat(n)).evaluate(frame)).isEqualTo("x");
  }

  @Test
  void anyTextEitherCompilesOrIsABuilderException() {
    String[] pieces =
        ("a 1 0x 1e . ' \" ` \\ \\u ( ) [ ] { } , ? : = # @ $ ^ ! - + new not in and instanceof this"
                + " root [^] \ud83d #this #root")
            .split(" ");
    Random random = new Random(7);
    int compiled = 0;
    for (int i = 0; i < 30_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int length = random.nextInt(8); length > 0; length--) {
        text.append(pieces[random.nextInt(pieces.length)]).append(random.nextBoolean() ? " " : "");
      }
      Throwable thrown = catchThrowable(() -> MapRoot.compile(text.toString()));
      if (thrown == null) {
        compiled++;
      } else {
        assertThat(thrown).as("%s", text).isInstanceOf(BuilderException.class);
      }
    }
    assertThat(compiled).isGreaterThan(500);
  }
}
