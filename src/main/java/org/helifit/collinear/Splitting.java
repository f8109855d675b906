package org.helifit.collinear;

/**
 * The MSbar splitting functions at one x below 1. They are expanded as P = a P0 + a^2 P1, with a =
 * alpha_s / 2 pi, and an {@link Order} names one of these terms. Each term is an ordinary function
 * whose pole at x = 1 is meant as a plus distribution, plus a multiple of delta(1 - x).
 */
final class Splitting {
  /** What is evolved. The poles and the delta terms are the same for all three. */
  enum Kind {
    /** Unpolarized parton distributions. */
    SPACE_LIKE,
    /** Fragmentation functions. */
    TIME_LIKE,
    /** Helicity distributions. */
    POLARIZED
  }

  private final Kind kind;
  private final LoSplitting lo;
  private final NloSplitting nlo;

  Splitting(Kind kind, Fraction at) {
    this.kind = kind;
    lo = new LoSplitting(at.x(), at.rest());
    nlo =
        switch (kind) {
          case SPACE_LIKE -> new NloSpaceLike(at);
          case TIME_LIKE -> new NloTimeLike(at);
          case POLARIZED -> new NloPolarized(at);
        };
  }

  /** The function with its pole and without its delta term. */
  double value(Channel channel, Order order, int flavours) {
    return switch (order) {
      case LO -> lo.value(kind, channel);
      case NLO -> nlo.value(channel, flavours);
    };
  }

  /** The coefficient of the pole 1 / (1 - x). */
  static double soft(Channel channel, Order order, int flavours) {
    return switch (order) {
      case LO -> LoSplitting.soft(channel);
      case NLO -> NloSplitting.soft(channel, flavours);
    };
  }

  /** The coefficient of delta(1 - x). */
  static double local(Channel channel, Order order, int flavours) {
    return switch (order) {
      case LO -> LoSplitting.local(channel, flavours);
      case NLO -> NloSplitting.local(channel, flavours);
    };
  }
}
