package org.helifit.allx;

/**
 * The prior's standard deviation of x Delta f: x^alpha (1 - x)^beta, with this height at its peak.
 */
public record Envelope(double alpha, double beta, double height) {
  public double at(double x) {
    double peak = alpha / (alpha + beta);
    return height * StrictMath.pow(x / peak, alpha) * StrictMath.pow((1 - x) / (1 - peak), beta);
  }
}
