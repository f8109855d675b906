package org.helifit.collinear;

/**
 * The MSbar coefficient functions of F2 / x and F_L / x at order (alpha_s / 4 pi)^2, as
 * parametrized by van Neerven and Vogt: the non-singlet ones in hep-ph/9907472, and the others in
 * hep-ph/0006154. The pure-singlet and gluon functions are for one flavour.
 *
 * <p>An instance gives the ordinary functions of x, each of which is a {@link Shape}.
 */
final class NnloCoefficients extends NnloFormulas {
  NnloCoefficients(Fraction at) {
    super(at);
  }

  /** What one flavour adds to F2 / x: c_ns * q+ + c_ps * Sigma + c_g * g. */
  static Terms f2(int nf) {
    return new Terms(
        soft(nf)
            .plus(Shape.DELTA, 0.485 - 0.0035 * nf)
            .plus(Shape.F2_QUARK, 1)
            .plus(Shape.F2_QUARK_NF, nf),
        new ShapeSum().plus(Shape.F2_SINGLET, 1),
        new ShapeSum().plus(Shape.DELTA, -0.28).plus(Shape.F2_GLUON, 1));
  }

  /** The same for F_L / x. */
  static Terms fl(int nf) {
    return new Terms(
        new ShapeSum()
            .plus(Shape.DELTA, -0.164)
            .plus(Shape.FL_QUARK, 1)
            .plus(Shape.FL_QUARK_NF, nf),
        new ShapeSum().plus(Shape.FL_SINGLET, 1),
        new ShapeSum().plus(Shape.FL_GLUON, 1));
  }

  /** The coefficient functions c_ns, c_ps and c_g of one structure function. */
  record Terms(ShapeSum nonSinglet, ShapeSum pureSinglet, ShapeSum gluon) {}

  /** The plus distributions and the delta term of c_ns, which F2 and g1 share. */
  static ShapeSum soft(int nf) {
    return new ShapeSum()
        .plus(Shape.SOFT_LOG3, 128.0 / 9)
        .plus(Shape.SOFT_LOG2, -184.0 / 3 + 16.0 / 9 * nf)
        .plus(Shape.SOFT_LOG, -31.10525 - 232.0 / 27 * nf)
        .plus(Shape.SOFT, 188.64139 + 6.348876 * nf)
        .plus(Shape.DELTA, -338.53099 + 46.84402 * nf);
  }

  /** c_2,ns without its terms in nf. */
  double f2Quark() {
    double sum = -69.59 - 1008 * x + 5.986 * l0 - 17.08 * pow(l0, 2) - 2.835 * pow(l0, 3);
    sum += -660.7 * l1 + 71.08 * pow(l1, 2) - 17.19 * pow(l1, 3) - 174.8 * l0 * pow(l1, 2);
    sum += 95.09 * pow(l0, 2) * l1;
    return sum;
  }

  /** What multiplies nf in c_2,ns. */
  double f2QuarkNf() {
    double sum = -5.691 - 37.91 * x + 5.770 * l0 + 2.244 * pow(l0, 2) + 22.95 * l1;
    sum += -1.707 * pow(l1, 2) + 17.97 * l0 * l1 + 3.036 * pow(l0, 2) * l1;
    return sum;
  }

  /** c_2,ps. */
  double f2Singlet() {
    double sum = 5.290 * x1 / x + 39.78 * l0 - 2.086 * pow(l0, 2) + 4.310 * pow(l0, 3);
    sum += -0.101 * x1 * pow(l1, 3) + 30.23 * l0 * l1 - (24.75 - 13.80 * x) * pow(l0, 2) * l1;
    return sum;
  }

  /** c_2,g. */
  double f2Gluon() {
    double sum = (11.90 + 1494 * l1) / x + 392.4 - 284.8 * l0 - 59.48 * pow(l0, 2);
    sum += 5.319 * pow(l0, 3) - 1483 * l1 - 24.00 * pow(l1, 2) + (6.445 + 209.4 * x1) * pow(l1, 3);
    sum += -724.1 * pow(l0, 2) * l1 - 871.8 * l0 * pow(l1, 2);
    return sum;
  }

  /** c_L,ns without its terms in nf. */
  double flQuark() {
    double sum = -40.41 + 97.48 * x - 14.85 * l0 + (26.56 * x - 0.031) * pow(l0, 2) - 55.79 * l1;
    sum += 13.62 * pow(l1, 2) - 150.5 * l0 * l1;
    return sum;
  }

  /** What multiplies nf in c_L,ns. It is exact. */
  double flQuarkNf() {
    return 16.0 / 27 * (6 * x * l1 - 12 * x * l0 - 25 * x + 6);
  }

  /** c_L,ps. */
  double flSinglet() {
    double sum = (15.94 - 5.212 * x) * pow(x1, 2) * l1 + (0.421 + 1.520 * x) * pow(l0, 2);
    sum += 28.09 * x1 * l0 - (2.370 / x - 19.27) * pow(x1, 3);
    return sum;
  }

  /** c_L,g. */
  double flGluon() {
    double sum = (94.74 - 49.20 * x) * x1 * pow(l1, 2) + 864.8 * x1 * l1 + 1161 * x * l0 * l1;
    sum += 60.06 * x * pow(l0, 2) + 39.66 * x1 * l0 - 5.333 * x1 / x;
    return sum;
  }
}
