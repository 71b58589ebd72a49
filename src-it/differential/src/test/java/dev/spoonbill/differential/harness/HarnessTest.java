package dev.spoonbill.differential.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.session.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

@Differential
class HarnessTest {
  private static final String ENGINES_SEEN = HarnessTest.class.getName();

  record Pair(int number, String text) {}

  @AfterAll
  static void myBatisAndEveryVariantRan() {
    assertThat(System.clearProperty(ENGINES_SEEN))
        .isEqualTo(
            " org.apache.ibatis.session:0 dev.spoonbill.session:0 dev.spoonbill.session:1 dev.spoonbill.session:1 dev.spoonbill.differential.harness:0");
  }

  @Test
  void aTestRunsOnEachEngine(Lab lab) {
    Configuration configuration = lab.factory().getConfiguration();
    System.setProperty(
        ENGINES_SEEN,
        System.getProperty(ENGINES_SEEN, "")
            + " "
            + configuration.getClass().getPackageName()
            + ":"
            + configuration.getInterceptors().size());
    lab.alias(Pair.class);
    lab.load("<select id='s' resultType='Pair'>select 1, cast(#{text} as varchar)</select>");
    lab.see(lab.open().selectOne("s", "a"));
    lab.fails(() -> lab.open().selectOne("missing"));
    assertThat(lab.get())
        .containsExactly(
            "prepareStatement[String select 1, cast(? as varchar)]",
            "setString[Integer 1, String a]",
            "= Pair(number=Integer 1, text=String a)",
            "! PersistenceException of IllegalArgumentException");
  }
}
