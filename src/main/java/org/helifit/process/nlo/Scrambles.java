package org.helifit.process.nlo;

import org.helifit.numerics.Vectors;

/** Independent estimates of one integral, one from each scramble of the Sobol points. */
public record Scrambles(double[] values) {
  public double mean() {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** The standard error of the mean. From eight scrambles it is itself known to about a quarter. */
  public double error() {
    double mean = mean();
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / (values.length * (values.length - 1.0)));
  }

  /**
   * The ratio to an integral over the same events, such as A_LL. Its mean is the ratio of the
   * means, and its error allows for their correlation, to first order.
   */
  public Scrambles over(Scrambles denominator) {
    double below = denominator.mean();
    double ratio = mean() / below;
    return new Scrambles(
        Vectors.of(
            values.length, i -> ratio + (values[i] - ratio * denominator.values[i]) / below));
  }
}
