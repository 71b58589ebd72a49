package dev.spoonbill.internal.validate;

import dev.spoonbill.internal.text.Location;
import dev.spoonbill.validation.Finding;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects findings, less the warnings that are silenced. */
final class FindingCollector {
  private final Set<String> silenced;
  private final Map<Object, Finding> findings = new LinkedHashMap<>();

  FindingCollector(Set<String> silenced) {
    this.silenced = silenced;
  }

  /** What reports on one statement, result map or mapper. */
  CheckedElement about(String kind, String id, Location location) {
    return new CheckedElement(this, kind, id, location);
  }

  void add(Finding finding) {
    if (finding.severity() == Finding.Severity.ERROR) {
      findings.put(finding, finding);
    } else if (!silenced.contains(finding.subject())
        && !silenced.contains(finding.subject() + ":" + finding.rule())) {
      // A shared fragment or result map would otherwise warn once for each statement that uses it.
      findings.putIfAbsent(
          List.of(
              finding.location(), finding.rule(), finding.message().replace(finding.subject(), "")),
          finding);
    }
  }

  List<Finding> findings() {
    return findings.values().stream().sorted(Comparator.comparing(Finding::severity)).toList();
  }
}
