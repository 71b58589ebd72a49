package dev.spoonbill.differential.methods;

import dev.spoonbill.cursor.Cursor;
import dev.spoonbill.differential.harness.Lab;
import dev.spoonbill.session.ResultHandler;
import dev.spoonbill.session.RowBounds;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Calls a whole mapper, so that each method of an interface is one case. */
final class Calls {
  private Calls() {}

  /** Calls each method of the mapper, in the order of their names, with fitting arguments. */
  static void each(Lab lab, Class<?> type) {
    Object mapper = lab.mapper(type);
    Method[] methods = type.getMethods();
    Arrays.sort(methods, Comparator.comparing(Method::getName).thenComparing(Method::toString));
    for (Method method : methods) {
      Object[] arguments =
          Arrays.stream(method.getParameterTypes()).map(each -> argument(lab, each)).toArray();
      method.setAccessible(true);
      lab.attempt(
          method.getName(),
          () -> {
            try {
              Object result = method.invoke(mapper, arguments);
              Arrays.stream(arguments).filter(Person.class::isInstance).forEach(lab::see);
              return result instanceof Cursor<?> cursor
                  ? StreamSupport.stream(cursor.spliterator(), false).toList()
                  : result;
            } catch (InvocationTargetException e) {
              throw (Exception) e.getCause();
            }
          });
    }
  }

  private static Object argument(Lab lab, Class<?> type) {
    ResultHandler<Object> handler =
        context -> lab.see(Arrays.asList(context.getResultCount(), context.getResultObject()));
    return Stream.of(
            1,
            "ann",
            Person.named("cy"),
            List.of(1, 2),
            new int[] {2},
            new HashMap<>(Map.of("id", 2)),
            new RowBounds(1, 1),
            handler)
        .filter(value -> type.isPrimitive() || type.isInstance(value))
        .findFirst()
        .orElse(null);
  }
}
