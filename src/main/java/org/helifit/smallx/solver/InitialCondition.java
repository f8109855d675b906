package org.helifit.smallx.solver;

import org.helifit.smallx.equations.Coefficient;

/**
 * The inhomogeneous term a eta + b s10 + c + d eta^2 + e eta s10 + f s10^2 of each amplitude of a
 * sector. A neighbour at (s10, s21, eta) has the term of its amplitude at (s10, eta).
 *
 * <p>The quadratic terms are always added last, so that they change no bit where they are zero.
 */
record InitialCondition(double[] a, double[] b, double[] c, double[] d, double[] e, double[] f) {

  /** From the values at [coefficient][amplitude]. */
  static InitialCondition of(double[][] values) {
    return new InitialCondition(values[0], values[1], values[2], values[3], values[4], values[5]);
  }

  /** One coefficient of one amplitude is 1, and all others are 0. */
  static InitialCondition unit(int amplitude, Coefficient coefficient) {
    double[][] values = new double[Coefficient.values().length][Quartets.SIZE];
    values[coefficient.ordinal()][amplitude] = 1;
    return of(values);
  }

  double at(int amplitude, double s10, double eta) {
    double linear = a[amplitude] * eta + b[amplitude] * s10 + c[amplitude];
    return linear + ((d[amplitude] * eta + e[amplitude] * s10) * eta + f[amplitude] * s10 * s10);
  }

  /**
   * The derivative by eta. Taken at the middle of an interval of eta, it gives the exact change
   * over that interval.
   */
  double slope(int amplitude, double s10, double eta) {
    return a[amplitude] + (2 * d[amplitude] * eta + e[amplitude] * s10);
  }

  /** The slope of a mode of the neighbours at s10 = 0. */
  double slope(Sector.Mode mode, double eta) {
    return Quartets.dot(mode.left(), a) + 2 * Quartets.dot(mode.left(), d) * eta;
  }

  /** What the slope of a mode of the neighbours gains per unit of s10. */
  double slopePerS10(Sector.Mode mode) {
    return Quartets.dot(mode.left(), e);
  }

  /** The mean over 0 < s10 < length, along the line eta = s10 + rapidity. */
  double mean(int amplitude, double length, double rapidity) {
    double curvature = d[amplitude] + e[amplitude] + f[amplitude];
    return at(amplitude, length / 2, length / 2 + rapidity) + curvature * length * length / 12;
  }
}
