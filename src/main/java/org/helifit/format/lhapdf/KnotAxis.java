package org.helifit.format.lhapdf;

import org.helifit.numerics.Vectors;

/**
 * Knots in a logarithm, and LHAPDF's cubic Hermite interpolation between them: the slope at a knot
 * is the mean of the secants on its two sides, or the only one at an edge. A repeated knot is an
 * edge, and there the upper side holds.
 */
public final class KnotAxis {
  /**
   * The interpolated value as a weighted sum of the values at consecutive knots.
   *
   * @param first the knot of the first weight
   */
  public record Stencil(int first, double[] weights) {
    double apply(double[] values) {
      double sum = 0;
      for (int i = 0; i < weights.length; i++) {
        sum += weights[i] * values[first + i];
      }
      return sum;
    }
  }

  private final double[] knots;

  private KnotAxis(double[] knots) {
    this.knots = knots;
  }

  public static KnotAxis ofX(double[] x) {
    return new KnotAxis(Vectors.of(x.length, i -> StrictMath.log(x[i])));
  }

  /** The axis in ln Q2, from values of Q. */
  static KnotAxis ofQ(double[] q) {
    return new KnotAxis(
        Vectors.of(q.length, i -> q[i] > 0 ? StrictMath.log(q[i] * q[i]) : Double.NaN));
  }

  /** Whether there are at least two knots, finite and rising, or repeated if that is allowed. */
  boolean isValid(boolean repeats) {
    boolean valid = knots.length >= 2 && Double.isFinite(last() - knots[0]) && knots[0] < last();
    for (int i = 1; i < knots.length; i++) {
      valid &= knots[i] > knots[i - 1] || repeats && knots[i] == knots[i - 1];
    }
    return valid;
  }

  /** Whether the knots are the same, but for the digits that files round away. */
  boolean matches(KnotAxis other) {
    boolean same = size() == other.size();
    for (int i = 0; same && i < size(); i++) {
      same = Math.abs(knots[i] - other.knots[i]) < 2e-5;
    }
    return same;
  }

  int size() {
    return knots.length;
  }

  double knot(int index) {
    return knots[index];
  }

  double last() {
    return knots[knots.length - 1];
  }

  /** The lower knot of the interval that holds the position, or of the nearest one. */
  int interval(double position) {
    int low = 0;
    int high = knots.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (knots[middle] <= position) {
        low = middle;
      } else {
        high = middle;
      }
    }
    while (low > 0 && knots[low] == knots[low + 1]) {
      low--;
    }
    while (knots[low] == knots[low + 1]) {
      low++;
    }
    return low;
  }

  /** A stencil of two knots is a straight line: one that was asked for, or between two edges. */
  public Stencil stencil(double position, boolean linear) {
    int i = interval(position);
    double width = knots[i + 1] - knots[i];
    double t = (position - knots[i]) / width;
    boolean below = !linear && i > 0 && knots[i - 1] < knots[i];
    boolean above = !linear && i + 2 < knots.length && knots[i + 1] < knots[i + 2];
    int own = below ? 1 : 0;
    double[] weights = new double[own + (above ? 3 : 2)];
    weights[own] = 1 - t;
    weights[own + 1] = t;
    // The cubic is the chord plus terms in how far each end's slope departs from the chord's.
    if (below) {
      bend(weights, 0, t * (1 - t) * (1 - t) / 2, width / (knots[i] - knots[i - 1]), 1);
    }
    if (above) {
      bend(weights, own, t * t * (1 - t) / 2, 1, width / (knots[i + 2] - knots[i + 1]));
    }
    return new Stencil(i - own, weights);
  }

  /** Adds size times (left secant - right secant) around the knot after the first. */
  private static void bend(double[] weights, int first, double size, double left, double right) {
    weights[first] -= size * left;
    weights[first + 1] += size * (left + right);
    weights[first + 2] -= size * right;
  }
}
