package org.helifit.process.nlo;

import static org.helifit.process.nlo.Colour.N;
import static org.helifit.process.nlo.Colour.NF;
import static org.helifit.process.nlo.PartonTag.GLUON;
import static org.helifit.process.nlo.PartonTag.OTHER;
import static org.helifit.process.nlo.PartonTag.OWN;

/**
 * Two partons into three at tree level: R. Every helicity amplitude of five partons is a single
 * term (Mangano and Parke, hep-th/0509223), so the polarized sum differs from the unpolarized one
 * by signs alone (de Florian, Frixione, Signer and Vogelsang, hep-ph/9808262).
 *
 * <p>All legs count as outgoing, so an incoming quark is an antiquark. The invariants s_ij = 2 p_i
 * . p_j are all positive, and r_ij = 1 / s_ij.
 */
final class TwoToThree {
  private static final int ROW = 6;

  /** The cyclic orders (i, j, l) of the outgoing legs. */
  private static final int[][] CYCLIC = {{3, 4, 5}, {4, 5, 3}, {5, 3, 4}};

  /** The same with i and j swapped. */
  private static final int[][] SWAPPED = {{4, 3, 5}, {5, 4, 3}, {3, 5, 4}};

  final TaggedWeights real = new TaggedWeights(3);

  private final double[] invariants = new double[ROW * ROW];
  private final double[] inverses = new double[ROW * ROW];

  /** Sets s_ij for two legs from 1 to 5. */
  void set(int i, int j, double invariant) {
    double inverse = 1 / invariant;
    invariants[i * ROW + j] = invariant;
    invariants[j * ROW + i] = invariant;
    inverses[i * ROW + j] = inverse;
    inverses[j * ROW + i] = inverse;
  }

  double r(int i, int j) {
    return inverses[i * ROW + j];
  }

  private double s(int i, int j) {
    return invariants[i * ROW + j];
  }

  /** Sets R of all channels, from the ten invariants. */
  void evaluate() {
    real.clear();
    add(PartonChannel.GG, g5(), CYCLIC[0], GLUON, GLUON, GLUON);
    add(PartonChannel.QQB, q5(2, 1, 3, 4, 5), CYCLIC[0], GLUON, GLUON, GLUON);
    for (int order = 0; order < CYCLIC.length; order++) {
      addOrder(CYCLIC[order], SWAPPED[order]);
    }
  }

  /**
   * The terms of the orders (i, j, l) and (j, i, l). Identical quarks have I5(a, b, c, d) = F5(a,
   * b, c, d) + F5(c, b, a, d) + their interference, so each F5 is computed once and used twice.
   */
  private void addOrder(int[] ijl, int[] jil) {
    int i = ijl[0];
    int j = ijl[1];
    int l = ijl[2];
    add(PartonChannel.GG, q5(i, j, 1, 2, l).times(2 * NF), ijl, OTHER, OTHER, GLUON);
    add(PartonChannel.QG, q5(i, 1, 2, j, l), ijl, OWN, GLUON, GLUON);

    SpinSums direct = f5(i, 1, j, l, 2);
    SpinSums crossed = f5(j, 1, i, l, 2);
    add(PartonChannel.QG, direct.times(NF - 1), ijl, OWN, OTHER, OTHER);
    add(PartonChannel.QG, crossed.times(NF - 1), jil, OWN, OTHER, OTHER);
    add(
        PartonChannel.QG,
        direct.plus(crossed).plus(interference(i, 1, j, l, 2)),
        ijl,
        OWN,
        OWN,
        OWN);

    direct = f5(i, 1, j, 2, l);
    crossed = f5(j, 1, i, 2, l);
    add(PartonChannel.QQ_PRIME, direct, ijl, OWN, OTHER, GLUON);
    add(PartonChannel.QQ_PRIME, crossed, jil, OWN, OTHER, GLUON);
    add(
        PartonChannel.QQ,
        direct.plus(crossed).plus(interference(i, 1, j, 2, l)),
        ijl,
        OWN,
        OWN,
        GLUON);

    addQuarkAntiquark(ijl);
    addQuarkAntiquark(jil);
  }

  /** A quark and an antiquark into the quark i, the antiquark j and the gluon l. */
  private void addQuarkAntiquark(int[] ijl) {
    int i = ijl[0];
    int j = ijl[1];
    int l = ijl[2];
    SpinSums exchange = f5(i, 1, 2, j, l);
    SpinSums annihilation = f5(2, 1, i, j, l);
    add(PartonChannel.QQB_PRIME, exchange, ijl, OWN, OTHER, GLUON);
    add(PartonChannel.QQB, annihilation.times(NF - 1), ijl, OTHER, OTHER, GLUON);
    add(
        PartonChannel.QQB,
        exchange.plus(annihilation).plus(interference(i, 1, 2, j, l)),
        ijl,
        OWN,
        OWN,
        GLUON);
  }

