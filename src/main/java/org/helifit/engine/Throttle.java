package org.helifit.engine;

import java.time.Duration;

/** Lets something happen at once, and from then on at most once in each interval. */
final class Throttle {
  private final long interval;
  private long next = System.nanoTime();

  Throttle(Duration interval) {
    this.interval = interval.toNanos();
  }

  /** A throttle that lets nothing happen before its first interval has passed. */
  static Throttle delayed(Duration interval) {
    Throttle throttle = new Throttle(interval);
    throttle.due();
    return throttle;
  }

  boolean due() {
    long now = System.nanoTime();
    if (now - next < 0) {
      return false;
    }
    next = now + interval;
    return true;
  }
}
