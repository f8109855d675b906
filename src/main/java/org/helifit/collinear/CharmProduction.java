package org.helifit.collinear;

/**
 * Photon-gluon fusion into a massive charm pair, at first order in alpha_s (Witten, Nucl. Phys.
 * B104 (1976) 445; Glück and Reya, Phys. Lett. B83 (1979) 98). F2 and F_L are e_c^2 alpha_s / 2 pi
 * times the integral of c(z) (x / z) g(x / z) over z, from x to the threshold.
 */
public final class CharmProduction {
  private static final double CHARGE_SQUARED = 4.0 / 9;

  private CharmProduction() {}

  /**
   * Charm's part of F1 and F_L, with the set's own mass m, and with its gluon and coupling at the
   * scale Q2 + 4 m^2.
   */
  public static StructureFunctions of(PartonSet pdf, double x, double q2) {
    double mass2 = pdf.charmMass() * pdf.charmMass();
    double e = mass2 / q2;
    double threshold = 1 / (1 + 4 * e);
    if (x >= threshold) {
      return new StructureFunctions(0, 0);
    }
    double scale = q2 + 4 * mass2;
    PartonSet.Slice slice = pdf.at(scale);
    Quadrature rule = Quadrature.graded(StrictMath.log(threshold / x), Math.min(0.2, 4 * e));
    double f2 = 0;
    double fl = 0;
    for (int i = 0; i < rule.size(); i++) {
      double z = threshold * StrictMath.exp(-rule.nodes()[i]);
      double beta = Math.sqrt(Math.max(0, 1 - 4 * e * z / (1 - z)));
      // This is ln((1 + beta) / (1 - beta)), without the cancellation where beta is near 1.
      double log = StrictMath.log((1 + beta) * (1 + beta) * (1 - z) / (4 * e * z));
      double weight =
          rule.weights()[i] * z * slice.xf(StrictMath.log(x / z))[Flavours.index(Flavours.GLUON)];
      f2 += weight * c2(z, e, beta, log);
      fl += weight * cL(z, e, beta, log);
    }
    double factor = CHARGE_SQUARED * pdf.alphaS(scale) / (2 * Math.PI);
    return new StructureFunctions(factor * (f2 - fl) / (2 * x), factor * fl);
  }

  /**
   * The coefficient of F2, as in Eq. (50) of arXiv:1001.2312.
   *
   * @param e m^2 / Q2
   * @param beta the velocity of the quarks in their centre-of-mass frame
   * @param log ln((1 + beta) / (1 - beta))
   */
  private static double c2(double z, double e, double beta, double log) {
    return (z * z + (1 - z) * (1 - z) + 4 * e * z * (1 - 3 * z) - 8 * e * e * z * z) * log
        + beta * (8 * z * (1 - z) - 1 - 4 * e * z * (1 - z));
  }

  /** The coefficient of F_L, in the same variables. */
  private static double cL(double z, double e, double beta, double log) {
    return 4 * beta * z * (1 - z) - 8 * e * z * z * log;
  }
}
