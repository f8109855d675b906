package org.helifit.collinear;

/**
 * The two-loop kernels A by which the distributions jump at a heavy quark's pole mass. They are the
 * coefficients of (alpha_s / 4 pi)^2, and {@link Dglap#matched} applies them. The two channels that
 * feed a quark feed only the heavy one.
 *
 * <p>The unpolarized kernels are those of Buza, Matiounine, Smith and van Neerven, hep-ph/9612398,
 * and the polarized ones those of Bierenbaum et al., arXiv:2211.15337. Three of them are not
 * printed there in this form, but are helifit's fits to the exact functions, good to 4e-5 for x
 * from 1e-7 to 0.9.
 */
final class NnloMatching extends NnloFormulas {
  private final boolean polarized;

  NnloMatching(Splitting.Kind kind, Fraction at) {
    super(at);
    polarized = kind == Splitting.Kind.POLARIZED;
  }

  /** The kernel with its pole and without its delta term. */
  double value(Channel channel) {
    return soft(channel) / x1 + regular(channel);
  }

  /** The coefficient of [1 / (1 - x)]+. */
  static double soft(Channel channel) {
    return switch (channel) {
      case PLUS, MINUS -> 2.0 / 3 * 224 / 27;
      case GLUON_TO_GLUON -> 112.0 / 9;
      case SINGLET_TO_QUARK, GLUON_TO_QUARK, SINGLET_TO_GLUON, VALENCE_TO_QUARK -> 0;
    };
  }

  /** The coefficient of delta(1 - x). */
  static double local(Splitting.Kind kind, Channel channel) {
    return switch (channel) {
      case PLUS, MINUS -> 2.0 / 3 * (73.0 / 18 + 40.0 / 9 * Qcd.ZETA2 - 8.0 / 3 * Qcd.ZETA3);
      case GLUON_TO_GLUON -> -25.0 / 3;
      // The exact A_Hg has no such term. It mends the moments of the parametrization.
      case GLUON_TO_QUARK -> kind == Splitting.Kind.POLARIZED ? 0 : -0.006;
      case SINGLET_TO_QUARK, SINGLET_TO_GLUON, VALENCE_TO_QUARK -> 0;
    };
  }

  private double regular(Channel channel) {
    return switch (channel) {
      case PLUS, MINUS -> qq();
      case SINGLET_TO_QUARK -> polarized ? polarizedHq() : hq();
      case GLUON_TO_QUARK -> polarized ? polarizedHg() : hg();
      case SINGLET_TO_GLUON -> polarized ? polarizedGq() : gq();
      case GLUON_TO_GLUON -> polarized ? polarizedGg() : gg();
      case VALENCE_TO_QUARK -> 0;
    };
  }

  /** A_qq,H^NS, which is the same with and without polarization. It is exact. */
  private double qq() {
    double sum = (1 + pow(x, 2)) * (2.0 / 3 * pow(l0, 2) + 20.0 / 9 * l0) / x1 + 8.0 / 3 * x1 * l0;
    sum += 44.0 / 27 - 268.0 / 27 * x;
    return 2.0 / 3 * sum;
  }

  /** A_gq,H, exact. */
  private double gq() {
    double sum = 4.0 / 3 * (2 / x - 2 + x) * pow(l1, 2) + 16.0 / 9 * (5 / x - 5 + 4 * x) * l1;
    sum += (448 / x - 448 + 344 * x) / 27;
    return 2.0 / 3 * sum;
  }

  /** A_gg,H, exact. */
  private double gg() {
    double sum = 8.0 / 9 * (1 + x) * pow(l0, 3) + (6 + 26.0 / 3 * x) * pow(l0, 2);
    sum += (30 + 140.0 / 3 * x) * l0 - 2 * x * l1 + 230.0 / 9 / x + 166.0 / 9 - 14.0 / 9 * x;
    sum += -494.0 / 9 * pow(x, 2);
    return sum;
  }

  /** A_Hg, in Vogt's parametrization, hep-ph/0408244. */
  private double hg() {
    double sum = -24.89 / x - 187.8 + 249.6 * x - 146.8 * pow(l0, 2) * l1 - 93.68 * l0;
    sum += -3.292 * pow(l0, 2) - 1.556 * pow(l0, 3) - 2.770 * l1 - 0.400 * pow(l1, 2);
    sum += -1.111 * pow(l1, 3);
    return sum;
  }

  /** A_Hq^PS, helifit's fit. */
  private double hq() {
    double sum = -11.0617 / x + 24.4051 * x - 18.4364 * pow(x, 2) - 1.01334 * pow(x, 3);
    sum += (-7.3798 + 9.15825 * pow(x, 2)) * l0 + (1.11762 + 8.76774 * x) * pow(l0, 2);
    sum += -(0.896229 + 2.47497 * x) * pow(l0, 3);
    return x1 * sum;
  }

  /** Delta A_gq,H, exact. */
  private double polarizedGq() {
    double sum = 4.0 / 3 * (2 - x) * pow(l1, 2) + 8.0 / 9 * (4 + x) * l1 + 32.0 / 27 * (11 - 4 * x);
    return 2.0 / 3 * sum;
  }

  /** Delta A_gg,H, exact. */
  private double polarizedGg() {
    double sum = 8.0 / 9 * (1 + x) * pow(l0, 3) + (26 + 2 * x) / 3 * pow(l0, 2);
    sum += (116 + 26 * x) / 3 * l0 - 2 * x * l1 + (673 - 785 * x) / 9;
    return sum;
  }

  /** Delta A_Hg, helifit's fit. */
  private double polarizedHg() {
    double sum = -251.995 + 310.896 * pow(x, 2) - (94.4928 + 130.24 * x + 69.4076 * pow(x, 2)) * l0;
    sum += -(12.3205 + 165.637 * x) * pow(l0, 2) - (2.44414 + 3.1836 * x) * pow(l0, 3);
    sum += (3.10834 - 68.8422 * x1) * l1 - 1.11036 * pow(l1, 3) - 166.407 * pow(l0, 2) * l1;
    sum += 25.8093 * l0 * pow(l1, 2);
    return sum;
  }

  /**
   * Delta A_Hq^PS, helifit's fit. It includes the step from the paper's Larin scheme to the M
   * scheme for the one new flavour, 2/3 [16 (1 - x) + 8 (3 - x) ln x + 4 (2 + x) ln^2 x].
   */
  private double polarizedHq() {
    double sum = -10.5717 + 17.6936 * x - 15.8946 * pow(x, 2) + (8.2892 + 5.81828 * pow(x, 2)) * l0;
    sum += (4.02391 + 8.95408 * x) * pow(l0, 2) - (0.888263 + 1.81979 * x) * pow(l0, 3);
    return x1 * sum;
  }
}
