package org.helifit.inference;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.helifit.numerics.Vectors;

/** Discrete distributions that are known by the logarithms of their weights. */
final class Choices {
  private Choices() {}

  /** ln of the mean of the weights. */
  static double logMean(double[] logWeights) {
    double largest = Arrays.stream(logWeights).max().orElseThrow();
    return largest
        + StrictMath.log(
            Arrays.stream(logWeights)
                .map(log -> StrictMath.exp(log - largest))
                .average()
                .orElseThrow());
  }

  /** The weights, with a sum of 1. */
  static double[] weights(double[] logWeights) {
    double logMean = logMean(logWeights);
    return Vectors.of(
        logWeights.length, i -> StrictMath.exp(logWeights[i] - logMean) / logWeights.length);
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
