package dev.spoonbill.internal.compile.row;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistinctResultsTest {
  private static final List<IntFunction<Object>> KINDS =
      List.of(n -> n, n -> (long) n, n -> Long.MIN_VALUE + Math.abs(n), n -> "k" + n);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aKeyFindsItsMemberInWhateverOrderRowsCome(int kind) {
    Random random = new Random(kind);
    for (int round = 0; round < 100; round++) {
      DistinctResults results = new DistinctResults();
      Map<Object, Object> expected = new HashMap<>();
      int spread = 1 + random.nextInt(40);
      for (int row = 0; row < 200; row++) {
        Object key = KINDS.get(kind).apply(row - random.nextInt(spread));

        assertThat(results.find(key)).isSameAs(expected.get(key));

        if (!expected.containsKey(key)) {
          Object member = random.nextInt(10) == 0 ? null : new Object();
          results.add(key, member);
          expected.computeIfAbsent(key, each -> member);
        }
      }
    }
  }
}
