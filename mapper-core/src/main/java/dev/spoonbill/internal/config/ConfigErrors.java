package dev.spoonbill.internal.config;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.text.Causes;
import dev.spoonbill.internal.text.Location;
import dev.spoonbill.internal.text.Secrets;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Turns exceptions into errors that give a location in the configuration file. */
final class ConfigErrors {
  private ConfigErrors() {}

  /** Runs one element's work. */
  static void at(Location location, Runnable work) {
    get(
        location,
        () -> {
          work.run();
          return true;
        });
  }

  /** Computes one element's value. */
  static <T> T get(Location location, Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException | LinkageError e) {
      throw location.error(describe(e), e);
    }
  }

  static BuilderException unreadable(String address, Location location, IOException cause) {
    Secrets secrets = Secrets.NONE.andThoseIn(address);
    return location.error(
        "Cannot read " + secrets.hide(address) + ": " + secrets.hide(describe(cause)),
        secrets.scrub(cause));
  }

  /** The message, followed by the root cause's where that says something more. */
  static String describe(Throwable failure) {
    List<Throwable> chain = Causes.of(failure);
    Throwable root = chain.get(chain.size() - 1);
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getName());
    if (failure instanceof LinkageError) {
      message = failure.toString();
    }
    boolean explained = root instanceof ClassNotFoundException && message.contains("class path");
    return chain.size() == 1
            || explained
            || message.contains(Objects.toString(root.getMessage(), root.toString()))
        ? message
        : message + " Cause: " + root;
  }
}
