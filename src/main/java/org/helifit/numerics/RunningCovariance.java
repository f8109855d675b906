package org.helifit.numerics;

import java.util.List;

/** Mean and covariance of a stream of vectors, by Welford's update. */
public final class RunningCovariance {
  private final double[] mean;
  private final double[] deviation;

  /** The lower triangle of the summed products of deviations. */
  private final double[][] products;

  private long count;

  public RunningCovariance(int size) {
    mean = new double[size];
    deviation = new double[size];
    products = new double[size][];
    for (int i = 0; i < size; i++) {
      products[i] = new double[i + 1];
    }
  }

  public void add(double[] vector) {
    count++;
    for (int i = 0; i < mean.length; i++) {
      deviation[i] = vector[i] - mean[i];
      mean[i] += deviation[i] / count;
      Vectors.addScaled(products[i], vector[i] - mean[i], deviation);
    }
  }

  /**
   * The step that adds these vectors. Their products are summed here, on any thread, and merged
   * there (Chan, Golub and LeVeque, Am. Stat. 37 (1983) 242). The mean is to the last bit that of
   * {@link #add}: pseudodata are made from it.
   */
  public Runnable prepare(List<double[]> vectors) {
    // So few would take more room as products.
    if (vectors.size() <= mean.length) {
      return () -> vectors.forEach(this::add);
    }
    RunningCovariance part = new RunningCovariance(mean.length);
    vectors.forEach(part::add);
    return () -> {
      double[] gap = Vectors.difference(part.mean, mean);
      double weight = count * (part.count / (double) (count + part.count));
      for (int i = 0; i < mean.length; i++) {
        Vectors.addScaled(products[i], 1, part.products[i]);
        Vectors.addScaled(products[i], weight * gap[i], gap);
      }
      vectors.forEach(this::addToMean);
    };
  }

  private void addToMean(double[] vector) {
    double total = ++count;
    for (int i = 0; i < mean.length; i++) {
      mean[i] += (vector[i] - mean[i]) / total;
    }
  }

  public long count() {
    return count;
  }

  public double[] mean() {
    return mean.clone();
  }

  /** With count - 1 in the denominator; zero for fewer than two vectors. */
  public double[][] covariance() {
    double[][] covariance = new double[mean.length][mean.length];
    for (int i = 0; i < mean.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = products[i][j] / Math.max(1, count - 1);
        covariance[j][i] = covariance[i][j];
      }
    }
    return covariance;
  }
}
