package org.helifit.process.nlo;

/**
 * A quantity summed over helicities, and the same sum with a minus sign where the two incoming
 * helicities differ.
 */
record SpinSums(double unpolarized, double polarized) {
  static final SpinSums ZERO = new SpinSums(0, 0);

  /** A factor that does not depend on the helicities. */
  static SpinSums both(double value) {
    return new SpinSums(value, value);
  }

  SpinSums plus(SpinSums other) {
    return new SpinSums(unpolarized + other.unpolarized, polarized + other.polarized);
  }

  SpinSums times(double factor) {
    return new SpinSums(factor * unpolarized, factor * polarized);
  }
}
