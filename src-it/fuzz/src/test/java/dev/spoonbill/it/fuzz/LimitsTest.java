package dev.spoonbill.it.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.session.Configuration;
import dev.spoonbill.validation.Finding;
import dev.spoonbill.validation.Validator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Input past a limit is refused with its place. The build gives this JVM 128 MB. */
class LimitsTest {
  private static String fragments(int count, IntFunction<String> body) {
    return IntStream.range(0, count)
            .mapToObj(i -> "<sql id='f" + i + "'>" + body.apply(i + 1) + "</sql>")
            .collect(Collectors.joining())
        + "<sql id='f"
        + count
        + "'>x</sql><delete id='d'><include refid='f0'><property name='p' value='xx'/></include></delete>";
  }

  private static void refused(String elements, String cause) {
    assertThatThrownBy(() -> Mappers.load(elements))
        .isInstanceOf(BuilderException.class)
        .hasMessageStartingWith("Mapper.xml")
        .hasMessageContaining(cause);
  }

  @Test
  void includesThatDoubleAreRefused() {
    refused(fragments(40, next -> ("<include refid='f" + next + "'/>").repeat(2)), "grows past");
  }

  @Test
  void propertiesThatMultiplyAreRefused() {
    refused(
        fragments(
            40,
            next ->
                "<include refid='f"
                    + next
                    + "'><property name='p' value='"
                    + "${p}".repeat(1000)
                    + "'/></include>"),
        "grows past");
  }

  @Test
  void includesThatNestTooDeepAreRefused() {
    refused(fragments(5000, next -> "<include refid='f" + next + "'/>"), "nested more than");
  }

  @Test
  void manyStatementsThatAreEachWithinTheLimitAreRefused() {
    refused(
        fragments(15, next -> ("<include refid='f" + next + "'/>").repeat(2))
            + IntStream.range(0, 5000)
                .mapToObj(i -> "<delete id='d" + i + "'><include refid='f0'/></delete>")
                .collect(Collectors.joining()),
        "grows past");
  }

  @Test
  void tagsThatNestTooDeepAreRefused() {
    refused("<delete id='d'>" + "<if test='a'>".repeat(50_000), "nest deeper");
  }

  @Test
  void aFileThatIsTooLargeIsRefused() {
    refused("<delete id='d'>" + "x".repeat(9 << 20) + "</delete>", "limit");
  }

  @Test
  void anExpressionThatNestsTooDeepIsAFinding() {
    assertThat(
            Validator.check(
                Mappers.load("<delete id='d'><if test='" + "(".repeat(100_000) + "'/></delete>")))
        .extracting(Finding::rule)
        .containsExactly("syntax");
  }

  @Test
  void longRunsOfBranchesAndOfExtendsNeedNoStack() {
    String maps =
        IntStream.range(0, 5000)
            .mapToObj(i -> "<resultMap id='r" + (i + 1) + "' type='map' extends='r" + i + "'/>")
            .collect(Collectors.joining());
    Configuration configuration =
        Mappers.load(
            "<resultMap id='r0' type='map'/>"
                + maps
                + "<delete id='d'><choose>"
                + "<when test='false'/>".repeat(30_000)
                + "<otherwise>last</otherwise></choose></delete>");
    assertThat(configuration.getMappedStatement("d").getBoundSql(null).getSql()).isEqualTo("last");
  }
}
