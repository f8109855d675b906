package org.helifit.numerics;

/**
 * Costly work whose result is rows of numbers. That is all that the engine, the cache and the
 * cluster know of it. It has no side effects, so it may be repeated or abandoned.
 */
public interface Job {
  /** Equal for equal work, in any run. */
  String key();

  /** What a user sees of it. */
  String description();

  double[][] compute();
}
