package org.helifit.collinear;

import static org.helifit.collinear.Qcd.CA;
import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.TR;
import static org.helifit.collinear.Qcd.ZETA2;

/**
 * The two-loop splitting functions of unpolarized parton distributions. The singlet ones are those
 * of Furmanski and Petronzio, Phys. Lett. B97 (1980) 437, in the form of Ellis, Stirling and
 * Webber, QCD and Collider Physics, chapter 4.
 */
final class NloSpaceLike extends NloSplitting {
  NloSpaceLike(Fraction at) {
    super(at);
  }

  @Override
  double value(Channel channel, int flavours) {
    double tf = TR * flavours;
    return switch (channel) {
      case PLUS -> qqValence(tf) + qqbarValence();
      case MINUS -> qqValence(tf) - qqbarValence();
      case SINGLET_TO_QUARK -> TR * pureSinglet();
      case GLUON_TO_QUARK -> TR * qg();
      case SINGLET_TO_GLUON -> gq(tf);
      case GLUON_TO_GLUON -> gg(tf);
      case VALENCE_TO_QUARK -> 0;
    };
  }

  /** What the singlet P_qq has beyond P_qq^V + P_qqbar^V, divided by tf. */
  private double pureSinglet() {
    double logs = (1 + 5 * x + 8.0 / 3 * x * x) * l0 - (1 + x) * l0 * l0;
    return 2 * CF * (20 / (9 * x) - 2 + 6 * x - 56.0 / 9 * x * x + logs);
  }

  /** P_qg, divided by tf. */
  private double qg() {
    double ratio = l1 - l0;
    double cfTf = 4 - 9 * x - (1 - 4 * x) * l0 - (1 - 2 * x) * l0 * l0 + 4 * l1;
    cfTf += (2 * ratio * ratio - 4 * ratio - 4 * ZETA2 + 10) * p.pqg();
    double caTf = (182 + 14 * x + 40 / x) / 9 + (136 * x - 38) / 3 * l0 - 4 * l1;
    caTf += 2 * crossed.pqg() * s2 - (2 + 8 * x) * l0 * l0;
    caTf += (l0 * (44.0 / 3 - l0) + 2 * l1 * (2 - l1) + 2 * ZETA2 - 218.0 / 9) * p.pqg();
    return CF * cfTf + CA * caTf;
  }

  /** P_gq. */
  private double gq(double tf) {
    double cfCf = -2.5 - 3.5 * x + (2 + 3.5 * x) * l0 - (1 - x / 2) * l0 * l0;
    cfCf -= 2 * x * l1 + (3 + l1) * l1 * p.pgq();
    double cfCa = (56 + 65 * x + 88 * x * x) / 18 - (12 + 5 * x + 8.0 / 3 * x * x) * l0;
    cfCa += (4 + x) * l0 * l0 + 2 * x * l1 + crossed.pgq() * s2;
    cfCa += (l0 * (l0 / 2 - 2 * l1) + l1 * (11.0 / 3 + l1) - ZETA2 + 0.5) * p.pgq();
    double cfTf = -4.0 / 3 * x - (20.0 / 9 + 4.0 / 3 * l1) * p.pgq();
    return CF * (CF * cfCf + CA * cfCa + tf * cfTf);
  }

  /** P_gg. */
  private double gg(double tf) {
    double cfTf = 8 * x - 16 + (20 * x * x + 4 / x) / 3;
    cfTf -= (6 + 10 * x) * l0 + 2 * (1 + x) * l0 * l0;
    double caCaL0 = (11 * x - 25 - 44 * x * x) / 3 + 4 * (1 + x) * l0 + (l0 - 4 * l1) * p.pgg();
    return ggCommon(tf) + (CF * tf * cfTf + CA * CA * l0 * caCaL0);
  }
}
