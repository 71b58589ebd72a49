package dev.spoonbill.logging;

import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.logging.commons.JakartaCommonsLoggingImpl;
import dev.spoonbill.logging.jdk14.Jdk14LoggingImpl;
import dev.spoonbill.logging.log4j.Log4jImpl;
import dev.spoonbill.logging.log4j2.Log4j2Impl;
import dev.spoonbill.logging.nologging.NoLoggingImpl;
import dev.spoonbill.logging.slf4j.Slf4jImpl;
import dev.spoonbill.logging.stdout.StdOutImpl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands out loggers. Unless told otherwise, it uses the first of these that the application has:
 * SLF4J, Commons Logging, Log4j 2, Log4j 1, {@code java.util.logging}.
 */
public final class LogFactory {
  /** The marker on events in SLF4J and Log4j 2. Existing log filters know it by this name. */
  public static final String MARKER = "MYBATIS";

  private static volatile @Nullable Class<? extends Log> adapter;

  private LogFactory() {}

  public static Log getLog(Class<?> clazz) {
    return getLog(clazz.getName());
  }

  public static Log getLog(String logger) {
    Class<? extends Log> current = adapter;
    return Logs.create(current != null ? current : choose(), logger);
  }

  /**
   * Makes later loggers instances of this class, whose constructor takes the logger's name.
   *
   * @throws LogException if it cannot create one; the earlier choice then stays
   */
  public static synchronized void useCustomLogging(Class<? extends Log> clazz) {
    Logs.create(clazz, LogFactory.class.getName()).debug("Logging through " + clazz.getName());
    adapter = clazz;
  }

  public static void useSlf4jLogging() {
    useCustomLogging(Slf4jImpl.class);
  }

  public static void useCommonsLogging() {
    useCustomLogging(JakartaCommonsLoggingImpl.class);
  }

  public static void useLog4JLogging() {
    useCustomLogging(Log4jImpl.class);
  }

  public static void useLog4J2Logging() {
    useCustomLogging(Log4j2Impl.class);
  }

  public static void useJdkLogging() {
    useCustomLogging(Jdk14LoggingImpl.class);
  }

  public static void useStdOutLogging() {
    useCustomLogging(StdOutImpl.class);
  }

  public static void useNoLogging() {
    useCustomLogging(NoLoggingImpl.class);
  }

  private static synchronized Class<? extends Log> choose() {
    if (adapter == null) {
      adapter = firstUsable();
    }
    return adapter;
  }

  private static Class<? extends Log> firstUsable() {
    List<Class<? extends Log>> candidates =
        List.of(
            Slf4jImpl.class,
            JakartaCommonsLoggingImpl.class,
            Log4j2Impl.class,
            Log4jImpl.class,
            Jdk14LoggingImpl.class);
    for (Class<? extends Log> candidate : candidates) {
      try {
        Logs.create(candidate, LogFactory.class.getName());
        return candidate;
      } catch (LogException libraryMissing) {
        // The application may have the next one.
      }
    }
    return NoLoggingImpl.class;
  }
}
