package dev.spoonbill.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.internal.cache.cluster.KeyDigest;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class KeyDigestTest {
  record Money(long cents, Currency currency) {}

  static class Base {
    transient Object hidden;
  }

  static class Holder extends Base {
    Holder(Object hidden) {
      this.hidden = hidden;
    }
  }

  private static String digest(Object... parts) {
    return KeyDigest.of(new CacheKey(parts), CacheKey::parts);
  }

  private static List<Object> samples() {
    Calendar calendar = Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"));
    calendar.setTimeInMillis(1);
    return Arrays.asList(
        null,
        "null",
        "",
        "1",
        "?",
        "\ud800",
        "\ud801",
        '1',
        true,
        (byte) 1,
        (short) 1,
        1,
        1L,
        1f,
        1d,
        0d,
        -0d,
        BigInteger.ONE,
        BigDecimal.ONE,
        new BigDecimal("1.0"),
        new UUID(0, 1),
        URI.create("a:b"),
        Locale.FRANCE,
        DayOfWeek.MONDAY,
        "MONDAY",
        String.class,
        new Date(1),
        new java.sql.Date(1),
        new Timestamp(1),
        calendar,
        Instant.ofEpochMilli(1),
        LocalDate.of(2020, 1, 2),
        OffsetDateTime.parse("2020-01-02T03:04+05:00"),
        Duration.ofSeconds(1),
        ZoneId.of("Asia/Tokyo"),
        new byte[] {1},
        new int[] {1},
        new double[] {1},
        new Object[] {1},
        List.of(1),
        Set.of(1),
        List.of(),
        Set.of(),
        Map.of(),
        List.of(1, 2),
        List.of(2, 1),
        List.of(List.of(1), 2),
        Map.of(1, 2),
        Map.of(2, 1),
        Set.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
        new CacheKey(new Object[] {1}),
        new Money(1, Currency.getInstance("EUR")),
        new Money(1, Currency.getInstance("USD")),
        new Holder(1),
        new Holder(new Date(1)),
        new Holder(new int[] {1}));
  }

  @Test
  void differentKeysHaveDifferentDigests() {
    List<String> digests = new ArrayList<>(List.of(digest("ab", "c"), digest("a", "bc")));
    for (Object first : samples()) {
      digests.add(digest(first));
      samples().forEach(second -> digests.add(digest(first, second)));
    }
    assertThat(digests).doesNotHaveDuplicates();
  }

  @Test
  void sharedInstancesAndTheOrderOfASetDoNotCount() {
    String text = "a";
    assertThat(digest(text, text)).isEqualTo(digest(text, new String(text)));
    assertThat(digest(new LinkedHashSet<>(List.of(1, 2))))
        .isEqualTo(digest(new LinkedHashSet<>(List.of(2, 1))));
  }

  /** If this fails, the entries need a new version. */
  @Test
  void version1DigestsAreTheSameUnderAnyLocaleAndZone() {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      for (String place :
          List.of("en-US UTC", "ar-EG Africa/Cairo", "th-TH-u-nu-thai Asia/Bangkok")) {
        Locale.setDefault(Locale.forLanguageTag(place.split(" ")[0]));
        TimeZone.setDefault(TimeZone.getTimeZone(place.split(" ")[1]));
        assertThat(digest(samples().toArray()))
            .isEqualTo("a98994174378c4a60e596a26bc8ba30aa994eaea4c5a09102f0114b3681efed6");
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void aValueWhoseContentCannotBeToldIsRefused() {
    Holder cycle = new Holder(null);
    cycle.hidden = List.of(cycle);
    Runnable lambda = () -> {};
    for (Object value : List.of(new Object(), new StringReader("a"), cycle, lambda)) {
      assertThatThrownBy(() -> digest(value))
          .isInstanceOf(CacheException.class)
          .hasMessageContaining("can't be part of a shared key");
    }
  }
}
