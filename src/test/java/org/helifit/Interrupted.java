package org.helifit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;

/** A thread whose task has passed its deadline. */
public final class Interrupted {
  private Interrupted() {}

  public static void assertStops(Runnable work) {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
