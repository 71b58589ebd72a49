package dev.spoonbill.differential.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps a comparison with MyBatis clear of the differences that docs/migration.md lists. */
final class DeliberateDifferences {
  /** Each is matched against a step's kind of shared cache, its executor and its action. */
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          String.join(
              "|",
              // A select that locks is never cached, and one that fails clears the local cache.
              ".* (locking|badSelect).*",
              // A failed batch makes the later calls of its transaction fail.
              ".* BATCH .*badWrite",
              // A write keeps its session's earlier reads out of the shared cache.
              "read\\w+ .*keepCache",
              // MyBatis shares a select's rows under the id that it had before a batch set its key.
              "read\\w+ BATCH .*(generatedKey|keyAfter)",
              // A read-write cache stores a result as it was read, and can load its lazy
              // properties.
              "readWrite .* (changeResults|load)",
              // A handler's calls are not nested selects. MyBatis also fails if it closes the
              // session.
              ".* handle .* (flushing|lazy|circular|nested|handle .*|reopen)",
              // Under REUSE, MyBatis gives a statement that returns no keys to an insert with the
              // same SQL.
              ".* REUSE .*keyAfter",
              // Under REUSE, MyBatis closes or executes again a statement whose rows are being
              // read.
              ".* REUSE (.*fetch|.*page circular|handle .* (commit|rollback|flush))"));

  private DeliberateDifferences() {}

  static Sequence leaveOut(Sequence sequence) {
    String[] settings = sequence.settings().split(" ");
    List<String> steps = new ArrayList<>();
    String lastUser = null;
    for (String step : sequence.steps()) {
      String user = step.substring(0, 1);
      String executor = settings[2 + Integer.parseInt(user)];
      if (LEFT_OUT.matcher(settings[1] + " " + executor + step.substring(1)).matches()) {
        continue;
      }
      // When transactions overlap, MyBatis may put a stale result into the shared cache.
      if (!settings[1].equals("noCache") && lastUser != null && !user.equals(lastUser)) {
        steps.add(lastUser + " commit");
      }
      lastUser = user;
      // A result is not shared if it has objects that an earlier call has already handed out.
      if (!settings[1].equals("noCache") && step.matches(".*(nested|lazy)")) {
        steps.add(user + " clearCache");
      }
      // MyBatis caches an empty list for a handler's select, so no other step may use that select.
      steps.add(
          step.replaceAll("handle \\w+", "handle handled")
              .replaceAll("(openCursor|readAll) \\w+", "$1 streamed"));
    }
    return new Sequence(sequence.settings(), steps);
  }

  /** The engines differ in when they prepare a statement again, and in a few cache hits. */
  static List<String> withoutStatements(List<String> transcript) {
    return transcript.stream()
        .filter(line -> !line.startsWith("prepare") && !line.startsWith("set"))
        .toList();
  }
}
