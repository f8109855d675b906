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
   * there (Chan, Golub and LeVeque, Am. Stat. 37 (1983) 242).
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
      double share = part.count / (double) (count + part.count);
      for (int i = 0; i < mean.length; i++) {
        for (int j = 0; j <= i; j++) {
          products[i][j] += part.products[i][j] + count * share * gap[i] * gap[j];
        }
      }
      Vectors.addScaled(mean, share, gap);
      count += part.count;
    };
  }

  /** A slower step, after which the mean is to the last bit that of {@link #add}. */
  public Runnable prepareWithExactMean(List<double[]> vectors) {
    Runnable step = prepare(vectors);
    return () -> {
      double[] exact = mean();
      double total = count;
      for (double[] vector : vectors) {
        total++;
        for (int i = 0; i < exact.length; i++) {
          exact[i] += (vector[i] - exact[i]) / total;
        }
      }
      step.run();
      System.arraycopy(exact, 0, mean, 0, mean.length);
    };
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
