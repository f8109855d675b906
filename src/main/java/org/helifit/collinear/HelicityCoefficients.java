package org.helifit.collinear;

import static org.helifit.collinear.Flavours.GLUON;
import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.TR;
import static org.helifit.collinear.Shape.DELTA;

import java.util.Arrays;
import org.helifit.numerics.Vectors;

/**
 * A polarized structure function in MSbar, as the weight of each parton's convolution with each
 * {@link Shape}. It is built up, one struck quark or antiquark at a time, from the functions of
 * {@link NloHelicityCoefficients}, and at NNLO also from {@link NnloHelicityCoefficients} and
 * {@link NnloSemiInclusive}. Below, a is alpha_s / 2 pi and * is a convolution.
 */
public final class HelicityCoefficients {
  /** The weights as [parton][shape]. */
  final double[][] weights;

  final Expansion expansion;

  private final double a;

  public HelicityCoefficients(Expansion expansion) {
    this.expansion = expansion;
    weights = new double[Flavours.COUNT][Shape.count(expansion.order())];
    a = expansion.firstOrder();
  }

  /**
   * Adds a factor times Delta q + a (Delta C_q * Delta q + Delta C_g * Delta g), and any
   * second-order term. With the factor e^2 / 2 for every quark and antiquark this gives g1, Eq. (7)
   * of arXiv:2308.07461.
   */
  public HelicityCoefficients addInclusive(int quark, double factor) {
    add(quark, NloHelicityCoefficients.quark().times(factor * a * CF).plus(DELTA, factor));
    add(GLUON, NloHelicityCoefficients.gluon().times(factor * a * TR));
    if (expansion.hasSecondOrder()) {
      NnloCoefficients.Terms terms = NnloHelicityCoefficients.g1(expansion.flavours());
      double second = factor * expansion.secondOrder();
      add(quark, terms.nonSinglet().times(second));
      // A quark and its antiquark each take half of their flavour's other two terms.
      add(GLUON, terms.gluon().times(second / 2));
      ShapeSum pureSinglet = terms.pureSinglet().times(second / 2);
      for (int other = Flavours.DOWN; other <= expansion.flavours(); other++) {
        add(other, pureSinglet);
        add(-other, pureSinglet);
      }
    }
    return this;
  }

  /**
   * Adds a factor times one quark's term of g1^h, which up to first order is:
   *
   * <pre>
   * Delta q D_q + a (Delta q * Delta C_qq * D_q + Delta q * Delta C_gq * D_g
   *                  + Delta g * Delta C_qg * D_q)
   * </pre>
   *
   * @param quark the proton's parton whose distribution is Delta q
   * @param outgoing the quark that fragments; for a neutron it is the isospin partner of the first
   */
  public HelicityCoefficients addSemiInclusive(
      int quark, int outgoing, Convolved ff, double factor) {
    Convolved.Parton dq = ff.parton(outgoing);
    Convolved.Parton dg = ff.parton(GLUON);
    double leading = factor * dq.of(DELTA);
    add(
        quark,
        NloHelicityCoefficients.quarkToQuark(dq).times(factor * a * CF).plus(DELTA, leading));
    add(quark, NloHelicityCoefficients.quarkToGluon(dg).times(factor * a * CF));
    add(GLUON, NloHelicityCoefficients.gluonToQuark(dq).times(factor * a * TR));
    if (expansion.hasSecondOrder()) {
      add(
          quark,
          NnloSemiInclusive.quarkToQuark(dq, expansion.flavours())
              .times(factor * expansion.secondOrder()));
    }
    return this;
  }

  /** The structure function of one set of helicity PDFs. */
  public double of(Convolved partons) {
    return Vectors.dot(Vectors.joined(Arrays.stream(weights)), partons.values());
  }

  private void add(int parton, ShapeSum term) {
    Vectors.addScaled(weights[Flavours.index(parton)], 1, term.weights());
  }
}
