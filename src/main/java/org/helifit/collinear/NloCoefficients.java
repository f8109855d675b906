package org.helifit.collinear;

import static org.helifit.collinear.Qcd.ZETA2;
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
 * The MSbar coefficient functions of 2 F1 and 2 F1^h at order alpha_s / 2 pi, without their colour
 * factors. The inclusive ones are in Furmanski and Petronzio, Z. Phys. C11 (1982) 293, and those of
 * SIDIS in de Florian, Stratmann and Vogelsang, hep-ph/9711387, appendix C.
 *
 * <p>Each function returns its convolution with a PDF in x, and for SIDIS also with a fragmentation
 * function in z. So {@code x.of(SOFT) * z.of(LINEAR)} is the term z / (1 - x)+. {@link Shape}
 * spells out the terms with logarithms.
 */
final class NloCoefficients {
  private NloCoefficients() {}

  /** C_q / CF = INCOMING_QUARK - 3/2 / (1 - x)+ + 2 + x - (9/2 + pi^2 / 3) delta(1 - x). */
  static double quark(Convolved.Parton x) {
    return x.of(INCOMING_QUARK)
        - 1.5 * x.of(SOFT)
        + 2 * x.of(ONE)
        + x.of(LINEAR)
        - (4.5 + 2 * ZETA2) * x.of(DELTA);
  }

  /** C_g / TR = p_qg(x) [ln((1 - x) / x) - 1] + 2x (1 - x), for one quark or antiquark. */
  static double gluon(Convolved.Parton x) {
    return x.of(INCOMING_GLUON) - pqg(x);
  }

  /**
   * C_qq / CF: a quark is struck, and fragments. The last three lines are 2 / ((1 - x)+ (1 - z)+) -
   * (1 + z) / (1 - x)+ - (1 + x) / (1 - z)+ + 2 (1 + xz).
   */
  static double quarkToQuark(Convolved.Parton x, Convolved.Parton z) {
    return x.of(DELTA) * (z.of(OUTGOING_QUARK) - 8 * z.of(DELTA))
        + x.of(INCOMING_QUARK) * z.of(DELTA)
        + x.of(SOFT) * (2 * z.of(SOFT) - z.of(ONE) - z.of(LINEAR))
        + x.of(ONE) * (2 * z.of(ONE) - z.of(SOFT))
        + x.of(LINEAR) * (2 * z.of(LINEAR) - z.of(SOFT));
  }

  /**
   * C_gq / CF: a quark is struck, and radiates the gluon that fragments. The last three lines are
   * p_gq(z) / (1 - x)+ + 2 (1 + x - xz) - (1 + x) / z, with p_gq(z) = (1 + (1 - z)^2) / z.
   */
  static double quarkToGluon(Convolved.Parton x, Convolved.Parton z) {
    return x.of(DELTA) * z.of(OUTGOING_GLUON)
        + x.of(SOFT) * (2 * z.of(INVERSE) - 2 * z.of(ONE) + z.of(LINEAR))
        + x.of(ONE) * (2 * z.of(ONE) - z.of(INVERSE))
        + x.of(LINEAR) * (2 * z.of(ONE) - 2 * z.of(LINEAR) - z.of(INVERSE));
  }

  /**
   * C_qg / TR: a gluon turns into a pair, of which one quark fragments. The second term is p_qg(x)
   * [1 / (1 - z)+ + 1 / z - 2].
   */
  static double gluonToQuark(Convolved.Parton x, Convolved.Parton z) {
    return x.of(INCOMING_GLUON) * z.of(DELTA)
        + pqg(x) * (z.of(SOFT) + z.of(INVERSE) - 2 * z.of(ONE));
  }

  /** The sum that gives F_L / x, with colour factors: C_q = 2 CF x, and C_g = 4 TR x (1 - x). */
  static double longitudinal(Convolved.Parton quark, Convolved.Parton gluon) {
    return 2 * Qcd.CF * quark.of(LINEAR) + 4 * Qcd.TR * gluon.of(PARABOLA);
  }

  /**
   * The sum that gives F_L^h / x, with colour factors: C_qq = 4 CF xz, C_gq = 4 CF x (1 - z), and
   * C_qg = 8 TR x (1 - x).
   */
  static double longitudinal(
      Convolved.Parton quark, Convolved.Parton gluon, Convolved.Parton dq, Convolved.Parton dg) {
    return 4 * Qcd.CF * quark.of(LINEAR) * (dq.of(LINEAR) + dg.of(ONE) - dg.of(LINEAR))
        + 8 * Qcd.TR * gluon.of(PARABOLA) * dq.of(ONE);
  }

  /** The convolution with p_qg(x) = x^2 + (1 - x)^2. */
  private static double pqg(Convolved.Parton x) {
    return x.of(ONE) - 2 * x.of(PARABOLA);
  }
}
