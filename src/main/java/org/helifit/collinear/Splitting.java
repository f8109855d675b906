package org.helifit.collinear;

import static org.helifit.collinear.Qcd.CA;
import static org.helifit.collinear.Qcd.CF;
import static org.helifit.collinear.Qcd.TR;
import static org.helifit.collinear.Qcd.ZETA2;
import static org.helifit.collinear.Qcd.ZETA3;

import org.jspecify.annotations.Nullable;

/**
 * The MSbar splitting functions at one x below 1, as coefficients of alpha_s / 2 pi at LO and of
 * its square at NLO. They are those of Curci, Furmanski and Petronzio, in the form of Ellis,
 * Stirling and Webber, QCD and Collider Physics, chapters 4 (space-like) and 6 (time-like).
 */
final class Splitting {
  /** Parton distributions evolve space-like, fragmentation functions time-like. */
  enum Kind {
    SPACE_LIKE,
    TIME_LIKE,
    /**
     * Space-like, for helicity distributions; its poles and delta terms are the unpolarized ones.
     */
    POLARIZED
  }

  /** The terms of the DGLAP equation, with q+ and q- for q + qbar and q - qbar of one flavour. */
  enum Channel {
    /** q+ feeds itself. */
    PLUS,
    /** q- feeds itself. */
    MINUS,
    /** The singlet feeds each q+. */
    SINGLET_TO_QUARK,
    /** The gluon feeds each q+. */
    GLUON_TO_QUARK,
    SINGLET_TO_GLUON,
    GLUON_TO_GLUON;

    /** The coefficient of the pole 1 / (1 - x), which is meant as a plus distribution. */
    double soft(Order order, int flavours) {
      double cusp =
          switch (order) {
            case LO -> 1;
            case NLO -> CA * (67.0 / 18 - ZETA2) - 10.0 / 9 * TR * flavours;
          };
      return switch (this) {
        case PLUS, MINUS -> 2 * CF * cusp;
        case GLUON_TO_GLUON -> 2 * CA * cusp;
        default -> 0;
      };
    }

    /** The coefficient of delta(1 - x). */
    double local(Order order, int flavours) {
      double tf = TR * flavours;
      return switch (this) {
        case PLUS, MINUS ->
            switch (order) {
              case LO -> 1.5 * CF;
              case NLO ->
                  CF * CF * (3.0 / 8 - 3 * ZETA2 + 6 * ZETA3)
                      + CF * CA * (17.0 / 24 + 11.0 / 3 * ZETA2 - 3 * ZETA3)
                      - CF * tf * (1.0 / 6 + 4.0 / 3 * ZETA2);
            };
        case GLUON_TO_GLUON ->
            switch (order) {
              case LO -> Qcd.beta0(flavours) / 2;
              case NLO -> CA * CA * (8.0 / 3 + 3 * ZETA3) - CF * tf - 4.0 / 3 * CA * tf;
            };
        default -> 0;
      };
    }
  }

  private final boolean timeLike;
  private final @Nullable PolarizedSplitting polarized;
  private final double x;
  private final double rest;
  private final double l0;
  private final double l1;
  private final double s1;
  private final double s2;
  private final double pqq;
  private final double pqg;
  private final double pgq;
  private final double pgg;

  Splitting(Kind kind, Fraction fraction) {
    timeLike = kind == Kind.TIME_LIKE;
    polarized = kind == Kind.POLARIZED ? new PolarizedSplitting(fraction) : null;
    x = fraction.x();
    rest = fraction.rest();
    l0 = fraction.log();
    l1 = fraction.logRest();
    s1 = fraction.s1();
    s2 = fraction.s2();
    pqq = 2 / rest - 1 - x;
    pqg = x * x + rest * rest;
    pgq = (1 + rest * rest) / x;
    pgg = 1 / rest + 1 / x - 2 + x * rest;
  }

  /** The function with its pole and without its delta term. */
  double value(Channel channel, Order order, int flavours) {
    if (polarized != null && channel != Channel.PLUS && channel != Channel.MINUS) {
      return switch (order) {
        case LO -> polarized.oneLoop(channel, rest);
        case NLO -> polarized.twoLoops(channel, rest, TR * flavours);
      };
    }
    return switch (order) {
      case LO -> oneLoop(channel);
      case NLO -> twoLoops(channel, TR * flavours);
    };
  }

