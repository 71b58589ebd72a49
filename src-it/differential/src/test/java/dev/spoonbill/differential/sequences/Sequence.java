package dev.spoonbill.differential.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Settings and steps for {@link SequencePlayer}. */
record Sequence(String settings, List<String> steps) {
  private static final int LENGTH = 50;
  private static final String EXECUTORS = "SIMPLE REUSE BATCH BATCH";
  private static final String WRITES =
      "generatedKey generatedKey keyBefore keyAfter loopInsert rename rename renameAll keepCache delete badWrite";
  private static final String SELECTS =
      "find find flushing unshared locking badSelect dynamic inList substituted ofOwner nested lazy circular joined";
  private static final String ACTIONS =
      "write write write write select select select select select select page map handle handle openCursor fetch fetch readAll"
          + " load setId setName addId changeResults flush commit commit commit rollback clearCache reopen";

  static Sequence generate(long seed) {
    // Neighbouring seeds would otherwise start with the same numbers.
    Random random = new Random(new Random(seed).nextLong());
    String settings =
        String.join(
            " ",
            pick(random, "SESSION SESSION STATEMENT"),
            pick(random, "noCache readOnly readWrite"),
            pick(random, EXECUTORS),
            pick(random, EXECUTORS));
    // With only a few selects, they are repeated often enough to meet the caches.
    String selects =
        String.join(" ", Stream.generate(() -> pick(random, SELECTS)).limit(3).toList());
    return new Sequence(
        settings,
        Stream.generate(() -> pick(random, "0 0 1") + " " + action(random, selects))
            .limit(LENGTH)
            .toList());
  }

  private static String action(Random random, String selects) {
    String action = pick(random, ACTIONS);
    return switch (action) {
      case "write" -> action + " " + pick(random, WRITES);
      case "select", "page", "map", "openCursor", "readAll" -> action + " " + pick(random, selects);
      case "handle" -> action + " " + pick(random, selects) + " " + action(random, selects);
      case "setId", "addId" -> action + " " + (1 + random.nextInt(5));
      case "setName" -> action + " " + pick(random, "x y z");
      default -> action;
    };
  }

  private static String pick(Random random, String words) {
    String[] all = words.split(" ");
    return all[random.nextInt(all.length)];
  }

  /** Leaves out steps for as long as the rest still fails. No single step of the result can go. */
  Sequence shrink(Predicate<Sequence> fails) {
    Sequence shortest = this;
    for (int size = steps.size() / 2; size > 0; ) {
      Sequence before = shortest;
      for (int from = shortest.steps.size() - size; from >= 0; from -= size) {
        List<String> rest = new ArrayList<>(shortest.steps);
        rest.subList(from, from + size).clear();
        Sequence shorter = new Sequence(settings, rest);
        shortest = fails.test(shorter) ? shorter : shortest;
      }
      size = shortest.equals(before) ? size / 2 : size;
    }
    return shortest;
  }

  @Override
  public String toString() {
    return settings + ": " + String.join("; ", steps);
  }
}
