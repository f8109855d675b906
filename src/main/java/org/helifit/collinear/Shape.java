package org.helifit.collinear;

import java.util.Arrays;

/**
 * The building blocks of the coefficient functions, as distributions in one momentum fraction. An
 * inclusive coefficient function is a sum of them, and a SIDIS one a sum of products of two.
 *
 * <p>Each is an ordinary function, plus multiples of delta(1-x) and of [ln^k(1-x)/(1-x)]+. Those
 * that NLO needs come first, so that it pays nothing for the others.
 */
enum Shape {
  /** delta(1-x). */
  DELTA,
  /** [1/(1-x)]+. */
  SOFT(1),
  /** 1. */
  ONE,
  /** x. */
  LINEAR,
  /** 1/x. */
  INVERSE,
  /** x (1-x). */
  PARABOLA,
  /** (1+x^2) {[ln(1-x)/(1-x)]+ - ln x/(1-x)} + 1 - x. */
  INCOMING_QUARK(0, 2),
  /** (1+z^2) {[ln(1-z)/(1-z)]+ + ln z/(1-z)} + 1 - z. */
  OUTGOING_QUARK(0, 2),
  /** [x^2 + (1-x)^2] ln((1-x)/x) + 2x(1-x). */
  INCOMING_GLUON,
  /** [1 + (1-z)^2]/z ln(z(1-z)) + z. */
  OUTGOING_GLUON,
  /** (2x-1) ln((1-x)/x) + 2(1-x). */
  POLARIZED_GLUON,

  // [ln^k(1-x)/(1-x)]+ for k = 1, 2 and 3.
  SOFT_LOG(0, 1),
  SOFT_LOG2(0, 0, 1),
  SOFT_LOG3(0, 0, 0, 1),

  // ln^k(1-x) for k = 1, 2 and 3.
  LOG,
  LOG2,
  LOG3,

  // The ordinary functions of NnloHelicityCoefficients and NnloCoefficients.
  G1_QUARK,
  G1_QUARK_NF,
  G1_SINGLET,
  G1_GLUON,
  F2_QUARK,
  F2_QUARK_NF,
  F2_SINGLET,
  F2_GLUON,
  FL_QUARK,
  FL_QUARK_NF,
  FL_SINGLET,
  FL_GLUON;

  static final int COUNT = values().length;

  /** For k from 0 to 3, the coefficient of [ln^k(1-x)/(1-x)]+. */
  private final double[] soft;

  Shape(double... soft) {
    this.soft = Arrays.copyOf(soft, 4);
  }

  /** How many shapes an order needs, counted from the first. */
  static int count(Order order) {
    return order == Order.NNLO ? COUNT : POLARIZED_GLUON.ordinal() + 1;
  }

  /** The part that is singular at x = 1, as an ordinary function below 1. */
  double singular(Fraction at) {
    double log = at.logRest();
    return (soft[0] + log * (soft[1] + log * (soft[2] + log * soft[3]))) / at.rest();
  }

  /** The integral of the plus and delta parts from x to 1. */
  double endpoint(Fraction at) {
    double log = at.logRest();
    double local = this == DELTA ? 1 : 0;
    return local + log * (soft[0] + log * (soft[1] / 2 + log * (soft[2] / 3 + log * soft[3] / 4)));
  }

  /** The part that is an ordinary, integrable function. */
  double regular(Fraction at) {
    double x = at.x();
    double rest = at.rest();
    return switch (this) {
      case DELTA, SOFT, SOFT_LOG, SOFT_LOG2, SOFT_LOG3 -> 0;
      case ONE -> 1;
      case LINEAR -> x;
      case INVERSE -> 1 / x;
      case PARABOLA -> x * rest;
      case INCOMING_QUARK -> rest - (1 + x) * at.logRest() - (1 + x * x) / rest * at.log();
      case OUTGOING_QUARK -> rest - (1 + x) * at.logRest() + (1 + x * x) / rest * at.log();
      case INCOMING_GLUON -> (x * x + rest * rest) * (at.logRest() - at.log()) + 2 * x * rest;
      case POLARIZED_GLUON -> (x - rest) * (at.logRest() - at.log()) + 2 * rest;
      case OUTGOING_GLUON -> (1 + rest * rest) / x * (at.logRest() + at.log()) + x;
      case LOG -> at.logRest();
      case LOG2 -> NnloFormulas.pow(at.logRest(), 2);
      case LOG3 -> NnloFormulas.pow(at.logRest(), 3);
      case G1_QUARK -> new NnloHelicityCoefficients(at).quark();
      case G1_QUARK_NF -> new NnloHelicityCoefficients(at).quarkNf();
      case G1_SINGLET -> new NnloHelicityCoefficients(at).singlet();
      case G1_GLUON -> new NnloHelicityCoefficients(at).gluon();
      case F2_QUARK -> new NnloCoefficients(at).f2Quark();
      case F2_QUARK_NF -> new NnloCoefficients(at).f2QuarkNf();
      case F2_SINGLET -> new NnloCoefficients(at).f2Singlet();
      case F2_GLUON -> new NnloCoefficients(at).f2Gluon();
      case FL_QUARK -> new NnloCoefficients(at).flQuark();
      case FL_QUARK_NF -> new NnloCoefficients(at).flQuarkNf();
      case FL_SINGLET -> new NnloCoefficients(at).flSinglet();
      case FL_GLUON -> new NnloCoefficients(at).flGluon();
    };
  }
}