  private double oneLoop(Channel channel) {
    return switch (channel) {
      case PLUS, MINUS -> CF * pqq;
      case SINGLET_TO_QUARK -> 0;
      case GLUON_TO_QUARK -> timeLike ? 2 * CF * pgq : 2 * TR * pqg;
      case SINGLET_TO_GLUON -> timeLike ? TR * pqg : CF * pgq;
      case GLUON_TO_GLUON -> 2 * CA * pgg;
    };
  }

  private double twoLoops(Channel channel, double tf) {
    return switch (channel) {
      case PLUS -> valence(tf) + antiValence();
      case MINUS -> valence(tf) - antiValence();
      case SINGLET_TO_QUARK -> TR * (timeLike ? timeLikeSea() : spaceLikeSea());
      case GLUON_TO_QUARK -> timeLike ? 2 * timeLikeGq() : TR * spaceLikeQg();
      case SINGLET_TO_GLUON -> timeLike ? TR / 2 * timeLikeQg(tf) : spaceLikeGq(tf);
      case GLUON_TO_GLUON -> gluonCommon(tf) + (timeLike ? timeLikeGg(tf) : spaceLikeGg(tf));
    };
  }

  private double valence(double tf) {
    double abelian =
        -(2 * l1 + 1.5) * l0 * pqq - (1.5 + 3.5 * x) * l0 - (1 + x) / 2 * l0 * l0 - 5 * rest;
    if (timeLike) {
      abelian += l0 * (4 * pqq * l1 + 6 / rest - 5 - x + (1 + x - 2 * pqq) * l0);
    }
    double nonAbelian =
        (l0 * l0 / 2 + 11.0 / 6 * l0 + 67.0 / 18 - ZETA2) * pqq + (1 + x) * l0 + 20.0 / 3 * rest;
    double quarkLoop = -(2.0 / 3 * l0 + 10.0 / 9) * pqq - 4.0 / 3 * rest;
    return CF * (CF * abelian + CA * nonAbelian + tf * quarkLoop);
  }

  /** Its sign flips for helicities, so that q+ and q- swap their kernels. */
  private double antiValence() {
    return (polarized == null ? 2 : -2)
        * CF
        * (CF - CA / 2)
        * ((2 / (1 + x) - 1 + x) * s2 + (1 + x) * l0 + 2 * rest);
  }

  private double spaceLikeSea() {
    double logs = (1 + 5 * x + 8.0 / 3 * x * x) * l0 - (1 + x) * l0 * l0;
    return 2 * CF * (20 / (9 * x) - 2 + 6 * x - 56.0 / 9 * x * x + logs);
  }

  private double timeLikeSea() {
    double logs = -(5 + 9 * x + 8.0 / 3 * x * x) * l0 + (1 + x) * l0 * l0;
    return 2 * CF * (-20 / (9 * x) - 8 + 4 * x + 56.0 / 9 * x * x + logs);
  }

  private double spaceLikeQg() {
    double ratio = l1 - l0;
    double abelian = 4 - 9 * x - (1 - 4 * x) * l0 - (1 - 2 * x) * l0 * l0 + 4 * l1;
    abelian += (2 * ratio * ratio - 4 * ratio - 4 * ZETA2 + 10) * pqg;
    double nonAbelian = (182 + 14 * x + 40 / x) / 9 + (136 * x - 38) / 3 * l0 - 4 * l1;
    nonAbelian += 2 * crossedQg() * s2 - (2 + 8 * x) * l0 * l0;
    nonAbelian += (l0 * (44.0 / 3 - l0) + 2 * l1 * (2 - l1) + 2 * ZETA2 - 218.0 / 9) * pqg;
    return CF * abelian + CA * nonAbelian;
  }

