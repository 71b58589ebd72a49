package dev.spoonbill.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.builder.BuilderException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the differential tests can't compare with MyBatis. */
class ExpressionTest {
  record Customer(String name) {}

  static class Overloads {
    String of(Object value) {
      return "Object";
    }

    String of(Collection<?> value) {
      return "Collection";
    }

    String of(List<?> value) {
      return "List";
    }

    String getBroken() throws IOException {
      throw new IOException("s3cret");
    }
  }

  private final Map<String, Object> frame =
      new HashMap<>(
          Map.of(
              "password",
              "s3cret",
              "customer",
              new Customer("Ann"),
              "overloads",
              new Overloads(),
              "list",
              List.of(1)));

  @Test
  void rootsAreRequestedOnlyWhenCompiling() {
    List<String> asked = new ArrayList<>();
    Expression expression =
        Expression.compile(
            "password != null and password != '' and list.{? #this == #root.one}.size == 0"
                + " and {customer}.{name.equals(other)} != null",
            name -> {
              asked.add(name);
              return new MapRoot(name);
            });
    assertThat(asked).containsExactly("password", "list", "one", "customer", "other");

    assertThat(expression.test(frame)).isTrue();
    assertThat(asked).hasSize(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a != null and a != ''", "1 / a", "'ab'.concat(a)", "{1}.{#root.a}"})
  void whatARootThrowsPassesThroughUnchanged(String text) {
    RuntimeException thrown = new ArithmeticException("mine");
    TopLevelName root =
        new TopLevelName() {
          @Override
          public Object get(Object frame) {
            throw thrown;
          }

          @Override
          public void set(Object frame, Object value) {
            throw thrown;
          }
        };
    assertThatThrownBy(() -> Expression.compile(text, name -> root).test(frame)).isSameAs(thrown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "password == 1",
        "password * 1b",
        "password > customer",
        "customer[password]",
        "customer[password] = 1",
        "list[password]",
        "list.get(password)",
        "customer.missing(password)",
        "@Integer@parseInt(password)",
        "overloads.broken"
      })
  void aFailureNamesTheExpressionButNoValue(String text) {
    assertThatThrownBy(() -> MapRoot.compile(text).evaluate(frame))
        .hasMessageContaining(text)
        .hasMessageNotContaining("s3cret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent.trim()", "absent.name = 1", "{null}.{name}", "{null}.{[0]}"})
  void aFailureOnNullGivesTheRemedy(String text) {
    assertThatThrownBy(() -> MapRoot.compile(text).evaluate(frame))
        .hasMessageEndingWith("Test for null first.");
  }

  @Test
  void whatAGetterThrowsIsTheCause() {
    assertThatThrownBy(() -> MapRoot.compile("overloads.broken").evaluate(frame))
        .isInstanceOf(BuilderException.class)
        .hasCauseInstanceOf(IOException.class);
  }

  @Test
  void aMisspeltPropertyGetsASuggestion() {
    assertThatThrownBy(() -> MapRoot.compile("customer.nmae").evaluate(frame))
        .hasMessageContaining("Customer has no property nmae. Did you mean name?");
  }

  @Test
  void aValueThatLooksLikeAnExpressionStaysText() {
    frame.put("text", "list.size()");
    assertThat(MapRoot.compile("text").evaluate(frame)).isEqualTo("list.size()");
    assertThat(MapRoot.compile("#root[text]").evaluate(frame)).isNull();
    assertThatThrownBy(() -> MapRoot.compile("customer[text]").evaluate(frame))
        .hasMessageContaining("no element or property");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          overloads.of(list);                List
          overloads.of(#{1: 2}.keys);        Collection
          overloads.of(null);                Object
          @@abs(new Short("-2"));            2
          @@max(1, 2.5);                     2.5
          @@max(1, 3000000000L);             3000000000
          @java.math.BigDecimal@valueOf(1);  1
          @String@valueOf(null);             null
          new java.util.Date(5).time;        5
          """)
  void aTieBetweenOverloadsIsSettledAsInJava(String text, String value) {
    assertThat(String.valueOf(MapRoot.compile(text).evaluate(frame))).isEqualTo(value);
  }

  @Test
  void hiddenJdkCollectionsAreCalledThroughTheirInterfaces() {
    Expression size = MapRoot.compile("c.size() + c.size + c.stream().count()");
    for (Collection<?> one :
        List.<Collection<?>>of(
            List.of(1),
            Set.of(1),
            Arrays.asList(1),
            Collections.singleton(1),
            Collections.unmodifiableCollection(List.of(1)),
            Map.of(1, 1).values(),
            new TreeMap<>(Map.of(1, 1)).keySet(),
            new ArrayList<>(List.of(1, 2)).subList(0, 1))) {
      assertThat(size.evaluate(Map.of("c", one))).as("%s", one.getClass()).isEqualTo(3L);
    }
  }

  @Test
  void oneSiteStaysRightForManyClassesOnManyThreads() {
    Expression expression = MapRoot.compile("#a = a, #a.length + @java.util.List@of(#a, 0).size()");
    List<Object> arrays = new ArrayList<>();
    Class<?> component = String.class;
    for (int length = 0; length < 100; length++) {
      arrays.add(Array.newInstance(component, length));
      component = component.arrayType();
    }
    IntStream.range(0, 1000)
        .parallel()
        .forEach(
            i ->
                assertThat(expression.evaluate(Map.of("a", arrays.get(i % 100))))
                    .isEqualTo(i % 100 + 2));
  }

  @Test
  void variablesDoNotOutliveAnEvaluation() {
    Expression expression = MapRoot.compile("#old = #v, #v = 1, #old");
    assertThat(expression.evaluate(frame)).isNull();
    assertThat(expression.evaluate(frame)).isNull();
  }
}
