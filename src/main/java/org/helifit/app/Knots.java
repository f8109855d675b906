package org.helifit.app;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.helifit.format.lhapdf.KnotAxis;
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
    double span = StrictMath.log(last / first);
    return Vectors.of(
        count,
        i -> StrictMath.log(first) + span * (1 - StrictMath.cos(Math.PI * i / (count - 1))) / 2);
  }

  private static double error(
      double[] logarithms,
      double[] values,
      DoubleFunction<List<double[]>> curves,
      MeanAndCovariance replicas,
      double narrowest) {
    List<List<double[]>> atKnots = Arrays.stream(values).mapToObj(curves).toList();
    KnotAxis axis = KnotAxis.ofX(values);
    double worst = 0;
    for (int i = 0; i + 1 < values.length; i++) {
      // The error of the slopes peaks near the quarter points.
      for (double t : new double[] {0.25, 0.75}) {
        double position = logarithms[i] + t * (logarithms[i + 1] - logarithms[i]);
        List<double[]> exact = curves.apply(StrictMath.exp(position));
        KnotAxis.Stencil stencil = axis.stencil(position, false);
        for (int curve = 0; curve < exact.size(); curve++) {
          double[] miss = Vectors.scaled(-1, exact.get(curve));
          for (int k = 0; k < stencil.weights().length; k++) {
            Vectors.addScaled(
                miss, stencil.weights()[k], atKnots.get(stencil.first() + k).get(curve));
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
}
