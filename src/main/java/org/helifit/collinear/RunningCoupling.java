package org.helifit.collinear;

import java.util.Locale;
import org.helifit.error.InputException;

/**
 * The strong coupling for a fixed number of flavours, at any scale above its Landau pole. It is the
 * exact solution of da / d ln mu^2 = -beta0 a^2 - beta1 a^3 - beta2 a^4, with a = alpha_s / 4 pi
 * and as many terms as the order has loops. At NNLO it has at most five flavours.
 *
 * @param q2 a scale at which it is known, in GeV^2
 * @param alphaS its value there
 */
record RunningCoupling(Order order, int flavours, double q2, double alphaS) {
  private static final int MOST_ITERATIONS = 50;

  /** The beta function divided by -a^2, as far as this order keeps it. */
  double reducedBeta(double a) {
    return Qcd.beta0(flavours) + (beta1() + beta2() * a) * a;
  }

  /**
   * Solves the integrated equation for w = 4 pi / alpha_s by Newton's method.
   *
   * @throws InputException at and below the Landau pole, where there is no solution
   */
  double at(double scale2) {

    double start = 4 * Math.PI / alphaS;
    double oneLoop = start + Qcd.beta0(flavours) * StrictMath.log(scale2 / q2);
    double w = oneLoop;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double change =
          order == Order.NNLO ? threeLoopStep(w, start, oneLoop) : twoLoopStep(w, start, oneLoop);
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

  /** With b = beta1 / beta0, w - b ln(w + b) - beta0 ln mu^2 is constant. */
  private double twoLoopStep(double w, double start, double oneLoop) {
    double b = beta1() / Qcd.beta0(flavours);
    return (w - oneLoop - b * StrictMath.log((w + b) / (start + b))) * (w + b) / w;
  }

  /**
   * With also c = beta2 / beta0, beta0 ln mu^2 is the integral of w^2 / (w^2 + b w + c) over w.
   * That denominator has no real zero for up to five flavours.
   */
  private double threeLoopStep(double w, double start, double oneLoop) {
    double b = beta1() / Qcd.beta0(flavours);
    double c = beta2() / Qcd.beta0(flavours);
    double root = Math.sqrt(4 * c - b * b);
    double denominator = (w + b) * w + c;
    double log = StrictMath.log(denominator / ((start + b) * start + c));
    double angle = StrictMath.atan(root / (2 * start + b)) - StrictMath.atan(root / (2 * w + b));
    return (w - oneLoop - b / 2 * log + (b * b - 2 * c) / root * angle) * denominator / (w * w);
  }

  /**
   * The coupling with one flavour more or less, given at that quark's pole mass. Up to NLO the two
   * are equal there. At NNLO they are matched at kappa m^2, and differ by {@link #jump}.
   */
  RunningCoupling matchedAt(double mass2, int otherFlavours, double kappa) {
    if (order != Order.NNLO) {
      return new RunningCoupling(order, otherFlavours, mass2, at(mass2));
    }
    double own = at(kappa * mass2);
    double other = own + jump(own, kappa);
    if (otherFlavours < flavours) {
      // The jump is a function of the coupling with fewer flavours, so going down takes iteration.
      other = own;
      for (int i = 0; i < MOST_ITERATIONS; i++) {
        other = own - jump(other, kappa);
      }
    }
    RunningCoupling matched = new RunningCoupling(order, otherFlavours, kappa * mass2, other);
    return new RunningCoupling(order, otherFlavours, mass2, matched.at(mass2));
  }

  /**
   * What alpha_s gains with a further flavour at the scale kappa m^2: Chetyrkin, Kniehl and
   * Steinhauser, hep-ph/9706430.
   */
  private static double jump(double below, double kappa) {
    double a = below / (4 * Math.PI);
    double l = StrictMath.log(kappa);
    return below * (2.0 / 3 * l * a + (14.0 / 3 + 38.0 / 3 * l + 4.0 / 9 * l * l) * a * a);
  }

  private double beta1() {
    return order == Order.LO ? 0 : Qcd.beta1(flavours);
  }

  private double beta2() {
    return order == Order.NNLO ? Qcd.beta2(flavours) : 0;
  }
}
