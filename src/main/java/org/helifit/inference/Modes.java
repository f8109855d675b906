package org.helifit.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.helifit.measurement.Covariance;
import org.helifit.measurement.FitData;
import org.helifit.model.Prediction;
import org.helifit.numerics.Vectors;

/**
 * The maxima of likelihood times prior within the allowed region, by Gauss-Newton steps. A flat
 * prior is taken for a Gaussian of its variance, which settles what the data leave free.
 */
public final class Modes {
  private static final int MOST_STEPS = 100;

  /** In standard deviations: a step that ends the search, and a distance between two modes. */
  private static final double ARRIVED = 2e-3;

  private static final double DISTINCT = 1;
  private static final int RANDOM_PAIRS = 2;

  /**
   * @param point the free parameters
   * @param chi2 of data and priors together, up to a constant
   */
  record Mode(double[] point, double chi2, boolean converged) {}

  private final List<QuadraticTerm> others;
  private final FreeParameters free;
  private final Polytope region;

  /** The linear data and the priors. */
  private final GaussianTerm fixed;

  Modes(Likelihood likelihood, FreeParameters free, Polytope region) {
    others = likelihood.others();
    this.free = free;
    this.region = region;
    fixed = likelihood.linear().restrictedTo(free).timesGaussians(free.freePriors(), 1);
  }

  /** The least chi2 of linear data plus that of the priors, within constraints that can be met. */
  public static double leastChi2(
      List<FitData> sets, List<Prior> priors, List<LinearConstraint> constraints) {
    FreeParameters free = FreeParameters.of(priors);
    double[] point =
        free.expand(
            new Modes(
                    Likelihood.of(sets, new double[priors.size()]),
                    free,
                    Polytope.of(free, constraints))
                .linear()
                .orElseThrow());
    double chi2 =
        IntStream.of(free.positions())
            .mapToDouble(
                i -> StrictMath.pow((point[i] - priors.get(i).mean()) / priors.get(i).sigma(), 2))
            .sum();
    for (FitData set : sets) {
      Covariance.Residuals residuals =
          new Covariance(List.of(set), set.values()).residuals(set.values(), set.predicted(point));
      chi2 += Arrays.stream(residuals.chi2()).sum() + Arrays.stream(residuals.penalties()).sum();
    }
    return chi2;
  }

  /** The mode without the data that are not linear; none if nothing is allowed. */
  Optional<double[]> linear() {
    return minimum(fixed);
  }

  /** Downhill from an allowed point. */
  Mode from(double[] start) {
    double[] point = start;
    double chi2 = chi2(point);
    for (int step = 0; step < MOST_STEPS; step++) {
      GaussianTerm local = linearized(point);
      double[] change = Vectors.difference(minimum(local).orElseThrow(), point);
      double[] next;
      double nextChi2;
      do {
        if (sigmas(local, change) < ARRIVED) {
          return new Mode(point, chi2, true);
        }
        next = point.clone();
        Vectors.addScaled(next, 1, change);
        nextChi2 = chi2(next);
        change = Vectors.scaled(0.5, change);
      } while (nextChi2 > chi2);
      point = next;
      chi2 = nextChi2;
    }
    return new Mode(point, chi2, false);
  }

  /**
   * This mode and any others, the best first. A quadratic term cannot tell a sign, so the searches
   * start at the known mode's mirror image, and in opposite pairs as far out as the linear data
   * allow.
   */
  List<Mode> around(Mode known, UniformRandomProvider random) {
    List<Mode> modes = new ArrayList<>(List.of(known));
    double[][] axes = fixed.axes();
    Polytope allowed = region.inCoordinates(new double[axes.length], axes);
    List<double[]> offsets = new ArrayList<>();
    offsets.add(
        Vectors.difference(
            Vectors.times(fixed.factor(), mirrored(known.point(), axes)), fixed.target()));
    for (int pair = 0; pair < RANDOM_PAIRS; pair++) {
      offsets.add(
          ZigguratSampler.NormalizedGaussian.of(random)
              .samples(axes.length)
              .map(normal -> 2 * normal)
              .toArray());
      offsets.add(Vectors.scaled(-1, offsets.get(offsets.size() - 1)));
    }
    GaussianTerm metric = linearized(known.point());
    for (double[] start : offsets) {
      Vectors.addScaled(start, 1, fixed.target());
      Projection.moveInto(allowed, start);
      Mode mode = from(Vectors.combination(start, axes));
      if (modes.stream()
          .allMatch(
              other ->
                  sigmas(metric, Vectors.difference(other.point(), mode.point())) > DISTINCT)) {
        modes.add(mode);
      }
    }
    modes.sort(Comparator.comparingDouble(Mode::chi2));
    return modes;
  }

  /**
   * Along the line on which the linear data let the quadratic ones change most, these form a
   * parabola. This is the other point at which it has its present value.
   */
  private double[] mirrored(double[] point, double[][] axes) {
    double[] all = free.expand(point);
    List<Prediction> signals = new ArrayList<>();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (QuadraticTerm term : others) {
      signals.addAll(term.predictions());
      Arrays.stream(
              Vectors.combination(Vectors.times(term.whitening(), term.values()), term.whitening()))
          .forEach(weights);
    }
    double[] weight = weights.build().toArray();
    Function<double[], double[]> gradient =
        at ->
            free.select(
                Vectors.combination(
                    weight,
                    signals.stream().map(signal -> signal.gradient(at)).toArray(double[][]::new)));
    double[] slope = gradient.apply(all);
    double[] direction = Vectors.combination(Vectors.times(axes, slope), axes);
    double[] further = all.clone();
    for (int i = 0; i < direction.length; i++) {
      further[free.positions()[i]] += direction[i];
    }
    double curvature = Vectors.dot(direction, Vectors.difference(gradient.apply(further), slope));
    double[] mirror = point.clone();
    Vectors.addScaled(
        mirror, curvature == 0 ? 0 : -2 * Vectors.dot(direction, slope) / curvature, direction);
    return mirror;
  }

  private double chi2(double[] point) {
    double[] all = free.expand(point);
    return others.stream().mapToDouble(term -> term.chi2(all)).sum() - 2 * fixed.logDensity(point);
  }

  private GaussianTerm linearized(double[] point) {
    GaussianTerm sum = fixed;
    for (QuadraticTerm term : others) {
      QuadraticTerm.Tangent tangent = free.restrict(term.tangent(free.expand(point)));
      sum = sum.plus(tangent.rows(), tangent.targets(), 0);
    }
    return sum;
  }

  private Optional<double[]> minimum(GaussianTerm density) {
    double[][] axes = density.axes();
    double[] point = density.target().clone();
    return Projection.moveInto(region.inCoordinates(new double[axes.length], axes), point)
        ? Optional.of(Vectors.combination(point, axes))
        : Optional.empty();
  }

  static double sigmas(GaussianTerm metric, double[] change) {
    double[] white = Vectors.times(metric.factor(), change);
    return Math.sqrt(Vectors.dot(white, white));
  }
}
