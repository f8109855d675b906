package org.helifit.collinear;

import java.util.Locale;
import org.helifit.error.InputException;

/**
 * The strong coupling for a fixed number of flavours, at any scale above its Landau pole. It is the
 * exact solution of da / d ln mu^2 = -beta0 a^2 - beta1 a^3, with a = alpha_s / 4 pi and without
 * beta1 at LO.
 *
 * @param q2 a scale at which it is known, in GeV^2
 * @param alphaS its value there
 */
record RunningCoupling(Order order, int flavours, double q2, double alphaS) {
  private static final int MOST_ITERATIONS = 50;

  /** The beta function divided by -a^2, as far as this order keeps it. */
  double reducedBeta(double a) {
    return Qcd.beta0(flavours) + beta1() * a;
  }

  /**
   * With w = 4 pi / alpha_s and b = beta1 / beta0, w - b ln(w + b) - beta0 ln mu^2 is constant.
   * This solves for w by Newton's method.
   *
   * @throws InputException at and below the Landau pole, where there is no solution
   */
  double at(double scale2) {
    double b = beta1() / Qcd.beta0(flavours);
    double start = 4 * Math.PI / alphaS;
    double oneLoop = start + Qcd.beta0(flavours) * StrictMath.log(scale2 / q2);
    double w = oneLoop;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double change = (w - oneLoop - b * StrictMath.log((w + b) / (start + b))) * (w + b) / w;
      w -= change;
      if (Math.abs(change) < 1e-9 * w) {
        return 4 * Math.PI / w;
      }
    }
    throw new InputException(
        String.format(
            Locale.ROOT,
            "alpha_s is needed at mu^2 = %.4g GeV^2, which is below its Landau pole;"
                + " use a smaller alpha_s or a larger scale",
            scale2));
  }

  /** The coupling on the other side of a quark's mass. Up to NLO it is continuous there. */
  RunningCoupling matchedAt(double mass2, int otherFlavours) {
    return switch (order) {
      case LO, NLO -> new RunningCoupling(order, otherFlavours, mass2, at(mass2));
    };
  }

  private double beta1() {
    return switch (order) {
      case LO -> 0;
      case NLO -> Qcd.beta1(flavours);
    };
  }
}
