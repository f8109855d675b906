package org.helifit.numerics;

import java.util.function.Supplier;

/** Where rows of numbers are kept from one run to the next. Thread-safe. */
@FunctionalInterface
public interface Memory {
  /** Keeps nothing. */
  Memory NONE = (key, work) -> work.get();

  /**
   * The rows that were kept under a key, or else the work's, which is done on this thread.
   *
   * @param key equal for equal work, in any run
   */
  double[][] recall(String key, Supplier<double[][]> work);
}
