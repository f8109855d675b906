package org.helifit.collinear;

import java.util.Locale;

/** Where a set is known without extrapolation; scales in GeV^2. */
public record Coverage(double xMin, double xMax, double q2Min, double q2Max) {
  /** A set that reaches this x, but not 1, is continued along a straight line to zero at 1. */
  public static final double NEARLY_ONE = 0.9;

  /** Files round their knots, so a point may lie beyond an edge by this factor. */
  private static final double ROUNDING = 1 + 1e-9;

  /** A coverage that reaches x = 1. */
  public Coverage(double xMin, double q2Min, double q2Max) {
    this(xMin, 1, q2Min, q2Max);
  }

  public boolean contains(double x, double q2) {
    return x * ROUNDING >= xMin
        && x <= xMax * ROUNDING
        && q2 * ROUNDING >= q2Min
        && q2 <= q2Max * ROUNDING;
  }

  /** The ranges in words, with the given name for the momentum fraction. */
  public String describe(String fraction) {
    return String.format(
        Locale.ROOT,
        "%.3g <= %s <= %.3g and %.4g <= Q2 <= %.4g GeV^2",
        xMin,
        fraction,
        xMax,
        q2Min,
        q2Max);
  }
}
