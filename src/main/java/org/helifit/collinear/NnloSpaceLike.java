package org.helifit.collinear;

/**
 * The three-loop splitting functions of unpolarized parton distributions, as parametrized by Moch,
 * Vermaseren and Vogt: P_ns^s in hep-ph/0403192, and the singlet ones in hep-ph/0404111.
 */
final class NnloSpaceLike extends NnloSplitting {
  NnloSpaceLike(Fraction at, int flavours) {
    super(at, flavours);
  }

  @Override
  double regular(Channel channel) {
    return switch (channel) {
      case PLUS -> nonSingletPlus();
      case MINUS -> nonSingletMinus();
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
      case PLUS -> nonSingletPlusLocal(nf);
      case MINUS -> nonSingletMinusLocal(nf);
      case GLUON_TO_GLUON -> 4425.894 - 528.723 * nf + 6.4630 * nf * nf;
      case SINGLET_TO_QUARK, GLUON_TO_QUARK, SINGLET_TO_GLUON, VALENCE_TO_QUARK -> 0;
    };
  }

  /** P_ns^s, divided by nf. */
  private double valence() {
    double sum =
        x1
            * (151.49
                + 44.51 * x
                - 43.12 * pow(x, 2)
                + 4.820 * pow(x, 3)
                - l1 * (163.9 / x + 7.208 * x));
    sum += l0 * l1 * (-173.1 + 46.18 * l0) + 178.04 * l0 + 6.892 * pow(l0, 2);
    sum += 40.0 / 27 * (pow(l0, 4) - 2 * pow(l0, 3));
    return sum;
  }

  /** P_ps, divided by nf. */
  private double pureSinglet() {
    double nf0 = -5.926 * pow(l1, 3) - 9.751 * pow(l1, 2) - 72.11 * l1 + 177.4 + 392.9 * x;
    nf0 += -101.4 * pow(x, 2) - 57.04 * l0 * l1 - 661.6 * l0 + 131.4 * pow(l0, 2);
    nf0 += -400.0 / 9 * pow(l0, 3) + 160.0 / 27 * pow(l0, 4) - 506.0 / x - 3584.0 / 27 * l0 / x;
    double nf1 = 1.778 * pow(l1, 2) + 5.944 * l1 + 100.1 - 125.2 * x + 49.26 * pow(x, 2);
    nf1 += -12.59 * pow(x, 3) - 1.889 * l0 * l1 + 61.75 * l0 + 17.89 * pow(l0, 2);
    nf1 += 32.0 / 27 * pow(l0, 3) + 256.0 / 81 / x;
    return x1 * nf0 + nf * x1 * nf1;
  }

  /** P_qg, divided by nf. */
  private double qg() {
    double nf0 = 100.0 / 27 * pow(l1, 4) - 70.0 / 9 * pow(l1, 3) - 120.5 * pow(l1, 2) + 104.42 * l1;
    nf0 += 2522 - 3316 * x + 2126 * pow(x, 2) + l0 * l1 * (1823 - 25.22 * l0);
    nf0 += -252.5 * x * pow(l0, 3) + 424.9 * l0 + 881.5 * pow(l0, 2) - 44.0 / 3 * pow(l0, 3);
    nf0 += 536.0 / 27 * pow(l0, 4) - 1268.3 / x - 896.0 / 3 * l0 / x;
    double nf1 = 20.0 / 27 * pow(l1, 3) + 200.0 / 27 * pow(l1, 2) - 5.496 * l1 - 252.0 + 158.0 * x;
    nf1 += 145.4 * pow(x, 2) - 139.28 * pow(x, 3) - l0 * l1 * (53.09 + 80.616 * l0);
    nf1 += -98.07 * x * pow(l0, 2) + 11.70 * x * pow(l0, 3) - 254.0 * l0 - 90.80 * pow(l0, 2);
    nf1 += -376.0 / 27 * pow(l0, 3) - 16.0 / 9 * pow(l0, 4) + 1112.0 / 243 / x;
    return nf0 + nf * nf1;
  }

  /** P_gq. */
  private double gq() {
    double nf0 = 400.0 / 81 * pow(l1, 4) + 2200.0 / 27 * pow(l1, 3) + 606.3 * pow(l1, 2);
    nf0 += 2193 * l1 - 4307 + 489.3 * x + 1452 * pow(x, 2) + 146.0 * pow(x, 3);
    nf0 += -447.3 * pow(l0, 2) * l1 - 972.9 * x * pow(l0, 2) + 4033 * l0 - 1794 * pow(l0, 2);
    nf0 += 1568.0 / 9 * pow(l0, 3) - 4288.0 / 81 * pow(l0, 4) + 6163.1 / x + 1189.3 * l0 / x;
    double nf1 = -400.0 / 81 * pow(l1, 3) - 68.069 * pow(l1, 2) - 296.7 * l1 - 183.8 + 33.35 * x;
    nf1 += -277.9 * pow(x, 2) + 108.6 * x * pow(l0, 2) - 49.68 * l0 * l1 + 174.8 * l0;
    nf1 += 20.39 * pow(l0, 2) + 704.0 / 81 * pow(l0, 3) + 128.0 / 27 * pow(l0, 4) - 46.41 / x;
    nf1 += 71.082 * l0 / x;
    double nf2 = 96 * pow(l1, 2) * (1 / x - 1 + x / 2) + 320 * l1 * (1 / x - 1 + 4.0 / 5 * x);
    nf2 += -64 * (1 / x - 1 - 2 * x);
    return nf0 + nf * nf1 + nf * nf * nf2 / 27;
  }

  /** P_gg. */
  private double gg() {
    double nf0 = 3589 * l1 - 20852 + 3968 * x - 3363 * pow(x, 2) + 4848 * pow(x, 3);
    nf0 += l0 * l1 * (7305 + 8757 * l0) + 274.4 * l0 - 7471 * pow(l0, 2) + 72 * pow(l0, 3);
    nf0 += -144 * pow(l0, 4) + 14214 / x + 2675.8 * l0 / x;
    double nf1 = -320 * l1 - 350.2 + 755.7 * x - 713.8 * pow(x, 2) + 559.3 * pow(x, 3);
    nf1 += l0 * l1 * (26.15 - 808.7 * l0) + 1541 * l0 + 491.3 * pow(l0, 2) + 832.0 / 9 * pow(l0, 3);
    nf1 += 512.0 / 27 * pow(l0, 4) + 182.96 / x + 157.27 * l0 / x;
    double nf2 = -13.878 + 153.4 * x - 187.7 * pow(x, 2) + 52.75 * pow(x, 3);
    nf2 += -l0 * l1 * (115.6 - 85.25 * x + 63.23 * l0) - 3.422 * l0 + 9.680 * pow(l0, 2);
    nf2 += -32.0 / 27 * pow(l0, 3) - 680.0 / 243 / x;
    return nf0 + nf * nf1 + nf * nf * nf2;
  }
}
