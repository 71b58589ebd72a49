package dev.spoonbill.internal.jta;

import java.time.Duration;

/** The moment at which a transaction times out. */
record Deadline(long nanoTime) {
  static Deadline in(Duration left) {
    return new Deadline(System.nanoTime() + left.toNanos());
  }

  boolean hasPassed() {
    return System.nanoTime() - nanoTime >= 0;
  }

  /** Rounded up, and at least 1, since JDBC reads 0 as no limit. */
  int secondsLeft() {
    double seconds = Math.ceil((nanoTime - System.nanoTime()) / 1e9);
    return (int) Math.max(1, seconds);
  }
}
