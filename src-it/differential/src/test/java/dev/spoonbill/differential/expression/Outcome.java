package dev.spoonbill.differential.expression;

import dev.spoonbill.internal.expression.Expression;
import dev.spoonbill.internal.expression.TopLevelName;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.ibatis.scripting.xmltags.DynamicContext;
import org.apache.ibatis.scripting.xmltags.ExpressionEvaluator;
import org.apache.ibatis.scripting.xmltags.OgnlCache;
import org.apache.ibatis.session.Configuration;

/** What one engine makes of an expression: its value with all types, and its truth as a test. */
record Outcome(String value, String truth) {
  private static final Configuration CONFIGURATION = new Configuration();

  static Outcome inMyBatis(String text) {
    return new Outcome(
        attempt(() -> OgnlCache.getValue(text, bindings())),
        attempt(() -> new ExpressionEvaluator().evaluateBoolean(text, bindings())));
  }

  static Outcome inSpoonbill(String text) {
    return new Outcome(
        attempt(() -> Expression.compile(text, Entry::new).evaluate(names())),
        attempt(() -> Expression.compile(text, Entry::new).test(names())));
  }

  boolean failed() {
    return value.startsWith("throws ");
  }

  private static Map<String, Object> bindings() {
    DynamicContext context = new DynamicContext(CONFIGURATION, null);
    names().forEach(context::bind);
    return context.getBindings();
  }

  /** Fresh for each evaluation, since expressions can assign and iterate. */
  private static Map<String, Object> names() {
    Map<String, Object> names = new HashMap<>();
    names.put("none", null);
    names.put("zero", 0);
    names.put("one", 1);
    names.put("tiny", (byte) -3);
    names.put("small", (short) 2);
    names.put("huge", Long.MAX_VALUE);
    names.put("price", new BigDecimal("1.50"));
    names.put("nan", Double.NaN);
    names.put("atomic", new AtomicInteger(1));
    names.put("yes", true);
    names.put("text", "abc");
    names.put("digits", "12");
    names.put("empty", "");
    names.put("builder", new StringBuilder("abc"));
    names.put("date", new java.util.Date(5));
    names.put("sqlDate", new java.sql.Date(5));
    names.put("stamp", new java.sql.Timestamp(5));
    names.put("day", java.time.LocalDate.of(2020, 1, 2));
    names.put("red", Sample.Colour.RED);
    names.put("green", Sample.Colour.GREEN);
    names.put("bean", new Sample());
    names.put("point", new Sample.Point(3, "p"));
    names.put("optional", Optional.of(1));
    names.put("list", new ArrayList<>(List.of(1, 2, 3)));
    names.put("nothing", new ArrayList<>());
    names.put("fixed", List.of("a", "bc"));
    names.put("set", new TreeSet<>(List.of(1, 2)));
    names.put("queue", new ArrayDeque<>(List.of(1)));
    names.put("iterator", List.of(1, 2).iterator());
    names.put("enumeration", Collections.enumeration(List.of(1)));
    names.put("ints", new int[] {1, 2, 3});
    names.put("strings", new String[] {"a", "b"});
    names.put("map", new LinkedHashMap<>(new TreeMap<>(Map.of("a", 1, "size", 9, "key", "v"))));
    return names;
  }

  private static String attempt(Supplier<Object> evaluation) {
    try {
      return describe(evaluation.get());
    } catch (RuntimeException e) {
      return "throws " + e.getClass().getSimpleName();
    }
  }

  private static String describe(Object value) {
    if (value == null) {
      return "null";
    }
    Object content = value;
    if (value.getClass().isArray()) {
      content =
          IntStream.range(0, Array.getLength(value))
              .mapToObj(i -> describe(Array.get(value, i)))
              .toList();
    } else if (value instanceof Collection<?> elements) {
      content = elements.stream().map(Outcome::describe).toList();
    } else if (value instanceof Map<?, ?> map) {
      content = describe(map.keySet()) + describe(map.values());
    }
    // The identity hash in Object.toString differs between the two evaluations.
    return value.getClass().getTypeName()
        + " "
        + content.toString().replaceAll("@[0-9a-f]{1,8}", "@");
  }

  private record Entry(String name) implements TopLevelName {
    @Override
    public Object get(Object frame) {
      return ((Map<?, ?>) frame).get(name);
    }

    @Override
    @SuppressWarnings("unchecked")
    public void set(Object frame, Object value) {
      ((Map<String, Object>) frame).put(name, value);
    }
  }
}
