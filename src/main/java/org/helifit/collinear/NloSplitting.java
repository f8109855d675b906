package org.helifit.collinear;

import static org.helifit.collinear.Qcd.CA;
import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.TR;
import static org.helifit.collinear.Qcd.ZETA2;
import static org.helifit.collinear.Qcd.ZETA3;

/**
 * What the two-loop splitting functions P1 of all three kinds share: the non-singlet functions and
 * the terms at x = 1. They are those of Curci, Furmanski and Petronzio, Nucl. Phys. B175 (1980) 27,
 * in the form of Ellis, Stirling and Webber, QCD and Collider Physics, chapter 4.
 *
 * <p>Here and in the subclasses tf is TR times the number of flavours, and a variable such as cfCa
 * holds the bracket that the paper multiplies by those colour factors.
 */
abstract sealed class NloSplitting permits NloSpaceLike, NloTimeLike, NloPolarized {
  final double x;

  /** 1 - x. */
  final double rest;

  /** ln x. */
  final double l0;

  /** ln(1 - x). */
  final double l1;

  /** {@link Fraction#s2}. */
  final double s2;

  // The one-loop functions without their colour factors, at x and at -x.
  final LoSplitting p;
  final LoSplitting crossed;

  NloSplitting(Fraction at) {
    x = at.x();
    rest = at.rest();
    l0 = at.log();
    l1 = at.logRest();
    s2 = at.s2();
    p = new LoSplitting(x, rest);
    crossed = new LoSplitting(-x, 1 + x);
  }

  abstract double value(Channel channel, int flavours);

  static double soft(Channel channel, int flavours) {
    return LoSplitting.soft(channel) * cusp(TR * flavours);
  }

  static double local(Channel channel, int flavours) {
    double tf = TR * flavours;
    return switch (channel) {
      case PLUS, MINUS ->
          CF * CF * (3.0 / 8 - 3 * ZETA2 + 6 * ZETA3)
              + CF * CA * (17.0 / 24 + 11.0 / 3 * ZETA2 - 3 * ZETA3)
              - CF * tf * (1.0 / 6 + 4.0 / 3 * ZETA2);
      case GLUON_TO_GLUON -> CA * CA * (8.0 / 3 + 3 * ZETA3) - CF * tf - 4.0 / 3 * CA * tf;
      case SINGLET_TO_QUARK, GLUON_TO_QUARK, SINGLET_TO_GLUON, VALENCE_TO_QUARK -> 0;
    };
  }

  /** The ratio of each two-loop pole at x = 1 to its one-loop pole, often called K. */
  static double cusp(double tf) {
    return CA * (67.0 / 18 - ZETA2) - 10.0 / 9 * tf;
  }

  /** P_qq^V: a quark gives a quark of its own flavour. */
  final double qqValence(double tf) {
    double cfCa =
        (l0 * l0 / 2 + 11.0 / 6 * l0 + 67.0 / 18 - ZETA2) * p.pqq()
            + (1 + x) * l0
            + 20.0 / 3 * rest;
    double cfTf = -(2.0 / 3 * l0 + 10.0 / 9) * p.pqq() - 4.0 / 3 * rest;
    return CF * (CF * qqValenceCfCf() + CA * cfCa + tf * cfTf);
  }

  /** The bracket of CF^2 in P_qq^V, which is the only one that differs for fragmentation. */
  double qqValenceCfCf() {
    return -(2 * l1 + 1.5) * l0 * p.pqq() - (1.5 + 3.5 * x) * l0 - (1 + x) / 2 * l0 * l0 - 5 * rest;
  }

  /** P_qqbar^V: a quark gives an antiquark of its own flavour. */
  final double qqbarValence() {
    return 2 * CF * (CF - CA / 2) * (crossed.pqq() * s2 + (1 + x) * l0 + 2 * rest);
  }

  /** The terms of the unpolarized P_gg that are the same space-like and time-like. */
  final double ggCommon(double tf) {
    double powers = x * x - 1 / x;
    double caTf = 2 * rest + 26.0 / 9 * powers - 4.0 / 3 * (1 + x) * l0 - 20.0 / 9 * p.pgg();
    double caCa =
        13.5 * rest + 67.0 / 9 * powers + 2 * crossed.pgg() * s2 + (67.0 / 9 - 2 * ZETA2) * p.pgg();
    return CA * (tf * caTf + CA * caCa);
  }
}
