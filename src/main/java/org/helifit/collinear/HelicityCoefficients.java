package org.helifit.collinear;

import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.TR;
import static org.helifit.collinear.Qcd.ZETA2;
import static org.helifit.collinear.Shape.DELTA;
import static org.helifit.collinear.Shape.INCOMING_QUARK;
import static org.helifit.collinear.Shape.INVERSE;
import static org.helifit.collinear.Shape.LINEAR;
import static org.helifit.collinear.Shape.ONE;
import static org.helifit.collinear.Shape.OUTGOING_GLUON;
import static org.helifit.collinear.Shape.OUTGOING_QUARK;
import static org.helifit.collinear.Shape.POLARIZED_GLUON;
import static org.helifit.collinear.Shape.SOFT;

import java.util.Arrays;
import org.helifit.numerics.Vectors;

/**
 * A polarized structure function at NLO in MSbar, as the weight of each parton's convolution with
 * each {@link Shape}. It is built up, one struck quark or antiquark at a time.
 */
public final class HelicityCoefficients {
  private static final int GLUON = Flavours.GLUON;

  /** [parton][shape]. */
  final double[][] weights = new double[Flavours.COUNT][Shape.values().length];

  private final double a;

  public HelicityCoefficients(double alphaS) {
    a = alphaS / (2 * Math.PI);
  }

  /** Adds factor [Delta q + a (Cq * Delta q + Cg * Delta g)]. */
  public HelicityCoefficients addInclusive(int quark, double factor) {
    double fromQuark = factor * a * CF;
    add(quark, DELTA, factor - fromQuark * (4.5 + 2 * ZETA2));
    add(quark, INCOMING_QUARK, fromQuark);
    add(quark, SOFT, -1.5 * fromQuark);
    add(quark, ONE, fromQuark);
    add(quark, LINEAR, 2 * fromQuark);
    double fromGluon = factor * a * TR;
    add(GLUON, POLARIZED_GLUON, fromGluon);
    add(GLUON, ONE, fromGluon);
    add(GLUON, LINEAR, -2 * fromGluon);
    return this;
  }

  /**
   * The same with a tagged hadron (hep-ph/9711387).
   *
   * @param quark whose distribution in the proton is struck
   * @param outgoing which quark fragments; in a neutron it is the isospin partner
   */
  public HelicityCoefficients addSemiInclusive(
      int quark, int outgoing, Convolved ff, double factor) {
    double density = ff.of(outgoing, DELTA);
    double soft = ff.of(outgoing, SOFT);
    double one = ff.of(outgoing, ONE);
    double linear = ff.of(outgoing, LINEAR);
    double fromQuark = factor * a * CF;
    // Cqq
    add(
        quark,
        DELTA,
        factor * density + fromQuark * (ff.of(outgoing, OUTGOING_QUARK) - 8 * density));
    add(quark, INCOMING_QUARK, fromQuark * density);
    add(quark, SOFT, fromQuark * (2 * soft - one - linear));
    add(quark, ONE, fromQuark * (2 * linear - soft));
    add(quark, LINEAR, fromQuark * (2 * one - soft));
    // Cgq
    double tail = 2 * ff.of(GLUON, ONE) - ff.of(GLUON, INVERSE);
    add(quark, DELTA, fromQuark * ff.of(GLUON, OUTGOING_GLUON));
    add(quark, SOFT, fromQuark * (ff.of(GLUON, INVERSE) + ff.of(GLUON, LINEAR) - tail));
    add(quark, ONE, fromQuark * (tail - 2 * ff.of(GLUON, LINEAR)));
    add(quark, LINEAR, fromQuark * tail);
    // Cqg
    double fromGluon = factor * a * TR;
    double hard = soft + ff.of(outgoing, INVERSE) - 2 * one;
    add(GLUON, POLARIZED_GLUON, fromGluon * density);
    add(GLUON, LINEAR, 2 * fromGluon * hard);
    add(GLUON, ONE, -fromGluon * hard);
    return this;
  }

  /** For one set of helicity PDFs. */
  public double of(Convolved partons) {
    return Vectors.dot(Vectors.joined(Arrays.stream(weights)), partons.values());
  }

  private void add(int parton, Shape shape, double weight) {
    weights[Flavours.index(parton)][shape.ordinal()] += weight;
  }
}
