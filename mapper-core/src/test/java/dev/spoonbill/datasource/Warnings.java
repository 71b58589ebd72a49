package dev.spoonbill.datasource;

import dev.spoonbill.logging.Log;
import dev.spoonbill.logging.LogFactory;
import dev.spoonbill.logging.nologging.NoLoggingImpl;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Collects the warnings, and apart from them the errors, of the loggers that are made while it is
 * open.
 */
public final class Warnings implements AutoCloseable {
  private static final BlockingQueue<String> LINES = new LinkedBlockingQueue<>();
  private static final BlockingQueue<String> ERRORS = new LinkedBlockingQueue<>();

  private final Class<? extends Log> before = LogFactory.getLog("probe").getClass();

  public Warnings() {
    LINES.clear();
    ERRORS.clear();
    LogFactory.useCustomLogging(Recorder.class);
  }

  public BlockingQueue<String> lines() {
    return LINES;
  }

  public BlockingQueue<String> errors() {
    return ERRORS;
  }

  @Override
  public void close() {
    LogFactory.useCustomLogging(before);
  }

  public static final class Recorder extends NoLoggingImpl {
    public Recorder(String name) {
      super(name);
    }

    @Override
    public void warn(String line) {
      LINES.add(line);
    }

    @Override
    public void error(String line, Throwable cause) {
      ERRORS.add(line + " " + cause);
    }
  }
}
