package dev.spoonbill.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GrowthTest {
  private record Cost(long done, long bytes) {}

  /** Nearly all that the insert of elements allocates is H2's, so its rendering stands for it. */
  static List<String> kinds() {
    return Growth.KINDS.stream().filter(kind -> !kind.startsWith("elements")).toList();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void tenTimesTheWorkAllocatesAtMostTwelveTimesAsMuch(String kind) throws Exception {
    Cost small = cost(kind, 1);
    Cost large = cost(kind, 10);
    assertThat(large.done()).isEqualTo(10 * small.done()).isPositive();
    assertThat(large.bytes()).isPositive().isLessThanOrEqualTo(12 * small.bytes());
  }

  private static Cost cost(String kind, int scale) throws Exception {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Growth growth = new Growth();
    growth.scale = scale;
    growth.open();
    try {
      Method work = Growth.class.getMethod(kind);
      // The first call loads classes and compiles the statement.
      work.invoke(growth);
      long before = threads.getCurrentThreadAllocatedBytes();
      long done = (Long) work.invoke(growth);
      return new Cost(done, threads.getCurrentThreadAllocatedBytes() - before);
    } finally {
      growth.close();
    }
  }
}
