package org.helifit.app;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.helifit.format.lhapdf.KnotAxis;
import org.helifit.model.LinearForm;
import org.helifit.numerics.Vectors;
import org.helifit.statistics.Estimate;
import org.helifit.statistics.MeanAndCovariance;

/**
 * Knots along one axis, placed where LHAPDF's interpolation needs them to meet a tolerance.
 *
 * @param error the largest miss between them, of a replica three sigma out, over the band's width
 * @param worst about where that miss is
 */
record Knots(double[] values, double error, double worst) {
  private static final int FEWEST = 8;

  /** A band narrower than this part of the curve's size, as of one replica, counts as that wide. */
  private static final double NARROWEST_BAND = 1e-4;

  /**
   * A change of width is spread over so many intervals on each side. LHAPDF's slope at a knot is
   * the plain mean of two secants, which is an order less accurate between intervals of unequal
   * width.
   */
  private static final int SMOOTHING = 1;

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
    double span = StrictMath.log(last / first);
    double[] logarithms = Vectors.of(FEWEST, i -> StrictMath.log(first) + span * i / (FEWEST - 1));
    while (true) {
      double[] values = Arrays.stream(logarithms).map(StrictMath::exp).toArray();
      values[0] = first;
      values[values.length - 1] = last;
      double[] errors = errors(logarithms, values, curves, replicas, narrowest);
      int worst =
          IntStream.range(0, errors.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> errors[i]))
              .orElseThrow();
      if (errors[worst] <= tolerance || values.length == most) {
        return new Knots(values, errors[worst], Math.sqrt(values[worst] * values[worst + 1]));
      }
      logarithms = spaced(logarithms, wantedWidths(logarithms, errors, tolerance), most);
    }
  }

  /**
   * How wide the intervals should be in the place of each present one. None is more than halved at
   * once.
   */
  private static double[] wantedWidths(double[] knots, double[] errors, double tolerance) {
    // The error falls about as the cube of the width. Aiming below the tolerance saves rounds.
    double[] widths =
        Vectors.of(
            errors.length,
            i ->
                (knots[i + 1] - knots[i])
                    * Math.max(0.5, Math.min(1, StrictMath.cbrt(0.6 * tolerance / errors[i]))));
    // The least of the neighbours first, so that their mean is nowhere wider than was wanted.
    double[] least = Vectors.of(widths.length, i -> around(widths, i).min().orElseThrow());
    double[] logarithms = Arrays.stream(least).map(StrictMath::log).toArray();
    return Vectors.of(
        widths.length,
        i -> StrictMath.exp(around(logarithms, i).reduce(0, Double::sum) / (2 * SMOOTHING + 1)));
  }

  private static DoubleStream around(double[] values, int centre) {
    return IntStream.rangeClosed(centre - SMOOTHING, centre + SMOOTHING)
        .mapToDouble(i -> values[Math.max(0, Math.min(values.length - 1, i))]);
  }

  /**
   * New knots with these widths between them: at least one more than before, and at most so many.
   */
  private static double[] spaced(double[] knots, double[] widths, int most) {
    double[] needed = new double[knots.length];
    for (int i = 0; i < widths.length; i++) {
      needed[i + 1] = needed[i] + (knots[i + 1] - knots[i]) / widths[i];
    }
    double total = needed[widths.length];
    int intervals = (int) Math.min(most - 1, Math.max(knots.length, Math.ceil(total)));
    UnivariateFunction position = new LinearInterpolator().interpolate(needed, knots);
    return Vectors.of(intervals + 1, i -> position.value(total * ((double) i / intervals)));
  }

  /** The largest miss in each interval. */
  private static double[] errors(
      double[] logarithms,
      double[] values,
      DoubleFunction<List<double[]>> curves,
      MeanAndCovariance replicas,
      double narrowest) {
    List<List<double[]>> atKnots = Arrays.stream(values).mapToObj(curves).toList();
    KnotAxis axis = KnotAxis.ofX(values);
    double[] worst = new double[values.length - 1];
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
          if (width > 0) {
            worst[i] = Math.max(worst[i], (Math.abs(off.mean()) + 3 * off.std()) / width);
          }
        }
      }
    }
    return worst;
  }

  /**
   * So many of the knots, with both ends. They lie closest where the curves are hardest to follow.
   */
  double[] sample(int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> values[i * (values.length - 1) / (count - 1)])
        .distinct()
        .toArray();
  }
}
