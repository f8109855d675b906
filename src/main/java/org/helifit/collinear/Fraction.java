package org.helifit.collinear;

/**
 * A momentum fraction with the functions of it that kernels are made of, each computed once and
 * without cancellation near x = 1.
 *
 * @param rest 1 - x
 * @param log ln x
 * @param logRest ln(1 - x)
 */
record Fraction(double x, double rest, double log, double logRest) {
  /** The Bernoulli numbers B_2k over (2k + 1)!, from k = 6 down to 1. */
  private static final double[] BERNOULLI = {
    -691 / 16999766784000.0, 1 / 526901760.0, -1 / 10886400.0, 1 / 211680.0, -1 / 3600.0, 1 / 36.0
  };

  /** The fraction x = exp(-depth), for a positive depth. */
  static Fraction atDepth(double depth) {
    double rest = -StrictMath.expm1(-depth);
    return new Fraction(StrictMath.exp(-depth), rest, -depth, StrictMath.log(rest));
  }

  /** S1(x) = -Li2(1 - x), which occurs in the time-like splitting functions. */
  double s1() {
    return x >= 0.5 ? -dilogarithm(-log) : log * logRest + dilogarithm(-logRest) - Qcd.ZETA2;
  }

  /** S2(x) = -2 Li2(-x) + ln^2(x) / 2 - 2 ln x ln(1 + x) - pi^2 / 6: hep-ph/9603366, Eq. (52). */
  double s2() {
    double logSum = StrictMath.log1p(x);
    return -2 * dilogarithm(-logSum) + log * log / 2 - 2 * log * logSum - Qcd.ZETA2;
  }

  /** Li2(1 - exp(-u)) by its Bernoulli series; good to 1e-14 for |u| up to ln 2. */
  private static double dilogarithm(double u) {
    double sum = 0;
    for (double coefficient : BERNOULLI) {
      sum = (sum + coefficient) * u * u;
    }
    return u * (1 - u / 4 + sum);
  }
}
