package dev.spoonbill.internal.run;

import dev.spoonbill.cache.CacheKey;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;

/**
 * The property writes that wait because a nested select leads back to a select that is still
 * running. They are done when all such selects have ended, in an order that lets a set or a setter
 * see objects with their back references.
 */
final class CircularSelects {
  private final Set<CacheKey> awaited = new HashSet<>();
  private final Set<CacheKey> withIncompleteResults = new HashSet<>();
  private final Queue<Runnable> backReferences = new ArrayDeque<>();
  private final Queue<Runnable> postponed = new ArrayDeque<>();
  private final Queue<Runnable> atEnd = new ArrayDeque<>();
  private int incompleteUses;

  /** Delays a write that needs the results of a running select. */
  void await(CacheKey select, boolean intoCollection, Runnable write) {
    awaited.add(select);
    incompleteUses++;
    (intoCollection ? atEnd : backReferences).add(write);
  }

  boolean isWaiting() {
    return !awaited.isEmpty();
  }

  /** Grows whenever an object is left without a property, or such an object is used again. */
  int incompleteUses() {
    return incompleteUses;
  }

  boolean hasIncompleteResults(CacheKey select) {
    return withIncompleteResults.contains(select);
  }

  /** Notes that a select's cached results are used again. */
  void reuse(CacheKey select) {
    if (hasIncompleteResults(select)) {
      incompleteUses++;
    }
  }

  void postpone(Runnable write) {
    postponed.add(write);
  }

  void postponeToEnd(Runnable task) {
    atEnd.add(task);
  }

  void writePostponedNow() {
    run(postponed);
  }

  void selectEnded(CacheKey select, int incompleteUsesAtStart) {
    if (awaited.remove(select) && awaited.isEmpty()) {
      withIncompleteResults.clear();
      run(backReferences);
      run(postponed);
      run(atEnd);
    } else if (isWaiting() && incompleteUses != incompleteUsesAtStart) {
      withIncompleteResults.add(select);
    }
  }

  /** A task may run further selects, which add to the queue. */
  private static void run(Queue<Runnable> tasks) {
    while (!tasks.isEmpty()) {
      tasks.remove().run();
    }
  }
}
