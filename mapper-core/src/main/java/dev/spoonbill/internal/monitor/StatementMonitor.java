package dev.spoonbill.internal.monitor;

import dev.spoonbill.internal.log.Logs;
import dev.spoonbill.internal.text.LongText;
import dev.spoonbill.logging.Log;
import dev.spoonbill.mapping.MappedStatement;
import dev.spoonbill.monitoring.StatementEvent;
import dev.spoonbill.monitoring.StatementListener;
import dev.spoonbill.session.Configuration;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Times one configuration's statements, but only while somebody listens. */
public final class StatementMonitor {
  /** What {@link #start} returns when nobody listens. */
  public static final long IDLE = Long.MIN_VALUE;

  // An application server may hide the module from applications.
  private static final boolean HAS_JFR = hasJfr();

  private final Configuration configuration;
  private final List<StatementListener> listeners = new CopyOnWriteArrayList<>();

  public StatementMonitor(Configuration configuration) {
    this.configuration = configuration;
  }

  public void add(StatementListener listener) {
    listeners.add(listener);
  }

  /** The time to pass to {@link #ended}. */
  public long start() {
    return listeners.isEmpty() && configuration.getSlowStatementMillis() == null && !isRecording()
        ? IDLE
        : System.nanoTime();
  }

  public void ended(
      long start,
      MappedStatement statement,
      @Nullable String sql,
      long rows,
      boolean cacheHit,
      @Nullable Throwable failure) {
    if (start != IDLE) {
      publish(
          new StatementEvent(
              statement.getId(),
              statement.getSqlCommandType(),
              sql,
              Duration.ofNanos(System.nanoTime() - start),
              rows,
              cacheHit,
              failure));
    }
  }

  private void publish(StatementEvent event) {
    Integer slow = configuration.getSlowStatementMillis();
    if (slow != null && event.duration().toMillis() >= slow) {
      log("dev.spoonbill.slow")
          .warn(
              "Statement "
                  + event.statementId()
                  + " took "
                  + event.duration().toMillis()
                  + " ms"
                  + (event.rows() < 0 ? "" : " for " + event.rows() + " rows")
                  + (event.failure() == null ? "" : " and failed")
                  + ": "
                  + LongText.shorten(String.valueOf(event.sql()).replaceAll("\\s+", " ")));
    }
    if (isRecording()) {
      JfrStatement.record(event);
    }
    for (StatementListener listener : listeners) {
      try {
        listener.statementEnded(event);
      } catch (RuntimeException e) {
        log(StatementListener.class.getName())
            .error("The listener " + listener.getClass().getName() + " failed.", e);
      }
    }
  }

  private Log log(String name) {
    return Logs.create(configuration.getLogImpl(), name);
  }

  /** The event's class is touched only once JFR runs, since loading it starts JFR's machinery. */
  private static boolean isRecording() {
    return HAS_JFR && jdk.jfr.FlightRecorder.isInitialized() && new JfrStatement().isEnabled();
  }

  private static boolean hasJfr() {
    try {
      Class.forName("jdk.jfr.FlightRecorder", false, StatementMonitor.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
