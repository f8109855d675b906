package org.helifit.smallx.equations;

import org.helifit.error.InputException;

/**
 * From x and Q2 to the variables eta and s10 of Eq. (15).
 *
 * @param x0 where the evolution starts
 * @param lambda the infrared cutoff in GeV
 */
public record Variables(double x0, double lambda) {
  /** sqrt(Nc / 2 pi), which turns logarithms into eta and s10. */
  public static final double LOG_UNIT = Math.sqrt(Kernel.NC / (2 * Math.PI));

  /** Far below any physics, and far above where the amplitudes would overflow. */
  public static final double LEAST_X = 1e-30;

  public static final double MOST_Q2 = 1e12;

  /** Y = eta - s10 at this x. */
  public static double rapidity(double x) {
    return LOG_UNIT * StrictMath.log(1 / x);
  }

  /** At rapidities up to this an amplitude equals its initial condition. */
  public double y0() {
    return rapidity(x0);
  }

  /** Of a dipole of size 1/Q. */
  public double s10(double q2) {
    return LOG_UNIT * StrictMath.log(q2 / leastQ2());
  }

  /** No dipole is larger than 1/Lambda. */
  public double leastQ2() {
    return lambda * lambda;
  }

  /** Refuses a point at which not every hPDF exists. */
  public void requireDefined(double x, double q2) {
    if (!(x >= LEAST_X && x <= 1)) {
      throw new InputException("x must lie in (0, 1], and be 1e-30 or more, not " + x);
    }
    if (!(q2 >= leastQ2() && q2 <= MOST_Q2)) {
      throw new InputException(
          "Q2 must lie between evolution.lambda squared (" + leastQ2() + ") and 1e12, not " + q2);
    }
  }
}
