package org.helifit.collinear;

/**
 * The MSbar splitting functions at one x below 1. They are expanded as P = a P0 + a^2 P1 + a^3 P2,
 * with a = alpha_s / 2 pi, and an {@link Order} names one of these terms. Each term is an ordinary
 * function whose pole at x = 1 is meant as a plus distribution, plus a multiple of delta(1 - x).
 */
final class Splitting {
  /** What is evolved. The poles are the same for all three. */
  enum Kind {
    /** Unpolarized parton distributions. */
    SPACE_LIKE,
    /** Fragmentation functions, up to NLO. */
    TIME_LIKE,
    /** Helicity distributions. */
    POLARIZED
  }

  /** The three-loop functions are written for alpha_s / 4 pi, whose cube is a^3 times this. */
  private static final double THREE_LOOP_NORM = 1.0 / 8;

  private final Kind kind;
  private final Fraction at;
  private final LoSplitting lo;
  private final NloSplitting nlo;

  Splitting(Kind kind, Fraction at) {
    this.kind = kind;
    this.at = at;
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
      case NNLO ->
          THREE_LOOP_NORM * nnlo(flavours).regular(channel)
              + soft(channel, order, flavours) / at.rest();
    };
  }

  /** The kernel by which the distributions jump at a heavy quark's mass at NNLO. */
  double matching(Channel channel) {
    return new NnloMatching(kind, at).value(channel);
  }

  /** The coefficient of the pole 1 / (1 - x). */
  static double soft(Channel channel, Order order, int flavours) {
    return switch (order) {
      case LO -> LoSplitting.soft(channel);
      case NLO -> NloSplitting.soft(channel, flavours);
      case NNLO -> THREE_LOOP_NORM * NnloSplitting.soft(channel, flavours);
    };
  }

  /** The coefficient of delta(1 - x). */
  static double local(Kind kind, Channel channel, Order order, int flavours) {
    return switch (order) {
      case LO -> LoSplitting.local(channel, flavours);
      case NLO -> NloSplitting.local(channel, flavours);
      case NNLO ->
          THREE_LOOP_NORM
              * (kind == Kind.POLARIZED
                  ? NnloPolarized.local(channel, flavours)
                  : NnloSpaceLike.local(channel, flavours));
    };
  }

  private NnloSplitting nnlo(int flavours) {
    return switch (kind) {
      case SPACE_LIKE -> new NnloSpaceLike(at, flavours);
      case POLARIZED -> new NnloPolarized(at, flavours);
      case TIME_LIKE ->
          throw new IllegalArgumentException("fragmentation functions evolve at LO or NLO");
    };
  }
}
