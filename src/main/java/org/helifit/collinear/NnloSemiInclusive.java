package org.helifit.collinear;

import static org.helifit.collinear.Qcd.CA;
import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.ZETA3;
import static org.helifit.collinear.Shape.DELTA;
import static org.helifit.collinear.Shape.LOG;
import static org.helifit.collinear.Shape.LOG2;
import static org.helifit.collinear.Shape.LOG3;
import static org.helifit.collinear.Shape.ONE;
import static org.helifit.collinear.Shape.SOFT;
import static org.helifit.collinear.Shape.SOFT_LOG;
import static org.helifit.collinear.Shape.SOFT_LOG2;
import static org.helifit.collinear.Shape.SOFT_LOG3;

/**
 * The approximate quark-to-quark coefficient function of SIDIS at order (alpha_s / 4 pi)^2, from
 * the expansion of threshold resummation: Abele, de Florian and Vogelsang, arXiv:2109.00847,
 * appendix B. It is the same in 2 F1^h and 2 g1^h. It is meant for large x and z, and has nothing
 * for the channels with a gluon or for F_L^h.
 */
final class NnloSemiInclusive {
  private static final double PI2 = Math.PI * Math.PI;
  private static final double PI4 = PI2 * PI2;

  /** The fragmentation function, convolved with each shape in z. */
  private final Convolved.Parton z;

  private final ShapeSum sum = new ShapeSum();

  private NnloSemiInclusive(Convolved.Parton z) {
    this.z = z;
  }

  /** 16 CF (CF W_F + CA W_A + nf W_N), convolved in z, so that it depends on x alone. */
  static ShapeSum quarkToQuark(Convolved.Parton z, int nf) {
    return new ShapeSum().plus(wF(z), CF).plus(wA(z), CA).plus(wN(z), nf).times(16 * CF);
  }

  private static ShapeSum wF(Convolved.Parton z) {
    return new NnloSemiInclusive(z)
        .pair(DELTA, SOFT_LOG3, 0.5)
        .pair(SOFT, SOFT_LOG2, 1.5)
        .square(SOFT_LOG, 3)
        .pair(DELTA, SOFT_LOG, -(4 + PI2 / 3))
        .square(SOFT, -(4 + PI2 / 3))
        .pair(DELTA, SOFT, 2 * ZETA3)
        .square(DELTA, 511.0 / 64 - 15.0 / 4 * ZETA3 + 29.0 / 48 * PI2 - 7.0 / 360 * PI4)
        // The leading logarithms at the next power of 1 - x or 1 - z.
        .pair(SOFT_LOG2, ONE, -1.5)
        .pair(SOFT_LOG, LOG, -3)
        .pair(SOFT, LOG2, -1.5)
        .pair(DELTA, LOG3, -0.5)
        .sum;
  }

  private static ShapeSum wA(Convolved.Parton z) {
    return new NnloSemiInclusive(z)
        .pair(DELTA, SOFT_LOG2, -11.0 / 24)
        .pair(SOFT, SOFT_LOG, -11.0 / 12)
        .pair(DELTA, SOFT_LOG, 67.0 / 36 - PI2 / 12)
        .square(SOFT, 67.0 / 36 - PI2 / 12)
        .pair(DELTA, SOFT, 7.0 / 4 * ZETA3 + 11.0 / 72 * PI2 - 101.0 / 54)
        .square(DELTA, 43.0 / 12 * ZETA3 + 17.0 / 720 * PI4 - 269.0 / 432 * PI2 - 1535.0 / 192)
        .sum;
  }

  private static ShapeSum wN(Convolved.Parton z) {
    return new NnloSemiInclusive(z)
        .pair(DELTA, SOFT_LOG2, 1.0 / 12)
        .pair(SOFT, SOFT_LOG, 1.0 / 6)
        .pair(DELTA, SOFT_LOG, -5.0 / 18)
        .square(SOFT, -5.0 / 18)
        .pair(DELTA, SOFT, 7.0 / 27 - PI2 / 36)
        .square(DELTA, ZETA3 / 6 + 19.0 / 216 * PI2 + 127.0 / 96)
        .sum;
  }

  /** Adds a multiple of A(x) B(z) + B(x) A(z). */
  private NnloSemiInclusive pair(Shape a, Shape b, double factor) {
    sum.plus(a, factor * z.of(b)).plus(b, factor * z.of(a));
    return this;
  }

  /** Adds a multiple of A(x) A(z). */
  private NnloSemiInclusive square(Shape a, double factor) {
    sum.plus(a, factor * z.of(a));
    return this;
  }
}
