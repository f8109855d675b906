package org.helifit.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.helifit.model.Prediction;
import org.helifit.model.PredictionStack;
import org.helifit.numerics.UpperTriangle;
import org.helifit.numerics.Vectors;

/**
 * The truncated Gaussian nearest to a posterior, in coordinates w that make it a unit one:
 * parameters = origin + sum of w[j] axes[j].
 *
 * @param tangents what stands in it for each of the likelihood's quadratic terms
 * @param columns those of the region
 * @param guides for each face, one over the standard deviation of its {@link Guides guide}, or 0
 * @param trajectories between some of the faces; one that ends beyond another has no weight
 * @param stack keeps its one entry, the stack of {@link Likelihood#predictions}
 */
public record Proposal(
    double[] origin,
    double[][] axes,
    List<QuadraticTerm.Tangent> tangents,
    Polytope region,
    double[][] columns,
    double[] guides,
    Trajectories trajectories,
    SoftCache<PredictionStack> stack) {
  /** A flat prior gets a Gaussian as wide as its range, so that no direction is free. */
  private static final double FLAT_VARIANCES = 12;

  /** In standard deviations: from here on a face is met too seldom to be worth looking for. */
  private static final double FAR = 3.5;

  private static final int MANY_POINTS = 40;

  static Proposal of(Posterior posterior) {
    GaussianTerm plain =
        posterior
            .gaussian()
            .restrictedTo(posterior.free())
            .timesGaussians(posterior.free().freePriors(), FLAT_VARIANCES);
    Polytope allowed = posterior.region();
    double[] strengths =
        Guides.strengths(allowed.inCoordinates(new double[posterior.free().count()], plain.axes()));
    int[] guided =
        IntStream.range(strengths.length - allowed.names().size(), strengths.length)
            .filter(k -> strengths[k] > 0)
            .toArray();
    GaussianTerm density =
        plain.plus(
            Arrays.stream(guided)
                .mapToObj(k -> Vectors.scaled(strengths[k] / allowed.width(k), allowed.rows()[k]))
                .toArray(double[][]::new),
            Arrays.stream(guided)
                .mapToDouble(k -> strengths[k] / allowed.width(k) * allowed.middle(k))
                .toArray(),
            0);
    double[][] axes = density.axes();
    double[] origin = Vectors.combination(density.target(), axes);
    Polytope region = allowed.inCoordinates(origin, axes);
    return new Proposal(
        origin,
        axes,
        posterior.likelihood().others().stream()
            .map(term -> term.tangent(posterior.best()))
            .toList(),
        region,
        region.columns(axes.length),
        Vectors.of(strengths.length, k -> strengths[k] > 0 ? strengths[k] / region.width(k) : 0),
        Trajectories.within(region),
        new SoftCache<>());
  }

  /** With walls only at the faces that these points come near. */
  Proposal near(List<double[]> points) {
    double[][] values =
        Vectors.transposed(
            points.stream()
                .map(point -> Vectors.combination(point, columns))
                .toArray(double[][]::new));
    int[] walls =
        IntStream.range(0, values.length)
            .filter(
                k -> {
                  double mean = StatUtils.mean(values[k]);
                  return Math.min(mean - region.lower()[k], region.upper()[k] - mean)
                      < FAR * Math.sqrt(StatUtils.variance(values[k]));
                })
            .toArray();
    return new Proposal(
        origin,
        axes,
        tangents,
        region,
        columns,
        guides,
        Trajectories.within(region.only(walls)),
        stack);
  }

  /** The free parameters. */
  double[] parameters(double[] point) {
    double[] parameters = Vectors.combination(point, axes);
    Vectors.addScaled(parameters, 1, origin);
    return parameters;
  }

  /** The inverse of {@link #parameters}. */
  double[] point(double[] parameters) {
    return new UpperTriangle(axes).solve(Vectors.difference(parameters, origin));
  }

  /**
   * ln of the posterior over this Gaussian, up to a constant; minus infinity outside the region.
   */
  double logWeight(Posterior posterior, double[] point) {
    double chi2 = chi2OfFaces(point);
    if (tangents.isEmpty() || Double.isInfinite(chi2)) {
      return -chi2 / 2;
    }
    double[] all = posterior.free().expand(parameters(point));
    PredictionStack forms =
        stack.get(0, () -> new PredictionStack(posterior.likelihood().predictions()));
    return logWeight(posterior, chi2, all, forms.at(all));
  }

  /** The same bits for each of some points. For many, reading the forms once is the quicker way. */
  double[] logWeights(Posterior posterior, List<double[]> points) {
    if (points.size() < MANY_POINTS) {
      return Vectors.of(points, point -> logWeight(posterior, point));
    }
    List<double[]> all =
        points.stream().map(point -> posterior.free().expand(parameters(point))).toList();
    double[][] predicted =
        Vectors.transposed(Prediction.atEach(posterior.likelihood().predictions(), all));
    return Vectors.of(
        points.size(),
        i -> logWeight(posterior, chi2OfFaces(points.get(i)), all.get(i), predicted[i]));
  }

  private double logWeight(Posterior posterior, double ofFaces, double[] all, double[] predicted) {
    double chi2 = ofFaces;
    int first = 0;
    for (int i = 0; i < tangents.size(); i++) {
      QuadraticTerm term = posterior.likelihood().others().get(i);
      int end = first + term.values().length;
      chi2 += term.chi2Of(Arrays.copyOfRange(predicted, first, end)) - tangents.get(i).chi2(all);
      first = end;
    }
    return -chi2 / 2;
  }

  /** Infinite outside the region; inside, it takes the guides out again. */
  double chi2OfFaces(double[] point) {
    double[] values = Vectors.combination(point, columns);
    double chi2 = 0;
    for (int k = 0; k < values.length; k++) {
      if (!(values[k] >= region.lower()[k] && values[k] <= region.upper()[k])) {
        return Double.POSITIVE_INFINITY;
      }
      double sigmas = sigmas(k, values[k]);
      chi2 -= sigmas * sigmas;
    }
    return chi2;
  }

  /** The gradient of {@link #logWeight}. */
  double[] force(Posterior posterior, double[] point) {
    double[] all = posterior.free().expand(parameters(point));
    double[] slope = new double[all.length];
    for (int i = 0; i < tangents.size(); i++) {
      Vectors.addScaled(slope, -1, posterior.likelihood().others().get(i).halfGradient(all));
      Vectors.addScaled(slope, 1, tangents.get(i).halfGradient(all));
    }
    return withForceOfFaces(Vectors.times(axes, posterior.free().select(slope)), point);
  }

  /** Adds to a force the gradient of -{@link #chi2OfFaces} / 2, and returns it. */
  double[] withForceOfFaces(double[] force, double[] point) {
    double[] values = Vectors.combination(point, columns);
    for (int k = 0; k < values.length; k++) {
      if (guides[k] != 0) {
        Vectors.addScaled(force, guides[k] * sigmas(k, values[k]), region.rows()[k]);
      }
    }
    return force;
  }

  private double sigmas(int face, double value) {
    return guides[face] == 0 ? 0 : guides[face] * (value - region.middle(face));
  }
}
