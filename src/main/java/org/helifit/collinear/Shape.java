package org.helifit.collinear;

/**
 * The building blocks of the NLO coefficient functions, as distributions in one momentum fraction.
 * An inclusive coefficient function is a sum of them, and a SIDIS one a sum of products of two.
 *
 * <p>Each is regular + soft [1/(1-x)]+ + softLog [ln(1-x)/(1-x)]+ + local delta(1-x).
 */
enum Shape {
  /** delta(1-x). */
  DELTA(0, 0, 1),
  /** [1/(1-x)]+. */
  SOFT(1, 0, 0),
  /** 1. */
  ONE(0, 0, 0),
  /** x. */
  LINEAR(0, 0, 0),
  /** 1/x. */
  INVERSE(0, 0, 0),
  /** x (1-x). */
  PARABOLA(0, 0, 0),
  /** (1+x^2) {[ln(1-x)/(1-x)]+ - ln x/(1-x)} + 1 - x. */
  INCOMING_QUARK(0, 2, 0),
  /** (1+z^2) {[ln(1-z)/(1-z)]+ + ln z/(1-z)} + 1 - z. */
  OUTGOING_QUARK(0, 2, 0),
  /** [x^2 + (1-x)^2] ln((1-x)/x) + 2x(1-x). */
  INCOMING_GLUON(0, 0, 0),
  /** [1 + (1-z)^2]/z ln(z(1-z)) + z. */
  OUTGOING_GLUON(0, 0, 0),
  /** (2x-1) ln((1-x)/x) + 2(1-x). */
  POLARIZED_GLUON(0, 0, 0);

  private final double soft;
  private final double softLog;
  private final double local;

  Shape(double soft, double softLog, double local) {
    this.soft = soft;
    this.softLog = softLog;
    this.local = local;
  }

  /** The part that is singular at x = 1, as an ordinary function below 1. */
  double singular(Fraction at) {
    return (soft + softLog * at.logRest()) / at.rest();
  }

  /** The integral of the plus and delta parts from x to 1. */
  double endpoint(Fraction at) {
    return local + (soft + softLog * at.logRest() / 2) * at.logRest();
  }

  /** The part that is an ordinary, integrable function. */
  double regular(Fraction at) {
    double x = at.x();
    double rest = at.rest();
    return switch (this) {
      case DELTA, SOFT -> 0;
      case ONE -> 1;
      case LINEAR -> x;
      case INVERSE -> 1 / x;
      case PARABOLA -> x * rest;
      case INCOMING_QUARK -> rest - (1 + x) * at.logRest() - (1 + x * x) / rest * at.log();
      case OUTGOING_QUARK -> rest - (1 + x) * at.logRest() + (1 + x * x) / rest * at.log();
      case INCOMING_GLUON -> (x * x + rest * rest) * (at.logRest() - at.log()) + 2 * x * rest;
      case POLARIZED_GLUON -> (x - rest) * (at.logRest() - at.log()) + 2 * rest;
      case OUTGOING_GLUON -> (1 + rest * rest) / x * (at.logRest() + at.log()) + x;
    };
  }
}
