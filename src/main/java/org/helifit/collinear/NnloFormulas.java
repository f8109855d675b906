package org.helifit.collinear;

/**
 * The variables in which the papers write the NNLO kernels. These are expanded in a = alpha_s / 4
 * pi, have their colour factors put in, and depend on the number of flavours nf.
 */
abstract class NnloFormulas {
  final double x;

  /** 1 - x. */
  final double x1;

  /** ln x. */
  final double l0;

  /** ln(1 - x). */
  final double l1;

  NnloFormulas(Fraction at) {
    x = at.x();
    x1 = at.rest();
    l0 = at.log();
    l1 = at.logRest();
  }

  /** A small positive power, by multiplication. */
  static double pow(double base, int exponent) {
    double product = base;
    for (int i = 1; i < exponent; i++) {
      product *= base;
    }
    return product;
  }
}
