package org.helifit.collinear;

/**
 * The three-loop splitting functions of helicity distributions, as parametrized by Moch, Vermaseren
 * and Vogt: the singlet ones in arXiv:1409.5131, and Delta P_ns^s in arXiv:1506.04517. They are in
 * the M scheme of Matiounine, Smith and van Neerven, hep-ph/9803439, which at two loops is that of
 * {@link NloPolarized}.
 */
final class NnloPolarized extends NnloSplitting {
  NnloPolarized(Fraction at, int flavours) {
    super(at, flavours);
  }

  @Override
  double regular(Channel channel) {
    return switch (channel) {
      // As at two loops, q+ takes the unpolarized function of q-, and the other way round.
      case PLUS -> nonSingletMinus();
      case MINUS -> nonSingletPlus();
      case SINGLET_TO_QUARK -> pureSinglet();
      case GLUON_TO_QUARK -> qg();
      case SINGLET_TO_GLUON -> gq();
      case GLUON_TO_GLUON -> gg();
      case VALENCE_TO_QUARK -> valence();
    };
  }

  /** The coefficient of delta(1 - x). */
  static double local(Channel channel, int nf) {
    return switch (channel) {
      case PLUS -> nonSingletMinusLocal(nf);
      case MINUS -> nonSingletPlusLocal(nf);
      // This is not quite the unpolarized term, since each was tuned to its own moments.
      case GLUON_TO_GLUON -> 4427.762 - 528.536 * nf + 6.4607 * nf * nf;
      case SINGLET_TO_QUARK, GLUON_TO_QUARK, SINGLET_TO_GLUON, VALENCE_TO_QUARK -> 0;
    };
  }

  /** Delta P_ns^s, divided by nf. */
  private double valence() {
    double sum = 179.1 + 117.8 * x - 385.5 * pow(x, 2) + 75.94 * pow(x, 3) - 29.29 * l0;
    sum += -42.97 * pow(l0, 2) + x * l0 * (460.8 + 8.818 * l0) + 2.681 * l1;
    return x1 * sum;
  }

  /** Delta P_ps, divided by nf. */
  private double pureSinglet() {
    double nf0 = -344.0 / 27 * pow(l0, 4) - (90.9198 + 81.50 * x) * pow(l0, 3);
    nf0 += -(368.6 - 349.9 * x) * pow(l0, 2) - (739.0 - 232.57 * l1) * l0 - 1362.6 + 1617.4 * x;
    nf0 += -674.8 * pow(x, 2) + 167.41 * pow(x, 3) - 204.76 * l1 - 12.61 * pow(l1, 2);
    nf0 += -6.541 * pow(l1, 3);
    double nf1 = (1.1741 - 0.8253 * x) * pow(l0, 3) + (13.287 + 10.657 * x) * pow(l0, 2);
    nf1 += 45.482 * l0 + 49.13 - 30.77 * x - 4.307 * pow(x, 2) - 0.5094 * pow(x, 3) + 9.517 * l1;
    nf1 += 1.7805 * pow(l1, 2);
    return x1 * nf0 + nf * x1 * nf1;
  }

  /** Delta P_qg, divided by nf. */
  private double qg() {
    double nf0 = -151.0 / 3 * pow(l0, 4) - (385.64 + 73.30 * x) * pow(l0, 3);
    nf0 += -(894.8 - 1145.3 * x) * pow(l0, 2) - (1461.2 - 825.4 * l1) * l0 - 2972.4 + 4672 * x;
    nf0 += -1221.6 * pow(x, 2) - 18.0 * pow(x, 3) + 278.32 * l1 - 90.26 * pow(l1, 2);
    nf0 += -5.30 * pow(l1, 3) + 3.784 * pow(l1, 4);
    double nf1 = 16.0 / 9 * pow(l0, 4) + (30.739 + 10.186 * x) * pow(l0, 3);
    nf1 += (196.96 + 179.1 * x) * pow(l0, 2) + (526.3 - 47.30 * l1) * l0 + 499.65 - 432.18 * x;
    nf1 += -141.63 * pow(x, 2) - 11.34 * pow(x, 3) - 6.256 * l1 + 7.32 * pow(l1, 2);
    nf1 += 0.7374 * pow(l1, 3);
    return nf0 + nf * nf1;
  }

  /** Delta P_gq. */
  private double gq() {
    double nf0 = 11512.0 / 81 * pow(l0, 4) + (888.003 + 175.1 * x) * pow(l0, 3);
    nf0 += (2140 - 850.7 * x) * pow(l0, 2) + (4046.6 - 1424.8 * l1) * l0 + 6159 - 3825.9 * x;
    nf0 += 1942 * pow(x, 2) - 742.1 * pow(x, 3) + 1843.7 * l1 + 451.55 * pow(l1, 2);
    nf0 += 59.3 * pow(l1, 3) + 5.143 * pow(l1, 4);
    double nf1 = -128.0 / 27 * pow(l0, 4) - (39.3872 + 30.023 * x) * pow(l0, 3);
    nf1 += -(202.46 + 126.53 * x) * pow(l0, 2) - (308.98 + 16.18 * l1) * l0 - 301.07 - 296.0 * x;
    nf1 += 406.13 * pow(x, 2) - 101.62 * pow(x, 3) - 171.78 * l1 - 47.86 * pow(l1, 2);
    nf1 += -4.963 * pow(l1, 3);
    double nf2 = -12 + 10 * x + (8 + 2 * x) * l1 + (6 - 3 * x) * pow(l1, 2);
    return nf0 + nf * nf1 + nf * nf * 16.0 / 27 * nf2;
  }

  /** Delta P_gg. */
  private double gg() {
    double nf0 = 504 * pow(l0, 4) + (3777.5 + 1167 * x) * pow(l0, 3);
    nf0 += (10902 - 863 * x) * pow(l0, 2) + (23091 - 12292 * l1) * l0 + 30988 - 39925 * x;
    nf0 += 13447 * pow(x, 2) - 4576 * pow(x, 3) - 13247 * x1 * l1 + 3801 * l1;
    double nf1 = -766.0 / 27 * pow(l0, 4) - (357.798 - 131 * x) * pow(l0, 3);
    nf1 += -(1877.2 - 613.1 * x) * pow(l0, 2) - (3524 + 7932 * l1) * l0 - 1173.5 + 2648.6 * x;
    nf1 += -2160.8 * pow(x, 2) + 1251.7 * pow(x, 3) - 6746 * x1 * l1 - 295.7 * l1;
    double nf2 = -1.1809 * pow(l0, 3) - (6.679 - 15.764 * x) * pow(l0, 2);
    nf2 += -(13.29 + 16.944 * l1) * l0 - 16.606 + 32.905 * x - 18.30 * pow(x, 2);
    nf2 += 2.637 * pow(x, 3) - 0.210 * l1;
    return nf0 + nf * nf1 + nf * nf * nf2;
  }
}
