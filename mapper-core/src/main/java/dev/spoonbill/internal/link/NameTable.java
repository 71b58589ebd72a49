package dev.spoonbill.internal.link;

import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Elements of one kind by full id, and by the part after the last dot where that is unique. */
public final class NameTable<V> {
  private final String kind;
  private final Map<String, NameEntry<V>> entries = new ConcurrentHashMap<>();
  private final Map<String, Location> locations = new ConcurrentHashMap<>();

  /** A full id has itself as its only id; a short one that fits several has no value. */
  private record NameEntry<V>(List<String> ids, @Nullable V value) {}

  NameTable(String kind) {
    this.kind = kind;
  }

  String kind() {
    return kind;
  }

  public synchronized void add(String id, V value) {
    NameEntry<V> existing = entries.get(id);
    if (existing != null && existing.ids().contains(id)) {
      throw new IllegalArgumentException("There is already a " + kind + " with the id " + id + ".");
    }
    NameEntry<V> entry = new NameEntry<>(List.of(id), value);
    entries.put(id, entry);
    if (id.contains(".")) {
      entries.merge(shortName(id), entry, (earlier, added) -> join(earlier, id, added));
    }
  }

  private NameEntry<V> join(NameEntry<V> earlier, String id, NameEntry<V> added) {
    if (earlier.ids().contains(shortName(id))) {
      return earlier;
    }
    // Two ids are enough to show the ambiguity, and a common name may have thousands.
    return earlier.ids().stream()
        .filter(other -> !other.equals(id) && entries.containsKey(other))
        .findFirst()
        .map(other -> new NameEntry<V>(List.of(other, id), null))
        .orElse(added);
  }

  /** Takes an element out, so that another can be added under its id. */
  synchronized void remove(String id) {
    entries.remove(id);
    entries.computeIfPresent(
        shortName(id), (name, entry) -> entry.ids().equals(List.of(id)) ? null : entry);
    locations.remove(id);
  }

  /** Notes where an id is declared, and refuses a second declaration. */
  void declare(String id, Location location) {
    Location earlier = entries.containsKey(id) ? locations.get(id) : null;
    if (earlier != null) {
      throw location.error(declaredTwice(kind, id, earlier));
    }
    locations.put(id, location);
  }

  static String declaredTwice(String kind, String id, Location earlier) {
    return "The %s %s is already declared at %s. Rename or remove one."
        .formatted(kind, id, earlier);
  }

  /** Where the element was declared; null for one that was built in Java. */
  public @Nullable Location locationOf(String id) {
    return locations.get(id);
  }

  public @Nullable V find(@Nullable String id) {
    NameEntry<V> entry = id == null ? null : entries.get(id);
    return entry == null ? null : entry.value();
  }

  public V get(String id) {
    V value = find(id);
    if (value != null) {
      return value;
    }
    NameEntry<V> ambiguous = id == null ? null : entries.get(id);
    throw new IllegalArgumentException(
        ambiguous == null
            ? missing(String.valueOf(id))
            : "The short id %s is ambiguous: it fits the %ss %s. Use the full id."
                .formatted(id, kind, String.join(" and ", ambiguous.ids())));
  }

  /** The sentence for an id that is not here. */
  public String missing(String id) {
    return "There is no %s with the id %s.%s"
        .formatted(kind, id, Spelling.suggest(id, entries.keySet()));
  }

  /** The element, or else the signal that linking must wait for it. */
  V await(String id, Location referrer) {
    V value = find(id);
    if (value == null) {
      throw new MissingReference(kind, id, () -> has(id), () -> referrer + ": " + missing(id));
    }
    return value;
  }

  public boolean has(@Nullable String id) {
    return id != null && entries.containsKey(id);
  }

  /** A live view of the full and the short ids. */
  public Collection<String> names() {
    return entries.keySet();
  }

  /** Each element once. */
  public Collection<V> values() {
    List<V> values = new ArrayList<>();
    entries.forEach(
        (name, entry) -> {
          if (entry.value() != null && entry.ids().contains(name)) {
            values.add(entry.value());
          }
        });
    return values;
  }

  private static String shortName(String id) {
    return id.substring(id.lastIndexOf('.') + 1);
  }
}
