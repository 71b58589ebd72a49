package dev.spoonbill.internal.validate;

import dev.spoonbill.internal.text.Location;
import dev.spoonbill.validation.Finding;

/**
 * The element that findings are about. Each problem continues a sentence that starts with its name.
 */
record CheckedElement(FindingCollector report, String kind, String id, Location location) {
  void error(String rule, Location at, String problem) {
    add(true, rule, at, problem);
  }

  void warning(String rule, Location at, String problem) {
    add(false, rule, at, problem);
  }

  /** Runs a check, whose own failure must not stop an application that would work. */
  void attempt(Runnable check) {
    try {
      check.run();
    } catch (RuntimeException | LinkageError e) {
      warning("not-checked", location, "could not be checked: " + e);
    }
  }

  void add(boolean certain, String rule, Location at, String problem) {
    // Lines in an annotation's text mean nothing, so the method is given as the place.
    Location place = location.line() == 0 && !at.source().endsWith(".xml") ? location : at;
    report.add(
        new Finding(
            certain ? Finding.Severity.ERROR : Finding.Severity.WARNING,
            rule,
            place.toString(),
            id,
            kind + " " + id + " " + problem));
  }
}
