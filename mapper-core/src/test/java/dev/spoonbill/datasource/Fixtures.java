package dev.spoonbill.datasource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spoonbill.internal.properties.PropertyFault;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;

/** Shared by the tests of transaction managers, data sources and caches. */
public final class Fixtures {
  private Fixtures() {}

  public static Properties properties(String... namesAndValues) {
    Properties properties = new Properties();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      properties.setProperty(namesAndValues[i], namesAndValues[i + 1]);
    }
    return properties;
  }

  public static void assertFault(Runnable action, Class<?> type, String property, String... words) {
    assertThatThrownBy(action::run)
        .isInstanceOf(type)
        .hasMessageContainingAll(words)
        .isInstanceOfSatisfying(
            PropertyFault.class, fault -> assertThat(fault.propertyName()).isEqualTo(property));
  }

  public static String stackTraceOf(Throwable failure) {
    StringWriter text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    return text.toString();
  }

  public static <T> FutureTask<T> inThread(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    start(task);
    return task;
  }

  /** Starts the work, and returns once it waits with a timeout. */
  public static <T> FutureTask<T> blockedIn(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = start(task);
    while (thread.getState() != Thread.State.TIMED_WAITING && !task.isDone()) {
      LockSupport.parkNanos(100_000);
    }
    assertThat(task).isNotDone();
    return task;
  }

  private static Thread start(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
