package org.helifit.inference;

import java.util.Arrays;
import org.helifit.numerics.Vectors;

/**
 * Exact Hamiltonian motion in a unit Gaussian between flat walls (Pakman and Paninski,
 * arXiv:1208.4118): w(t) = w cos t + v sin t, reflected at each wall. Times are kept as tan(t / 2),
 * which needs no trigonometric function.
 *
 * @param region with rows of unit length
 * @param gram the products of its rows with each other
 */
public record Trajectories(Polytope region, double[][] gram) {
  /** A trajectory and its reverse bounce equally often, so giving up keeps the balance. */
  private static final int MOST_BOUNCES = 20_000;

  static Trajectories within(Polytope region) {
    double[][] rows = region.rows();
    return new Trajectories(
        region, Arrays.stream(rows).map(row -> Vectors.times(rows, row)).toArray(double[][]::new));
  }

  /** Moves a point and its velocity in place; false if that failed. */
  boolean follow(double[] point, double[] velocity, double duration) {
    double[] values = Vectors.times(region.rows(), point);
    double[] rates = Vectors.times(region.rows(), velocity);
    double[] lower = region.lower();
    double[] upper = region.upper();
    double left = duration;
    for (int bounce = 0; bounce < MOST_BOUNCES; bounce++) {
      double time = left;
      int face = -1;
      for (int k = 0; k < values.length; k++) {
        // sin t < 2 time and 1 - cos t < 2 time^2, so most walls are plainly out of reach.
        double reach = 2 * time * (Math.abs(rates[k]) + time * Math.abs(values[k]));
        if (values[k] - lower[k] > reach && upper[k] - values[k] > reach) {
          continue;
        }
        double amplitude2 = values[k] * values[k] + rates[k] * rates[k];
        double below = exit(values[k], rates[k], lower[k], amplitude2);
        double above = exit(-values[k], -rates[k], -upper[k], amplitude2);
        if (below < time || above < time) {
          time = Math.min(below, above);
          face = k;
        }
      }
      rotate(point, velocity, time);
      rotate(values, rates, time);
      if (face < 0) {
        return true;
      }
      double impulse = -2 * rates[face];
      Vectors.addScaled(velocity, impulse, region.rows()[face]);
      Vectors.addScaled(rates, impulse, gram[face]);
      left = (left - time) / (1 + left * time);
    }
    return false;
  }

  /** When value cos t + rate sin t first falls through a bound, for t below pi. */
  private static double exit(double value, double rate, double bound, double amplitude2) {
    double discriminant = amplitude2 - bound * bound;
    if (discriminant <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double root = Math.sqrt(discriminant);
    if (rate < 0) {
      return Math.max(0, value - bound) / (root - rate);
    }
    return value + bound > 0 ? (root + rate) / (value + bound) : Double.POSITIVE_INFINITY;
  }

  private static void rotate(double[] positions, double[] velocities, double time) {
    double cosine = (1 - time * time) / (1 + time * time);
    double sine = 2 * time / (1 + time * time);
    for (int i = 0; i < positions.length; i++) {
      double old = positions[i];
      positions[i] = cosine * old + sine * velocities[i];
      velocities[i] = cosine * velocities[i] - sine * old;
    }
  }
}
