package org.helifit.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helifit.model.Quantity;
import org.helifit.numerics.Vectors;
import org.helifit.report.page.Axis;
import org.helifit.report.page.Layer;
import org.helifit.report.page.Pen;
import org.helifit.report.page.Text;
import org.helifit.statistics.Band;
import org.helifit.statistics.Bands;
import org.helifit.statistics.Histogram;
import org.helifit.study.result.AllX;
import org.helifit.study.result.Analyses;
import org.helifit.study.result.StudyResult;

/** The layers and axes that many figures share. */
final class Curves {
  static final Text POSITIVE = Text.of("asymptotically positive");
  static final Text NEGATIVE = Text.of("asymptotically negative");
  static final Text MEAN = Text.of("mean ± 1σ");

  /** Below this, the growth of the bands would flatten all else on a linear axis. */
  private static final double LINEAR_REACH = 1e-5;

  private static final int MOST_BUNDLE_POINTS = 50;

  static final Axis ALL_X = Axis.log(Symbols.X).between(1e-4, 1);

  private Curves() {}

  /** Times x, for a fit of all x. */
  static Layer allX(Text name, Pen pen, StudyResult fit, Quantity quantity) {
    AllX allX = fit.get(Analyses.ALL_X);
    return band(name, pen, allX.x(), get(allX.curves(), quantity), true);
  }

  static <K, V> V get(Map<K, V> map, K key) {
    return Objects.requireNonNull(map.get(key));
  }

  static double last(double[] values) {
    return values[values.length - 1];
  }

  /** Over the whole grid. */
  static Axis wholeX(StudyResult fit) {
    return xFrom(fit, 0);
  }

  /** For a linear y axis. */
  static Axis nearX(StudyResult fit) {
    return xFrom(fit, Math.min(LINEAR_REACH, fit.bands().x()[0] / 100));
  }

  /** For g1 on a linear y axis: it grows about tenfold in each decade. */
  static Axis g1X(StudyResult fit) {
    return xFrom(fit, 10 * LINEAR_REACH);
  }

  /** The standard deviation over the size of the mean. */
  static double[] relative(Band band) {
    return Vectors.of(band.mean().length, i -> band.std()[i] / Math.abs(band.mean()[i]));
  }

  static Axis xFrom(StudyResult fit, double lowest) {
    double[] x = fit.bands().x();
    return Axis.log(Symbols.X).between(Math.max(last(x), Math.min(lowest, x[0] / 10)), x[0]);
  }

  static double[] timesX(double[] x, double[] values) {
    return Vectors.of(x.length, i -> x[i] * values[i]);
  }

  static Layer band(Text name, Pen pen, double[] x, Band band, boolean timesX) {
    return timesX
        ? Layer.of(Layer.Kind.BAND, name, pen, x, timesX(x, band.mean()), timesX(x, band.std()))
        : Layer.of(Layer.Kind.BAND, name, pen, x, band.mean(), band.std());
  }

  static Layer band(Text name, Pen pen, StudyResult fit, Quantity quantity, boolean timesX) {
    return band(name, pen, fit.bands().x(), get(fit.bands().curves(), quantity), timesX);
  }

  /** The first replicas within an axis, coloured by their sign, and the band on top. */
  static List<Layer> replicas(StudyResult fit, Quantity quantity, Axis axis, int most) {
    double[] grid = fit.bands().x();
    int end = 0;
    while (end < grid.length - 1 && grid[end] > axis.min()) {
      end++;
    }
    int count = Math.min(end, MOST_BUNDLE_POINTS) + 1;
    int stride = (end + count - 2) / (count - 1);
    double[] x = new double[(end + stride - 1) / stride + 1];
    double[][] rows = new double[x.length][];
    for (int i = 0; i < x.length; i++) {
      x[i] = grid[Math.min(end, i * stride)];
      rows[i] = get(fit.get(Analyses.BASIS_CURVES), quantity)[Math.min(end, i * stride)];
    }
    List<Bands.Sample> sample = fit.bands().sample();
    sample = sample.subList(0, Math.min(most, sample.size()));
    return List.of(
        bundle(sample, true, x, rows),
        bundle(sample, false, x, rows),
        band(MEAN, Pen.GREEN, fit, quantity, false));
  }

  private static Layer bundle(
      List<Bands.Sample> sample, boolean positive, double[] x, double[][] rows) {
    List<String> numbers = new ArrayList<>();
    double[] y = new double[sample.size() * x.length];
    for (int i = 0; i < sample.size(); i++) {
      if (sample.get(i).positive() == positive) {
        double[] curve = Vectors.times(rows, sample.get(i).parameters());
        System.arraycopy(curve, 0, y, numbers.size() * x.length, x.length);
        numbers.add(Integer.toString(i + 1));
      }
    }
    return Layer.bundle(
        positive ? POSITIVE : NEGATIVE,
        positive ? Pen.RED : Pen.BLUE,
        x,
        Arrays.copyOf(y, numbers.size() * x.length),
        numbers);
  }

  /**
   * With an empty bin at each end, which gives a lone bin its width.
   *
   * @param merged how many bins make one
   * @param weight of each count
   */
  static Layer steps(Text name, Pen pen, Histogram histogram, int merged, double weight) {
    long[] counts = histogram.counts();
    // Merged bins begin at multiples of their width, and so usually at a prior's bounds.
    int offset = Math.floorMod(Math.round(histogram.lower() / histogram.width()), merged);
    double[] centres = new double[(offset + counts.length + merged - 1) / merged + 2];
    double[] heights = new double[centres.length];
    for (int i = 0; i < centres.length; i++) {
      centres[i] = histogram.lower() + ((i - 0.5) * merged - offset) * histogram.width();
    }
    for (int i = 0; i < counts.length; i++) {
      heights[(offset + i) / merged + 1] += weight * counts[i];
    }
    return Layer.of(Layer.Kind.STEPS, name, pen, centres, heights);
  }

  /** The index of the point of a falling grid that is nearest to x. */
  static int nearest(double[] grid, double x) {
    int best = 0;
    for (int i = 1; i < grid.length; i++) {
      best = grid[i] * grid[i - 1] > x * x ? i : best;
    }
    return best;
  }
}
