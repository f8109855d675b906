package org.helifit.collinear;

import static org.helifit.collinear.Flavours.GLUON;
import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.TR;
import static org.helifit.collinear.Shape.DELTA;

/**
 * Photon-exchange structure functions in MSbar, for massless quarks. They are sums over quarks and
 * antiquarks of the functions of {@link NloCoefficients}, and at NNLO also of {@link
 * NnloCoefficients} and {@link NnloSemiInclusive}. The formulas below stop at first order; a is
 * alpha_s / 2 pi and * is a convolution.
 *
 * @param fl F_L = F2 - 2 x F1
 */
public record StructureFunctions(double f1, double fl) {
  /** F1 and F_L, from a PDF convolved at x: 2 F1 = sum of e^2 [q + a (C_q * q + C_g * g)]. */
  public static StructureFunctions inclusive(
      Convolved pdf, double x, Expansion expansion, Charm charm) {
    double a = expansion.firstOrder();
    Convolved.Parton g = pdf.parton(GLUON);
    double transverse = 0;
    double longitudinal = 0;
    for (int quark : charm.quarks()) {
      Convolved.Parton q = pdf.parton(quark);
      double correction = CF * NloCoefficients.quark(q) + TR * NloCoefficients.gluon(g);
      transverse += chargeSquared(quark) * (q.of(DELTA) + a * correction);
      longitudinal += chargeSquared(quark) * NloCoefficients.longitudinal(q, g);
    }
    if (!expansion.hasSecondOrder()) {
      return new StructureFunctions(transverse / 2, a * x * longitudinal);
    }
    int flavours = expansion.flavours();
    double f2 = expansion.secondOrder() * sum(NnloCoefficients.f2(flavours), pdf, flavours, charm);
    double fl = expansion.secondOrder() * sum(NnloCoefficients.fl(flavours), pdf, flavours, charm);
    return new StructureFunctions((transverse + f2 - fl) / 2, x * (a * longitudinal + fl));
  }

  /** The sum over flavours of e^2 (c_ns * q+ + c_ps * Sigma + c_g * g). */
  private static double sum(
      NnloCoefficients.Terms terms, Convolved pdf, int flavours, Charm charm) {
    double perFlavour =
        terms.pureSinglet().of(pdf.singlet(flavours)) + terms.gluon().of(pdf.parton(GLUON));
    double sum = 0;
    for (int quark : charm.quarks()) {
      sum += chargeSquared(quark) * (terms.nonSinglet().of(pdf.parton(quark)) + perFlavour / 2);
    }
    return sum;
  }

  /**
   * F1^h and F_L^h, from a PDF convolved at x and FFs convolved at z or over a range of z:
   *
   * <pre>
   * 2 F1^h = sum of e^2 [q D_q + a (q * C_qq * D_q + q * C_gq * D_g + g * C_qg * D_q)]
   * </pre>
   */
  public static StructureFunctions semiInclusive(
      Convolved pdf, Convolved ff, double x, Expansion expansion, Charm charm) {
    double a = expansion.firstOrder();
    Convolved.Parton g = pdf.parton(GLUON);
    Convolved.Parton dg = ff.parton(GLUON);
    double transverse = 0;
    double longitudinal = 0;
    for (int quark : charm.quarks()) {
      Convolved.Parton q = pdf.parton(quark);
      Convolved.Parton dq = ff.parton(quark);
      double correction =
          CF * (NloCoefficients.quarkToQuark(q, dq) + NloCoefficients.quarkToGluon(q, dg))
              + TR * NloCoefficients.gluonToQuark(g, dq);
      transverse += chargeSquared(quark) * (q.of(DELTA) * dq.of(DELTA) + a * correction);
      longitudinal += chargeSquared(quark) * NloCoefficients.longitudinal(q, g, dq, dg);
      if (expansion.hasSecondOrder()) {
        double w = NnloSemiInclusive.quarkToQuark(dq, expansion.flavours()).of(q);
        transverse += chargeSquared(quark) * expansion.secondOrder() * w;
      }
    }
    return new StructureFunctions(transverse / 2, a * x * longitudinal);
  }

  private static double chargeSquared(int quark) {
    return quark % 2 == 0 ? 4.0 / 9 : 1.0 / 9;
  }
}
