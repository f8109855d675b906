package org.helifit.statistics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;

/**
 * How late replicas settle on their asymptotic sign (arXiv:2308.07461, Eqs. (35) and (36)). An
 * interval is ambiguous where the change of g1p over it and g1p at its lower x differ in sign.
 *
 * @param x from x0 down
 * @param turns the last critical point against the last zero, for replicas that have both
 * @param criticalLead how much earlier that critical point comes, as a fraction of the zero's
 *     ln(1/x), for replicas where it comes first; null if there are none
 */
public record Ambiguity(
    double[] x,
    Counts all,
    Counts positive,
    Counts negative,
    List<Turn> turns,
    @Nullable Estimate criticalLead) {

  /**
   * The ambiguities of a group of replicas.
   *
   * @param lastAmbiguous at each x, the replicas whose smallest-x ambiguous interval ends there
   */
  public record Counts(long replicas, long[] lastAmbiguous) {

    /** A(x): at each x, the fraction of replicas with an ambiguity there or below. */
    public double[] runningSum() {
      double[] fractions = new double[lastAmbiguous.length];
      long sum = 0;
      for (int i = fractions.length - 1; i >= 0; i--) {
        sum += lastAmbiguous[i];
        fractions[i] = sum / (double) Math.max(1, replicas);
      }
      return fractions;
    }
  }

  /** The number of replicas with their last critical point and last zero at these indices of x. */
  public record Turn(int critical, int zero, long replicas) {}

  public double unambiguousFraction() {
    return (all.replicas() - Arrays.stream(all.lastAmbiguous()).sum()) / (double) all.replicas();
  }

  /**
   * The largest x below which at most this fraction of replicas has an ambiguity still to come;
   * null if more are ambiguous at the end of the grid.
   */
  public @Nullable Double resolvedAt(double fraction) {
    double[] remaining = all.runningSum();
    for (int i = 0; i < x.length; i++) {
      if (remaining[i] <= fraction) {
        return x[Math.max(0, i - 1)];
      }
    }
    return null;
  }

  /**
   * The 95% Monte Carlo interval of {@link #resolvedAt}, from the binomial count of replicas that
   * are ambiguous beyond the true value. An end is null where the grid or the replicas do not bound
   * it.
   */
  public Interval resolvedWithin(double fraction) {
    BinomialDistribution beyond = new BinomialDistribution(null, (int) all.replicas(), fraction);
    double replicas = all.replicas();
    return new Interval(
        resolvedAt((beyond.inverseCumulativeProbability(0.025) - 1) / replicas),
        resolvedAt(beyond.inverseCumulativeProbability(0.975) / replicas));
  }

  /** A range of x. */
  public record Interval(@Nullable Double lower, @Nullable Double upper) {}
}
