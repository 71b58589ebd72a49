package dev.spoonbill.it.contract;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Enumeration;

/**
 * Payara looks for XA transactions whose time is up only every ten seconds, and accepts no shorter
 * interval. A test that only waits for that runs the server's own check sooner.
 */
final class JtsTimeouts {
  private JtsTimeouts() {}

  /** Does what the server's timeout thread does when it wakes. It touches no transaction early. */
  static void check() throws ReflectiveOperationException {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("JTS Timeout Thread")) {
        check(thread.getClass().getClassLoader());
      }
    }
  }

  private static void check(ClassLoader server) throws ReflectiveOperationException {
    Class<?> manager = server.loadClass("com.sun.jts.CosTransactions.TimeoutManager");
    Method findOverdue = manager.getDeclaredMethod("checkTimeouts");
    Method timeOut = manager.getDeclaredMethod("timeoutCoordinator", Long.class, int.class);
    findOverdue.setAccessible(true);
    timeOut.setAccessible(true);
    if (findOverdue.invoke(null) instanceof Enumeration<?> overdue) {
      for (Object each : Collections.list(overdue)) {
        timeOut.invoke(null, field(each, "localTID"), field(each, "timeoutType"));
      }
    }
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }
}
