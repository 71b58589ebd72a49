package dev.spoonbill.it.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spoonbill.it.contract.app.Step;
import jakarta.transaction.UserTransaction;
import java.time.Duration;

/**
 * A transaction timeout that is as short as this machine allows. A test's first statements must be
 * done before the time is up, and a busy machine may need a longer timeout for that.
 */
public record ShortTimeout(int seconds, long startNanos) {
  /** A timeout whose time starts now. */
  public static ShortTimeout of(int seconds) {
    return new ShortTimeout(seconds, System.nanoTime());
  }

  /**
   * Begins a transaction and runs the set-up in it, leaving at least half of the time. If the
   * set-up takes longer, it is rolled back and run with twice the timeout. A set-up that fails in
   * good time fails the test.
   */
  static void begin(int seconds, Step setUp) throws Exception {
    UserTransaction transaction = Contract.userTransaction();
    for (ShortTimeout timeout = of(seconds); ; timeout = timeout.doubled()) {
      transaction.setTransactionTimeout(timeout.secondsToAskFor());
      transaction.begin();
      try {
        setUp.run();
        if (!timeout.isHalfOver()) {
          return;
        }
      } catch (Exception e) {
        if (!timeout.isHalfOver()) {
          throw e;
        }
      }
      transaction.rollback();
    }
  }

  /** The timeout that leaves a transaction at least {@link #seconds} on this server. */
  public int secondsToAskFor() {
    return seconds + Container.current().secondsEarly();
  }

  public boolean isHalfOver() {
    return System.nanoTime() - startNanos >= Duration.ofSeconds(seconds).toNanos() / 2;
  }

  /** Twice this timeout, starting now. It must still end before the view {@code slow} does. */
  public ShortTimeout doubled() {
    assertThat(2 * seconds)
        .as("the timeout that this machine needs")
        .isLessThan(Vendor.SLOW_SECONDS);
    return of(2 * seconds);
  }
}
