package org.helifit.collinear;

import java.util.function.DoubleUnaryOperator;

/**
 * How the coefficient functions of a structure function are expanded at one Q2. The factorization
 * scale is Q2, and the renormalization scale is kappa Q2.
 *
 * @param order NLO or NNLO
 * @param alphaS the coupling at kappa Q2
 * @param flavours the number of flavours in the evolution at Q2, which may exceed the number that
 *     the structure function sums over; only NNLO reads it
 */
public record Expansion(Order order, double alphaS, int flavours, double kappa) {
  public Expansion {
    if (order == Order.LO) {
      throw new IllegalArgumentException("structure functions are computed at NLO or NNLO");
    }
  }

  /** The expansion with a coupling that is given as a function of the squared scale. */
  public static Expansion of(
      Order order, DoubleUnaryOperator coupling, int flavours, double q2, double kappa) {
    if (order != Order.NNLO || kappa == 1) {
      return new Expansion(order, coupling.applyAsDouble(kappa * q2), flavours, kappa);
    }
    // The logarithm of kappa makes up for the running with the flavours at Q2, so the coupling
    // keeps these even if a quark's mass lies between the two scales.
    RunningCoupling running = new RunningCoupling(order, flavours, q2, coupling.applyAsDouble(q2));
    return new Expansion(order, running.at(kappa * q2), flavours, kappa);
  }

  /** The expansion with the coupling and the flavours of an unpolarized PDF. */
  public static Expansion of(Order order, PartonSet pdf, double q2, double kappa) {
    // A set need not state its quarks' masses unless the order depends on the flavours.
    int flavours = order == Order.NNLO ? pdf.flavours(q2) : 0;
    return of(order, pdf::alphaS, flavours, q2, kappa);
  }

  /**
   * The first moment of g1's non-singlet coefficient function, as in the Bjorken sum rule: Kodaira
   * et al., Phys. Rev. D20 (1979) 627, and at second order Gorishny and Larin, Phys. Lett. B172
   * (1986) 109.
   */
  public double bjorkenFactor() {
    double s = alphaS / Math.PI;
    return hasSecondOrder() ? 1 - 2 * firstOrder() - (55.0 / 12 - flavours / 3.0) * s * s : 1 - s;
  }

  boolean hasSecondOrder() {
    return order == Order.NNLO;
  }

  /**
   * What multiplies the first-order functions: alpha_s / 2 pi. In powers of alpha_s / 4 pi, the
   * second-order function gains beta0 ln(kappa) times the first-order one, and that is added here.
   */
  double firstOrder() {
    double a = alphaS / (2 * Math.PI);
    return hasSecondOrder() ? a * (1 + a / 2 * Qcd.beta0(flavours) * StrictMath.log(kappa)) : a;
  }

  /** What multiplies the second-order functions: (alpha_s / 4 pi)^2. */
  double secondOrder() {
    double a = alphaS / (4 * Math.PI);
    return a * a;
  }
}
