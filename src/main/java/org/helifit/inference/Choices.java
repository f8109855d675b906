package org.helifit.inference;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.numerics.Vectors;

/** Discrete distributions that are known by the logarithms of their weights. */
final class Choices {
  private Choices() {}

  /** ln of the mean of the weights. */
  static double logMean(double[] logWeights) {
    return StatUtils.max(logWeights)
        + StrictMath.log(StatUtils.sum(relative(logWeights)) / logWeights.length);
  }

  /** The weights, with a sum of 1. */
  static double[] weights(double[] logWeights) {
    double[] relative = relative(logWeights);
    return Vectors.scaled(1 / StatUtils.sum(relative), relative);
  }

  /** The weights over the largest, which cannot overflow. */
  private static double[] relative(double[] logWeights) {
    double largest = StatUtils.max(logWeights);
    return Vectors.of(logWeights.length, i -> StrictMath.exp(logWeights[i] - largest));
  }

  /** An index with the probability of its weight, and so never one without weight. */
  static int draw(double[] weights, UniformRandomProvider random) {
    double left = random.nextDouble();
    int drawn = 0;
    for (int i = 0; i < weights.length && left >= 0; i++) {
      drawn = weights[i] > 0 ? i : drawn;
      left -= weights[i];
    }
    return drawn;
  }
}
