package dev.spoonbill.internal.compile.row;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distinct objects that a join has found for one parent, or at the top, in their order. */
final class DistinctResults {
  /** Up to this many, a scan is faster and smaller than a hash table. */
  private static final int MOST_SCANNED = 16;

  private final ArrayList<@Nullable Object> members = new ArrayList<>();
  private @Nullable Object[] keys = new Object[MOST_SCANNED];
  private @Nullable Map<Object, Object> byKey;
  private int indexed;
  private long highestNumber = Long.MIN_VALUE;
  private @Nullable Object lastKey;
  private @Nullable Object lastMember;

  /** An object, or the {@link JoinedObject} that later rows may add to; null for a new key. */
  @Nullable Object find(Object key) {
    if (key.equals(lastKey)) {
      return lastMember;
    }
    // Rows often come in the order of their ids, and then need no table.
    if (numberOf(key) > highestNumber) {
      return null;
    }
    if (members.size() > MOST_SCANNED) {
      return index().get(key);
    }
    for (int i = members.size() - 2; i >= 0; i--) {
      if (key.equals(keys[i])) {
        return members.get(i);
      }
    }
    return null;
  }

  void add(@Nullable Object key, @Nullable Object member) {
    int position = members.size();
    members.add(member);
    lastKey = member == null ? null : key;
    lastMember = member;
    if (position == keys.length) {
      keys = Arrays.copyOf(keys, 2 * position);
    }
    keys[position] = lastKey;
    highestNumber = Math.max(highestNumber, numberOf(key));
  }

  /** A whole number's value, and the lowest of all for any other key. */
  private static long numberOf(@Nullable Object key) {
    return key instanceof Long || key instanceof Integer
        ? ((Number) key).longValue()
        : Long.MIN_VALUE;
  }

  private Map<Object, Object> index() {
    Map<Object, Object> table = byKey != null ? byKey : new HashMap<>();
    byKey = table;
    for (; indexed < members.size(); indexed++) {
      Object key = keys[indexed];
      if (key != null) {
        table.put(key, requireNonNull(members.get(indexed)));
      }
    }
    return table;
  }

  int size() {
    return members.size();
  }

  /** Completes the members, and hands their list over to the caller. */
  List<@Nullable Object> complete(RowContext context) {
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i) instanceof JoinedObject joined) {
        members.set(i, joined.complete(context));
      }
    }
    return members;
  }
}
