package org.helifit.process.nlo;

/** The constants of QCD that the subtraction needs, as in Frixione, Kunszt and Signer (FKS). */
final class Colour {
  static final double N = 3;
  static final double CF = 4.0 / 3;
  static final int NF = 5;
  static final double PI2 = Math.PI * Math.PI;

  /** Half of the beta function's first coefficient, which is also gamma of a gluon. */
  static final double GAMMA_G = (11 * N - 2 * NF) / 6;

  private Colour() {}

  /** The colour charge C of a gluon or a quark. */
  static double casimir(boolean gluon) {
    return gluon ? N : CF;
  }

  /** The coefficient of delta(1 - z) in the splitting function (hep-ph/9512328). */
  static double gamma(boolean gluon) {
    return gluon ? GAMMA_G : 3 * CF / 2;
  }

  /** The finite rest of the collinear splittings of an outgoing parton (hep-ph/9512328). */
  static double gammaPrime(boolean gluon) {
    return gluon ? (67.0 / 9 - 2 * PI2 / 3) * N - 23.0 * NF / 18 : (6.5 - 2 * PI2 / 3) * CF;
  }
}
