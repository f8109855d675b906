package org.helifit.collinear;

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

/**
 * The MSbar coefficient functions of g1 and g1^h at order alpha_s / 2 pi, without their colour
 * factors. Those of g1 are in Zijlstra and van Neerven, Nucl. Phys. B417 (1994) 61, and those of
 * g1^h in de Florian, Stratmann and Vogelsang, hep-ph/9711387, appendix C.
 *
 * <p>Each term of a SIDIS function is a {@link Shape} in x times shapes in z. The latter come
 * already convolved with a fragmentation function, so what is returned depends on x alone.
 */
final class NloHelicityCoefficients {
  private NloHelicityCoefficients() {}

  /** Delta C_q / CF. */
  static ShapeSum quark() {
    return new ShapeSum()
        // (1 + x^2) {[ln(1 - x) / (1 - x)]+ - ln x / (1 - x)} + 1 - x
        .plus(INCOMING_QUARK, 1)
        // - 3/2 / (1 - x)+
        .plus(SOFT, -1.5)
        // + 1 + 2x, which with the first line makes the usual 2 + x
        .plus(ONE, 1)
        .plus(LINEAR, 2)
        // - (9/2 + pi^2 / 3) delta(1 - x)
        .plus(DELTA, -(4.5 + 2 * ZETA2));
  }

  /** Delta C_g / TR, for one quark or antiquark. */
  static ShapeSum gluon() {
    return new ShapeSum()
        // (2x - 1) ln((1 - x) / x) + 2 (1 - x)
        .plus(POLARIZED_GLUON, 1)
        // - (2x - 1)
        .plus(ONE, 1)
        .plus(LINEAR, -2);
  }

  /** Delta C_qq / CF: a quark is struck, and fragments. */
  static ShapeSum quarkToQuark(Convolved.Parton z) {
    return new ShapeSum()
        // - 8 delta(1 - x) delta(1 - z)
        .plus(DELTA, -8 * z.of(DELTA))
        // + delta(1 - x) ((1 + z^2) {[ln(1 - z) / (1 - z)]+ + ln z / (1 - z)} + 1 - z)
        .plus(DELTA, z.of(OUTGOING_QUARK))
        // + delta(1 - z) ((1 + x^2) {[ln(1 - x) / (1 - x)]+ - ln x / (1 - x)} + 1 - x)
        .plus(INCOMING_QUARK, z.of(DELTA))
        // + 2 / ((1 - x)+ (1 - z)+) - (1 + z) / (1 - x)+
        .plus(SOFT, 2 * z.of(SOFT) - z.of(ONE) - z.of(LINEAR))
        // - (1 + x) / (1 - z)+
        .plus(ONE, -z.of(SOFT))
        .plus(LINEAR, -z.of(SOFT))
        // + 2 (x + z)
        .plus(LINEAR, 2 * z.of(ONE))
        .plus(ONE, 2 * z.of(LINEAR));
  }

  /** Delta C_gq / CF: a quark is struck, and radiates the gluon that fragments. */
  static ShapeSum quarkToGluon(Convolved.Parton z) {
    double twoLessInverse = 2 * z.of(ONE) - z.of(INVERSE);
    // p_gq(z) = (1 + (1 - z)^2) / z
    double pgq = z.of(INVERSE) + z.of(LINEAR) - twoLessInverse;
    return new ShapeSum()
        // delta(1 - x) [p_gq(z) ln(z (1 - z)) + z]
        .plus(DELTA, z.of(OUTGOING_GLUON))
        // + p_gq(z) / (1 - x)+
        .plus(SOFT, pgq)
        // + (1 + x) (2 - 1 / z)
        .plus(ONE, twoLessInverse)
        .plus(LINEAR, twoLessInverse)
        // - 2z
        .plus(ONE, -2 * z.of(LINEAR));
  }

  /** Delta C_qg / TR: a gluon turns into a pair, of which one quark fragments. */
  static ShapeSum gluonToQuark(Convolved.Parton z) {
    double bracket = z.of(SOFT) + z.of(INVERSE) - 2 * z.of(ONE);
    return new ShapeSum()
        // delta(1 - z) [(2x - 1) ln((1 - x) / x) + 2 (1 - x)]
        .plus(POLARIZED_GLUON, z.of(DELTA))
        // + (2x - 1) [1 / (1 - z)+ + 1 / z - 2]
        .plus(LINEAR, 2 * bracket)
        .plus(ONE, -bracket);
  }
}
