package org.helifit.collinear;

import static org.helifit.collinear.Qcd.CA;
import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.TR;
import static org.helifit.collinear.Qcd.ZETA2;

/**
 * The two-loop splitting functions of helicity distributions, found by Mertig and van Neerven
 * (hep-ph/9506451) and by Vogelsang. Equation numbers are those of Vogelsang, hep-ph/9603366.
 */
final class NloPolarized extends NloSplitting {
  NloPolarized(Fraction at) {
    super(at);
  }

  @Override
  double value(Channel channel, int flavours) {
    double tf = TR * flavours;
    return switch (channel) {
      // Eq. (44): q+ takes the unpolarized function of q-, and the other way round.
      case PLUS -> qqValence(tf) - qqbarValence();
      case MINUS -> qqValence(tf) + qqbarValence();
      case SINGLET_TO_QUARK -> TR * pureSinglet();
      case GLUON_TO_QUARK -> TR * qg();
      case SINGLET_TO_GLUON -> gq(tf);
      case GLUON_TO_GLUON -> gg(tf);
      case VALENCE_TO_QUARK -> 0;
    };
  }

  /** Delta P_qq^S of Eq. (45), divided by tf. */
  private double pureSinglet() {
    return 2 * CF * (1 - x - (1 - 3 * x) * l0 - (1 + x) * l0 * l0);
  }

  /** Delta P_qg of Eq. (46), divided by tf. */
  private double qg() {
    double cfTf = 27 * x - 22 - 9 * l0 + 8 * (1 - x) * l1;
    cfTf += (2 * x - 1) * (2 * l1 * l1 - 4 * l0 * l1 + l0 * l0 - 4 * ZETA2);
    double caTf = 24 - 22 * x - 8 * (1 - x) * l1 + (2 + 16 * x) * l0;
    caTf += (2 * x + 1) * (2 * s2 - 3 * l0 * l0) - 2 * (2 * x - 1) * (l1 * l1 - ZETA2);
    return CF * cfTf + CA * caTf;
  }

  /** Delta P_gq of Eq. (47). */
  private double gq(double tf) {
    double cfTf = -4.0 / 9 * (x + 4) - 4.0 / 3 * (2 - x) * l1;
    double cfCf = -0.5 - (4 - x) * l0 / 2 - (2 + x) * l1 + (2 - x) * (l0 * l0 / 2 - l1 * l1 - 4);
    double cfCa = (4 - 13 * x) * l0 + (10 + x) * l1 / 3 + (41 + 35 * x) / 9;
    cfCa += (2 + x) * (1.5 * l0 * l0 - s2) + (2 - x) * (l1 * l1 - 2 * l0 * l1 - ZETA2);
    return CF * (tf * cfTf + CF * cfCf + CA * cfCa);
  }

  /** Delta P_gg of Eq. (48), whose constant multiples of delta p_gg are gathered in the cusp. */
  private double gg(double tf) {
    double deltaPgg = 1 / rest + 1 - 2 * x;
    double caTf = 4 * rest + 4.0 / 3 * (1 + x) * l0;
    double cfTf = 10 * rest + 2 * (5 - x) * l0 + 2 * (1 + x) * l0 * l0;
    double caCa = (29 - 67 * x) * l0 / 3 - 9.5 * rest + 4 * (1 + x) * l0 * l0;
    caCa += (l0 * l0 - 4 * l0 * l1) * deltaPgg - 2 * s2 * (1 / (1 + x) + 1 + 2 * x);
    return 2 * CA * cusp(tf) * deltaPgg - tf * (CA * caTf + CF * cfTf) + CA * CA * caCa;
  }
}
