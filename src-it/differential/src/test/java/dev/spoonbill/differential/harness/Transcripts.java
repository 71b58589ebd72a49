package dev.spoonbill.differential.harness;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Runs a method on one engine, with a new instance of its class and a fresh {@link Lab} after the
 * given arguments. These must be JDK types, since each engine has its own copy of the test classes.
 */
public final class Transcripts {
  private static final ClassLoader REFERENCE = new ReferenceLoader();

  private Transcripts() {}

  /** What the method does on Spoonbill. */
  public static List<String> of(Variant variant, Method method, List<?> arguments)
      throws Exception {
    Lab lab = new Lab(variant);
    try (lab) {
      invoke(method, arguments, lab, variant.name());
    }
    return withLeaks(lab);
  }

  /** What the method does on MyBatis. */
  @SuppressWarnings("unchecked")
  public static List<String> ofMyBatis(Method method, List<?> arguments) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(REFERENCE);
    Object plain = relinked(Variant.class).getField(Variant.PLAIN.name()).get(null);
    try (AutoCloseable lab = (AutoCloseable) create(relinked(Lab.class), plain)) {
      Method same =
          Arrays.stream(relinked(method.getDeclaringClass()).getDeclaredMethods())
              .filter(each -> each.getName().equals(method.getName()))
              .findFirst()
              .orElseThrow();
      invoke(same, arguments, lab, "MyBatis");
      return ((Supplier<List<String>>) lab).get();
    } finally {
      thread.setContextClassLoader(own);
    }
  }

  /** A closed lab's transcript, with a last line for each JDBC object that was left open. */
  static List<String> withLeaks(Lab lab) {
    List<String> transcript = new ArrayList<>(lab.get());
    lab.leaks().forEach(leak -> transcript.add("left open: " + leak));
    return transcript;
  }

  private static void invoke(Method method, List<?> arguments, Object lab, String engine)
      throws ReflectiveOperationException {
    method.setAccessible(true);
    try {
      method.invoke(
          create(method.getDeclaringClass()),
          Stream.concat(arguments.stream(), Stream.of(lab)).toArray());
    } catch (InvocationTargetException e) {
      throw new AssertionError("The test fails on " + engine + ": " + e.getCause(), e.getCause());
    }
  }

  private static Class<?> relinked(Class<?> type) throws ClassNotFoundException {
    return REFERENCE.loadClass(type.getName());
  }

  private static Object create(Class<?> type, Object... arguments)
      throws ReflectiveOperationException {
    Constructor<?> constructor =
        type.getDeclaredConstructor(
            Arrays.stream(arguments).map(Object::getClass).toArray(Class<?>[]::new));
    constructor.setAccessible(true);
    return constructor.newInstance(arguments);
  }
}
