package org.helifit.collinear;

import static org.helifit.collinear.Qcd.CA;
import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.TR;
import static org.helifit.collinear.Qcd.ZETA2;

import org.helifit.collinear.Splitting.Channel;

/**
 * The polarized splitting functions that mix quarks and gluons, in MSbar (hep-ph/9506451,
 * hep-ph/9512218), normalized as in {@link Splitting}.
 */
record PolarizedSplitting(double x, double l, double m, double s2) {
  PolarizedSplitting(Fraction at) {
    this(at.x(), at.log(), at.logRest(), at.s2());
  }

  double oneLoop(Channel channel, double rest) {
    return switch (channel) {
      case GLUON_TO_QUARK -> 2 * TR * (2 * x - 1);
      case SINGLET_TO_GLUON -> CF * (2 - x);
      case GLUON_TO_GLUON -> 2 * CA * (1 / rest + 1 - 2 * x);
      default -> 0;
    };
  }

  /** With tf = TR nf. */
  double twoLoops(Channel channel, double rest, double tf) {
    return switch (channel) {
      case GLUON_TO_QUARK -> TR * qg();
      case SINGLET_TO_GLUON -> gq(tf);
      case GLUON_TO_GLUON -> gg(rest, tf);
      default -> 2 * CF * TR * (1 - x - (1 - 3 * x) * l - (1 + x) * l * l);
    };
  }

  private double qg() {
    double abelian = 27 * x - 22 - 9 * l + 8 * (1 - x) * m;
    abelian += (2 * x - 1) * (2 * m * m - 4 * l * m + l * l - 4 * ZETA2);
    double nonAbelian = 24 - 22 * x - 8 * (1 - x) * m + (2 + 16 * x) * l;
    nonAbelian += (2 * x + 1) * (2 * s2 - 3 * l * l) - 2 * (2 * x - 1) * (m * m - ZETA2);
    return CF * abelian + CA * nonAbelian;
  }

  private double gq(double tf) {
    double quarkLoop = -4.0 / 9 * (x + 4) - 4.0 / 3 * (2 - x) * m;
    double abelian = -0.5 - (4 - x) * l / 2 - (2 + x) * m + (2 - x) * (l * l / 2 - m * m - 4);
    double nonAbelian = (4 - 13 * x) * l + (10 + x) * m / 3 + (41 + 35 * x) / 9;
    nonAbelian += (2 + x) * (1.5 * l * l - s2) + (2 - x) * (m * m - 2 * l * m - ZETA2);
    return CF * (tf * quarkLoop + CF * abelian + CA * nonAbelian);
  }

  private double gg(double rest, double tf) {
    double pole = 1 / rest + 1 - 2 * x;
    double cusp = 2 * CA * (CA * (67.0 / 18 - ZETA2) - 10.0 / 9 * tf) * pole;
    double quarkLoop = CA * (4 * rest + 4.0 / 3 * (1 + x) * l);
    quarkLoop += CF * (10 * rest + 2 * (5 - x) * l + 2 * (1 + x) * l * l);
    double pure = (29 - 67 * x) * l / 3 - 9.5 * rest + 4 * (1 + x) * l * l;
    pure += (l * l - 4 * l * m) * pole - 2 * s2 * (1 / (1 + x) + 1 + 2 * x);
    return cusp - tf * quarkLoop + CA * CA * pure;
  }
}
