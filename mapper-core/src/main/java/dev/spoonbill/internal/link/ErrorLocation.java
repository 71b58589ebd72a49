package dev.spoonbill.internal.link;

import dev.spoonbill.builder.BuilderException;
import dev.spoonbill.internal.text.Location;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Gives a failure the place of the element that was being worked on, unless it names a nearer one.
 */
public final class ErrorLocation {
  private static final Pattern PLACED = Pattern.compile("\\S+:\\d+:\\d+: ");

  private ErrorLocation() {}

  static void run(Location location, Runnable work) {
    get(
        location,
        () -> {
          work.run();
          return location;
        });
  }

  public static <T> T get(Location location, Supplier<T> work) {
    try {
      return work.get();
    } catch (MissingReference e) {
      throw e;
    } catch (RuntimeException e) {
      String message = Objects.requireNonNullElse(e.getMessage(), e.toString());
      if (e instanceof BuilderException
          && (message.startsWith(location.source()) || PLACED.matcher(message).lookingAt())) {
        throw e;
      }
      throw location.error(message, e);
    }
  }
}
