package org.helifit.numerics;

/**
 * Gaussian bumps, evenly spaced in t. With independent standard normal coefficients their sum is a
 * Gaussian process of unit variance and the given correlation length l:
 *
 * <pre>
 * phi_k(t) = (2 / pi)^(1/4) (d / l)^(1/2) exp(-(t - l + k d)^2 / l^2),    d = l / resolution
 * </pre>
 *
 * @param least the t down to which the bumps' centres reach
 */
public record Bumps(double length, double resolution, double least) {

  public int count() {
    return (int) ((length - least) / spacing()) + 1;
  }

  /** Each bump at t, times a height. */
  public double[] at(double t, double height) {
    return Vectors.of(count(), k -> at(k, t, height));
  }

  /** Bump k at t, times a height. */
  public double at(int k, double t, double height) {
    double norm = height * Math.sqrt(Math.sqrt(2 / Math.PI) / resolution);
    double distance = (t - length + k * spacing()) / length;
    return norm * StrictMath.exp(-distance * distance);
  }

  private double spacing() {
    return length / resolution;
  }
}
