package dev.spoonbill.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.internal.cache.ResultDeserializer;
import dev.spoonbill.internal.cache.SerializedResult;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CacheKeyTest {
  private static CacheKey key(Object... parts) {
    return new CacheKey(parts);
  }

  @Test
  void keysAreEqualWhenTheirValuesAreInOrder() {
    CacheKey grown = new CacheKey();
    Object[] parts = new Object[40];
    Arrays.setAll(parts, i -> i % 3 == 0 ? null : i);
    grown.updateAll(parts);
    assertThat(grown).isEqualTo(key(parts)).hasSameHashCodeAs(key(parts));
    assertThat(grown.getUpdateCount()).isEqualTo(40);
    assertThat(key(1, 2))
        .isNotEqualTo(key(2, 1))
        .isNotEqualTo(key(1, 2L))
        .isNotEqualTo(key(1, 2, null));
    assertThat(key("Aa")).hasSameHashCodeAs(key("BB")).isNotEqualTo(key("BB"));
  }

  @Test
  void arraysAreComparedAndShownByContent() {
    Supplier<CacheKey> make =
        () -> key(new byte[] {1, 2}, new Object[] {new int[] {3}, null}, List.of(new long[] {4}));
    assertThat(make.get()).isEqualTo(make.get()).hasSameHashCodeAs(make.get());
    assertThat(make.get().toString()).endsWith(":3:[1, 2]:[[3], null]:[[4]]");
    assertThat(key(0, new byte[] {1})).isNotEqualTo(key(0, new int[] {1}));
  }

  @Test
  void changingAParameterLaterLeavesTheKeyAlone() {
    Date date = new Date(5);
    byte[] bytes = {1};
    Calendar calendar = Calendar.getInstance();
    List<Object> list = new ArrayList<>(List.of(1));
    CacheKey inner = key(1);
    Object[] parts = {date, bytes, calendar, list, new Date[] {date}, Map.of("d", date), inner};
    CacheKey before = key(parts);
    CacheKey expected =
        key(
            new Date(5),
            new byte[] {1},
            calendar.clone(),
            List.of(1),
            new Date[] {new Date(5)},
            Map.of("d", new Date(5)),
            key(1));

    date.setTime(6);
    bytes[0] = 2;
    calendar.add(Calendar.YEAR, 1);
    list.add(2);
    inner.update(2);

    assertThat(before)
        .isEqualTo(expected)
        .hasToString(expected.toString())
        .isNotEqualTo(key(parts));
  }

  @Test
  void datesThatBindDifferentlyGiveDifferentKeys() {
    Timestamp later = new Timestamp(0);
    later.setNanos(1);
    assertThat(
            List.of(key(new Date(0)), key(new java.sql.Date(0)), key(new Timestamp(0)), key(later)))
        .doesNotHaveDuplicates();
  }

  @Test
  void enumsAndClassesHashByNameAtAnyDepth() {
    BiFunction<Object, Object, CacheKey> make =
        (day, type) ->
            key(day, type, new Object[] {day}, List.of(day), Set.of(day), Map.of(day, type));
    assertThat(make.apply(DayOfWeek.MONDAY, String.class))
        .hasSameHashCodeAs(make.apply("MONDAY", "java.lang.String"))
        .isNotEqualTo(make.apply("MONDAY", "java.lang.String"));
  }

  @Test
  void neighbouringNumbersDoNotCollide() {
    Set<Integer> hashes = new HashSet<>();
    for (int i = 0; i < 10_000; i++) {
      hashes.add(key(i / 100, i % 100).hashCode());
    }
    assertThat(hashes).hasSize(10_000);
  }

  @Test
  void clonesAndSerializedCopiesAreEqualAndIndependent() throws Exception {
    CacheKey original = new CacheKey();
    original.updateAll(
        new Object[] {"a", new Date(1), new int[] {1}, new String[] {"b"}, DayOfWeek.MONDAY});
    CacheKey clone = original.clone();
    assertThat(new ResultDeserializer().read(SerializedResult.of(original, "id").bytes(), "id"))
        .isEqualTo(original)
        .isEqualTo(clone);
    clone.update("x");
    original.update("y");
    assertThat(clone.toString()).endsWith(":x");
  }

  @Test
  void theNullKeyRefusesUpdates() {
    assertThatThrownBy(() -> CacheKey.NULL_CACHE_KEY.updateAll(new Object[] {1}))
        .isInstanceOf(CacheException.class);
    assertThat(CacheKey.NULL_CACHE_KEY).isEqualTo(new CacheKey());
  }
}