  private double timeLikeQg(double tf) {
    double sum = l0 + l1;
    double quarkLoop = -8.0 / 3 - (16.0 / 9 + 8.0 / 3 * sum) * pqg;
    double abelian = 3 * x - 2 + (8 * x - 7) * l0 - 4 * l1 + (1 - 2 * x) * l0 * l0;
    abelian += (-2 * sum * sum - 2 * (l1 - l0) + 16 * s1 + 12 * ZETA2 - 10) * pqg;
    double nonAbelian = (166 * x - 152 - 40 / x) / 9 - (4 + 76 * x) / 3 * l0 + 4 * l1;
    nonAbelian += 2 * crossedQg() * s2 + (2 + 8 * x) * l0 * l0;
    nonAbelian += (l0 * (8 * l1 - l0 - 4.0 / 3) + l1 * (10.0 / 3 + 2 * l1)) * pqg;
    nonAbelian += (178.0 / 9 - 16 * s1 - 14 * ZETA2) * pqg;
    return tf * quarkLoop + CF * abelian + CA * nonAbelian;
  }

  private double spaceLikeGq(double tf) {
    double abelian = -2.5 - 3.5 * x + (2 + 3.5 * x) * l0 - (1 - x / 2) * l0 * l0;
    abelian -= 2 * x * l1 + (3 + l1) * l1 * pgq;
    double nonAbelian = (56 + 65 * x + 88 * x * x) / 18 - (12 + 5 * x + 8.0 / 3 * x * x) * l0;
    nonAbelian += (4 + x) * l0 * l0 + 2 * x * l1 + crossedGq() * s2;
    nonAbelian += (l0 * (l0 / 2 - 2 * l1) + l1 * (11.0 / 3 + l1) - ZETA2 + 0.5) * pgq;
    double quarkLoop = -4.0 / 3 * x - (20.0 / 9 + 4.0 / 3 * l1) * pgq;
    return CF * (CF * abelian + CA * nonAbelian + tf * quarkLoop);
  }

  private double timeLikeGq() {
    double abelian = 4.5 * x - 0.5 + (x / 2 - 8) * l0 + 2 * x * l1 + (1 - x / 2) * l0 * l0;
    abelian += (l1 * (l1 + 4 * l0) - 8 * s1 - 8 * ZETA2) * pgq;
    double nonAbelian = (124 - 35 * x - 88 * x * x) / 18 + (2 + 12 * x + 8.0 / 3 * x * x) * l0;
    nonAbelian += crossedGq() * s2 - 2 * x * l1 - (4 + x) * l0 * l0;
    nonAbelian += (8 * s1 - l0 * (2 * l1 + 3 + 1.5 * l0) - l1 * l1 + 7 * ZETA2 + 17.0 / 18) * pgq;
    return CF * (CF * abelian + CA * nonAbelian);
  }

  /** The terms of P_gg that both kinds share. */
  private double gluonCommon(double tf) {
    double powers = x * x - 1 / x;
    double crossed = 1 / (1 + x) - 1 / x - 2 - x * (1 + x);
    double quarkLoop = 2 * rest + 26.0 / 9 * powers - 4.0 / 3 * (1 + x) * l0 - 20.0 / 9 * pgg;
    double pure = 13.5 * rest + 67.0 / 9 * powers + 2 * crossed * s2;
    return CA * (tf * quarkLoop + CA * (pure + (67.0 / 9 - 2 * ZETA2) * pgg));
  }

  private double spaceLikeGg(double tf) {
    double abelian = 8 * x - 16 + (20 * x * x + 4 / x) / 3;
    abelian -= (6 + 10 * x) * l0 + 2 * (1 + x) * l0 * l0;
    double pure = (11 * x - 25 - 44 * x * x) / 3 + 4 * (1 + x) * l0 + (l0 - 4 * l1) * pgg;
    return CF * tf * abelian + CA * CA * l0 * pure;
  }

  private double timeLikeGg(double tf) {
    double abelian = 12 * x - 4 + (92 / x - 164 * x * x) / 9;
    abelian += (10 + 14 * x + 16.0 / 3 * (x * x + 1 / x)) * l0 + 2 * (1 + x) * l0 * l0;
    double pure = (11 - 25 * x - 44 / x) / 3 - 4 * (1 + x) * l0;
    pure += (4 * l1 - 3 * l0 + 22.0 / 3) * pgg;
    return CF * tf * abelian + CA * l0 * (CA * pure - 8.0 / 3 * tf * pgg);
  }

  /** p_qg(-x). */
  private double crossedQg() {
    return x * x + (1 + x) * (1 + x);
  }

  /** p_gq(-x). */
  private double crossedGq() {
    return -(1 + (1 + x) * (1 + x)) / x;
  }
}
