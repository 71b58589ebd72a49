package dev.spoonbill.differential.sequences;

import static dev.spoonbill.differential.sequences.DeliberateDifferences.leaveOut;
import static dev.spoonbill.differential.sequences.DeliberateDifferences.withoutStatements;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.differential.harness.Transcripts;
import dev.spoonbill.differential.harness.Variant;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Generated sequences of calls by two sessions. {@code -Dsequences=N} sets the number of seeds, and
 * {@code -Dsequences.first=S} the first.
 */
class CallSequencesTest {
  private static final int FIRST_SEED = Integer.getInteger("sequences.first", 0);
  private static final int SEEDS = Integer.getInteger("sequences", 30);
  private static final int MOST_REPORTED = 3;

  @Test
  void sequencesGoAsOnMyBatis() {
    assertNoDifference(
        generated -> {
          Sequence sequence = leaveOut(generated);
          return difference(
              "MyBatis",
              withoutStatements(play(null, sequence)),
              Variant.PLAIN,
              withoutStatements(play(Variant.PLAIN, sequence)));
        });
  }

  @Test
  void noVariantChangesASequence() {
    assertNoDifference(
        sequence -> {
          List<String> plain = play(Variant.PLAIN, sequence);
          Optional<String> found =
              plain.stream().filter(line -> line.startsWith("left open")).findFirst();
          for (Variant variant : EnumSet.complementOf(EnumSet.of(Variant.PLAIN))) {
            found = found.or(() -> difference("PLAIN", plain, variant, play(variant, sequence)));
          }
          return found;
        });
  }

  @Test
  void aFailingSequenceShrinksToTheStepsThatMatter() {
    Sequence sequence = new Sequence("", IntStream.range(0, 50).mapToObj(String::valueOf).toList());

    assertThat(sequence.shrink(each -> each.steps().containsAll(List.of("0", "17", "49"))).steps())
        .containsExactly("0", "17", "49");
  }

  private static void assertNoDifference(Function<Sequence, Optional<String>> difference) {
    List<String> failures = new ArrayList<>();
    for (int seed = FIRST_SEED;
        seed < FIRST_SEED + SEEDS && failures.size() < MOST_REPORTED;
        seed++) {
      Sequence sequence = Sequence.generate(seed);
      if (difference.apply(sequence).isPresent()) {
        Sequence shortest = sequence.shrink(each -> difference.apply(each).isPresent());
        failures.add(
            "%nseed %d, %s%n%s"
                .formatted(seed, shortest, difference.apply(shortest).orElseThrow()));
      }
    }
    assertThat(failures).withFailMessage(() -> String.join("", failures)).isEmpty();
  }

  /** The first line in which the variant's transcript is not the expected one. */
  private static Optional<String> difference(
      String expectedOf, List<String> expected, Variant variant, List<String> actual) {
    return IntStream.range(0, Math.max(expected.size(), actual.size()))
        .filter(i -> !line(expected, i).equals(line(actual, i)))
        .mapToObj(
            i ->
                "  %s: %s%n  %s: %s"
                    .formatted(expectedOf, line(expected, i), variant, line(actual, i)))
        .findFirst();
  }

  private static String line(List<String> transcript, int index) {
    return index < transcript.size() ? transcript.get(index) : "nothing more";
  }

  /** With no variant, on MyBatis. */
  private static List<String> play(Variant variant, Sequence sequence) {
    List<?> arguments = List.of(sequence.settings(), sequence.steps());
    try {
      Method play =
          SequencePlayer.class.getDeclaredMethod("play", String.class, List.class, Lab.class);
      return variant == null
          ? Transcripts.ofMyBatis(play, arguments)
          : Transcripts.of(variant, play, arguments);
    } catch (Exception | AssertionError e) {
      throw new AssertionError("The sequence could not be played. " + sequence, e);
    }
  }
}
