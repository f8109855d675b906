package org.helifit.numerics;

import java.util.concurrent.CancellationException;

/** Lets a long computation end once nobody waits for it, as after its deadline. */
public final class Interruption {
  private Interruption() {}

  /** Throws if this thread has been interrupted. It is cheap enough for any outer loop. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
