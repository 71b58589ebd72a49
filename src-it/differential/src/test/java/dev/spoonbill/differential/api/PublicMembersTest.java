package dev.spoonbill.differential.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The API differs from MyBatis's by exactly the two lists beside this class. */
class PublicMembersTest {
  private final List<Class<?>> types = Surface.types();

  @Test
  void onlyTheListedMembersAreLeftOut() throws IOException {
    List<String> missing = new ArrayList<>();
    int compared = 0;
    for (Class<?> own : types) {
      Optional<Class<?>> reference = Surface.counterpart(own);
      if (reference.isPresent()) {
        Set<String> expected = Surface.publicMembers(reference.get());
        expected.removeAll(Surface.publicMembers(own));
        expected.forEach(member -> missing.add(Surface.name(own) + " " + member));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(200);
    assertThat(missing).containsExactlyInAnyOrderElementsOf(listed("omitted.txt"));
  }

  @Test
  void onlyTheListedTypesAndMembersAreAdded() throws IOException {
    List<String> added = new ArrayList<>();
    for (Class<?> own : types) {
      Surface.additions(own).forEach(promise -> added.add(Surface.name(own) + " " + promise));
    }
    assertThat(added)
        .as("What is public is a promise: hide it, or document it and list it in added.txt")
        .containsExactlyInAnyOrderElementsOf(listed("added.txt"));
  }

  private List<String> listed(String file) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }
}
