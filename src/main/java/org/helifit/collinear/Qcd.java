package org.helifit.collinear;

/** Colour factors of SU(3) and the constants of the higher orders. */
final class Qcd {
  static final double CF = 4.0 / 3;
  static final double CA = 3;
  static final double TR = 0.5;
  static final double ZETA2 = Math.PI * Math.PI / 6;
  static final double ZETA3 = 1.2020569031595942;

  private Qcd() {}

  /**
   * With a = alpha_s / 4 pi, the coupling runs as da / d ln mu^2 = -beta0 a^2 - beta1 a^3 - beta2
   * a^4. The coefficients are in this normalization in van Ritbergen, Vermaseren and Larin,
   * hep-ph/9701390.
   */
  static double beta0(int flavours) {
    return 11 - 2.0 / 3 * flavours;
  }

  static double beta1(int flavours) {
    return 102 - 38.0 / 3 * flavours;
  }

  static double beta2(int flavours) {
    return 2857.0 / 2 - 5033.0 / 18 * flavours + 325.0 / 54 * flavours * flavours;
  }
}
