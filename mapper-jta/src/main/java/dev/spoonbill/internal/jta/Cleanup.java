package dev.spoonbill.internal.jta;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** Runs steps that must all happen, and keeps the first failure as the one that callers see. */
final class Cleanup {
  private Cleanup() {}

  static void afterFailure(Throwable failure, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      if (e != failure) {
        failure.addSuppressed(e);
      }
    }
  }

  /** Applies {@code step} to each item, and {@code fallback} to those that follow a failure. */
  static <T> void forEach(Collection<T> items, Consumer<T> step, Consumer<T> fallback) {
    Iterator<T> rest = List.copyOf(items).iterator();
    try {
      while (rest.hasNext()) {
        step.accept(rest.next());
      }
    } catch (RuntimeException | Error e) {
      rest.forEachRemaining(item -> afterFailure(e, () -> fallback.accept(item)));
      throw e;
    }
  }
}
