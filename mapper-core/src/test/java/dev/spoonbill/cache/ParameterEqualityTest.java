package dev.spoonbill.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.internal.cache.cluster.KeyDigest;
import dev.spoonbill.session.SqlSession;
import dev.spoonbill.type.JdbcType;
import dev.spoonbill.type.ObjectTypeHandler;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A cache key tells apart whatever the parameter's own {@code equals} does. */
class ParameterEqualityTest {
  private static final List<UnaryOperator<Object>> NESTINGS =
      List.of(
          value -> value,
          value -> new Object[] {value},
          value -> List.of(List.of(value)),
          value -> Set.of(value),
          value -> Map.of("k", value),
          value -> new CacheKey(new Object[] {value}));

  @RegisterExtension final Grid grid = new Grid();

  /** Has state beside its content, which only {@code equals} and {@code toString} show. */
  interface Flagged {
    void flag();
  }

  static class OwnList extends ArrayList<String> implements Flagged {
    boolean flagged;

    @Override
    public void flag() {
      flagged = true;
    }

    @Override
    public boolean equals(Object o) {
      return o instanceof OwnList other && flagged == other.flagged && super.equals(o);
    }

    @Override
    public int hashCode() {
      return size();
    }

    @Override
    public String toString() {
      return flagged + super.toString();
    }
  }

  static class OwnMap extends HashMap<String, String> implements Flagged {
    boolean flagged;

    @Override
    public void flag() {
      flagged = true;
    }

    @Override
    public boolean equals(Object o) {
      return o instanceof OwnMap other && flagged == other.flagged && super.equals(o);
    }

    @Override
    public int hashCode() {
      return size();
    }

    @Override
    public String toString() {
      return flagged + super.toString();
    }
  }

  static class OwnDate extends Date implements Flagged {
    boolean flagged;

    OwnDate() {
      super(1);
    }

    @Override
    public void flag() {
      flagged = true;
    }

    @Override
    public boolean equals(Object o) {
      return o instanceof OwnDate other && flagged == other.flagged && super.equals(o);
    }

    @Override
    public int hashCode() {
      return 1;
    }

    @Override
    public String toString() {
      return "date " + flagged;
    }
  }

  static class Uncloneable extends AbstractList<String> implements Flagged {
    boolean flagged;

    @Override
    public void flag() {
      flagged = true;
    }

    @Override
    public String get(int index) {
      return "a";
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public boolean equals(Object o) {
      return o instanceof Uncloneable other && flagged == other.flagged;
    }

    @Override
    public int hashCode() {
      return Boolean.hashCode(flagged);
    }

    @Override
    public String toString() {
      return "list " + flagged;
    }
  }

  public static class AsText extends ObjectTypeHandler {
    @Override
    public void setNonNullParameter(PreparedStatement s, int i, Object value, JdbcType type)
        throws SQLException {
      s.setString(i, value.toString());
    }
  }

  static Stream<Supplier<Flagged>> ownClasses() {
    return Stream.of(OwnList::new, OwnMap::new, OwnDate::new, Uncloneable::new);
  }

  private static CacheKey key(Object value) {
    return new CacheKey(new Object[] {value});
  }

  private static String digest(Object value) {
    return KeyDigest.of(key(value), CacheKey::parts);
  }

  private static void assertKeysDiffer(Object one, Object other) {
    for (UnaryOperator<Object> nest : NESTINGS) {
      assertThat(key(nest.apply(one)))
          .isEqualTo(key(nest.apply(one)))
          .isNotEqualTo(key(nest.apply(other)));
      assertThat(key(nest.apply(other))).isNotEqualTo(key(nest.apply(one)));
    }
  }

  private static void assertKeysAndDigestsDiffer(Object one, Object other) {
    assertKeysDiffer(one, other);
    NESTINGS.forEach(
        nest -> assertThat(digest(nest.apply(one))).isNotEqualTo(digest(nest.apply(other))));
  }

  @ParameterizedTest
  @MethodSource("ownClasses")
  void stateBesideTheContentCountsAtAnyDepthAlsoWhenItChangesLater(Supplier<Flagged> make) {
    for (UnaryOperator<Object> nest : NESTINGS) {
      Flagged value = make.get();
      CacheKey before = key(nest.apply(value));
      CacheKey same = key(nest.apply(make.get()));
      assertThat(before).isEqualTo(same).hasSameHashCodeAs(same);
      value.flag();
      assertThat(before).isNotEqualTo(key(nest.apply(value)));
      assertKeysDiffer(value, make.get());
    }
  }

