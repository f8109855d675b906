package org.helifit.collinear;

/**
 * What the unpolarized and the polarized three-loop splitting functions P2 share: the non-singlet
 * functions and the poles at x = 1. They are the parametrizations of Moch, Vermaseren and Vogt,
 * hep-ph/0403192 and hep-ph/0404111, and are the coefficients of (alpha_s / 4 pi)^3.
 *
 * <p>Here and in the subclasses, nf0, nf1 and nf2 hold what multiplies that power of nf.
 */
abstract sealed class NnloSplitting extends NnloFormulas permits NnloSpaceLike, NnloPolarized {
  final int nf;

  NnloSplitting(Fraction at, int flavours) {
    super(at);
    nf = flavours;
  }

  /** The function without its pole and its delta term. */
  abstract double regular(Channel channel);

  /** The coefficient of [1 / (1 - x)]+. */
  static double soft(Channel channel, int nf) {
    return switch (channel) {
      case PLUS, MINUS -> 1174.898 - 183.187 * nf - 64.0 / 81 * nf * nf;
      case GLUON_TO_GLUON -> 2643.521 - 412.172 * nf - 16.0 / 9 * nf * nf;
      case SINGLET_TO_QUARK, GLUON_TO_QUARK, SINGLET_TO_GLUON, VALENCE_TO_QUARK -> 0;
    };
  }

  /** The coefficient of delta(1 - x) in P_ns^+. */
  static double nonSingletPlusLocal(int nf) {
    return 1295.384 - 173.927 * nf + 1.13067 * nf * nf;
  }

  /** The coefficient of delta(1 - x) in P_ns^-. */
  static double nonSingletMinusLocal(int nf) {
    return 1295.470 - 173.933 * nf + 1.13067 * nf * nf;
  }

  /** P_ns^+. */
  final double nonSingletPlus() {
    double nf0 = 714.1 * l1 + 1641.1 - 3135 * x + 243.6 * pow(x, 2) - 522.1 * pow(x, 3);
    nf0 += l0 * l1 * (563.9 + 256.8 * l0) + 1258 * l0 + 294.9 * pow(l0, 2);
    nf0 += 800.0 / 27 * pow(l0, 3) + 128.0 / 81 * pow(l0, 4);
    double nf1 = -5120.0 / 81 * l1 - 197.0 + 381.1 * x + 72.94 * pow(x, 2) + 44.79 * pow(x, 3);
    nf1 += -1.497 * x * pow(l0, 3) - 56.66 * l0 * l1 - 152.6 * l0 - 2608.0 / 81 * pow(l0, 2);
    nf1 += -64.0 / 27 * pow(l0, 3);
    return nf0 + nf * nf1 + nf * nf * nonSingletNf2();
  }

  /** P_ns^-. */
  final double nonSingletMinus() {
    double nf0 = 714.1 * l1 + 1860.2 - 3505 * x + 297.0 * pow(x, 2) - 433.2 * pow(x, 3);
    nf0 += l0 * l1 * (684 + 251.2 * l0) + 1465.2 * l0 + 399.2 * pow(l0, 2) + 320.0 / 9 * pow(l0, 3);
    nf0 += 116.0 / 81 * pow(l0, 4);
    double nf1 = -5120.0 / 81 * l1 - 216.62 + 406.5 * x + 77.89 * pow(x, 2) + 34.76 * pow(x, 3);
    nf1 += -1.136 * x * pow(l0, 3) - 65.43 * l0 * l1 - 172.69 * l0 - 3216.0 / 81 * pow(l0, 2);
    nf1 += -256.0 / 81 * pow(l0, 3);
    return nf0 + nf * nf1 + nf * nf * nonSingletNf2();
  }

  /** What multiplies nf^2 in both of those. It is exact. */
  private double nonSingletNf2() {
    double sum = x * l0 * (1.5 * l0 + 5) / x1 + 1 + x1 * (6 + 5.5 * l0 + 0.75 * pow(l0, 2));
    return 64.0 / 81 * sum;
  }
}
