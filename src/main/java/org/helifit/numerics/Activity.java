package org.helifit.numerics;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a long computation say what it is doing, to whoever runs it on this thread. The displays of
 * progress show it, and a run whose tasks report does not count as stalled. No result depends on
 * it.
 */
public final class Activity {
  /** Hears the reports of one thread. */
  @FunctionalInterface
  public interface Listener {
    void onStep(String step, double fraction);
  }

  private static final ThreadLocal<@Nullable Listener> LISTENER = new ThreadLocal<>();

  private Activity() {}

  /**
   * Reports a step. It costs about as much as reading the clock, so any outer loop may call it.
   *
   * @param step a few words, such as "pilot chain"
   * @param fraction how much of that step is done, from 0 to 1
   */
  public static void report(String step, double fraction) {
    Listener listener = LISTENER.get();
    if (listener != null) {
      listener.onStep(step, fraction);
    }
  }

  /** Does the work on this thread, and tells the listener what it reports. */
  public static <R> R watch(Listener listener, Supplier<R> work) {
    Listener outer = LISTENER.get();
    LISTENER.set(listener);
    try {
      return work.get();
    } finally {
      LISTENER.set(outer);
    }
  }
}
