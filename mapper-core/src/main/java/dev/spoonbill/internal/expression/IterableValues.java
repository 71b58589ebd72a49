package dev.spoonbill.internal.expression;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What {@code in}, a projection or a selection iterates over. */
final class IterableValues {
  private IterableValues() {}

  /** A map gives its values, a number n counts from 0 to n - 1, and a lone object gives itself. */
  static Iterator<?> of(@Nullable Object source) {
    if (source == null) {
      throw new EvaluationFailure(
          NullPointerException::new, "null has no elements. Test for null first.");
    }
    if (source instanceof Collection<?> collection) {
      return collection.iterator();
    }
    if (source instanceof Map<?, ?> map) {
      return map.values().iterator();
    }
    if (source instanceof Iterator<?> iterator) {
      return iterator;
    }
    if (source instanceof Enumeration<?> enumeration) {
      return enumeration.asIterator();
    }
    if (source.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(source))
          .mapToObj(index -> Array.get(source, index))
          .iterator();
    }
    if (source instanceof Number number) {
      return LongStream.range(0, number.longValue())
          .mapToObj(NumericType.of(number)::box)
          .iterator();
    }
    return List.of(source).iterator();
  }
}