  private void add(
      PartonChannel channel,
      SpinSums value,
      int[] legs,
      PartonTag first,
      PartonTag second,
      PartonTag third) {
    SpinSums averaged = value.times(channel.average);
    real.add(legs[0], first, channel, averaged);
    real.add(legs[1], second, channel, averaged);
    real.add(legs[2], third, channel, averaged);
  }

  /**
   * H(i, j; v): the configuration in which the legs i and j alone have one helicity, and its parity
   * image. The incoming helicities are opposite if exactly one of the two legs comes in.
   */
  private static SpinSums helicities(int i, int j, double v) {
    return new SpinSums(2 * v, (i <= 2) == (j <= 2) ? 2 * v : -2 * v);
  }

  /** G5: five gluons (Parke and Taylor, Phys. Rev. Lett. 56, 2459). */
  private SpinSums g5() {
    double unpolarized = 0;
    double polarized = 0;
    for (int i = 1; i < 5; i++) {
      for (int j = i + 1; j <= 5; j++) {
        double square = s(i, j) * s(i, j);
        SpinSums term = helicities(i, j, square * square);
        unpolarized += term.unpolarized();
        polarized += term.polarized();
      }
    }
    // The 24 orders of the last four legs are 12 rings, each taken both ways round.
    double rings = 0;
    for (int order = 0; order < CYCLIC.length; order++) {
      rings += rings(CYCLIC[order]) + rings(SWAPPED[order]);
    }
    return new SpinSums(unpolarized, polarized).times(216 * 2 * rings);
  }

  /** The rings (1, 2, i, j, l) and (1, i, 2, j, l). */
  private double rings(int[] ijl) {
    int i = ijl[0];
    int j = ijl[1];
    int l = ijl[2];
    return (r(1, 2) * r(i, j) + r(1, i) * r(2, j)) * r(2, i) * r(j, l) * r(l, 1);
  }

  /** Q5: the quark q, the antiquark b and the gluons x, y and k (Mangano and Parke). */
  private SpinSums q5(int q, int b, int x, int y, int k) {
    double orders =
        colourOrder(q, b, x, y, k)
            + colourOrder(q, b, y, k, x)
            + colourOrder(q, b, k, x, y)
            + colourOrder(q, b, y, x, k)
            + colourOrder(q, b, x, k, y)
            + colourOrder(q, b, k, y, x);
    double abelian = 10 * s(q, b) * r(q, x) * r(b, x) * r(q, y) * r(b, y) * r(q, k) * r(b, k);
    return gluonHelicities(q, b, x)
        .plus(gluonHelicities(q, b, y))
        .plus(gluonHelicities(q, b, k))
        .times(8.0 / 9 * (orders + abelian));
  }

  private double colourOrder(int q, int b, int x, int y, int k) {
    return r(q, x) * r(x, y) * r(k, b) * (81 * r(q, b) * r(y, k) - 9 * r(y, b) * r(q, k));
  }

  /** The gluon k has the helicity of the quark, or of the antiquark. */
  private SpinSums gluonHelicities(int q, int b, int k) {
    double qk = s(q, k);
    double bk = s(b, k);
    return helicities(q, k, qk * qk * qk * bk).plus(helicities(b, k, qk * bk * bk * bk));
  }

  /**
   * F5: the different lines (a, b) and (c, d), whose quarks are a and c, and the gluon g (Berends,
   * Kleiss, De Causmaecker, Gastmans and Wu, Phys. Lett. B 103, 124).
   */
  private SpinSums f5(int a, int b, int c, int d, int g) {
    double alpha = r(a, b) * r(c, d);
    double eikonal =
        (N - 2 / N) * e(a, d, b, c, g) + (2 * e(a, c, b, d, g) - e(a, b, c, d, g)) * (1 / N);
    return h(a, c, b, d).plus(h(a, d, b, c)).times(8 * alpha * eikonal);
  }

  /** What identical quarks add in I5 to the two F5 (Berends and others, as above). */
  private SpinSums interference(int a, int b, int c, int d, int g) {
    double alpha = r(a, b) * r(c, d);
    double beta = r(a, d) * r(b, c);
    double eikonal =
        (N + 1 / N) * e(a, c, b, d, g) - (e(a, b, c, d, g) + e(a, d, b, c, g)) * (1 / N);
    return h(a, c, b, d)
        .times(-8 / N * (s(a, c) * s(b, d) * alpha * beta - alpha - beta) * eikonal);
  }

  /** The eikonal factors of the pairs (i, j) and (k, l) for the gluon g. */
  private double e(int i, int j, int k, int l, int g) {
    return s(i, j) * r(i, g) * r(j, g) + s(k, l) * r(k, g) * r(l, g);
  }

  private SpinSums h(int i, int j, int k, int l) {
    return helicities(i, j, s(i, j) * s(i, j)).plus(helicities(k, l, s(k, l) * s(k, l)));
  }
}