  @Test
  void aChangedElementCountsAlthoughTheHashStays() {
    OwnList list = new OwnList();
    list.add("Aa");
    List<String> view = Collections.unmodifiableList(list);
    CacheKey ofList = key(list);
    CacheKey ofView = key(view);
    list.set(0, "BB");
    assertThat(ofList).isNotEqualTo(key(list));
    assertThat(ofView).isNotEqualTo(key(view));
  }

  @Test
  void theOrderOfAComparatorCounts() {
    TreeMap<String, Integer> up = new TreeMap<>(Map.of("a", 1, "b", 2));
    TreeMap<String, Integer> down = new TreeMap<>(Comparator.reverseOrder());
    down.putAll(up);
    assertKeysAndDigestsDiffer(up, down);
    assertKeysAndDigestsDiffer(up, up.descendingMap());
    assertKeysAndDigestsDiffer(up.keySet(), new TreeSet<>(down.navigableKeySet()));
    assertKeysAndDigestsDiffer(up.keySet(), Collections.unmodifiableSet(down.keySet()));
  }

  @Test
  void identityCollectionsKeepTheirMeaning() {
    String text = "a";
    assertKeysDiffer(identitySet(text), identitySet(new String(text)));
    assertKeysDiffer(identitySet(text), identitySet(text, new String(text)));
    assertKeysDiffer(
        new IdentityHashMap<>(Map.of(text, 1)), new IdentityHashMap<>(Map.of(new String(text), 1)));
    assertKeysDiffer(new ArrayDeque<>(List.of(1)), List.of(1));
    assertKeysDiffer(Set.of(new int[] {1}), Set.of(new int[] {1}, new int[] {1}));
  }

  @Test
  void whatAnotherJvmCannotCompareHasNoDigest() {
    for (Object value :
        List.of(identitySet("a"), new OwnList(), Collections.unmodifiableList(new OwnList()))) {
      assertThatThrownBy(() -> digest(value)).hasMessageContaining("can't be part of a shared key");
    }
  }

  private static Collection<String> identitySet(String... members) {
    Set<String> set = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.addAll(set, members);
    return set;
  }

  @Test
  void plainCollectionsOfTheSameElementsGiveOneKey() {
    assertThat(key(new ArrayList<>(List.of(1, 2)))).isEqualTo(key(List.of(1, 2)));
    assertThat(key(new HashSet<>(Set.of(1, 2)))).isEqualTo(key(new TreeSet<>(Set.of(1, 2))));
    assertThat(key(new HashMap<>(Map.of(1, 2)))).isEqualTo(key(Map.of(1, 2)));
  }

  @Test
  void everySettingOfACalendarCounts() {
    List<Consumer<GregorianCalendar>> changes =
        List.of(
            calendar -> calendar.setLenient(false),
            calendar -> calendar.setFirstDayOfWeek(Calendar.WEDNESDAY),
            calendar -> calendar.setMinimalDaysInFirstWeek(6),
            calendar -> calendar.setGregorianChange(new Date(Long.MIN_VALUE)),
            calendar -> calendar.setTimeZone(new SimpleTimeZone(3_600_000, "UTC")));
    for (Consumer<GregorianCalendar> change : changes) {
      GregorianCalendar usual = new GregorianCalendar(TimeZone.getTimeZone("UTC"));
      usual.setTimeInMillis(1);
      GregorianCalendar changed = (GregorianCalendar) usual.clone();
      change.accept(changed);
      assertKeysAndDigestsDiffer(usual, changed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"local", "shared", "jcache"})
  void noCacheAnswersForAChangedParameter(String cache) {
    Grid.Node node = grid.new Node();
    node.load(
        "m",
        Map.of("local", "", "shared", "<cache/>", "jcache", node.cache("", "")).get(cache)
            + "<select id='echo' resultType='string'>select cast(#{value,typeHandler=%s} as varchar)</select>"
                .formatted(AsText.class.getName()));
    try (SqlSession session = node.open()) {
      for (Flagged value : ownClasses().map(Supplier::get).toList()) {
        for (int call = 0; call < 2; call++) {
          assertThat(session.<String>selectOne("m.echo", Map.of("value", value)))
              .isEqualTo(value.toString());
          if (!cache.equals("local")) {
            session.commit();
          }
          value.flag();
        }
      }
    }
  }
}
