package org.helifit.collinear;

import static org.helifit.collinear.Qcd.CA;
import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.TR;

/**
 * The one-loop splitting functions P0 of Altarelli and Parisi, Nucl. Phys. B126 (1977) 298.
 *
 * @param rest 1 - x
 */
record LoSplitting(double x, double rest) {
  double value(Splitting.Kind kind, Channel channel) {
    return switch (kind) {
      case SPACE_LIKE -> spaceLike(channel);
      case TIME_LIKE -> timeLike(channel);
      case POLARIZED -> polarized(channel);
    };
  }

  static double soft(Channel channel) {
    return switch (channel) {
      case PLUS, MINUS -> 2 * CF;
      case GLUON_TO_GLUON -> 2 * CA;
      case SINGLET_TO_QUARK, GLUON_TO_QUARK, SINGLET_TO_GLUON, VALENCE_TO_QUARK -> 0;
    };
  }

  static double local(Channel channel, int flavours) {
    return switch (channel) {
      case PLUS, MINUS -> 1.5 * CF;
      case GLUON_TO_GLUON -> Qcd.beta0(flavours) / 2;
      case SINGLET_TO_QUARK, GLUON_TO_QUARK, SINGLET_TO_GLUON, VALENCE_TO_QUARK -> 0;
    };
  }

  private double spaceLike(Channel channel) {
    return switch (channel) {
      case PLUS, MINUS -> CF * pqq();
      case SINGLET_TO_QUARK, VALENCE_TO_QUARK -> 0;
      case GLUON_TO_QUARK -> 2 * TR * pqg();
      case SINGLET_TO_GLUON -> CF * pgq();
      case GLUON_TO_GLUON -> 2 * CA * pgg();
    };
  }

  /**
   * The matrix is transposed: the gluon's FF feeds a quark's because that quark radiates gluons.
   */
  private double timeLike(Channel channel) {
    return switch (channel) {
      case PLUS, MINUS, SINGLET_TO_QUARK, GLUON_TO_GLUON, VALENCE_TO_QUARK -> spaceLike(channel);
      case GLUON_TO_QUARK -> 2 * CF * pgq();
      case SINGLET_TO_GLUON -> TR * pqg();
    };
  }

  /** Vogelsang, hep-ph/9603366, Eqs. (28) to (31). */
  private double polarized(Channel channel) {
    return switch (channel) {
      case PLUS, MINUS -> CF * pqq();
      case SINGLET_TO_QUARK, VALENCE_TO_QUARK -> 0;
      case GLUON_TO_QUARK -> 2 * TR * (2 * x - 1);
      case SINGLET_TO_GLUON -> CF * (2 - x);
      case GLUON_TO_GLUON -> 2 * CA * (1 / rest + 1 - 2 * x);
    };
  }

  // The unpolarized functions without their colour factors. The two-loop ones are built from them.

  double pqq() {
    return 2 / rest - 1 - x;
  }

  double pqg() {
    return x * x + rest * rest;
  }

  double pgq() {
    return (1 + rest * rest) / x;
  }

  double pgg() {
    return 1 / rest + 1 / x - 2 + x * rest;
  }
}
