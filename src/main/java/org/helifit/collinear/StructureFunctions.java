package org.helifit.collinear;

import static org.helifit.collinear.Flavours.GLUON;
import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.TR;
import static org.helifit.collinear.Shape.DELTA;
import static org.helifit.collinear.Shape.INCOMING_GLUON;
import static org.helifit.collinear.Shape.INCOMING_QUARK;
import static org.helifit.collinear.Shape.INVERSE;
import static org.helifit.collinear.Shape.LINEAR;
import static org.helifit.collinear.Shape.ONE;
import static org.helifit.collinear.Shape.OUTGOING_GLUON;
import static org.helifit.collinear.Shape.OUTGOING_QUARK;
import static org.helifit.collinear.Shape.PARABOLA;
import static org.helifit.collinear.Shape.SOFT;

/**
 * Photon-exchange structure functions at NLO in MSbar, for massless quarks with all scales at Q2.
 * The SIDIS coefficients are those of de Florian, Stratmann and Vogelsang, hep-ph/9711387.
 *
 * @param fl F_L = F2 - 2 x F1
 */
public record StructureFunctions(double f1, double fl) {
  ;

  /** F1 and F_L, from a PDF convolved at x. */
  public static StructureFunctions inclusive(Convolved pdf, double x, double alphaS, Charm charm) {
    double a = alphaS / (2 * Math.PI);
    double gluonPart = TR * (pdf.of(GLUON, INCOMING_GLUON) - gluonSplitting(pdf));
    double transverse = 0;
    double longitudinal = 0;
    for (int q : charm.quarks()) {
      double quarkPart =
          pdf.of(q, INCOMING_QUARK)
              - 1.5 * pdf.of(q, SOFT)
              + 2 * pdf.of(q, ONE)
              + pdf.of(q, LINEAR)
              - (4.5 + 2 * Qcd.ZETA2) * pdf.of(q, DELTA);
      transverse += chargeSquared(q) * (pdf.of(q, DELTA) + a * (CF * quarkPart + gluonPart));
      longitudinal +=
          chargeSquared(q) * (2 * CF * pdf.of(q, LINEAR) + 4 * TR * pdf.of(GLUON, PARABOLA));
    }
    return new StructureFunctions(transverse / 2, a * x * longitudinal);
  }

  /** F1^h and F_L^h, from a PDF convolved at x and FFs convolved at z or over a range of z. */
  public static StructureFunctions semiInclusive(
      Convolved pdf, Convolved ff, double x, double alphaS, Charm charm) {
    double a = alphaS / (2 * Math.PI);
    double transverse = 0;
    double longitudinal = 0;
    for (int q : charm.quarks()) {
      double correction =
          CF * (quarkToQuark(pdf, ff, q) + quarkToGluon(pdf, ff, q))
              + TR * gluonToQuark(pdf, ff, q);
      transverse += chargeSquared(q) * (pdf.of(q, DELTA) * ff.of(q, DELTA) + a * correction);
      double outgoing = ff.of(q, LINEAR) + ff.of(GLUON, ONE) - ff.of(GLUON, LINEAR);
      longitudinal +=
          chargeSquared(q)
              * (4 * CF * pdf.of(q, LINEAR) * outgoing
                  + 8 * TR * pdf.of(GLUON, PARABOLA) * ff.of(q, ONE));
    }
    return new StructureFunctions(transverse / 2, a * x * longitudinal);
  }

  private static double quarkToQuark(Convolved pdf, Convolved ff, int q) {
    return pdf.of(q, DELTA) * (ff.of(q, OUTGOING_QUARK) - 8 * ff.of(q, DELTA))
        + pdf.of(q, INCOMING_QUARK) * ff.of(q, DELTA)
        + pdf.of(q, SOFT) * (2 * ff.of(q, SOFT) - ff.of(q, ONE) - ff.of(q, LINEAR))
        + pdf.of(q, ONE) * (2 * ff.of(q, ONE) - ff.of(q, SOFT))
        + pdf.of(q, LINEAR) * (2 * ff.of(q, LINEAR) - ff.of(q, SOFT));
  }

  private static double quarkToGluon(Convolved pdf, Convolved ff, int q) {
    double inverse = ff.of(GLUON, INVERSE);
    double one = ff.of(GLUON, ONE);
    double linear = ff.of(GLUON, LINEAR);
    return pdf.of(q, DELTA) * ff.of(GLUON, OUTGOING_GLUON)
        + pdf.of(q, SOFT) * (2 * inverse - 2 * one + linear)
        + pdf.of(q, ONE) * (2 * one - inverse)
        + pdf.of(q, LINEAR) * (2 * one - 2 * linear - inverse);
  }

  private static double gluonToQuark(Convolved pdf, Convolved ff, int q) {
    return pdf.of(GLUON, INCOMING_GLUON) * ff.of(q, DELTA)
        + gluonSplitting(pdf) * (ff.of(q, SOFT) + ff.of(q, INVERSE) - 2 * ff.of(q, ONE));
  }

  /** The gluon convolved with x^2 + (1-x)^2. */
  private static double gluonSplitting(Convolved pdf) {
    return pdf.of(GLUON, ONE) - 2 * pdf.of(GLUON, PARABOLA);
  }

  private static double chargeSquared(int quark) {
    return quark % 2 == 0 ? 4.0 / 9 : 1.0 / 9;
  }
}
