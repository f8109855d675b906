package org.helifit.collinear;

import static org.helifit.collinear.Qcd.CA;
import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.TR;
import static org.helifit.collinear.Qcd.ZETA2;

/**
 * The two-loop splitting functions of fragmentation functions. Equation numbers are those of Ellis,
 * Stirling and Webber, QCD and Collider Physics, unless another source is named.
 */
final class NloTimeLike extends NloSplitting {
  private final double s1;

  NloTimeLike(Fraction at) {
    super(at);
    s1 = at.s1();
  }

  /** As at one loop, the matrix is the transpose of the space-like one. */
  @Override
  double value(Channel channel, int flavours) {
    double tf = TR * flavours;
    return switch (channel) {
      case PLUS -> qqValence(tf) + qqbarValence();
      case MINUS -> qqValence(tf) - qqbarValence();
      case SINGLET_TO_QUARK -> TR * pureSinglet();
      case GLUON_TO_QUARK -> 2 * gq();
      case SINGLET_TO_GLUON -> TR / 2 * qg(tf);
      case GLUON_TO_GLUON -> gg(tf);
      case VALENCE_TO_QUARK -> 0;
    };
  }

  /** Curci, Furmanski and Petronzio, Nucl. Phys. B175 (1980) 27, Eq. (6.39). */
  @Override
  double qqValenceCfCf() {
    return super.qqValenceCfCf()
        + l0 * (4 * p.pqq() * l1 + 6 / rest - 5 - x + (1 + x - 2 * p.pqq()) * l0);
  }

  /** What the singlet P_qq of Eq. (6.16) has beyond P_qq^V + P_qqbar^V, divided by tf. */
  private double pureSinglet() {
    double logs = -(5 + 9 * x + 8.0 / 3 * x * x) * l0 + (1 + x) * l0 * l0;
    return 2 * CF * (-20 / (9 * x) - 8 + 4 * x + 56.0 / 9 * x * x + logs);
  }

  /** P_qg of Eq. (6.17), divided by tf. */
  private double qg(double tf) {
    double sum = l0 + l1;
    double tfTf = -8.0 / 3 - (16.0 / 9 + 8.0 / 3 * sum) * p.pqg();
    double cfTf = 3 * x - 2 + (8 * x - 7) * l0 - 4 * l1 + (1 - 2 * x) * l0 * l0;
    cfTf += (-2 * sum * sum - 2 * (l1 - l0) + 16 * s1 + 12 * ZETA2 - 10) * p.pqg();
    double caTf = (166 * x - 152 - 40 / x) / 9 - (4 + 76 * x) / 3 * l0 + 4 * l1;
    caTf += 2 * crossed.pqg() * s2 + (2 + 8 * x) * l0 * l0;
    caTf += (l0 * (8 * l1 - l0 - 4.0 / 3) + l1 * (10.0 / 3 + 2 * l1)) * p.pqg();
    caTf += (178.0 / 9 - 16 * s1 - 14 * ZETA2) * p.pqg();
    return tf * tfTf + CF * cfTf + CA * caTf;
  }

  /** P_gq of Eq. (6.18). */
  private double gq() {
    double cfCf = 4.5 * x - 0.5 + (x / 2 - 8) * l0 + 2 * x * l1 + (1 - x / 2) * l0 * l0;
    cfCf += (l1 * (l1 + 4 * l0) - 8 * s1 - 8 * ZETA2) * p.pgq();
    double cfCa = (124 - 35 * x - 88 * x * x) / 18 + (2 + 12 * x + 8.0 / 3 * x * x) * l0;
    cfCa += crossed.pgq() * s2 - 2 * x * l1 - (4 + x) * l0 * l0;
    cfCa += (8 * s1 - l0 * (2 * l1 + 3 + 1.5 * l0) - l1 * l1 + 7 * ZETA2 + 17.0 / 18) * p.pgq();
    return CF * (CF * cfCf + CA * cfCa);
  }

  /** P_gg of Eq. (6.19). */
  private double gg(double tf) {
    double cfTf = 12 * x - 4 + (92 / x - 164 * x * x) / 9;
    cfTf += (10 + 14 * x + 16.0 / 3 * (x * x + 1 / x)) * l0 + 2 * (1 + x) * l0 * l0;
    double caCaL0 = (11 - 25 * x - 44 / x) / 3 - 4 * (1 + x) * l0;
    caCaL0 += (4 * l1 - 3 * l0 + 22.0 / 3) * p.pgg();
    return ggCommon(tf) + (CF * tf * cfTf + CA * l0 * (CA * caCaL0 - 8.0 / 3 * tf * p.pgg()));
  }
}
