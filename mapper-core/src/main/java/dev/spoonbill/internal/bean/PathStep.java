package dev.spoonbill.internal.bean;

import dev.spoonbill.reflection.ReflectionException;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One step of a property path, such as {@code lines[0]}.
 *
 * @param text the step as it was written
 * @param name empty if the step only applies its index
 * @param position the index as a number, or -1
 */
public record PathStep(String text, String name, @Nullable String index, int position) {
  // A dot inside brackets belongs to the key.
  private static final Pattern DOT = Pattern.compile("\\.(?![^\\[]*])");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  public static List<PathStep> parse(String path) {
    return path.indexOf('.') < 0
        ? List.of(of(path))
        : Arrays.stream(DOT.split(path, -1)).map(PathStep::of).toList();
  }

  public static PathStep of(String text) {
    int bracket = text.indexOf('[');
    if (bracket < 0 || !text.endsWith("]")) {
      return new PathStep(text, text, null, -1);
    }
    String index = text.substring(bracket + 1, text.length() - 1);
    int position = NUMBER.matcher(index).matches() ? Integer.parseInt(index) : -1;
    return new PathStep(text, text.substring(0, bracket), index, position);
  }

  /** Whether the step reads a property, rather than indexing the object itself. */
  public boolean hasName() {
    return index == null || !name.isEmpty();
  }

  /** Reads the element at the index. */
  public @Nullable Object getElement(@Nullable Object container) {
    if (container instanceof Map<?, ?> map) {
      return map.get(index);
    } else if (container instanceof List<?> list) {
      return list.get(requirePosition());
    }
    return Array.get(requireArray(container), requirePosition());
  }

  /** Replaces the element at the index. */
  @SuppressWarnings("unchecked") // Paths put in whatever the caller supplies.
  public void setElement(@Nullable Object container, @Nullable Object value) {
    if (container instanceof Map<?, ?>) {
      ((Map<String, Object>) container).put(index, value);
    } else if (container instanceof List<?>) {
      ((List<Object>) container).set(requirePosition(), value);
    } else {
      Array.set(requireArray(container), requirePosition(), value);
    }
  }

  private int requirePosition() {
    try {
      return position >= 0 ? position : Integer.parseInt(String.valueOf(index));
    } catch (NumberFormatException e) {
      throw new NumberFormatException(
          "Cannot reach " + text + ": a list or an array takes a whole number as its index.");
    }
  }

  private Object requireArray(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      throw new ReflectionException(
          "Cannot reach %s: '%s' is %s, and only a list, an array or a map takes an index."
              .formatted(
                  text,
                  text.substring(0, Math.max(0, text.indexOf('['))),
                  value == null ? "null" : "a " + value.getClass().getName()));
    }
    return value;
  }
}
