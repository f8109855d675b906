package org.helifit.app;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.helifit.model.LinearForm;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.MeanAndCovariance;

/**
 * Knots along one axis, as few as let LHAPDF's interpolation meet a tolerance.
 *
 * @param error the largest miss between them, of a replica three sigma out, over the band's width
 */
record Knots(double[] values, double error) {
  private static final int FEWEST = 8;

  /** A band narrower than this part of the curve's size, as of one replica, counts as that wide. */
  private static final double NARROWEST_BAND = 1e-4;

  /**
   * Adds knots until the tolerance is met or they number {@code most}.
   *
   * @param curves at a point of the axis, the rows of the curves to be interpolated
   * @param narrowest a band counts as at least this wide
   */
  static Knots between(
      double first,
      double last,
      DoubleFunction<List<double[]>> curves,
      MeanAndCovariance replicas,
      double tolerance,
      double narrowest,
      int most) {
    for (int count = FEWEST; ; count = Math.min(most, count * 5 / 4)) {
      double[] logarithms = logarithms(first, last, count);
      double[] values = Arrays.stream(logarithms).map(StrictMath::exp).toArray();
      values[0] = first;
      values[count - 1] = last;
      double error = error(logarithms, values, curves, replicas, narrowest);
      if (error <= tolerance || count == most) {
        return new Knots(values, error);
      }
    }
  }

  /** Closer towards the ends, where LHAPDF's slopes are one-sided and an order less accurate. */
  private static double[] logarithms(double first, double last, int count) {
    double[] logarithms = new double[count];
    double span = StrictMath.log(last / first);
    Arrays.setAll(
        logarithms,
        i -> StrictMath.log(first) + span * (1 - StrictMath.cos(Math.PI * i / (count - 1))) / 2);
    return logarithms;
  }

  private static double error(
      double[] logarithms,
      double[] values,
      DoubleFunction<List<double[]>> curves,
      MeanAndCovariance replicas,
      double narrowest) {
    List<List<double[]>> atKnots = Arrays.stream(values).mapToObj(curves).toList();
    double worst = 0;
    for (int i = 0; i + 1 < values.length; i++) {
      // The error of the slopes peaks near the quarter points.
      for (double t : new double[] {0.25, 0.75}) {
        List<double[]> exact =
            curves.apply(StrictMath.exp(logarithms[i] + t * (logarithms[i + 1] - logarithms[i])));
        double[] weights = weights(logarithms, i, t);
        for (int curve = 0; curve < exact.size(); curve++) {
          double[] miss = Vectors.scaled(-1, exact.get(curve));
          for (int k = Math.max(0, i - 1); k <= Math.min(values.length - 1, i + 2); k++) {
            Vectors.addScaled(miss, weights[k], atKnots.get(k).get(curve));
          }
          Estimate band = replicas.estimate(new LinearForm(exact.get(curve)));
          Estimate off = replicas.estimate(new LinearForm(miss));
          double width =
              Math.max(Math.max(narrowest, band.std()), NARROWEST_BAND * Math.abs(band.mean()));
          worst =
              width > 0 ? Math.max(worst, (Math.abs(off.mean()) + 3 * off.std()) / width) : worst;
        }
      }
    }
    return worst;
  }

  /** The weight of each knot in the cubic Hermite interpolant, a fraction t into an interval. */
  private static double[] weights(double[] knots, int interval, double t) {
    double[] weights = new double[knots.length];
    double length = knots[interval + 1] - knots[interval];
    weights[interval + 1] = t * t * (3 - 2 * t);
    weights[interval] = 1 - weights[interval + 1];
    addSlope(weights, knots, interval, length * t * (1 - t) * (1 - t));
    addSlope(weights, knots, interval + 1, -length * t * t * (1 - t));
    return weights;
  }

  /** A slope is the mean of the secants beside its knot. */
  private static void addSlope(double[] weights, double[] knots, int knot, double factor) {
    int from = Math.max(0, knot - 1);
    int to = Math.min(knots.length - 1, knot + 1);
    for (int k = from; k < to; k++) {
      double weight = factor / (to - from) / (knots[k + 1] - knots[k]);
      weights[k + 1] += weight;
      weights[k] -= weight;
    }
  }
}
