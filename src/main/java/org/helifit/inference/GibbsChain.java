package org.helifit.inference;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.numerics.Activity;
import org.helifit.numerics.RunningCovariance;
import org.helifit.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Gibbs sweeps along whitened axes, from where the optimizer ends. */
public record GibbsChain(
    GibbsSampler sampler, int sweeps, double autocorrelation, boolean converged) implements Chain {
  /** A correlation that decays exponentially falls by exp(-2) in each integrated time. */
  private static final double TIMES_TO_FORGET = 6;

  private static final int LEAST_SWEEPS = 12;
  private static final int PILOT_SWEEPS_PER_PARAMETER = 40;
  private static final int MOST_ROUNDS = 12;

  /** A pilot is trusted once it lasts this many autocorrelation times. */
  static final double TIMES_TO_TRUST = 100;

  /** The optimizer may end in a corner that no axis leads out of, so chains start inside. */
  private static final double TOWARDS_ORIGIN = 0.1;

  /**
   * Runs pilots, each along axes that whiten the one before, until one finds itself white.
   *
   * @param first axes that whiten a Gaussian approximation, from a point inside the region
   */
  static GibbsChain tuned(
      GaussianTerm density, Polytope allowed, GibbsSampler first, UniformRandomProvider random) {
    TruncatedNormal draws = new TruncatedNormal(random);
    GibbsSampler sampler = first;
    int size = first.origin().length;
    int length = PILOT_SWEEPS_PER_PARAMETER * Math.max(10, size);
    for (int round = 1; ; round++) {
      double[] point = new double[size];
      sampler.run(point, length / 10, draws);
      double[][] trace = new double[length][];
      RunningCovariance spread = new RunningCovariance(size);
      String step = "pilot chain, round " + round;
      for (int sweep = 0; sweep < length; sweep++) {
        Activity.report(step, (double) sweep / length);
        sampler.run(point, 1, draws);
        spread.add(point);
        trace[sweep] = point.clone();
      }
      double time = round == 1 ? 0 : longestAutocorrelation(sampler, trace);
      boolean trusted = length >= TIMES_TO_TRUST * time;
      boolean converged = round > 1 && trusted && isWhite(spread.covariance());
      if (converged || round == MOST_ROUNDS) {
        return new GibbsChain(
            sampler,
            Math.max(LEAST_SWEEPS, (int) Math.ceil(TIMES_TO_FORGET * time)),
            time,
            converged);
      }
      sampler =
          GibbsSampler.of(
              density, allowed, sampler.parameters(spread.mean()), whitening(sampler, spread));
      length += trusted ? 0 : length / 2;
    }
  }

  @Override
  public int neededSweeps() {
    return (int) Math.floor(TIMES_TO_FORGET * autocorrelation);
  }

  @Override
  public Draw draw(
      Posterior posterior, @Nullable Optimizer optimizer, UniformRandomProvider random) {
    return new Draw(from(Objects.requireNonNull(optimizer).replica(random), random), 0);
  }

  @Override
  public GibbsChain withSweeps(int count) {
    return new GibbsChain(sampler, count, autocorrelation, converged);
  }

  /** Where a chain from this allowed point ends. */
  double[] from(double[] parameters, UniformRandomProvider random) {
    double[] point = Vectors.scaled(1 - TOWARDS_ORIGIN, sampler.coordinates(parameters));
    sampler.run(point, sweeps, new TruncatedNormal(random));
    return sampler.parameters(point);
  }

  private static boolean isWhite(double[][] covariance) {
    for (int j = 0; j < covariance.length; j++) {
      if (covariance[j][j] < 0.5 || covariance[j][j] > 2) {
        return false;
      }
    }
    return true;
  }

  private static double[][] whitening(GibbsSampler sampler, RunningCovariance spread) {
    double[][] covariance = spread.covariance();
    for (int j = 0; j < covariance.length; j++) {
      // A pilot that barely moved must not collapse an axis.
      covariance[j][j] = covariance[j][j] * (1 + 1e-6) + 1e-12;
    }
    double[][] factor =
        new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false), 0, 0)
            .getLT()
            .getData();
    return Arrays.stream(factor)
        .map(row -> Vectors.combination(row, sampler.axes()))
        .toArray(double[][]::new);
  }

  private static double longestAutocorrelation(GibbsSampler sampler, double[][] trace) {
    double[][] parameters = Arrays.stream(trace).map(sampler::parameters).toArray(double[][]::new);
    double longest = 1;
    for (double[][] series : new double[][][] {trace, parameters}) {
      for (int j = 0; j < series[0].length; j++) {
        double[] values = new double[series.length];
        for (int sweep = 0; sweep < values.length; sweep++) {
          values[sweep] = series[sweep][j];
        }
        longest = Math.max(longest, autocorrelation(values));
      }
    }
    return longest;
  }

  /** Sums pairs of lags while they are positive: Geyer, Statist. Sci. 7 (1992) 473. */
  static double autocorrelation(double[] series) {
    double mean = Arrays.stream(series).average().orElseThrow();
    double[] centred = Arrays.stream(series).map(value -> value - mean).toArray();
    double variance = Vectors.dot(centred, centred);
    double time = -1;
    double last = Double.POSITIVE_INFINITY;
    for (int lag = 0; lag + 1 < centred.length; lag += 2) {
      double pair = centred[centred.length - lag - 1] * centred[centred.length - 1];
      for (int i = 0; i + lag + 1 < centred.length; i++) {
        pair += centred[i] * (centred[i + lag] + centred[i + lag + 1]);
      }
      if (!(pair > 0)) {
        break;
      }
      last = Math.min(last, pair);
      time += 2 * last / variance;
    }
    return variance > 0 ? time : series.length;
  }
}
